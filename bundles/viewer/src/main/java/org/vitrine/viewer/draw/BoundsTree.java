package org.vitrine.viewer.draw;

import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.joml.FrustumIntersection;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.geometry.Bounds;

/** Boxes around runs of many boxes, kept so that changing one costs the logarithm of their number. */
final class BoundsTree {
    /** So few are quicker to go through than to keep more boxes for. */
    private static final int RUN = 8;

    private final int count;
    private final int firstRun;
    private final IntFunction<Bounds> leaves;

    /** The children of n are 2n and 2n + 1, and the runs start at {@link #firstRun}. Null is out of date. */
    private final @Nullable Bounds[] nodes;

    BoundsTree(int count, IntFunction<Bounds> leaves) {
        this.count = count;
        this.leaves = leaves;
        firstRun = count <= RUN ? 1 : 2 * Integer.highestOneBit((count - 1) / RUN);
        nodes = new Bounds[2 * firstRun];
    }

    void changed(int leaf) {
        for (int node = firstRun + leaf / RUN; node > 0 && nodes[node] != null; node /= 2) {
            nodes[node] = null;
        }
    }

    Bounds union() {
        return union(1);
    }

    private Bounds union(int node) {
        Bounds known = nodes[node];
        if (known == null) {
            known = node < firstRun ? union(2 * node).union(union(2 * node + 1)) : Bounds.EMPTY;
            for (int leaf = (node - firstRun) * RUN; node >= firstRun && leaf < end(node); leaf++) {
                known = known.union(leaves.apply(leaf));
            }
            nodes[node] = known;
        }
        return known;
    }

    private int end(int run) {
        return Math.min(count, (run - firstRun + 1) * RUN);
    }

    /** Gives, in order, the leaves whose boxes reach into a frustum. */
    void search(FrustumIntersection frustum, IntConsumer found) {
        search(1, frustum, found);
    }

    private void search(int node, FrustumIntersection frustum, IntConsumer found) {
        if (!reaches(union(node), frustum)) {
            return;
        } else if (node < firstRun) {
            search(2 * node, frustum, found);
            search(2 * node + 1, frustum, found);
            return;
        }
        for (int leaf = (node - firstRun) * RUN; leaf < end(node); leaf++) {
            if (reaches(leaves.apply(leaf), frustum)) {
                found.accept(leaf);
            }
        }
    }

    static boolean reaches(Bounds box, FrustumIntersection frustum) {
        return !box.isEmpty()
                && frustum.testAab(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ());
    }
}
