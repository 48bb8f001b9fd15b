package org.vitrine.tools.compare;

import java.util.List;
import org.joml.Intersectionf;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.MeshTree;
import org.vitrine.api.scene.Placement;

/** Finds how far a point is from the nearest of some meshes. One thread at a time may use it. */
final class Nearest {
    private record Target(Placement placement, Matrix4fc fromWorld, float leastScale) {}

    private final List<Target> targets;
    private final Vector3f local = new Vector3f();
    private final Vector3f a = new Vector3f();
    private final Vector3f b = new Vector3f();
    private final Vector3f c = new Vector3f();
    private final Vector3f closest = new Vector3f();
    private float best;

    Nearest(List<Placement> meshes) {
        targets = meshes.stream()
                .map(placement -> {
                    Vector3f scale = placement.worldMatrix().getScale(new Vector3f());
                    // A tree holds the rest pose, and so can rule out nothing of a deformed mesh.
                    return new Target(
                            placement,
                            placement.worldMatrix().invert(new Matrix4f()),
                            placement.isDeformed() ? 0 : scale.get(scale.minComponent()));
                })
                .toList();
    }

    float distance(Vector3fc point) {
        best = Float.POSITIVE_INFINITY;
        for (Target target : targets) {
            Bounds box = target.placement.bounds();
            if (gap(point, box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()) < best) {
                MeshTree tree = target.placement.mesh().tree();
                target.fromWorld.transformPosition(point, local);
                tree.search(
                        local,
                        (x0, y0, z0, x1, y1, z1) -> target.leastScale * gap(local, x0, y0, z0, x1, y1, z1) >= best
                                ? MeshTree.Overlap.NONE
                                : MeshTree.Overlap.PART,
                        (first, count) -> {
                            for (int place = first; place < first + count; place++) {
                                test(target.placement, tree.primitive(place), point);
                            }
                        });
            }
        }
        return best;
    }

    private static float gap(Vector3fc point, float x0, float y0, float z0, float x1, float y1, float z1) {
        return Vector3f.length(
                Math.max(0, Math.max(x0 - point.x(), point.x() - x1)),
                Math.max(0, Math.max(y0 - point.y(), point.y() - y1)),
                Math.max(0, Math.max(z0 - point.z(), point.z() - z1)));
    }

    private void test(Placement placement, int primitive, Vector3fc point) {
        Mesh mesh = placement.mesh();
        int last = mesh.topology().corners() - 1;
        placement.position(mesh.vertex(primitive, 0), a);
        placement.position(mesh.vertex(primitive, Math.min(1, last)), b);
        placement.position(mesh.vertex(primitive, last), c);
        Intersectionf.findClosestPointOnTriangle(
                a.x, a.y, a.z, b.x, b.y, b.z, c.x, c.y, c.z, point.x(), point.y(), point.z(), closest);
        float distance = closest.distance(point);
        best = distance < best ? distance : best;
    }
}
