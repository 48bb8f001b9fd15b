package org.vitrine.formats.brep;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.vitrine.api.build.IntArray;

/**
 * A triangulation in the plane that Lawson's flips keep Delaunay within its boundary. Side {@code s} belongs to triangle
 * {@code s / 3}, and starts at the corner of the same number.
 */
final class Delaunay {
    private static final int BOUNDARY = -1;
    private final IntArray corners;
    private final IntArray twins = new IntArray();
    private final IntArray suspects = new IntArray();
    private double[] xy;
    private int vertices;

    /** Takes over the arrays. */
    Delaunay(double[] xy, IntArray corners) {
        this.xy = xy;
        this.vertices = xy.length / 2;
        this.corners = corners;
        twins.resize(corners.size(), BOUNDARY);
        Map<Long, Integer> open = new HashMap<>();
        for (int side = 0; side < corners.size(); side++) {
            Integer twin = open.remove((long) to(side) * vertices + from(side));
            if (twin == null) {
                open.put((long) from(side) * vertices + to(side), side);
            } else {
                pair(side, twin);
                suspects.add(side);
            }
        }
        settle();
    }

    IntArray corners() {
        return corners;
    }

    int from(int side) {
        return corners.array()[side];
    }

    int to(int side) {
        return corners.array()[next(side)];
    }

    /** Tells whether a side is the first of two that lie between triangles. */
    boolean isInner(int side) {
        return twins.array()[side] > side;
    }

    double length(int side) {
        double x = xy[2 * from(side)] - xy[2 * to(side)];
        double y = xy[2 * from(side) + 1] - xy[2 * to(side) + 1];
        return Math.sqrt(x * x + y * y);
    }

    /** Tells whether an inner side's middle is at least {@code room} away from the boundary sides around it. */
    boolean canSplit(int side, double room) {
        int twin = twins.get(side);
        return hasRoom(next(side), room)
                && hasRoom(next(next(side)), room)
                && hasRoom(next(twin), room)
                && hasRoom(next(next(twin)), room);
    }

    private boolean hasRoom(int side, double room) {
        return turn(from(side), to(side), apex(side)) > (twins.get(side) == BOUNDARY ? 2 * room * length(side) : 0);
    }

    /** Returns a number for the square, in a grid of that spacing, which holds a side's middle. */
    long square(int side, double spacing) {
        long column = (long) ((xy[2 * from(side)] + xy[2 * to(side)]) / 2 / spacing);
        long row = (long) ((xy[2 * from(side) + 1] + xy[2 * to(side) + 1]) / 2 / spacing);
        return column * 1_000_003 + row;
    }

    /** Adds the next vertex in the middle of an inner side. */
    void split(int side) {
        if (2 * vertices == xy.length) {
            xy = Arrays.copyOf(xy, 2 * xy.length);
        }
        int middle = vertices++;
        for (int axis = 0; axis < 2; axis++) {
            xy[2 * middle + axis] = (xy[2 * from(side) + axis] + xy[2 * to(side) + axis]) / 2;
        }
        int twin = twins.get(side);
        int rest = halve(side, middle);
        int twinRest = halve(twin, middle);
        pair(side, twinRest);
        pair(twin, rest);
        settle();
    }

    /** Ends a side at {@code middle}, and returns the rest of it, which belongs to a new triangle. */
    private int halve(int side, int middle) {
        int rest = corners.size();
        corners.add(middle, to(side), apex(side));
        twins.add(BOUNDARY, BOUNDARY, BOUNDARY);
        pair(rest + 1, twins.get(next(side)));
        pair(rest + 2, next(side));
        corners.set(next(side), middle);
        suspects.add(rest + 1, next(next(side)));
        return rest;
    }

    private void settle() {
        // Rounding could make flips go round in a circle.
        for (long allowed = 1000 + 200L * corners.size(); !suspects.isEmpty() && allowed > 0; allowed--) {
            int side = suspects.get(suspects.size() - 1);
            suspects.resize(suspects.size() - 1, 0);
            if (twins.get(side) != BOUNDARY && wantsFlip(from(side), to(side), apex(side), apex(twins.get(side)))) {
                flip(side, twins.get(side));
            }
        }
        suspects.clear();
    }

    private boolean wantsFlip(int a, int b, int c, int d) {
        if (turn(c, a, d) <= 0 || turn(d, b, c) <= 0) {
            return false;
        }
        double areaC = turn(a, b, c);
        double areaD = turn(b, a, d);
        // The angles at c and d add up to more than half a turn if the sine of their sum is negative.
        double one = areaC * dot(d, a, b);
        double other = areaD * dot(c, a, b);
        return areaC <= 0 || areaD <= 0 || one + other < -1e-9 * (Math.abs(one) + Math.abs(other));
    }

    private void flip(int side, int twin) {
        int last = next(next(side));
        int twinLast = next(next(twin));
        int outer = twins.get(last);
        int twinOuter = twins.get(twinLast);
        corners.set(side, from(twinLast));
        corners.set(twin, from(last));
        pair(side, twinOuter);
        pair(twin, outer);
        pair(last, twinLast);
        suspects.add(side, next(side));
        suspects.add(twin, next(twin));
    }

    private void pair(int side, int twin) {
        twins.set(side, twin);
        if (twin != BOUNDARY) {
            twins.set(twin, side);
        }
    }

    private int apex(int side) {
        return to(next(side));
    }

    private static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    private double turn(int a, int b, int c) {
        return (xy[2 * b] - xy[2 * a]) * (xy[2 * c + 1] - xy[2 * a + 1])
                - (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * c] - xy[2 * a]);
    }

    private double dot(int at, int a, int b) {
        return (xy[2 * a] - xy[2 * at]) * (xy[2 * b] - xy[2 * at])
                + (xy[2 * a + 1] - xy[2 * at + 1]) * (xy[2 * b + 1] - xy[2 * at + 1]);
    }
}
