package org.vitrine.formats.brep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.build.IntArray;

/**
 * Cuts a polygon with holes into triangles by clipping ears, after Eberly's "Triangulation by Ear Clipping".
 *
 * <p>Every side becomes the side of one triangle, even where sides cross. So the chords of a thin face may overlap, but
 * they never leave a crack.
 */
final class Ears {
    /** A place in the ring that is left. The ends of a bridge to a hole have two each. */
    private static final class Link {
        final int vertex;
        final double x;
        final double y;
        Link before = this;
        Link after = this;
        boolean clipped;

        Link(int vertex, double x, double y) {
            this.vertex = vertex;
            this.x = x;
            this.y = y;
        }

        void lead(Link next) {
            after = next;
            next.before = this;
        }

        boolean isAt(Link other) {
            return x == other.x && y == other.y;
        }

        long place() {
            return Math.round(x) * 33_554_467 + Math.round(y);
        }

        double bend() {
            return turn(before, this, after);
        }

        /** Tells whether a point lies within the polygon's angle here. */
        boolean faces(Link point) {
            boolean leftOfIn = turn(before, this, point) > 0;
            boolean leftOfOut = turn(this, after, point) > 0;
            return bend() > 0 ? leftOfIn && leftOfOut : leftOfIn || leftOfOut;
        }
    }

    private static final int BRIDGES_TRIED = 200;
    private final List<Link> links = new ArrayList<>();
    private final IntArray triangles = new IntArray();

    private Ears() {}

    /**
     * Returns three vertices for each triangle.
     *
     * @param xy whole numbers below 2<sup>25</sup>, for which the tests of orientation are exact
     * @param sizes the vertices in the outer ring, which is anticlockwise, and then in each hole, which is clockwise
     */
    static IntArray cut(double[] xy, int[] sizes) {
        Ears ears = new Ears();
        List<Link> rightmost = new ArrayList<>();
        int first = 0;
        for (int size : sizes) {
            rightmost.add(ears.ring(xy, first, size));
            first += size;
        }
        Link outer = rightmost.remove(0);
        if (!rightmost.isEmpty()) {
            Map<Long, Link> rim = new HashMap<>();
            ears.links.subList(0, sizes[0]).forEach(link -> rim.put(link.place(), link));
            rightmost.removeIf(hole -> splice(hole, rim));
        }
        rightmost.sort(Comparator.comparingDouble(link -> -link.x));
        rightmost.forEach(hole -> ears.bridge(hole, outer));
        ears.links.sort(Comparator.comparingDouble(link -> link.x));
        ears.clip(outer);
        return ears.triangles;
    }

    private Link ring(double[] xy, int first, int size) {
        for (int i = first; i < first + size; i++) {
            links.add(new Link(i, xy[2 * i], xy[2 * i + 1]));
        }
        Link rightmost = links.get(first);
        for (int i = 0; i < size; i++) {
            Link link = links.get(first + i);
            link.lead(links.get(first + (i + 1) % size));
            rightmost = link.x > rightmost.x ? link : rightmost;
        }
        return rightmost;
    }

    /** Makes a hole part of the outer ring if it touches that at a vertex, and tells whether it did. */
    private static boolean splice(Link hole, Map<Long, Link> rim) {
        Link link = hole;
        do {
            Link touched = rim.get(link.place());
            if (touched != null && touched.faces(link.after)) {
                Link onwards = touched.after;
                touched.lead(link.after);
                link.lead(onwards);
                return true;
            }
            link = link.after;
        } while (link != hole);
        return false;
    }

    /** Joins a hole to the nearest vertex that its rightmost one can see. The holes further right are joined already. */
    private void bridge(Link hole, Link outer) {
        Set<Link> hidden = new HashSet<>();
        Link target = nearest(hole, outer, hidden);
        while (target != null && hidden.size() < BRIDGES_TRIED && isBlocked(hole, target)) {
            hidden.add(target);
            target = nearest(hole, outer, hidden);
        }
        target = target == null ? outer : target;
        Link holeTwin = new Link(hole.vertex, hole.x, hole.y);
        Link targetTwin = new Link(target.vertex, target.x, target.y);
        links.add(holeTwin);
        links.add(targetTwin);
        hole.before.lead(holeTwin);
        holeTwin.lead(targetTwin);
        targetTwin.lead(target.after);
        target.lead(hole);
    }

    private static @Nullable Link nearest(Link hole, Link outer, Set<Link> hidden) {
        Link best = null;
        double least = Double.POSITIVE_INFINITY;
        Link link = outer;
        do {
            double distance = (link.x - hole.x) * (link.x - hole.x) + (link.y - hole.y) * (link.y - hole.y);
            if (distance < least && link.x >= hole.x && (distance == 0 || link.faces(hole)) && !hidden.contains(link)) {
                least = distance;
                best = link;
            }
            link = link.after;
        } while (link != outer);
        return best;
    }

    private static boolean isBlocked(Link hole, Link target) {
        for (Link a = target.after; a.after != target; a = a.after) {
            Link b = a.after;
            if (turn(hole, target, a) * turn(hole, target, b) <= 0 && turn(a, b, hole) * turn(a, b, target) < 0) {
                return true;
            }
        }
        return false;
    }

    private void clip(Link start) {
        Link link = start;
        int misses = 0;
        for (int left = links.size(); left > 2; ) {
            boolean stuck = misses > left;
            if (stuck || isEar(link)) {
                Link ear = stuck ? leastHarmful(link) : link;
                triangles.add(ear.before.vertex, ear.vertex, ear.after.vertex);
                ear.clipped = true;
                ear.before.lead(ear.after);
                link = ear.after.after;
                left--;
                misses = 0;
            } else {
                link = link.after;
                misses++;
            }
        }
    }

    private static Link leastHarmful(Link start) {
        Link best = start;
        for (Link link = start.after; link != start; link = link.after) {
            best = Math.abs(link.bend()) < Math.abs(best.bend()) ? link : best;
        }
        return best;
    }

    private boolean isEar(Link b) {
        Link a = b.before;
        Link c = b.after;
        if (b.bend() <= 0) {
            return false;
        }
        double right = Math.max(b.x, Math.max(a.x, c.x));
        for (int i = firstFrom(Math.min(b.x, Math.min(a.x, c.x))); i < links.size() && links.get(i).x <= right; i++) {
            Link p = links.get(i);
            if (!p.clipped
                    && turn(c, a, p) >= 0
                    && turn(a, b, p) >= 0
                    && turn(b, c, p) >= 0
                    && !p.isAt(a)
                    && !p.isAt(b)
                    && !p.isAt(c)) {
                return false;
            }
        }
        return true;
    }

    private int firstFrom(double x) {
        int low = 0;
        int high = links.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (links.get(middle).x < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double turn(Link a, Link b, Link c) {
        return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    }
}
