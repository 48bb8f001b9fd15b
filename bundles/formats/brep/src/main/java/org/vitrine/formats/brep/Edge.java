package org.vitrine.formats.brep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A piece of a curve between two vertices. It is sampled once, so the faces on both sides meet without a crack. */
public final class Edge {
    private static final int DEEPEST = 5;
    private static final int MOST_PIECES = 64;
    private static final int MOST_POINTS = 1 << 16;

    /** An edge as part of a loop, which may run against it. */
    public record Use(Edge edge, boolean forward) {
        /** Returns the edges of a loop that runs the other way. */
        public static List<Use> reversed(List<Use> loop) {
            List<Use> reversed = new ArrayList<>();
            for (int i = loop.size() - 1; i >= 0; i--) {
                reversed.add(new Use(loop.get(i).edge, !loop.get(i).forward));
            }
            return reversed;
        }
    }

    private final Curve curve;
    private final Vector3dc start;
    private final Vector3dc end;
    private final boolean forward;
    private final boolean whole;
    private @Nullable List<Vector3dc> points;

    /** Takes two points of a curve, and whether the way from the first to the second is the curve's direction. */
    public Edge(Curve curve, Vector3dc start, Vector3dc end, boolean forward) {
        this(curve, start, end, forward, false);
    }

    private Edge(Curve curve, Vector3dc start, Vector3dc end, boolean forward, boolean whole) {
        this.curve = curve;
        this.start = start;
        this.end = end;
        this.forward = forward;
        this.whole = whole;
    }

    /** Returns the edge that is all of a bounded curve. */
    public static Edge of(Curve curve) {
        if (!curve.range().isBounded()) {
            throw new BadShapeException("a curve has no end");
        }
        return of(curve, curve.at(curve.range().min()), curve.at(curve.range().max()));
    }

    /** Returns all of a bounded curve, between vertices that lie near its ends. */
    static Edge of(Curve curve, Vector3dc start, Vector3dc end) {
        return new Edge(curve, start, end, true, true);
    }

    Curve curve() {
        return curve;
    }

    /** Returns a straight edge. */
    public static Edge between(Vector3dc start, Vector3dc end) {
        return new Edge(Curves.line(start, new Vector3d(end).sub(start)), start, end, true);
    }

    /** Returns a few points that show how large the edge is. */
    List<Vector3dc> landmarks() {
        boolean allOfCurve = whole || (curve.range().isBounded() && start.equals(end, 0));
        return allOfCurve
                ? List.of(
                        start,
                        end,
                        curve.at(curve.range().at(0.25)),
                        curve.at(curve.range().at(0.5)),
                        curve.at(curve.range().at(0.75)))
                : List.of(start, end);
    }

    /** Returns the points from start to end. The first call's tolerance holds for all. */
    synchronized List<Vector3dc> points(Tolerance tolerance) {
        if (points == null) {
            points = sample(tolerance);
        }
        return points;
    }

    private List<Vector3dc> sample(Tolerance tolerance) {
        Range range = curve.range();
        boolean ring = start.equals(end, 0);
        if (ring && !range.isBounded()) {
            return List.of(start, end);
        }
        double from = whole ? range.min() : curve.parameterOf(start);
        double to = whole ? range.max() : goal(range, from, curve.parameterOf(end), forward);
        if (ring && !range.closed() && curve.at(range.min()).distance(curve.at(range.max())) < tolerance.chord()) {
            from = forward ? range.min() : range.max();
            to = forward ? range.max() : range.min();
        }
        if (!Double.isFinite(to - from)) {
            throw new BadShapeException("an edge does not lie on its curve");
        }
        double low = Math.min(from, to);
        double high = Math.max(from, to);
        List<Vector3dc> found = new ArrayList<>(List.of(from <= to ? start : end));
        double[] stops = Knots.subdivide(new Range(low, high, false), jointsBetween(curve, low, high), 1);
        for (int first = 0, last; first < stops.length - 1; first = last) {
            last = lastOfRun(stops, first, tolerance);
            divide(stops[first], stops[last], tolerance, 0, found);
        }
        found.set(found.size() - 1, from <= to ? end : start);
        if (from > to) {
            Collections.reverse(found);
        }
        return found;
    }

    /** Returns the furthest stop that one segment can reach, so that a spline with many knots needs few points. */
    private int lastOfRun(double[] stops, int first, Tolerance tolerance) {
        List<Vector3d> passed = new ArrayList<>();
        Vector3d from = curve.at(stops[first]);
        int last = first + 1;
        for (; last + 1 < stops.length && last - first < MOST_PIECES; last++) {
            passed.add(curve.at(stops[last]));
            Vector3d to = curve.at(stops[last + 1]);
            if (passed.stream()
                    .anyMatch(
                            point -> tolerance.segments(from, point, to) > 1 || isCorner(point, from, to, tolerance))) {
                break;
            }
        }
        return last;
    }

    private static boolean isCorner(Vector3dc point, Vector3dc from, Vector3dc to, Tolerance tolerance) {
        return point.distance(from) > tolerance.chord()
                && point.distance(to) > tolerance.chord()
                && new Vector3d(point).sub(from).angle(new Vector3d(to).sub(point)) > tolerance.radians();
    }

    /** Adds the points after {@code from}, up to {@code to}. The pieces are equal, so a circle's are regular. */
    private void divide(double from, double to, Tolerance tolerance, int depth, List<Vector3dc> dest) {
        Vector3d[] probes = new Vector3d[5];
        Arrays.setAll(probes, i -> curve.at(from + (to - from) * i / 4));
        double halves = tolerance.segments(probes[0], probes[1], probes[2])
                + tolerance.segments(probes[2], probes[3], probes[4]);
        double needed = Math.max(halves, Math.min(2, tolerance.segments(probes[0], probes[2], probes[4])));
        if (dest.size() > MOST_POINTS) {
            throw new BadShapeException("an edge needs more than " + MOST_POINTS + " points");
        }
        if (!(needed > 1.02) || depth == DEEPEST) {
            dest.add(probes[4]);
            return;
        }
        // The estimate falls short on arcs that turn far, so those are quartered first.
        int pieces = halves * tolerance.radians() > 2 ? 4 : (int) Math.min(MOST_PIECES, Math.ceil(needed));
        for (int i = 0; i < pieces; i++) {
            divide(from + (to - from) * i / pieces, from + (to - from) * (i + 1) / pieces, tolerance, depth + 1, dest);
        }
    }

    /** Returns the parameter at which a way from {@code from} reaches {@code to}. On a closed curve, it is never empty. */
    static double goal(Range range, double from, double to, boolean forward) {
        if (!range.closed()) {
            return to;
        }
        double sign = forward ? 1 : -1;
        double way = new Range(0, range.length(), true).inside(sign * (to - from));
        return from + sign * (way < 1e-8 * range.length() ? range.length() : way);
    }

    /** Returns the joints strictly between two parameters, which may lie a period beyond a closed curve's range. */
    static double[] jointsBetween(Curve curve, double low, double high) {
        double[] joints = curve.joints();
        if (joints.length == 0) {
            return joints;
        }
        Range range = curve.range();
        double margin = 1e-6 * (high - low);
        DoubleStream all = Arrays.stream(joints);
        if (range.closed()) {
            all = DoubleStream.concat(all, DoubleStream.of(range.min()))
                    .flatMap(t -> DoubleStream.of(t - range.length(), t, t + range.length()))
                    .sorted();
        }
        return all.filter(t -> t > low + margin && t < high - margin).toArray();
    }
}
