package org.vitrine.navigation.trackball;

import org.joml.Quaternionf;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.navigation.Controller;
import org.vitrine.api.navigation.Gestures;
import org.vitrine.api.navigation.Navigation;
import org.vitrine.api.navigation.NavigationContext;
import org.vitrine.api.plugin.PluginName;

/** Rolls the model like a ball under the pointer, with no fixed up direction. */
@Component
@PluginName("trackball")
public final class Trackball implements Navigation {
    @Override
    public Controller start(NavigationContext context) {
        return new Gestures(context, (x, y) -> turn(context.camera(), x, y));
    }

    static void turn(Camera camera, float x, float y) {
        float length = (float) Math.hypot(x, y);
        if (length > 0) {
            camera.rotateAboutCenter(new Quaternionf().rotationAxis((float) -Math.PI * length, camera.offset(y, x, 0)));
        }
    }
}
