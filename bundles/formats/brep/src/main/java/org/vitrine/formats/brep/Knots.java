package org.vitrine.formats.brep;

import java.util.Arrays;

/** The basis functions of a B-spline along one parameter. */
public final class Knots {
    private static final int HIGHEST_DEGREE = 64;
    final int degree;
    final int count;
    private final double[] knots;

    /** Takes every knot, repeats included, of a spline with {@code count} control points. */
    public Knots(int degree, int count, double[] knots) {
        if (degree < 1 || degree > HIGHEST_DEGREE || count <= degree || knots.length != count + degree + 1) {
            throw new BadShapeException(
                    "a spline of degree " + degree + " has " + count + " points and " + knots.length + " knots");
        }
        for (int i = 1; i < knots.length; i++) {
            if (!(knots[i] >= knots[i - 1]) || !(knots[degree] < knots[count])) {
                throw new BadShapeException("the knots of a spline do not rise");
            }
        }
        this.degree = degree;
        this.count = count;
        this.knots = knots.clone();
    }

    Range range() {
        return new Range(knots[degree], knots[count], false);
    }

    /** Returns each knot between the ends once. */
    double[] joints() {
        double[] joints = new double[count];
        int found = 0;
        for (int i = degree + 1; i < count; i++) {
            if (knots[i] > knots[i - 1] && knots[i] < knots[count]) {
                joints[found++] = knots[i];
            }
        }
        return Arrays.copyOf(joints, found);
    }

    double[] stations() {
        return subdivide(range(), joints(), Math.min(degree, 5) + 1);
    }

    /** Divides each span between the ends and the joints into equal pieces. */
    static double[] subdivide(Range range, double[] joints, int pieces) {
        double[] stations = new double[(joints.length + 1) * pieces + 1];
        for (int span = 0; span <= joints.length; span++) {
            double from = span == 0 ? range.min() : joints[span - 1];
            double to = span == joints.length ? range.max() : joints[span];
            for (int i = 0; i < pieces; i++) {
                stations[span * pieces + i] = from + (to - from) * i / pieces;
            }
        }
        stations[stations.length - 1] = range.max();
        return stations;
    }

    /**
     * Stores the {@code degree + 1} functions that are not zero at {@code t}, and after them their slopes, by the
     * recurrence of Cox and de Boor. Returns the index of the first one's control point.
     */
    int evaluate(double t, double[] dest) {
        int span = span(t);
        int slopes = degree + 1;
        dest[0] = 1;
        for (int order = 1; order <= degree; order++) {
            double carried = 0;
            double carriedSlope = 0;
            for (int i = 0; i < order; i++) {
                double right = knots[span + i + 1];
                double left = knots[span + i + 1 - order];
                double share = dest[i] / (right - left);
                dest[i] = carried + (right - t) * share;
                dest[slopes + i] = carriedSlope - order * share;
                carried = (t - left) * share;
                carriedSlope = order * share;
            }
            dest[order] = carried;
            dest[slopes + order] = carriedSlope;
        }
        return span - degree;
    }

    private int span(double t) {
        int low = degree;
        int high = count;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (knots[middle] <= knots[degree] || (t >= knots[middle] && knots[middle] < knots[count])) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
