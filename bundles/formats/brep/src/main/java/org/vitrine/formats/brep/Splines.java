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
                    for (int i = 0; i <= knots.degree; i++) {
                        add(weighted, first + i, basis[i], sum, 0);
                    }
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

    private static void add(double[] points, int point, double factor, double[] sum, int at) {
        for (int i = 0; i < 4; i++) {
            sum[at + i] += factor * points[4 * point + i];
        }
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
            return deriveWithin(u, v, new Vector3d(), new Vector3d());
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
                Arrays.fill(row, 0);
                for (int j = 0; j <= alongV.degree; j++) {
                    int point = (firstU + i) * alongV.count + firstV + j;
                    add(points, point, basisV[j], row, 0);
                    add(points, point, basisV[alongV.degree + 1 + j], row, 4);
                }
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
