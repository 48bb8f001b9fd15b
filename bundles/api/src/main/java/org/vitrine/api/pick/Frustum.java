package org.vitrine.api.pick;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.FrustumIntersection;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.MeshTree;
import org.vitrine.api.scene.Placement;

/** Clips primitives to a frustum, after Sutherland and Hodgman, to learn the depths of what is left. */
final class Frustum {
    /** Each of the planes can add one corner to a triangle; the rest is room for rounding. */
    private static final int MOST_CORNERS = 16;

    private final Vector4f[] planes;
    private final Matrix4fc clipFromWorld;
    private float nearest;
    private float farthest;
    private final FrustumIntersection boxes;
    private final Matrix4fc view;
    private Vector3f[] polygon = corners();
    private Vector3f[] clipped = corners();

    Frustum(Matrix4fc clipFromWorld, Matrix4fc view, @Nullable Vector4fc section) {
        this.clipFromWorld = clipFromWorld;
        planes = new Vector4f[section == null ? 6 : 7];
        Arrays.setAll(
                planes,
                i -> section != null && i == 6 ? new Vector4f(section) : clipFromWorld.frustumPlane(i, new Vector4f()));
        this.boxes = new FrustumIntersection(clipFromWorld);
        this.view = view;
    }

    Optional<RegionPick> select(Placement placement) {
        Bounds box = placement.bounds();
        if (box.isEmpty() || !boxes.testAab(box.min(), box.max())) {
            return Optional.empty();
        }
        Mesh mesh = placement.mesh();
        nearest = Float.POSITIVE_INFINITY;
        farthest = Float.NEGATIVE_INFINITY;
        if (RayCast.hasTree(placement)) {
            MeshTree tree = mesh.tree();
            FrustumIntersection local =
                    new FrustumIntersection(clipFromWorld.mul(placement.worldMatrix(), new Matrix4f()));
            tree.search(
                    (x0, y0, z0, x1, y1, z1) ->
                            local.testAab(x0, y0, z0, x1, y1, z1) ? MeshTree.Overlap.PART : MeshTree.Overlap.NONE,
                    (first, count) -> IntStream.range(first, first + count)
                            .forEach(place -> include(placement, tree.primitive(place))));
        } else {
            IntStream.range(0, mesh.primitiveCount()).forEach(primitive -> include(placement, primitive));
        }
        return nearest <= farthest
                ? Optional.of(new RegionPick(placement.path(), nearest, farthest))
                : Optional.empty();
    }

    private void include(Placement placement, int primitive) {
        int count = placement.mesh().topology().corners();
        for (int i = 0; i < count; i++) {
            placement.position(placement.mesh().vertex(primitive, i), polygon[i]);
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
