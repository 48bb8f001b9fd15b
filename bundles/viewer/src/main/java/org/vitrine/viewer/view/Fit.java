package org.vitrine.viewer.view;

import java.util.List;
import org.joml.Vector2fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.scene.Placement;

/** Finds how far a camera must back away from a centre to have all of a scene in its picture. */
final class Fit {
    private static final float MARGIN = 1.1f;
    /** Beyond this many vertices, reading each would delay the first picture, and the box has to do. */
    private static final int MOST_VERTICES = 200_000;

    private final Vector3fc center;
    private final Vector3fc forward;
    private final Vector3fc side;
    private final Vector3fc up;
    private final Vector2fc slope;
    private final boolean orthographic;
    private final Bounds bounds;
    private final Vector3f point = new Vector3f();
    private float distance;

    /** @param free the shares of the picture's width and height to fit into */
    Fit(Camera camera, float aspect, Vector2fc free, Bounds bounds, Vector3fc center) {
        this.center = center;
        this.bounds = bounds;
        forward = camera.forward();
        side = camera.side();
        up = side.cross(forward, new Vector3f());
        slope = camera.lens()
                .withOrthographic(false)
                .halfExtent(aspect, 1)
                .mul(free)
                .div(MARGIN);
        orthographic = camera.lens().isOrthographic();
        distance = bounds.radius() / 2;
    }

    /** Returns the eye that sees every corner of the box. */
    Vector3f eyeForBox() {
        for (int i = 0; i < 8; i++) {
            include(bounds.corner(i, point));
        }
        return eye();
    }

    /** Returns the eye that sees every vertex. A round model fills the picture far better so than by its box. */
    Vector3f eyeFor(List<Placement> placements) {
        if (!areFewAndKnown(placements)) {
            return eyeForBox();
        }
        for (Placement placement : placements) {
            Mesh mesh = placement.mesh();
            Vector3f least = placement.bounds().min();
            Vector3f most = placement.bounds().max();
            boolean byIndex = mesh.count() < mesh.geometry().vertexCount();
            for (int i = 0; i < vertexCount(mesh); i++) {
                if (placement.position(byIndex ? mesh.vertex(i) : i, point).isFinite()) {
                    // A vertex that no face uses may lie anywhere.
                    include(point.max(least).min(most));
                }
            }
        }
        return eye();
    }

    private static boolean areFewAndKnown(List<Placement> placements) {
        long vertices = 0;
        for (Placement placement : placements) {
            Mesh mesh = placement.mesh();
            vertices += vertexCount(mesh);
            if (vertices > MOST_VERTICES
                    || placement.bounds().isEmpty()
                    || !mesh.geometry().isReadable()) {
                return false;
            }
        }
        return vertices > 0;
    }

    private static int vertexCount(Mesh mesh) {
        return Math.min(mesh.count(), mesh.geometry().vertexCount());
    }

    private void include(Vector3f world) {
        Vector3f offset = world.sub(center);
        float needed = Math.max(Math.abs(offset.dot(side)) / slope.x(), Math.abs(offset.dot(up)) / slope.y());
        float nearer = -offset.dot(forward);
        distance = Math.max(distance, Math.max(orthographic ? needed : needed + nearer, nearer + bounds.radius() / 2));
    }

    private Vector3f eye() {
        return forward.mul(-distance, new Vector3f()).add(center);
    }
}
