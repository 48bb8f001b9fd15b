package org.vitrine.api.scene;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.geometry.Mesh;

/** The cache behind {@link Node#bounds}. A node has an entry only if all shown below it have one. */
final class NodeBounds {
    /**
     * A skin depends on joints elsewhere in the graph, so bounds that include one serve a single query. The serials of the
     * buffers that were read lie between the two given, so that an edit of another scene's voids nothing here.
     */
    record Cached(
            Bounds bounds,
            long bufferEpoch,
            long firstBuffer,
            long lastBuffer,
            @Nullable Object onlyFor) {}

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
                pending.addAll(node.above());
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

    private static boolean isFresh(Node node, long queryEpoch, Object query) {
        Cached cached = node.cachedBounds;
        return cached != null
                && (cached.bufferEpoch >= queryEpoch
                        || !DataBuffer.mayHaveChanged(cached.firstBuffer, cached.lastBuffer, cached.bufferEpoch))
                && (cached.onlyFor == null || cached.onlyFor == query);
    }

    private static Cached measure(Node node, long epoch, Object query) {
        if (node.is(Node.Flag.HIDDEN)) {
            return new Cached(Bounds.EMPTY, epoch, Long.MAX_VALUE, 0, null);
        }
        boolean skinned = node.skin() != null;
        Bounds inside = Bounds.EMPTY;
        long first = Long.MAX_VALUE;
        long last = 0;
        Mesh mesh = node.mesh();
        for (DataBuffer buffer :
                mesh == null ? List.<DataBuffer>of() : mesh.geometry().buffers()) {
            first = Math.min(first, buffer.serial());
            last = Math.max(last, buffer.serial());
        }
        if (mesh != null || node.content() != null) {
            inside = Placement.unplaced(node).bounds();
            if (skinned) {
                inside = inside.transformed(node.worldMatrix(new Matrix4f()).invert());
            }
        }
        for (Node child : node.children) {
            Cached below = Objects.requireNonNull(child.cachedBounds);
            inside = inside.union(below.bounds);
            skinned |= below.onlyFor != null;
            first = Math.min(first, below.firstBuffer);
            last = Math.max(last, below.lastBuffer);
        }
        return new Cached(inside.transformed(node.matrix(new Matrix4f())), epoch, first, last, skinned ? query : null);
    }
}
