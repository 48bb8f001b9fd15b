package org.vitrine.api.build;

import java.util.Arrays;
import java.util.Objects;

/**
 * Cuts polygons, convex or not, into triangles by ear clipping (Meisters, "Polygons have ears", 1975).
 *
 * <p>An outline of n corners always gives n - 2 triangles of the same winding. It may be slightly bent, have corners
 * in a line, and reach a hole over a doubled edge. One that crosses itself is still covered, though with overlaps.
 *
 * <p>An instance keeps its working memory between calls, so use one per thread and reuse it.
 */
public final class Triangulator {
    /** What may be clipped. Each step down is taken only when a whole turn round the outline found nothing. */
    private enum Tolerance {
        EARS,
        EARS_AND_SLIVERS,
        CONVEX_CORNERS,
        ANY_CORNER;

        Tolerance relaxed() {
            return this == EARS ? EARS_AND_SLIVERS : this == EARS_AND_SLIVERS ? CONVEX_CORNERS : ANY_CORNER;
        }
    }

    private double[] xs = new double[0];
    private double[] ys = new double[0];
    private int[] previous = new int[0];
    private int[] next = new int[0];

    /** The corners that are not convex, the only ones that can lie in an ear, sorted by x. */
    private long[] blockers = new long[0];

    private int blockerCount;

    /** Creates a triangulator. */
    public Triangulator() {}

    /**
     * Appends the triangles of one polygon to {@code dest}, as corner numbers from 0 to {@code count - 1}. A convex
     * polygon gives the fan (0, 1, 2), (0, 2, 3) and so on; fewer than three corners give nothing.
     *
     * @param positions x, y and z of each vertex
     * @param outline holds the polygon's vertex indices, {@code count} of them starting at {@code from}
     * @return {@code dest}
     * @throws IndexOutOfBoundsException if the outline names a vertex that {@code positions} lacks
     */
    public IntArray triangulate(float[] positions, int[] outline, int from, int count, IntArray dest) {
        Objects.checkFromIndexSize(from, count, outline.length);
        if (count > 3 && flatten(positions, outline, from, count) && findBlockers(count)) {
            clipEars(count, dest);
        } else {
            for (int corner = 2; corner < count; corner++) {
                dest.add(0, corner - 1, corner);
            }
        }
        return dest;
    }

    /** Projects along the dominant axis of the polygon's normal so that it runs anticlockwise; false without area. */
    private boolean flatten(float[] positions, int[] outline, int from, int count) {
        int first = 3 * outline[from];
        double nx = 0;
        double ny = 0;
        double nz = 0;
        double ax = 0;
        double ay = 0;
        double az = 0;
        for (int corner = 1; corner < count; corner++) {
            int at = 3 * outline[from + corner];
            double bx = (double) positions[at] - positions[first];
            double by = (double) positions[at + 1] - positions[first + 1];
            double bz = (double) positions[at + 2] - positions[first + 2];
            nx += ay * bz - az * by;
            ny += az * bx - ax * bz;
            nz += ax * by - ay * bx;
            ax = bx;
            ay = by;
            az = bz;
        }
        int axis = Math.abs(nx) > Math.max(Math.abs(ny), Math.abs(nz)) ? 0 : Math.abs(ny) > Math.abs(nz) ? 1 : 2;
        double area = axis == 0 ? nx : axis == 1 ? ny : nz;
        if (area == 0 || !Double.isFinite(area)) {
            return false;
        }
        reserve(count);
        int across = (axis + (area > 0 ? 1 : 2)) % 3;
        int along = (axis + (area > 0 ? 2 : 1)) % 3;
        for (int corner = 0; corner < count; corner++) {
            int at = 3 * outline[from + corner];
            xs[corner] = positions[at + across];
            ys[corner] = positions[at + along];
            previous[corner] = corner == 0 ? count - 1 : corner - 1;
            next[corner] = corner == count - 1 ? 0 : corner + 1;
        }
        return true;
    }

    private void reserve(int count) {
        if (count > xs.length) {
            int capacity = Growth.capacity(xs.length, count);
            xs = new double[capacity];
            ys = new double[capacity];
            previous = new int[capacity];
            next = new int[capacity];
            blockers = new long[capacity];
        }
    }

    private boolean findBlockers(int count) {
        blockerCount = 0;
        for (int corner = 0; corner < count; corner++) {
            if (turn(previous[corner], corner, next[corner]) <= 0) {
                blockers[blockerCount++] = sortKey(xs[corner]) | corner;
            }
        }
        if (blockerCount > 1) {
            Arrays.sort(blockers, 0, blockerCount);
        }
        return blockerCount > 0;
    }

    /** Puts a coordinate in the high half of a long so that longs order as the coordinates do. */
    private static long sortKey(double x) {
        int bits = Float.floatToIntBits((float) x + 0f);
        return (long) (bits ^ ((bits >> 31) & Integer.MAX_VALUE)) << 32;
    }

    private void clipEars(int count, IntArray dest) {
        Tolerance tolerance = Tolerance.EARS;
        int corner = 1;
        int misses = 0;
        for (int left = count; left > 3; ) {
            int before = previous[corner];
            int after = next[corner];
            if (mayClip(before, corner, after, tolerance)) {
                dest.add(before, corner, after);
                next[before] = after;
                previous[after] = before;
                next[corner] = -1;
                left--;
                misses = 0;
                // Skipping a corner keeps the ears small, and so their searches short.
                corner = next[after];
            } else {
                corner = after;
                if (++misses > left) {
                    tolerance = tolerance.relaxed();
                    misses = 0;
                }
            }
        }
        dest.add(previous[corner], corner, next[corner]);
    }

    private boolean mayClip(int a, int b, int c, Tolerance tolerance) {
        double turn = turn(a, b, c);
        return switch (tolerance) {
            case EARS -> turn > 0 && isEmpty(a, b, c);
            case EARS_AND_SLIVERS -> turn == 0 || (turn > 0 && isEmpty(a, b, c));
            case CONVEX_CORNERS -> turn >= 0;
            case ANY_CORNER -> true;
        };
    }

    private boolean isEmpty(int a, int b, int c) {
        double right = Math.max(xs[a], Math.max(xs[b], xs[c]));
        int found = Arrays.binarySearch(blockers, 0, blockerCount, sortKey(Math.min(xs[a], Math.min(xs[b], xs[c]))));
        for (int i = found < 0 ? -found - 1 : found; i < blockerCount; i++) {
            int p = (int) blockers[i];
            if (xs[p] > right) {
                break;
            }
            boolean inside = next[p] >= 0 && turn(c, a, p) >= 0 && turn(a, b, p) >= 0 && turn(b, c, p) >= 0;
            if (inside && !coincide(p, a) && !coincide(p, b) && !coincide(p, c)) {
                return false;
            }
        }
        return true;
    }

    private boolean coincide(int p, int q) {
        return xs[p] == xs[q] && ys[p] == ys[q];
    }

    /** Twice the signed area of a triangle: positive where the path a, b, c turns left. */
    private double turn(int a, int b, int c) {
        return (xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a]);
    }
}
