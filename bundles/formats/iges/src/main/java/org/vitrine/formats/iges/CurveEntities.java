package org.vitrine.formats.iges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.vitrine.formats.brep.BadShapeException;
import org.vitrine.formats.brep.Curve;
import org.vitrine.formats.brep.Curves;
import org.vitrine.formats.brep.Knots;
import org.vitrine.formats.brep.Splines;

/** Reads curves, with the parameters that IGES gives them. */
final class CurveEntities {
    static final Set<Integer> TYPES = Set.of(100, 102, 104, 106, 110, 112, 126);
    private static final int DEEPEST = 4;
    private static final int MOST_LINKS = 100_000;

    private CurveEntities() {}

    static Curve read(Entry entry, Matrix4dc outer) {
        List<Curve> links = links(entry, outer);
        return links.size() == 1 ? links.get(0) : Curves.chain(links);
    }

    /** Returns the simple curves that a curve is made of. */
    static List<Curve> links(Entry entry, Matrix4dc outer) {
        List<Curve> links = new ArrayList<>();
        collect(entry, outer, 0, links);
        return links;
    }

    private static void collect(Entry entry, Matrix4dc outer, int depth, List<Curve> dest) {
        if (depth > DEEPEST || dest.size() > MOST_LINKS) {
            throw new BadShapeException(entry + " contains itself");
        }
        Matrix4d matrix = entry.matrix(outer);
        if (entry.type() != 102) {
            dest.add(Curves.mapped(simple(entry), matrix::transformPosition));
            return;
        }
        if (entry.count(1) == 0) {
            throw new BadShapeException(entry + " is empty");
        }
        entry.entries(1).forEach(link -> collect(link, matrix, depth + 1, dest));
    }

    private static Curve simple(Entry entry) {
        return switch (entry.type()) {
            case 100 -> arc(entry);
            case 104 -> conic(entry);
            case 106 -> polyline(entry);
            case 110 -> Splines.polyline(List.of(entry.point(1), entry.point(4)));
            case 112 -> cubics(entry);
            case 126 -> spline(entry);
            default -> throw entry.unsupported();
        };
    }

    private static Curve arc(Entry entry) {
        Vector3d start = planar(entry, 4, 1);
        Vector3d centre = planar(entry, 2, 1);
        Curve circle =
                Curves.ellipse(new Matrix4d().translation(centre), centre.distance(start), centre.distance(start));
        double from = circle.parameterOf(start);
        double sweep = (circle.parameterOf(planar(entry, 6, 1)) - from + 2 * Math.PI) % (2 * Math.PI);
        return Curves.of(circle::at, from, from + (sweep > 1e-8 ? sweep : 2 * Math.PI));
    }

    private static Vector3d planar(Entry entry, int xy, int z) {
        return new Vector3d(entry.number(xy), entry.number(xy + 1), entry.number(z));
    }

    /** The coefficients are those of A x² + B xy + C y² + D x + E y + F = 0, for a conic whose axes are X and Y. */
    private static Curve conic(Entry entry) {
        double a = entry.number(1);
        double c = entry.number(3);
        double f = entry.number(6);
        Vector3d start = planar(entry, 8, 7);
        Matrix4d frame = new Matrix4d().translation(0, 0, entry.number(7));
        Curve conic;
        if (a * c > 0) {
            conic = Curves.ellipse(frame, Math.sqrt(-f / a), Math.sqrt(-f / c));
        } else if (a * c < 0) {
            boolean alongX = a * f < 0;
            frame.rotateZ(alongX ? Math.atan2(0, start.x) : Math.atan2(start.y, 0));
            conic = Curves.hyperbola(frame, Math.sqrt(-f / (alongX ? a : c)), Math.sqrt(f / (alongX ? c : a)));
        } else {
            conic = a == 0
                    ? Curves.parabola(frame, -entry.number(4) / c / 4)
                    : Curves.parabola(frame.rotateZ(Math.PI / 2), -entry.number(5) / a / 4);
        }
        return Curves.arc(conic, conic.parameterOf(start), conic.parameterOf(planar(entry, 10, 7)), true);
    }

    private static Curve polyline(Entry entry) {
        int layout = entry.integer(1);
        return Splines.polyline(IntStream.range(0, entry.count(2))
                .mapToObj(i -> layout == 1 ? planar(entry, 4 + 2 * i, 3) : entry.point(3 + (layout == 2 ? 3 : 6) * i))
                .toList());
    }

    private static Curve cubics(Entry entry) {
        int count = entry.count(4);
        double[] breaks = entry.numbers(5, count + 1L);
        double[] terms = entry.numbers(6 + count, 12L * count);
        return Curves.of(
                t -> {
                    int span = span(breaks, t);
                    return cubic(terms, 12 * span, 4, t - breaks[span]);
                },
                breaks[0],
                breaks[count],
                breaks);
    }

    /** Returns the number of the span between breakpoints that holds a parameter. */
    static int span(double[] breaks, double t) {
        int found = Arrays.binarySearch(breaks, t);
        return Math.max(0, Math.min(breaks.length - 2, found < 0 ? -found - 2 : found));
    }

    /** Takes four coefficients of rising power for x, and as many for y and z, each a stride further on. */
    static Vector3d cubic(double[] terms, int first, int stride, double t) {
        Vector3d point = new Vector3d();
        for (int at = first + 3; at >= first; at--) {
            point.mul(t).add(terms[at], terms[at + stride], terms[at + 2 * stride]);
        }
        return point;
    }

    private static Curve spline(Entry entry) {
        int count = entry.count(1) + 1;
        int knots = count + entry.count(2) + 1;
        double[] weights = entry.numbers(7 + knots, count);
        double[] xyz = entry.numbers(7 + knots + count, 3L * count);
        double[] points = new double[4 * count];
        Arrays.setAll(points, i -> i % 4 == 3 ? weights[i / 4] : xyz[i / 4 * 3 + i % 4]);
        Curve whole = Splines.curve(new Knots(entry.integer(2), count, entry.numbers(7, knots)), points);
        double from = entry.number(7 + knots + 4 * count);
        double to = entry.number(8 + knots + 4 * count);
        return from < to ? Curves.of(whole::at, from, to, whole.joints()) : whole;
    }
}
