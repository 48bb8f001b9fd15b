package org.vitrine.formats.step;

import java.util.Arrays;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.vitrine.formats.brep.BadShapeException;
import org.vitrine.formats.brep.Curve;
import org.vitrine.formats.brep.Knots;
import org.vitrine.formats.brep.Splines;
import org.vitrine.formats.brep.Surface;

/** Reads B-spline curves and surfaces, which are complex entities when they are rational. */
final class SplineEntities {
    private SplineEntities() {}

    static Curve curve(Entity curve) {
        Values spline = curve.part("B_SPLINE_CURVE", 1);
        Values points = spline.list(1);
        double[] weighted = new double[4 * points.size()];
        fill(
                points,
                curve.is("RATIONAL_B_SPLINE_CURVE")
                        ? curve.part("RATIONAL_B_SPLINE_CURVE", 0).list(0)
                        : null,
                weighted,
                0);
        return Splines.curve(knots(curve, "CURVE", spline.integer(0), points.size(), 0), weighted);
    }

    static Surface surface(Entity surface) {
        Values spline = surface.part("B_SPLINE_SURFACE", 1);
        Values rows = spline.list(2);
        int width = rows.list(0).size();
        for (int row = 0; row < rows.size(); row++) {
            if (rows.list(row).size() != width) {
                throw new BadShapeException("the rows of " + surface + " differ in length");
            }
        }
        double[] weighted = new double[4 * rows.size() * width];
        for (int row = 0; row < rows.size(); row++) {
            fill(
                    rows.list(row),
                    surface.is("RATIONAL_B_SPLINE_SURFACE")
                            ? surface.part("RATIONAL_B_SPLINE_SURFACE", 0)
                                    .list(0)
                                    .list(row)
                            : null,
                    weighted,
                    4 * row * width);
        }
        return Splines.surface(
                knots(surface, "SURFACE", spline.integer(0), rows.size(), 0),
                knots(surface, "SURFACE", spline.integer(1), width, 1),
                weighted);
    }

    private static void fill(Values points, @Nullable Values weights, double[] dest, int first) {
        for (int i = 0; i < points.size(); i++) {
            Vector3d point = Geometries.point(points.entity(i));
            for (int axis = 0; axis < 3; axis++) {
                dest[first + 4 * i + axis] = point.get(axis);
            }
            dest[first + 4 * i + 3] = weights == null ? 1 : weights.number(i);
        }
    }

    private static Knots knots(Entity spline, String kind, int degree, int count, int axis) {
        if (degree < 1 || degree >= count) {
            throw new BadShapeException(spline + " has " + count + " points for degree " + degree);
        }
        double[] knots = new double[count + degree + 1];
        if (spline.is("B_SPLINE_" + kind + "_WITH_KNOTS")) {
            boolean curve = kind.equals("CURVE");
            Values stated = spline.part("B_SPLINE_" + kind + "_WITH_KNOTS", curve ? 6 : 8);
            Values repeats = stated.list(axis);
            Values values = stated.list(axis + (curve ? 1 : 2));
            long filled = 0;
            for (int i = 0; i < repeats.size(); i++) {
                long end = filled + Math.max(0, repeats.integer(i));
                if (end <= knots.length) {
                    Arrays.fill(knots, (int) filled, (int) end, values.number(i));
                }
                filled = end;
            }
            if (filled != knots.length) {
                throw new BadShapeException(spline + " has " + filled + " knots, but needs " + knots.length);
            }
        } else if (spline.is("UNIFORM_" + kind)) {
            Arrays.setAll(knots, i -> i - degree);
        } else if (spline.is("BEZIER_" + kind)) {
            Arrays.setAll(knots, i -> Math.min(Math.max(0, i - 1) / degree, (count - 1) / degree));
        } else {
            Arrays.setAll(knots, i -> Math.max(0, Math.min(i, count) - degree));
        }
        return new Knots(degree, count, knots);
    }
}
