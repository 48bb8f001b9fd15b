package org.vitrine.formats.collada;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;

/** Makes one outline of a polygon with holes, by reaching each hole over a doubled edge. */
final class Holes {
    /** How many pairs of corners are compared for one hole. Beyond that, only some of the hole's corners are tried. */
    private static final int MOST_PAIRS = 1 << 16;

    private final float[] points;
    private final List<Integer> outline = new ArrayList<>();
    /** The ends of the bridges so far. Each is in the outline twice, and only one of the two would be right. */
    private final BitSet doubled = new BitSet();

    private Holes(float[] points) {
        this.points = points;
    }

    /**
     * Returns the corners in the order of the joined outline.
     *
     * @param points x, y and z of each corner: those of the outer loop, then of each hole
     * @param loopEnds the number of corners up to the end of each loop
     */
    static int[] bridge(float[] points, int[] loopEnds) {
        if (loopEnds.length == 0 || loopEnds[0] < 3) {
            return new int[0];
        }
        Holes holes = new Holes(points);
        IntStream.range(0, loopEnds[0]).forEach(holes.outline::add);
        Vector3f normal = holes.normal(0, loopEnds[0]);
        // A hole near the edge goes first, so that the bridge of one further in need not cross it.
        List<Bridge> nearest = IntStream.range(1, loopEnds.length)
                .filter(loop -> loopEnds[loop] - loopEnds[loop - 1] >= 3)
                .mapToObj(loop -> holes.shortest(loopEnds[loop - 1], loopEnds[loop]))
                .sorted(Comparator.comparingDouble(Bridge::squaredLength))
                .toList();
        for (Bridge hole : nearest) {
            holes.join(
                    holes.shortest(hole.from, hole.to),
                    holes.normal(hole.from, hole.to).dot(normal) > 0);
        }
        return holes.outline.stream().mapToInt(Integer::intValue).toArray();
    }

    /** From a place in the outline to a corner of the hole whose corners are {@code from} up to {@code to}. */
    private record Bridge(int from, int to, int place, int corner, float squaredLength) {}

    private Bridge shortest(int from, int to) {
        Bridge best = new Bridge(from, to, 0, from, Float.POSITIVE_INFINITY);
        int step = (int) (1 + (long) outline.size() * (to - from) / MOST_PAIRS);
        for (int place = 0; place < outline.size(); place++) {
            Vector3f start = point(outline.get(place));
            for (int corner = from; corner < to && !doubled.get(outline.get(place)); corner += step) {
                float squared =
                        start.distanceSquared(points[3 * corner], points[3 * corner + 1], points[3 * corner + 2]);
                if (squared < best.squaredLength) {
                    best = new Bridge(from, to, place, corner, squared);
                }
            }
        }
        return best;
    }

    private void join(Bridge bridge, boolean backwards) {
        int size = bridge.to - bridge.from;
        List<Integer> detour = new ArrayList<>();
        for (int i = 0; i <= size; i++) {
            detour.add(bridge.from + Math.floorMod(bridge.corner - bridge.from + (backwards ? -i : i), size));
        }
        detour.add(outline.get(bridge.place));
        doubled.set(bridge.corner);
        doubled.set(outline.get(bridge.place));
        outline.addAll(bridge.place + 1, detour);
    }

    private Vector3f normal(int from, int to) {
        Vector3f sum = new Vector3f();
        Vector3f first = point(from);
        for (int corner = from + 2; corner < to; corner++) {
            sum.add(point(corner - 1).sub(first).cross(point(corner).sub(first)));
        }
        return sum;
    }

    private Vector3f point(int corner) {
        return new Vector3f(points[3 * corner], points[3 * corner + 1], points[3 * corner + 2]);
    }
}
