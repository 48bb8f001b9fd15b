package org.vitrine.api.pick;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.FrustumIntersection;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.scene.Placement;

/** Clips primitives to a frustum, after Sutherland and Hodgman, to learn the depths of what is left. */
final class Frustum {
    /** Each of the six planes can add one corner to a triangle; the rest is room for rounding. */
    private static final int MOST_CORNERS = 16;

    private final Vector4f[] planes = new Vector4f[6];
    private final FrustumIntersection boxes;
    private final Matrix4fc view;
    private Vector3f[] polygon = corners();
    private Vector3f[] clipped = corners();

    Frustum(Matrix4fc clipFromWorld, Matrix4fc view) {
        Arrays.setAll(planes, i -> clipFromWorld.frustumPlane(i, new Vector4f()));
        this.boxes = new FrustumIntersection(clipFromWorld);
        this.view = view;
    }

    Optional<RegionPick> select(Placement placement) {
        Bounds box = placement.bounds();
        if (box.isEmpty() || !boxes.testAab(box.min(), box.max())) {
            return Optional.empty();
        }
        Mesh mesh = placement.mesh();
        float nearest = Float.POSITIVE_INFINITY;
        float farthest = Float.NEGATIVE_INFINITY;
        for (int primitive = 0; primitive < mesh.primitiveCount(); primitive++) {
            int count = mesh.topology().corners();
            for (int i = 0; i < count; i++) {
                placement.position(mesh.vertex(primitive, i), polygon[i]);
            }
            for (int i = 0; i < planes.length && count > 0; i++) {
                count = clip(planes[i], count);
            }
            for (int i = 0; i < count; i++) {
                float depth = -view.transformPosition(polygon[i]).z;
                nearest = depth < nearest ? depth : nearest;
                farthest = depth > farthest ? depth : farthest;
            }
        }
        return nearest <= farthest
                ? Optional.of(new RegionPick(placement.path(), nearest, farthest))
                : Optional.empty();
    }

    private int clip(Vector4f plane, int count) {
        int kept = 0;
        for (int i = 0; i < count && kept + 2 <= MOST_CORNERS; i++) {
            Vector3f from = polygon[i];
            Vector3f to = polygon[(i + 1) % count];
            float before = plane.dot(from.x, from.y, from.z, 1);
            float after = plane.dot(to.x, to.y, to.z, 1);
            if (before >= 0) {
                clipped[kept++].set(from);
            }
            if (before >= 0 != after >= 0) {
                from.lerp(to, before / (before - after), clipped[kept++]);
            }
        }
        Vector3f[] swap = polygon;
        polygon = clipped;
        clipped = swap;
        return kept;
    }

    private static Vector3f[] corners() {
        return Stream.generate(Vector3f::new).limit(MOST_CORNERS).toArray(Vector3f[]::new);
    }
}
