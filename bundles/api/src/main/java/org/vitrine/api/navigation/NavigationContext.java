package org.vitrine.api.navigation;

import java.util.Optional;
import org.joml.Vector3fc;
import org.osgi.annotation.versioning.ProviderType;
import org.vitrine.api.Size;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.Notice;

/** What a controller knows of its view. Use it on the render thread. */
@ProviderType
public interface NavigationContext {
    /** Returns which of the plugin's names was chosen. */
    String name();

    Camera camera();

    Options options();

    /** Returns the scene on screen. */
    Scene scene();

    /** Returns a world box around the scene, by which to scale speeds. */
    Bounds bounds();

    /** Returns the unit vector that the view treats as up. */
    Vector3fc up();

    /** Returns the size of the picture that pointer positions refer to. */
    Size size();

    /** Returns the world point of the scene that is under the pointer. */
    Optional<Vector3fc> pointAtPointer();

    /** Tells the user something, such as a problem that is not the plugin's fault. */
    void post(Notice notice);
}
