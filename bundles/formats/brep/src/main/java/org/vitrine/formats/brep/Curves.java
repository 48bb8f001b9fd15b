package org.vitrine.formats.brep;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Makes the curves that have a formula, and curves out of others. */
public final class Curves {
    private Curves() {}

    /** Returns the endless line that is at {@code origin} at 0, and one step further at 1. */
    public static Curve line(Vector3dc origin, Vector3dc step) {
        return new Line(origin, step);
    }

    /** Returns the ellipse about the origin of a rigid frame, in its XY plane. The parameter is in radians. */
    public static Curve ellipse(Matrix4dc frame, double radiusX, double radiusY) {
        return new Ellipse(frame, radiusX, radiusY);
    }

    /** Returns the branch of a hyperbola that crosses the positive X axis of a rigid frame. */
    public static Curve hyperbola(Matrix4dc frame, double radiusX, double radiusY) {
        return new Hyperbola(frame, radiusX, radiusY);
    }

    /** Returns the parabola whose vertex is a rigid frame's origin, and whose focus is on its X axis. */
    public static Curve parabola(Matrix4dc frame, double focalLength) {
        return new Parabola(frame, focalLength);
    }

    /** Returns a curve whose parameter runs from 0 to 1 while that of {@code base} runs between two values. */
    public static Curve part(Curve base, double from, double to) {
        double[] joints = Arrays.stream(Edge.jointsBetween(base, Math.min(from, to), Math.max(from, to)))
                .map(t -> (t - from) / (to - from))
                .sorted()
                .toArray();
        return of(t -> base.at(from + t * (to - from)), 0, 1, joints);
    }

    /** Returns the part that leads from one parameter to another, with the curve or against it if it is closed. */
    public static Curve arc(Curve base, double from, double to, boolean forward) {
        return part(base, from, Edge.goal(base.range(), from, to, forward));
    }

    /** Joins bounded curves end to end. Each takes one unit of the parameter. */
    public static Curve chain(List<Curve> links) {
        if (links.isEmpty() || !links.stream().allMatch(link -> link.range().isBounded())) {
            throw new BadShapeException("a composite curve is empty or endless");
        }
        double[] joints = IntStream.range(0, links.size())
                .boxed()
                .flatMapToDouble(i -> {
                    Range range = links.get(i).range();
                    return DoubleStream.concat(
                            DoubleStream.of(i),
                            Arrays.stream(links.get(i).joints()).map(t -> i + (t - range.min()) / range.length()));
                })
                .toArray();
        return of(
                t -> {
                    int index = Math.min((int) t, links.size() - 1);
                    return links.get(index).at(links.get(index).range().at(t - index));
                },
                0,
                links.size(),
                joints);
    }

    /** Returns the image of a bounded curve, with the same parameter. The function may change its argument. */
    public static Curve mapped(Curve base, UnaryOperator<Vector3d> function) {
        return of(
                t -> function.apply(base.at(t)),
                base.range().min(),
                base.range().max(),
                base.joints());
    }

    /** Returns a bounded curve from a formula, which is closed if its ends meet. */
    public static Curve of(DoubleFunction<Vector3d> formula, double min, double max, double... joints) {
        return new Formula(formula, min, max, joints);
    }

    static Vector3d local(Matrix4dc frame, Vector3dc point) {
        double x = point.x() - frame.m30();
        double y = point.y() - frame.m31();
        double z = point.z() - frame.m32();
        return new Vector3d(
                x * frame.m00() + y * frame.m01() + z * frame.m02(),
                x * frame.m10() + y * frame.m11() + z * frame.m12(),
                x * frame.m20() + y * frame.m21() + z * frame.m22());
    }

    private record Line(Vector3dc origin, Vector3dc step) implements Curve {
        @Override
        public Vector3d at(double t) {
            return new Vector3d(step).mul(t).add(origin);
        }

        @Override
        public Range range() {
            return Range.ENDLESS;
        }

        @Override
        public double parameterOf(Vector3dc point) {
            return new Vector3d(point).sub(origin).dot(step) / step.lengthSquared();
        }
    }

    private record Ellipse(Matrix4dc frame, double radiusX, double radiusY) implements Curve {
        @Override
        public Vector3d at(double t) {
            return frame.transformPosition(new Vector3d(radiusX * Math.cos(t), radiusY * Math.sin(t), 0));
        }

        @Override
        public Range range() {
            return Range.TURN;
        }

        @Override
        public double parameterOf(Vector3dc point) {
            Vector3d local = local(frame, point);
            return Range.TURN.inside(Math.atan2(local.y / radiusY, local.x / radiusX));
        }
    }

    private record Hyperbola(Matrix4dc frame, double radiusX, double radiusY) implements Curve {
        @Override
        public Vector3d at(double t) {
            return frame.transformPosition(new Vector3d(radiusX * Math.cosh(t), radiusY * Math.sinh(t), 0));
        }

        @Override
        public Range range() {
            return Range.ENDLESS;
        }

        @Override
        public double parameterOf(Vector3dc point) {
            double sinh = local(frame, point).y / radiusY;
            return Math.copySign(Math.log(Math.abs(sinh) + Math.hypot(sinh, 1)), sinh);
        }
    }

    private record Parabola(Matrix4dc frame, double focalLength) implements Curve {
        @Override
        public Vector3d at(double t) {
            return frame.transformPosition(new Vector3d(focalLength * t * t, 2 * focalLength * t, 0));
        }

        @Override
        public Range range() {
            return Range.ENDLESS;
        }

        @Override
        public double parameterOf(Vector3dc point) {
            return local(frame, point).y / (2 * focalLength);
        }
    }

    private static final class Formula implements Curve {
        private static final int STATIONS_A_SPAN = 4;
        private final DoubleFunction<Vector3d> formula;
        private final Range range;
        private final double[] joints;

        Formula(DoubleFunction<Vector3d> formula, double min, double max, double[] joints) {
            if (!(min < max) || !Double.isFinite(max - min)) {
                throw new BadShapeException("a curve has no length, or no end");
            }
            Vector3d start = formula.apply(min);
            double size = start.distance(formula.apply(min + 0.43 * (max - min)));
            this.formula = formula;
            this.range = new Range(min, max, start.distance(formula.apply(max)) < 1e-5 * size);
            this.joints = Arrays.stream(joints).filter(t -> t > min && t < max).toArray();
        }

        @Override
        public Vector3d at(double t) {
            return formula.apply(range.inside(t));
        }

        @Override
        public Range range() {
            return range;
        }

        @Override
        public double[] joints() {
            return joints;
        }

        @Override
        public double[] stations() {
            return Knots.subdivide(range, joints, Math.max(STATIONS_A_SPAN, 16 / (joints.length + 1)));
        }
    }
}
