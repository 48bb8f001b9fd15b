package org.vitrine.api.geometry;

import org.jspecify.annotations.Nullable;

/** Passes over whole attributes, in blocks small enough to stay in the cache. */
final class Scans {
    private static final int BLOCK = 2048;

    private Scans() {}

    /** Checks the indices, and tells whether they use every vertex. */
    static boolean checkIndices(Attribute indices, int vertexCount) {
        boolean[] used = new boolean[vertexCount];
        markUsed(indices, 0, indices.count(), used);
        for (boolean one : used) {
            if (!one) {
                return false;
            }
        }
        return true;
    }

    /** Returns the bounds of the finite vertices that a mesh draws. */
    static Bounds bounds(Mesh mesh) {
        Attribute positions = mesh.geometry().positions();
        Attribute indices = mesh.geometry().indices();
        float inf = Float.POSITIVE_INFINITY;
        float[] box = {inf, inf, inf, -inf, -inf, -inf};
        if (positions.components() == 3 && indices == null) {
            growByRange(box, positions, mesh.first(), mesh.count(), null);
        } else if (positions.components() == 3 && indices != null && mesh.count() >= positions.count() / 8) {
            boolean all = mesh.count() == indices.count() && mesh.geometry().usesEveryVertex();
            boolean[] used = all ? null : markUsed(indices, mesh.first(), mesh.count(), new boolean[positions.count()]);
            growByRange(box, positions, 0, positions.count(), used);
        } else {
            for (int i = 0; i < mesh.count(); i++) {
                int vertex = mesh.vertex(i);
                grow(box, positions.get(vertex, 0), positions.get(vertex, 1), positions.get(vertex, 2));
            }
        }
        return new Bounds(box[0], box[1], box[2], box[3], box[4], box[5]);
    }

    /** Files keep stray vertices that no face uses; they must not stretch the bounds. */
    private static boolean[] markUsed(Attribute indices, int first, int count, boolean[] used) {
        int[] block = new int[Math.min(BLOCK, count)];
        for (int done = 0; done < count; done += block.length) {
            int length = Math.min(block.length, count - done);
            int bad = mark(used, indices.read(first + done, length, block), length);
            if (bad >= 0) {
                throw new IllegalArgumentException("index %d uses vertex %d, but only %d exist"
                        .formatted(first + done + bad, Integer.toUnsignedLong(block[bad]), used.length));
            }
        }
        return used;
    }

    /** Returns the place of the first vertex that does not exist, or -1. */
    private static int mark(boolean[] used, int[] vertices, int length) {
        for (int i = 0; i < length; i++) {
            int vertex = vertices[i];
            if (vertex < 0 || vertex >= used.length) {
                return i;
            }
            used[vertex] = true;
        }
        return -1;
    }

    private static void growByRange(float[] box, Attribute positions, int first, int count, boolean @Nullable [] used) {
        float[] block = new float[3 * Math.min(BLOCK, count)];
        for (int done = 0; done < count; done += BLOCK) {
            int length = Math.min(BLOCK, count - done);
            growByBlock(box, positions.read(first + done, length, block), length, used, first + done);
        }
    }

    private static void growByBlock(float[] box, float[] xyz, int length, boolean @Nullable [] used, int first) {
        // An axis at a time keeps its two extremes in registers.
        for (int axis = 0; axis < 3; axis++) {
            float min = box[axis];
            float max = box[axis + 3];
            for (int i = 0, at = axis; i < length; i++, at += 3) {
                float value = xyz[at];
                if ((value < min || value > max) && (used == null || used[first + i])) {
                    grow(box, xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]);
                    min = box[axis];
                    max = box[axis + 3];
                }
            }
        }
    }

    private static void grow(float[] box, float x, float y, float z) {
        boolean inside = x >= box[0] && y >= box[1] && z >= box[2] && x <= box[3] && y <= box[4] && z <= box[5];
        if (!inside && Float.isFinite(x) && Float.isFinite(y) && Float.isFinite(z)) {
            box[0] = Math.min(box[0], x);
            box[1] = Math.min(box[1], y);
            box[2] = Math.min(box[2], z);
            box[3] = Math.max(box[3], x);
            box[4] = Math.max(box[4], y);
            box[5] = Math.max(box[5], z);
        }
    }
}
