package org.vitrine.formats.iges;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.vitrine.formats.brep.BadShapeException;
import org.vitrine.formats.brep.Curve;
import org.vitrine.formats.brep.Curves;
import org.vitrine.formats.brep.Knots;
import org.vitrine.formats.brep.Range;
import org.vitrine.formats.brep.Splines;
import org.vitrine.formats.brep.Surface;
import org.vitrine.formats.brep.Surfaces;

/** Reads surfaces. The bounded ones have the parameters that IGES gives them. */
final class SurfaceEntities {
    static final Set<Integer> BOUNDED = Set.of(114, 118, 120, 122, 128, 140);

    private SurfaceEntities() {}

    static Surface read(Entry entry, Matrix4dc outer) {
        Matrix4d matrix = entry.matrix(outer);
        return switch (entry.type()) {
            case 108 -> {
                Vector3d normal = entry.point(1);
                yield Surfaces.plane(
                        frame(matrix, new Vector3d(normal).mul(entry.number(4) / normal.lengthSquared()), normal));
            }
            case 114 -> bicubics(entry, matrix);
            case 118 -> ruled(entry, matrix);
            case 120 -> revolution(entry, matrix);
            case 122 -> {
                Curve profile = CurveEntities.read(entry.entry(1), matrix);
                Vector3d step = matrix.transformPosition(entry.point(2))
                        .sub(profile.at(profile.range().min()));
                Curve unit = Curves.part(
                        profile, profile.range().min(), profile.range().max());
                yield Surfaces.of((u, v) -> unit.at(u).fma(v, step), unit.stations(), new double[] {0, 1});
            }
            case 128 -> spline(entry, matrix);
            case 140 -> {
                if (entry.entry(5).type() == 140) {
                    throw entry.entry(5).unsupported();
                }
                yield Surfaces.offset(read(entry.entry(5), matrix), entry.number(4));
            }
            case 190 -> Surfaces.plane(frame(entry, matrix));
            case 192 -> Surfaces.cone(frame(entry, matrix), entry.number(3), 0);
            case 194 -> Surfaces.cone(frame(entry, matrix), entry.number(3), Math.toRadians(entry.number(4)));
            case 196 ->
                Surfaces.torus(
                        frame(
                                matrix,
                                entry.entry(1).point(1),
                                entry.form() == 1 ? entry.entry(3).point(1) : new Vector3d(0, 0, 1)),
                        0,
                        entry.number(2));
            case 198 -> Surfaces.torus(frame(entry, matrix), entry.number(3), entry.number(4));
            default -> throw entry.unsupported();
        };
    }

    /** Returns the values of one parameter that a surface uses. A B-spline may use fewer than its knots allow. */
    static Range stated(Entry entry, Surface surface, int axis) {
        Range all = surface.range(axis);
        if (entry.type() != 128) {
            return all;
        }
        int points = (entry.count(1) + 1) * (entry.count(2) + 1);
        int first = 14 + entry.count(1) + entry.count(2) + entry.count(3) + entry.count(4) + 4 * points + 2 * axis;
        double min = Math.max(all.min(), entry.number(first));
        double max = Math.min(all.max(), entry.number(first + 1));
        return min < max && max - min < (1 - 1e-6) * (all.max() - all.min()) ? new Range(min, max, false) : all;
    }

    /** Each patch has 16 coefficients for each of x, y and z. Each row of patches ends in one that means nothing. */
    private static Surface bicubics(Entry entry, Matrix4dc matrix) {
        int rows = entry.count(3);
        int columns = entry.count(4);
        double[] breaksU = entry.numbers(5, rows + 1L);
        double[] breaksV = entry.numbers(6 + rows, columns + 1L);
        double[] terms = entry.numbers(7 + rows + columns, 48 * (rows * (columns + 1L) - 1));
        return Surfaces.of(
                (u, v) -> {
                    int row = CurveEntities.span(breaksU, u);
                    int column = CurveEntities.span(breaksV, v);
                    Vector3d point = new Vector3d();
                    for (int powerV = 3; powerV >= 0; powerV--) {
                        int first = 48 * (row * (columns + 1) + column) + 4 * powerV;
                        point.mul(v - breaksV[column]).add(CurveEntities.cubic(terms, first, 16, u - breaksU[row]));
                    }
                    return matrix.transformPosition(point);
                },
                stations(entry, breaksU),
                stations(entry, breaksV));
    }

    private static double[] stations(Entry entry, double[] breaks) {
        if (breaks.length < 2 || IntStream.range(1, breaks.length).anyMatch(i -> !(breaks[i] > breaks[i - 1]))) {
            throw new BadShapeException("the breakpoints of " + entry + " do not rise");
        }
        return IntStream.range(1, breaks.length)
                .mapToObj(i -> new Range(breaks[i - 1], breaks[i], false).divide(4))
                .flatMapToDouble(Arrays::stream)
                .distinct()
                .toArray();
    }

    private static Matrix4d frame(Entry entry, Matrix4dc matrix) {
        return frame(matrix, entry.entry(1).point(1), entry.entry(2).point(1));
    }

    private static Matrix4d frame(Matrix4dc matrix, Vector3d origin, Vector3d axis) {
        return Surfaces.frame(matrix.transformPosition(origin), matrix.transformDirection(axis), new Vector3d(1, 0, 0));
    }

    private static Surface ruled(Entry entry, Matrix4dc matrix) {
        Curve first = CurveEntities.read(entry.entry(1), matrix);
        Curve second = CurveEntities.read(entry.entry(2), matrix);
        Range range = second.range();
        Curve near = Curves.part(first, first.range().min(), first.range().max());
        Curve far = entry.integer(3) == 1
                ? Curves.part(second, range.max(), range.min())
                : Curves.part(second, range.min(), range.max());
        return Surfaces.of((u, v) -> near.at(u).lerp(far.at(u), v), near.stations(), new double[] {0, 0.5, 1});
    }

    private static Surface revolution(Entry entry, Matrix4dc matrix) {
        // The matrix comes last, because one that mirrors would reverse the turn.
        Curve line = CurveEntities.read(entry.entry(1), new Matrix4d());
        Curve profile = CurveEntities.read(entry.entry(2), new Matrix4d());
        Vector3d origin = line.at(0);
        Vector3d axis = line.at(1).sub(origin).normalize();
        double from = entry.number(3);
        double to = Math.min(entry.number(4), from + 2 * Math.PI);
        if (!(from < to)) {
            throw new BadShapeException(entry + " turns by no angle");
        }
        return Surfaces.of(
                (u, v) -> matrix.transformPosition(Surfaces.turn(profile.at(u), origin, axis, v)),
                profile.stations(),
                new Range(from, to, false).divide(16));
    }

    private static Surface spline(Entry entry, Matrix4dc matrix) {
        int countU = entry.count(1) + 1;
        int countV = entry.count(2) + 1;
        double[] knotsU = entry.numbers(10, countU + entry.count(3) + 1L);
        double[] knotsV = entry.numbers(10 + knotsU.length, countV + entry.count(4) + 1L);
        int first = 10 + knotsU.length + knotsV.length;
        double[] weights = entry.numbers(first, (long) countU * countV);
        double[] points = new double[4 * weights.length];
        for (int i = 0; i < weights.length; i++) {
            Vector3d point = matrix.transformPosition(entry.point(first + weights.length + 3 * i));
            System.arraycopy(
                    new double[] {point.x, point.y, point.z, weights[i]},
                    0,
                    points,
                    4 * (i % countU * countV + i / countU),
                    4);
        }
        return Splines.surface(
                new Knots(entry.integer(3), countU, knotsU), new Knots(entry.integer(4), countV, knotsV), points);
    }
}
