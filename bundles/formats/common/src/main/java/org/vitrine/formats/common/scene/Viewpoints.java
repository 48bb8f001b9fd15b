package org.vitrine.formats.common.scene;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.camera.Lens;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.material.Light;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneLight;

/** Makes cameras and lights from the values that modelling programs store. */
public final class Viewpoints {
    private Viewpoints() {}

    /** Returns a perspective lens. The angle and the clip planes are brought into the range that a lens can have. */
    public static Lens perspective(double verticalDegrees, double near, double far) {
        float degrees = verticalDegrees > 0 ? (float) Math.min(179, verticalDegrees) : 45;
        return clipped(near, far).withFieldOfViewDegrees(degrees);
    }

    /** Returns an orthographic lens that shows {@code height} from the bottom of the picture to its top. */
    public static Lens orthographic(double height, double near, double far) {
        float size = height > 0 && Float.isFinite((float) height) ? (float) height : 2;
        return clipped(near, far).withOrthographic(true).withViewSize(size, size);
    }

    private static Lens clipped(double near, double far) {
        float from = near > 1e-30 && near < 1e30 ? (float) near : 0.1f;
        return Lens.DEFAULT.withClipPlanes(from, (float) far > from && far < 1e37 ? (float) far : 1e6f * from);
    }

    /** Converts an angle across the picture to the one from its bottom to its top. */
    public static double verticalDegrees(double horizontalDegrees, double aspect) {
        return Math.toDegrees(2 * Math.atan(Math.tan(Math.toRadians(horizontalDegrees) / 2) / aspect));
    }

    /** Returns a spot light at the origin, from the whole angles of its bright core and of its edge. */
    public static Light spot(Vector3fc axis, double innerDegrees, double outerDegrees) {
        double outer = outerDegrees > 0.1 ? Math.min(180, outerDegrees) : 45;
        double inner = innerDegrees > 0 ? Math.min(innerDegrees, 0.99 * outer) : 0;
        return Light.spot(new Vector3f(), axis, (float) Math.toRadians(inner / 2), (float) Math.toRadians(outer / 2));
    }

    /**
     * Adds lights whose intensities are relative, 1 being a program's default. Such lights have no physical unit and
     * shine on top of the view's own, so they share one lux at the middle of the scene in proportion.
     */
    public static void addLights(Scene scene, List<SceneLight> lights) {
        List<SceneLight> shining = lights.stream()
                .filter(one -> one.light().intensity() > 0
                        && Float.isFinite(one.light().intensity()))
                .toList();
        if (shining.isEmpty()) {
            return;
        }
        double total =
                shining.stream().mapToDouble(one -> one.light().intensity()).sum();
        Bounds bounds = scene.bounds();
        for (SceneLight one : shining) {
            double squared = one.light().kind() == Light.Kind.DIRECTIONAL
                    ? 1
                    : one.posed().position().distanceSquared(bounds.center());
            float intensity = (float) (squared * one.light().intensity() / Math.max(1, total));
            Light light = one.light().withIntensity(Float.isFinite(intensity) ? intensity : 1);
            scene.add(new SceneLight(one.name(), light, one.node()));
        }
    }
}
