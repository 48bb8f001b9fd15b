package org.vitrine.navigation.orbit;

import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.navigation.Controller;
import org.vitrine.api.navigation.Gestures;
import org.vitrine.api.navigation.Navigation;
import org.vitrine.api.navigation.NavigationContext;
import org.vitrine.api.plugin.PluginName;

/** Turns about the scene's up direction and tilts as far as the poles, so that the horizon stays level. */
@Component
@PluginName("orbit")
public final class Orbit implements Navigation {
    private static final float DEGREES_PER_SIDE = 180;

    @Override
    public Controller start(NavigationContext context) {
        return new Gestures(context, (x, y) -> turn(context.camera(), context.up(), x, y));
    }

    static void turn(Camera camera, Vector3fc up, float x, float y) {
        // A roll that another controller left wears off with the drag, where righting it at once would be a jump.
        camera.level(up, (float) Math.hypot(x, y) * DEGREES_PER_SIDE);
        camera.rotateAboutCenter(new Quaternionf().rotationAxis((float) Math.toRadians(-x * DEGREES_PER_SIDE), up));
        Vector3f ownUp = camera.side().cross(camera.forward());
        float elevation = (float) Math.toDegrees(Math.atan2(-camera.forward().dot(up), ownUp.dot(up)));
        // A camera that another controller left beyond a pole may come back, but go no further.
        float limit = Math.max(90, Math.abs(elevation));
        float wanted = Math.max(-limit, Math.min(limit, elevation + y * DEGREES_PER_SIDE));
        camera.lookAt(camera.eye(), camera.center(), ownUp).rotateAboutCenter(camera.tilt(elevation - wanted));
    }
}
