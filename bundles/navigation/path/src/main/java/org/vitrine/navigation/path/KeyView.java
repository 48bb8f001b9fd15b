package org.vitrine.navigation.path;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Lens;
import org.vitrine.api.scene.Scene;

/**
 * A camera at a moment of a path. Its points are in the file's coordinates, so it suits every version of a model.
 *
 * @param viewSize the side of the square that an orthographic lens shows; 0 for a perspective one
 */
record KeyView(
        double seconds,
        Vector3dc position,
        Vector3dc focalPoint,
        Vector3dc up,
        double viewAngleDegrees,
        double viewSize) {
    KeyView {
        if (!focalPoint.sub(position, new Vector3d()).cross(up).normalize().isFinite()) {
            throw new IllegalArgumentException(
                    "position and focal-point must differ, and view-up must not lie along the line between them");
        }
    }

    static KeyView of(double seconds, Camera camera, Scene scene) {
        Lens lens = camera.lens();
        double angle = lens.fieldOfViewDegrees() > 0
                ? lens.fieldOfViewDegrees()
                : Math.toDegrees(2 * Math.atan(lens.withOrthographic(false).halfExtent(1, 1).y));
        return new KeyView(
                seconds,
                scene.toFile(camera.eye()),
                scene.toFile(camera.center()),
                new Vector3d(camera.up()),
                angle,
                lens.isOrthographic() ? lens.viewHeight() : 0);
    }

    KeyView at(double newSeconds) {
        return new KeyView(newSeconds, position, focalPoint, up, viewAngleDegrees, viewSize);
    }

    void place(Camera camera, Scene scene) {
        Lens lens =
                camera.lens().withFieldOfViewDegrees((float) viewAngleDegrees).withOrthographic(viewSize > 0);
        camera.lookAt(scene.toWorld(position), scene.toWorld(focalPoint), new Vector3f().set(up))
                .setLens(viewSize > 0 ? lens.withViewSize((float) viewSize, (float) viewSize) : lens);
    }
}
