package org.vitrine.formats.brep;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Makes rational B-spline curves and surfaces. A control point is four numbers: x, y, z and its weight. */
public final class Splines {
    private Splines() {}

    /** Returns a curve with the parameter of its knots. */
    public static Curve curve(Knots knots, double[] points) {
        double[] weighted = weigh(points, knots.count);
        return Curves.of(
                t -> {
                    double[] basis = new double[2 * knots.degree + 2];
                    int first = knots.evaluate(t, basis);
                    double[] sum = new double[4];
                    blend(weighted, first, basis, 0, sum, 0);
                    return new Vector3d(sum[0], sum[1], sum[2]).div(sum[3]);
                },
                knots.range().min(),
                knots.range().max(),
                knots.joints());
    }

    /** Returns straight segments through some points. Each takes one unit of the parameter. */
    public static Curve polyline(List<? extends Vector3dc> points) {
        int count = points.size();
        double[] knots = new double[count + 2];
        Arrays.setAll(knots, i -> Math.max(0, Math.min(i, count) - 1));
        double[] weighted = new double[4 * count];
        Arrays.setAll(weighted, i -> i % 4 == 3 ? 1 : points.get(i / 4).get(i % 4));
        return curve(new Knots(1, count, knots), weighted);
    }

    /** Returns a surface whose control points come in rows along v. */
    public static Surface surface(Knots u, Knots v, double[] points) {
        return new Patchwork(u, v, weigh(points, (long) u.count * v.count));
    }

    private static double[] weigh(double[] points, long count) {
        if (points.length != 4 * count) {
            throw new BadShapeException("a spline has the wrong number of control points");
        }
        double[] weighted = new double[points.length];
        Arrays.setAll(weighted, i -> i % 4 == 3 ? points[i] : points[i] * points[i | 3]);
        return weighted;
    }

    /** Stores the sum of some control points, each times its basis function or, from the middle of that array, its slope. */
    private static void blend(double[] points, int first, double[] basis, int from, double[] dest, int at) {
        double x = 0;
        double y = 0;
        double z = 0;
        double w = 0;
        for (int i = from, point = 4 * first, end = from + basis.length / 2; i < end; i++, point += 4) {
            double factor = basis[i];
            x += factor * points[point];
            y += factor * points[point + 1];
            z += factor * points[point + 2];
            w += factor * points[point + 3];
        }
        dest[at] = x;
        dest[at + 1] = y;
        dest[at + 2] = z;
        dest[at + 3] = w;
    }

    private static void add(double[] points, int point, double factor, double[] sum, int at) {
        sum[at] += factor * points[4 * point];
        sum[at + 1] += factor * points[4 * point + 1];
        sum[at + 2] += factor * points[4 * point + 2];
        sum[at + 3] += factor * points[4 * point + 3];
    }

    private static final class Patchwork extends FreeSurface {
        private final Knots alongU;
        private final Knots alongV;
        private final double[] points;

        Patchwork(Knots alongU, Knots alongV, double[] points) {
            super(alongU.stations(), alongV.stations());
            this.alongU = alongU;
            this.alongV = alongV;
            this.points = points;
        }

        @Override
        Vector3d within(double u, double v) {
            double[] basisU = new double[2 * alongU.degree + 2];
            double[] basisV = new double[2 * alongV.degree + 2];
            int firstU = alongU.evaluate(u, basisU);
            int firstV = alongV.evaluate(v, basisV);
            double[] sum = new double[4];
            double[] row = new double[4];
            for (int i = 0; i <= alongU.degree; i++) {
                blend(points, (firstU + i) * alongV.count + firstV, basisV, 0, row, 0);
                add(row, 0, basisU[i], sum, 0);
            }
            return new Vector3d(sum[0], sum[1], sum[2]).div(sum[3]);
        }

        @Override
        Vector3d deriveWithin(double u, double v, Vector3d byU, Vector3d byV) {
            double[] basisU = new double[2 * alongU.degree + 2];
            double[] basisV = new double[2 * alongV.degree + 2];
            int firstU = alongU.evaluate(u, basisU);
            int firstV = alongV.evaluate(v, basisV);
            double[] sums = new double[12];
            double[] row = new double[8];
            for (int i = 0; i <= alongU.degree; i++) {
                int first = (firstU + i) * alongV.count + firstV;
                blend(points, first, basisV, 0, row, 0);
                blend(points, first, basisV, alongV.degree + 1, row, 4);
                add(row, 0, basisU[i], sums, 0);
                add(row, 0, basisU[alongU.degree + 1 + i], sums, 4);
                add(row, 1, basisU[i], sums, 8);
            }
            Vector3d point = new Vector3d(sums[0], sums[1], sums[2]).div(sums[3]);
            byU.set(point).mul(-sums[7]).add(sums[4], sums[5], sums[6]).div(sums[3]);
            byV.set(point).mul(-sums[11]).add(sums[8], sums[9], sums[10]).div(sums[3]);
            return point;
        }
    }
}
