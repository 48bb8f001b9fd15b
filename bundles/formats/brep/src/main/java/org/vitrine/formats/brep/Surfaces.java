package org.vitrine.formats.brep;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Makes the surfaces that have a formula, and those that curves sweep. Frames are rigid, and angles in radians. */
public final class Surfaces {
    private Surfaces() {}

    /** Returns a frame at {@code origin} whose Z axis is {@code axis}, and whose X axis leans towards {@code reference}. */
    public static Matrix4d frame(Vector3dc origin, Vector3dc axis, Vector3dc reference) {
        Vector3d z = new Vector3d(axis).normalize();
        Vector3d y = z.cross(reference, new Vector3d());
        if (!(y.lengthSquared() > 1e-20 * reference.lengthSquared())) {
            z.cross(Math.abs(z.x) < 0.9 ? new Vector3d(1, 0, 0) : new Vector3d(0, 1, 0), y);
        }
        Matrix4d frame =
                new Matrix4d(new Matrix3d(y.normalize().cross(z, new Vector3d()), y, z)).setTranslation(origin);
        if (!frame.isFinite()) {
            throw new BadShapeException("an axis has no direction");
        }
        return frame;
    }

    /** Returns the XY plane of a frame. */
    public static Surface plane(Matrix4dc frame) {
        return new Plane(frame);
    }

    /** Returns the plane of a polygon, seen from the side on which its corners run anticlockwise. */
    public static Surface planeThrough(List<? extends Vector3dc> corners) {
        Vector3d normal = new Vector3d();
        for (int i = 2; i < corners.size(); i++) {
            normal.add(new Vector3d(corners.get(i - 1))
                    .sub(corners.get(0))
                    .cross(new Vector3d(corners.get(i)).sub(corners.get(0))));
        }
        return plane(frame(corners.isEmpty() ? normal : corners.get(0), normal, new Vector3d(1, 0, 0)));
    }

    /** Returns a cone about a frame's Z axis, with {@code radius} in its XY plane. A half angle of 0 makes a cylinder. */
    public static Surface cone(Matrix4dc frame, double radius, double halfAngle) {
        return new Cone(frame, radius, Math.tan(halfAngle), true);
    }

    /** Returns a torus about a frame's Z axis. A major radius of 0 makes a sphere. */
    public static Surface torus(Matrix4dc frame, double major, double minor) {
        return new Torus(frame, Math.abs(major), Math.abs(minor));
    }

    /** Sweeps a curve, whose parameter is u, along an endless line. */
    public static Surface extrusion(Curve profile, Vector3dc step) {
        if (!profile.range().isBounded()) {
            return new Deferred(boundary -> extrusion(reaching(profile, boundary), step));
        }
        return new Deferred(boundary -> {
            DoubleSummaryStatistics face =
                    boundary.stream().mapToDouble(step::dot).summaryStatistics();
            DoubleSummaryStatistics curve = Arrays.stream(profile.stations())
                    .map(t -> profile.at(t).dot(step))
                    .summaryStatistics();
            double from = (face.getMin() - curve.getMax()) / step.lengthSquared();
            double to = (face.getMax() - curve.getMin()) / step.lengthSquared();
            double margin = (to - from) / 8;
            return of(
                    (u, v) -> profile.at(u).fma(v, step),
                    profile.stations(),
                    new Range(from - margin, to + margin, false).divide(4));
        });
    }

    /** Turns a curve, whose parameter is v, once round an axis. */
    public static Surface revolution(Curve profile, Vector3dc origin, Vector3dc axis) {
        if (!profile.range().isBounded()) {
            return new Deferred(boundary -> revolution(reaching(profile, boundary), origin, axis));
        }
        Vector3d unit = new Vector3d(axis).normalize();
        return of((u, v) -> turn(profile.at(v), origin, unit, u), Range.TURN.divide(16), profile.stations());
    }

    /** Turns a point about a unit axis, and returns it. JOML's rotations lose half their digits near a half turn. */
    public static Vector3d turn(Vector3d point, Vector3dc origin, Vector3dc axis, double angle) {
        double height = point.sub(origin).dot(axis);
        Vector3d sideways = axis.cross(point, new Vector3d());
        return point.fma(-height, axis)
                .mul(Math.cos(angle))
                .fma(Math.sin(angle), sideways)
                .fma(height, axis)
                .add(origin);
    }

    /** Returns the surface that lies a distance along the normals of another. */
    public static Surface offset(Surface base, double distance) {
        return new Offset(base, distance);
    }

    /** A point for each pair of parameters. */
    @FunctionalInterface
    public interface Formula {
        /** Returns a new vector. */
        Vector3d at(double u, double v);
    }

    /** Returns a bounded surface from a formula. The stations rise from end to end, and it bends little between them. */
    public static Surface of(Formula formula, double[] stationsU, double[] stationsV) {
        return new FreeSurface(stationsU, stationsV) {
            @Override
            Vector3d within(double u, double v) {
                return formula.at(u, v);
            }
        };
    }

    /** Returns enough of an endless curve to sweep the points. */
    private static Curve reaching(Curve curve, List<Vector3dc> points) {
        Vector3d middle = curve.at(0);
        double reach = 2 * points.stream().mapToDouble(middle::distance).max().orElse(1);
        double t = 1e-6;
        while (t < 1e12 && curve.at(t).distance(middle) < reach) {
            t *= 2;
        }
        return Curves.part(curve, -t, t);
    }

    private static final class Plane extends Surface {
        private final Matrix4dc frame;

        Plane(Matrix4dc frame) {
            this.frame = frame;
        }

        @Override
        public Range range(int axis) {
            return Range.ENDLESS;
        }

        @Override
        Vector3d derive(double u, double v, Vector3d byU, Vector3d byV) {
            frame.getColumn(0, byU);
            frame.getColumn(1, byV);
            return frame.transformPosition(new Vector3d(u, v, 0));
        }

        @Override
        Vector2d project(Vector3dc point, @Nullable Vector2d hint, double gap) {
            Vector3d local = Curves.local(frame, point);
            return new Vector2d(local.x, local.y);
        }

        @Override
        boolean isFlat() {
            return true;
        }
    }

    /** The normals of an offset are those of its base, so the base's derivatives and projection serve it too. */
    private static final class Offset extends Surface {
        private final Surface base;
        private final double distance;

        Offset(Surface base, double distance) {
            this.base = base;
            this.distance = distance;
        }

        @Override
        public Range range(int axis) {
            return base.range(axis);
        }

        @Override
        Vector3d derive(double u, double v, Vector3d byU, Vector3d byV) {
            return base.derive(u, v, byU, byV).fma(distance, base.normal(u, v));
        }

        @Override
        Vector2d project(Vector3dc point, @Nullable Vector2d hint, double gap) {
            return base.project(point, hint, gap + Math.abs(distance));
        }

        @Override
        Surface fittedTo(List<Vector3dc> boundary, boolean hasSeam) {
            return new Offset(base.fittedTo(boundary, hasSeam), distance);
        }
    }

    /** An endless swept surface, which gets bounds and parameters from the face that lies on it. */
    private static final class Deferred extends Surface {
        private final Function<List<Vector3dc>, Surface> bounded;

        Deferred(Function<List<Vector3dc>, Surface> bounded) {
            this.bounded = bounded;
        }

        @Override
        public Range range(int axis) {
            return Range.ENDLESS;
        }

        @Override
        Vector3d derive(double u, double v, Vector3d byU, Vector3d byV) {
            throw endless();
        }

        @Override
        Vector2d project(Vector3dc point, @Nullable Vector2d hint, double gap) {
            throw endless();
        }

        @Override
        Surface fittedTo(List<Vector3dc> boundary, boolean hasSeam) {
            if (boundary.isEmpty()) {
                throw endless();
            }
            return bounded.apply(boundary).fittedTo(boundary, hasSeam);
        }

        private static BadShapeException endless() {
            return new BadShapeException("an endless surface has no boundary");
        }
    }
}
