package org.vitrine.formats.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Turns splines into short lines. They come as control points and knots, or only as points to pass through. */
final class Splines {
    private static final int HIGHEST_DEGREE = 25;

    private Splines() {}

    /** Returns no points if the spline's numbers do not fit together. */
    static Points of(Entity spline, int degreeCode, int weightCode) {
        Points controls = spline.points(10);
        if (controls.count() == 0) {
            return through(spline);
        }
        int degree = Math.min((int) spline.number(degreeCode, 3), controls.count() - 1);
        double[] knots = spline.all(40);
        double[] weights = spline.all(weightCode);
        if (knots.length == 0 && degree > 0) {
            knots = IntStream.rangeClosed(-degree, controls.count())
                    .mapToDouble(knot -> Math.max(0, Math.min(knot, controls.count() - degree)))
                    .toArray();
        }
        Points points = new Points();
        if (degree < 1 || degree > HIGHEST_DEGREE || knots.length != controls.count() + degree + 1) {
            return points;
        }
        int steps = degree == 1 ? 1 : stepsFor(controls.count() - degree);
        double[] work = new double[4 * (degree + 1)];
        for (int span = degree; span < controls.count(); span++) {
            for (int step = points.count() == 0 ? 0 : 1; step <= steps && knots[span + 1] > knots[span]; step++) {
                load(controls, weights, span - degree, work);
                points.add(deBoor(work, knots, span, knots[span] + (knots[span + 1] - knots[span]) * step / steps));
            }
        }
        return points;
    }

    private static int stepsFor(int spans) {
        return Math.max(8, Math.min(32, 512 / spans));
    }

    /** Copies control points in homogeneous coordinates. */
    private static void load(Points controls, double[] weights, int first, double[] dest) {
        Vector3d point = new Vector3d();
        for (int i = 0; i < dest.length / 4; i++) {
            double weight = weights.length == controls.count() && weights[first + i] > 0 ? weights[first + i] : 1;
            controls.get(first + i, point).mul(weight);
            dest[4 * i] = point.x;
            dest[4 * i + 1] = point.y;
            dest[4 * i + 2] = point.z;
            dest[4 * i + 3] = weight;
        }
    }

    /** De Boor, "On calculating with B-splines", 1972. */
    private static Vector3d deBoor(double[] work, double[] knots, int span, double parameter) {
        int degree = work.length / 4 - 1;
        for (int level = 1; level <= degree; level++) {
            for (int i = degree; i >= level; i--) {
                double low = knots[span - degree + i];
                double share = (parameter - low) / (knots[span + 1 + i - level] - low);
                for (int at = 4 * i; at < 4 * i + 4; at++) {
                    work[at] = work[at - 4] + share * (work[at] - work[at - 4]);
                }
            }
        }
        int last = 4 * degree;
        return new Vector3d(work[last], work[last + 1], work[last + 2]).div(work[last + 3]);
    }

    /** The cubic through the fit points that AutoCAD draws: by chord length, and straight at an end with no tangent. */
    private static Points through(Entity spline) {
        Points given = spline.points(11);
        boolean closed = spline.flag(1) && given.count() > 2;
        List<Vector3d> fit = new ArrayList<>();
        for (int i = 0; i < given.count() + (closed ? 1 : 0); i++) {
            Vector3d point = given.get(i % given.count());
            if (fit.isEmpty() || point.distance(fit.get(fit.size() - 1)) > 0) {
                fit.add(point);
            }
        }
        Points points = new Points();
        if (fit.size() < 2) {
            return points;
        }
        Vector3d[] tangents =
                tangents(fit, spline.point(12).normalize(), spline.point(13).normalize(), closed);
        points.add(fit.get(0));
        for (int i = 0, steps = stepsFor(fit.size() - 1); i + 1 < fit.size(); i++) {
            double chord = fit.get(i).distance(fit.get(i + 1));
            Vector3d leaving = tangents[i].mul(chord, new Vector3d());
            Vector3d arriving = tangents[i + 1].mul(chord, new Vector3d());
            for (int step = 1; step <= steps; step++) {
                double t = (double) step / steps;
                points.add(fit.get(i)
                        .lerp(fit.get(i + 1), t * t * (3 - 2 * t), new Vector3d())
                        .fma(t * (1 - t) * (1 - t), leaving)
                        .fma(t * t * (t - 1), arriving));
            }
        }
        return points;
    }

    /** Finds the tangents that make the curvature continuous. Each round of Gauss-Seidel at least halves the error. */
    private static Vector3d[] tangents(List<Vector3d> fit, Vector3d start, Vector3d end, boolean closed) {
        int last = fit.size() - 1;
        double[] chords = new double[last];
        Vector3d[] directions = new Vector3d[last];
        Vector3d[] tangents = new Vector3d[last + 1];
        Arrays.setAll(chords, i -> fit.get(i).distance(fit.get(i + 1)));
        Arrays.setAll(
                directions, i -> fit.get(i + 1).sub(fit.get(i), new Vector3d()).div(chords[i]));
        Arrays.setAll(tangents, i -> new Vector3d());
        for (int round = 0; round < 24; round++) {
            for (int i = 0; i <= last; i++) {
                int before = (i + last - 1) % last;
                int after = i % last;
                Vector3d stated = i == 0 ? start : end;
                if (!closed && (i == 0 || i == last) && stated.isFinite()) {
                    tangents[i].set(stated);
                    continue;
                }
                double share = closed || (i > 0 && i < last)
                        ? chords[after] / (chords[before] + chords[after])
                        : i == 0 ? 0 : 1;
                tangents[i] = new Vector3d()
                        .fma(1.5 * share, directions[before])
                        .fma(1.5 * (1 - share), directions[after])
                        .fma(-share / 2, tangents[before])
                        .fma((share - 1) / 2, tangents[after + 1]);
            }
        }
        return tangents;
    }
}
