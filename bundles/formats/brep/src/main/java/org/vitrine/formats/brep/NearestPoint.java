package org.vitrine.formats.brep;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds the point of a bounded curve that is nearest to a given one. */
final class NearestPoint {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int SPANS_TRIED = 3;
    private static final int STEPS = 44;

    private NearestPoint() {}

    /** Searches the spans whose chords are nearest, and returns the best parameter. */
    static double on(Curve curve, Vector3dc point) {
        double[] stations = curve.stations();
        double[] distances = new double[stations.length - 1];
        Vector3d before = curve.at(stations[0]);
        double size = 0;
        for (int i = 0; i < distances.length; i++) {
            Vector3d after = curve.at(stations[i + 1]);
            distances[i] = Tolerance.sag(before, point, after);
            size += before.distance(after);
            before = after;
        }
        double best = before.distance(point) < curve.at(stations[0]).distance(point)
                ? stations[distances.length]
                : stations[0];
        for (int tried = 0; tried < SPANS_TRIED && curve.at(best).distance(point) > 1e-8 * size; tried++) {
            int span = 0;
            for (int i = 1; i < distances.length; i++) {
                span = distances[i] < distances[span] ? i : span;
            }
            distances[span] = Double.POSITIVE_INFINITY;
            double found = between(curve, point, stations[span], stations[span + 1]);
            best = curve.at(found).distance(point) < curve.at(best).distance(point) ? found : best;
        }
        return best;
    }

    /** A golden-section search. */
    private static double between(Curve curve, Vector3dc point, double from, double to) {
        double near = from;
        double far = to;
        double best = from + GOLDEN * (to - from);
        double least = curve.at(best).distanceSquared(point);
        for (int step = 0; step < STEPS; step++) {
            double probe = near + GOLDEN * (best - near);
            double distance = curve.at(probe).distanceSquared(point);
            if (distance < least) {
                far = best;
                best = probe;
                least = distance;
            } else {
                near = far;
                far = probe;
            }
        }
        return best;
    }
}
