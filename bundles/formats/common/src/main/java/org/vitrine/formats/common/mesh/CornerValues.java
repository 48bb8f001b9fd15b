package org.vitrine.formats.common.mesh;

import org.jspecify.annotations.Nullable;

/** One attribute of the corners of a {@link CornerMesh}: a list of values, and which of them each corner has. */
public final class CornerValues {
    private final float[] values;
    private final int width;
    private final int count;
    private final int @Nullable [] indices;

    /**
     * Keeps the arrays. A corner whose value is not in the list gets a neutral one.
     *
     * @param indices the value of each corner; null gives corner n value n
     */
    public CornerValues(float[] values, int width, int @Nullable [] indices) {
        this.values = values;
        this.width = width;
        this.count = values.length / width;
        this.indices = indices;
    }

    int width() {
        return width;
    }

    boolean alike(int cornerA, int cornerB) {
        int a = indices == null ? cornerA : indices[cornerA];
        int b = indices == null ? cornerB : indices[cornerB];
        if (a == b) {
            return true;
        } else if (a < 0 || a >= count || b < 0 || b >= count) {
            return false;
        }
        for (int i = 0; i < width; i++) {
            if (values[width * a + i] != values[width * b + i]) {
                return false;
            }
        }
        return true;
    }

    /** Makes each corner of a range its own twin unless it has the value of the twin that it is given. */
    void partUnlike(int[] twins, int from, int to) {
        for (int corner = from; corner < to; corner++) {
            int twin = twins[corner];
            if ((indices == null || indices[corner] != indices[twin]) && !alike(corner, twin)) {
                twins[corner] = corner;
            }
        }
    }

    /** Returns the values of some corners, one after the other. */
    float[] pick(int[] corners, float neutral) {
        float[] picked = new float[width * corners.length];
        for (int i = 0; i < corners.length; i++) {
            copy(indices == null ? corners[i] : indices[corners[i]], neutral, picked, width * i);
        }
        return picked;
    }

    private void copy(int index, float neutral, float[] dest, int at) {
        boolean listed = index >= 0 && index < count;
        for (int i = 0; i < width; i++) {
            dest[at + i] = listed ? values[width * index + i] : neutral;
        }
    }
}
