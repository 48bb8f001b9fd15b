package org.vitrine.viewer.draw;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.geometry.Bounds;

/** The union of many boxes, kept so that changing one costs the logarithm of their number. */
final class BoundsTree {
    private final int count;
    private final IntFunction<Bounds> leaves;

    /** The children of n are 2n and 2n + 1, and the leaves start at {@link #count}. Null is out of date. */
    private final @Nullable Bounds[] nodes;

    BoundsTree(int count, IntFunction<Bounds> leaves) {
        this.count = count;
        this.leaves = leaves;
        nodes = new Bounds[count];
    }

    void changed(int leaf) {
        for (int node = (count + leaf) / 2; node > 0 && nodes[node] != null; node /= 2) {
            nodes[node] = null;
        }
    }

    Bounds union() {
        return count == 0 ? Bounds.EMPTY : union(1);
    }

    private Bounds union(int node) {
        if (node >= count) {
            return leaves.apply(node - count);
        }
        Bounds known = nodes[node];
        if (known == null) {
            known = union(2 * node).union(union(2 * node + 1));
            nodes[node] = known;
        }
        return known;
    }
}
