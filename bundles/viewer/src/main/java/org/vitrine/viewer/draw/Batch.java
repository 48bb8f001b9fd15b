package org.vitrine.viewer.draw;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.joml.FrustumIntersection;
import org.joml.Matrix4fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;

/** Placements of one mesh that look alike, so that one instanced call can draw them. */
final class Batch {
    /** What must agree. A placement that has to be drawn alone is its own {@code alone}. */
    record Key(
            Mesh mesh,
            @Nullable Material front,
            @Nullable Material back,
            @Nullable Effect effect,
            boolean mirrored,
            @Nullable Slot alone) {
        static Key of(Placement placement, Slot slot) {
            Mesh mesh = placement.mesh();
            boolean alone = placement.isDeformed() || isInstanced(mesh);
            return new Key(
                    mesh,
                    placement.material(),
                    placement.backMaterial(),
                    placement.effect(),
                    placement.worldMatrix().determinant3x3() < 0,
                    alone ? slot : null);
        }

        // Written out, because a record's own versions are slow to start and this runs for every node.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && mesh == key.mesh
                    && front == key.front
                    && back == key.back
                    && effect == key.effect
                    && mirrored == key.mirrored
                    && alone == key.alone;
        }

        @Override
        public int hashCode() {
            return mesh.hashCode() + 31 * Objects.hashCode(front) + Objects.hashCode(alone);
        }
    }

    private static final Bounds EVERYWHERE = new Bounds(-1e30f, -1e30f, -1e30f, 1e30f, 1e30f, 1e30f);

    final List<Slot> slots = new ArrayList<>(1);
    private @Nullable BoundsTree tree;

    void add(Slot slot) {
        slot.batch = this;
        slot.placeInBatch = slots.size();
        slots.add(slot);
    }

    void moved(Slot slot) {
        if (tree != null) {
            tree.changed(slot.placeInBatch);
        }
    }

    static boolean isInstanced(Mesh mesh) {
        return mesh.instanceCount() != 1 || mesh.firstInstance() != 0;
    }

    /** Tells whether a placement may be in sight. */
    static boolean isVisible(Placement placement, FrustumIntersection frustum) {
        return BoundsTree.reaches(reach(placement), frustum);
    }

    /** Returns a box that a placement draws nothing outside of. */
    private static Bounds reach(Placement placement) {
        Bounds box = placement.bounds();
        return box.isEmpty() || !placement.node().is(Node.Flag.CULL_BY_BOUNDS) || isInstanced(placement.mesh())
                ? EVERYWHERE
                : box;
    }

    /** Writes the rows of each visible placement's world matrix, and returns how many placements that was. */
    int writeVisible(FrustumIntersection frustum, Predicate<Slot> isDrawn, FloatBuffer rows, float[] scratch) {
        if (tree == null) {
            tree = new BoundsTree(slots.size(), i -> reach(slots.get(i).shown));
        }
        int before = rows.position();
        tree.search(frustum, i -> {
            if (isDrawn.test(slots.get(i))) {
                Matrix4fc world = slots.get(i).shown.worldMatrix();
                for (int k = 0; k < 12; k++) {
                    scratch[k] = world.get(k & 3, k >> 2);
                }
                rows.put(scratch, 0, 12);
            }
        });
        return (rows.position() - before) / 12;
    }
}
