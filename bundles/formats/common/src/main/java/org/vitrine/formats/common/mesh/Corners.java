package org.vitrine.formats.common.mesh;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.build.IntArray;

/**
 * Says which normal, texture coordinate or colour each corner of each triangle has. It stores nothing for as long as
 * that is the one with the same index as the corner's position, or as long as no corner has any.
 */
public final class Corners {
    /** The index of a corner that has no value. */
    public static final int NONE = -1;

    private final IntArray triangles;
    private @Nullable IntArray listed;
    private boolean absent;

    Corners(IntArray triangles) {
        this.triangles = triangles;
    }

    /** Sets the indices of the {@code count} corners that were last added to the mesh. Null gives them none. */
    public void setLast(int @Nullable [] indices, int count) {
        int start = triangles.size() - count;
        if (count == 0) {
            return;
        } else if (listed == null && indices == null && (absent || start == 0)) {
            absent = true;
            return;
        } else if (listed == null
                && indices != null
                && !absent
                && Arrays.equals(indices, 0, count, triangles.array(), start, start + count)) {
            return;
        }
        IntArray list = listUpTo(start);
        if (indices == null) {
            list.resize(start + count, NONE);
        } else {
            list.addAll(indices, 0, count);
        }
    }

    /** Sets the indices of the polygon that was last added to the mesh, one for each of its {@code count} corners. */
    public void setLastPolygon(int[] indices, int count) {
        if (count >= 3) {
            MeshData.fan(indices, count, listUpTo(triangles.size() - 3 * (count - 2)));
        }
    }

    /** Gives one index to every corner of the polygon that was last added to the mesh. */
    public void setLastPolygon(int index, int count) {
        if (count >= 3) {
            listUpTo(triangles.size() - 3 * (count - 2)).resize(triangles.size(), index);
        }
    }

    /** Declares that values do not go with positions, so that a corner has none unless it is given one. */
    public void detachFromPositions() {
        absent = true;
    }

    boolean isAbsent() {
        return absent && listed == null;
    }

    boolean isListed() {
        return listed != null;
    }

    /** Returns the index of each corner, in an array that may be longer and may be the triangles' own. */
    int[] indices() {
        return listed == null && !absent ? triangles.array() : list().array();
    }

    /** Returns the index of each corner, as a list that may be changed. */
    IntArray list() {
        return listUpTo(triangles.size());
    }

    private IntArray listUpTo(int size) {
        if (listed == null) {
            listed = new IntArray();
            listed.reserve(triangles.array().length);
        }
        if (absent) {
            listed.resize(size, NONE);
        } else {
            listed.addAll(triangles.array(), listed.size(), size - listed.size());
        }
        return listed;
    }
}
