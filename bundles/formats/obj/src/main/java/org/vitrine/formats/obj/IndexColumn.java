package org.vitrine.formats.obj;

import org.jspecify.annotations.Nullable;
import org.vitrine.api.build.IntArray;
import org.vitrine.formats.common.mesh.Corners;

/**
 * One block's indices of one kind: positions, texture coordinates or normals. A block is parsed before it is known how
 * many values precede it, so indices that count backwards are kept apart, far below zero, until {@link #resolve}.
 */
final class IndexColumn {
    private static final int RELATIVE = -(1 << 30);

    /** An index for each triangle corner; shorter than the positions' column while the last corners have none. */
    final IntArray corners = new IntArray();

    int highest;
    long highestOffset;
    int lowestRelative;
    long lowestRelativeOffset;
    private boolean anyRelative;

    void clear() {
        corners.clear();
        highest = 0;
        lowestRelative = 0;
        anyRelative = false;
    }

    /** Turns an index as written, with {@code defined} values before it in this block, into its stored form. */
    int encode(int written, int defined, long offset) {
        if (written > highest) {
            highest = written;
            highestOffset = offset;
        } else if (written < 0) {
            int fromBlockStart = Math.max(defined + written, RELATIVE);
            anyRelative = true;
            if (fromBlockStart < lowestRelative) {
                lowestRelative = fromBlockStart;
                lowestRelativeOffset = offset;
            }
            return RELATIVE + fromBlockStart;
        }
        return written - 1;
    }

    /** Makes stored indices absolute, now that {@code before} values are known to precede the block. */
    void resolve(IntArray indices, int before) {
        int[] values = indices.array();
        for (int i = 0; anyRelative && i < indices.size(); i++) {
            if (values[i] < Corners.NONE) {
                values[i] = Math.max(Corners.NONE, values[i] - RELATIVE + before);
            }
        }
    }

    /** Returns an absolute index for each of {@code count} corners, or null if none has one. */
    int @Nullable [] resolvedCorners(int count, int before) {
        if (corners.isEmpty()) {
            return null;
        }
        corners.resize(count, Corners.NONE);
        resolve(corners, before);
        return corners.array();
    }
}
