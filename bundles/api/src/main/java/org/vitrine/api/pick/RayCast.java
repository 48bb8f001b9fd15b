package org.vitrine.api.pick;

import java.util.Optional;
import java.util.function.Predicate;
import org.joml.Intersectiond;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.camera.Ray;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.MeshTree;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Placement;

/** One ray on its way through meshes. It works in double precision, relative to the ray's origin. */
final class RayCast {
    /** Lets a ray through the common edge of two triangles hit at least one, in spite of rounding. */
    private static final double EDGE_SLACK = 1e-9;

    private static final int SMALLEST_TREE = 2000;

    private final Ray ray;
    private final Vector3dc direction;
    private final float radius;
    private final float radiusPerDistance;
    private final @Nullable Predicate<Vector3fc> shown;
    private final Vector3f corner = new Vector3f();
    private final Vector3d a = new Vector3d();
    private final Vector3d edge1 = new Vector3d();
    private final Vector3d edge2 = new Vector3d();
    private final Vector3d p = new Vector3d();
    private final Vector3d q = new Vector3d();
    private @Nullable Pick nearest;
    private double limit = Double.POSITIVE_INFINITY;

    RayCast(Ray ray, float radius, float radiusPerDistance, @Nullable Predicate<Vector3fc> shown) {
        this.ray = ray;
        this.direction = new Vector3d(ray.direction()).normalize();
        this.radius = radius;
        this.radiusPerDistance = radiusPerDistance;
        this.shown = shown;
    }

    Optional<Pick> nearest() {
        return Optional.ofNullable(nearest);
    }

    void test(Placement placement) {
        if (!mayHit(placement.bounds())) {
            return;
        }
        Mesh mesh = placement.mesh();
        Material material = placement.material();
        boolean bothSides =
                shown != null || material == null || material.isDoubleSided() || placement.backMaterial() != null;
        boolean mirrored =
                placement.jointMatrices().isEmpty() && placement.worldMatrix().determinant3x3() < 0;
        if (!hasTree(placement)) {
            for (int i = 0, count = mesh.primitiveCount(); i < count; i++) {
                test(placement, i, bothSides, mirrored);
            }
            return;
        }
        // In the mesh's coordinates the direction is no unit vector, so distances along it stay those of the world.
        Matrix4d inverse = new Matrix4d(placement.worldMatrix()).invert();
        Vector3d from = inverse.transformPosition(new Vector3d(ray.origin()));
        Vector3d along = inverse.transformDirection(direction, new Vector3d());
        double stretch = mesh.topology().corners() == 3
                ? 0
                : inverse.getScale(new Vector3d()).length();
        double slack = 1e-5 * (mesh.bounds().radius() + mesh.bounds().center().length());
        Vector2d span = new Vector2d();
        MeshTree tree = mesh.tree();
        tree.search(
                new Vector3f().set(from),
                (x0, y0, z0, x1, y1, z1) -> {
                    double farthest =
                            (from.distance(x0, y0, z0) + Vector3d.length(x1 - x0, y1 - y0, z1 - z0)) / along.length();
                    double pad = slack + stretch * (radius + radiusPerDistance * farthest);
                    boolean met = Intersectiond.intersectRayAab(
                            from.x, from.y, from.z, along.x, along.y, along.z, x0 - pad, y0 - pad, z0 - pad, x1 + pad,
                            y1 + pad, z1 + pad, span);
                    return met && span.x <= limit ? MeshTree.Overlap.PART : MeshTree.Overlap.NONE;
                },
                (first, count) -> {
                    for (int place = first; place < first + count; place++) {
                        test(placement, tree.primitive(place), bothSides, mirrored);
                    }
                });
    }

    /** Tells whether a placement is worth its mesh's tree, and lies as the tree has it. */
    static boolean hasTree(Placement placement) {
        return placement.mesh().primitiveCount() >= SMALLEST_TREE
                && !placement.isDeformed()
                && new Matrix4d(placement.worldMatrix()).determinant3x3() != 0;
    }

    private void test(Placement placement, int primitive, boolean bothSides, boolean mirrored) {
        int corners = placement.mesh().topology().corners();
        read(placement, primitive, 0, a);
        read(placement, primitive, corners == 3 && mirrored ? 2 : Math.min(1, corners - 1), edge1)
                .sub(a);
        if (corners == 3) {
            read(placement, primitive, mirrored ? 1 : 2, edge2).sub(a);
            triangle(placement, primitive, bothSides);
        } else {
            segment(placement, primitive);
        }
    }

    private boolean mayHit(Bounds box) {
        double along = p.set(box.center()).sub(ray.origin()).dot(direction);
        double reach = box.radius() * 1.001 + radius + radiusPerDistance * Math.max(0, along + box.radius());
        return !box.isEmpty()
                && along + reach >= 0
                && along - reach <= limit
                && p.fma(-along, direction).length() <= reach;
    }

    private Vector3d read(Placement placement, int primitive, int index, Vector3d dest) {
        return dest.set(placement.position(placement.mesh().vertex(primitive, index), corner))
                .sub(ray.origin());
    }

    /** Möller and Trumbore, "Fast, minimum storage ray-triangle intersection", 1997. */
    private void triangle(Placement placement, int primitive, boolean bothSides) {
        double determinant = edge1.dot(direction.cross(edge2, p));
        double u = -a.dot(p) / determinant;
        if (!(u >= -EDGE_SLACK && u <= 1 + EDGE_SLACK) || (determinant < 0 && !bothSides)) {
            return;
        }
        double v = direction.dot(edge1.cross(a, q)) / determinant;
        double distance = edge2.dot(q) / determinant;
        if (v >= -EDGE_SLACK && u + v <= 1 + EDGE_SLACK && distance >= 0 && distance < limit) {
            accept(
                    placement,
                    primitive,
                    direction.mul(distance, p),
                    edge1.cross(edge2, q).normalize(),
                    distance);
        }
    }

    /** Finds the segment's point that is nearest to the ray; a point is a segment of no length. */
    private void segment(Placement placement, int primitive) {
        Vector3d start = a.fma(-a.dot(direction), direction, p);
        Vector3d run = edge1.fma(-edge1.dot(direction), direction, q);
        double t = run.lengthSquared() > 0 ? Math.max(0, Math.min(1, -start.dot(run) / run.lengthSquared())) : 0;
        double miss = start.fma(t, run).length();
        double distance = a.fma(t, edge1).dot(direction);
        if (distance >= 0 && distance < limit && miss <= radius + radiusPerDistance * distance) {
            accept(placement, primitive, a, direction.negate(q), distance);
        }
    }

    private void accept(Placement placement, int primitive, Vector3d fromOrigin, Vector3dc normal, double distance) {
        Vector3f point = new Vector3f().set(fromOrigin.add(ray.origin()));
        if (shown == null || shown.test(point)) {
            limit = distance;
            nearest = new Pick(placement.path(), point, new Vector3f().set(normal), primitive, (float) distance);
        }
    }
}
