package org.vitrine.api.scene;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.DataBuffer;

/** The cache behind {@link Node#bounds}. A node has an entry only if all shown below it have one. */
final class NodeBounds {
    /** A skin depends on joints elsewhere in the graph, so bounds that include one serve a single query. */
    record Cached(Bounds bounds, long bufferEpoch, @Nullable Object onlyFor) {}

    private NodeBounds() {}

    static void invalidate(Node changed) {
        if (changed.cachedBounds == null) {
            return;
        }
        Deque<Node> pending = new ArrayDeque<>(List.of(changed));
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (node.cachedBounds != null) {
                node.cachedBounds = null;
                pending.addAll(node.parents);
            }
        }
    }

    static Bounds of(Node root) {
        long epoch = DataBuffer.epoch();
        Deque<Node> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Node node = pending.element();
            if (!isFresh(node, epoch, pending)) {
                int before = pending.size();
                for (Node child : node.children) {
                    if (!isFresh(child, epoch, pending)) {
                        pending.push(child);
                    }
                }
                if (pending.size() > before) {
                    continue;
                }
                node.cachedBounds = measure(node, epoch, pending);
            }
            pending.pop();
        }
        return Objects.requireNonNull(root.cachedBounds).bounds;
    }

    private static boolean isFresh(Node node, long epoch, Object query) {
        Cached cached = node.cachedBounds;
        return cached != null && cached.bufferEpoch == epoch && (cached.onlyFor == null || cached.onlyFor == query);
    }

    private static Cached measure(Node node, long epoch, Object query) {
        if (node.is(Node.Flag.HIDDEN)) {
            return new Cached(Bounds.EMPTY, epoch, null);
        }
        boolean skinned = node.skin() != null;
        Bounds inside = Bounds.EMPTY;
        if (node.mesh() != null) {
            inside = Placement.unplaced(node).bounds();
            if (skinned) {
                inside = inside.transformed(node.worldMatrix(new Matrix4f()).invert());
            }
        }
        for (Node child : node.children) {
            Cached below = Objects.requireNonNull(child.cachedBounds);
            inside = inside.union(below.bounds);
            skinned |= below.onlyFor != null;
        }
        return new Cached(inside.transformed(node.matrix(new Matrix4f())), epoch, skinned ? query : null);
    }
}
