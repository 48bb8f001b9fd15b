package org.vitrine.effects.shadows;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.material.Light;

/** What one shadow map sees of the scene. */
record LightView(Matrix4fc view, Matrix4fc projection) {
    /** A little more than is needed, so that the filter has room at a map's edges. */
    private static final float MARGIN = 1.05f;

    /** Returns the views that cover a box from a light: one, or the six of a cube for a light in its midst. */
    static List<LightView> of(Light light, Bounds box) {
        float radius = MARGIN * box.radius();
        Vector3f center = box.center();
        if (light.kind() == Light.Kind.DIRECTIONAL) {
            return List.of(new LightView(
                    looking(center, light.direction().negate(new Vector3f())),
                    new Matrix4f().ortho(-radius, radius, -radius, radius, -radius, radius)));
        }
        Vector3fc eye = light.position();
        float distance = eye.distance(center);
        float near = Math.max(distance - radius, radius / 200);
        float far = distance + radius;
        double toBox = distance > radius ? Math.asin(radius / distance) : Math.PI;
        double cone = light.kind() == Light.Kind.SPOT ? Math.max(0.01, MARGIN * light.outerConeRadians()) : Math.PI;
        if (Math.min(toBox, cone) < Math.PI / 3) {
            Vector3f forward = cone < toBox ? light.direction().negate(new Vector3f()) : center.sub(eye);
            return List.of(new LightView(
                    looking(eye, forward),
                    new Matrix4f().perspective((float) (2 * Math.min(toBox, cone)), 1, near, far)));
        }
        Matrix4f quarter = new Matrix4f().perspective((float) (MARGIN * Math.PI / 2), 1, radius / 200, far);
        return IntStream.range(0, 6)
                .mapToObj(face -> new LightView(
                        looking(eye, new Vector3f().setComponent(face / 2, face % 2 == 0 ? 1 : -1)), quarter))
                .toList();
    }

    private static Matrix4f looking(Vector3fc eye, Vector3fc forward) {
        return new Matrix4f()
                .lookAlong(forward, new Vector3f().setComponent(forward.minComponent(), 1))
                .translate(-eye.x(), -eye.y(), -eye.z());
    }
}
