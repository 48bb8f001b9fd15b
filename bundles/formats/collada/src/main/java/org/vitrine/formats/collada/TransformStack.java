package org.vitrine.formats.collada;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.vitrine.formats.common.scene.Curve;
import org.vitrine.formats.common.scene.Pose;
import org.vitrine.formats.common.scene.SampledMotion;

/** The transform elements of a node. The last applies to a point first, and each may be animated. */
final class TransformStack {
    /** How many numbers each kind has. */
    private static final Map<String, Integer> SIZES =
            Map.of("matrix", 16, "translate", 3, "rotate", 4, "scale", 3, "lookat", 9, "skew", 7);

    private final String nodeId;
    private final List<Element> steps = new ArrayList<>();
    private final List<double[]> rest = new ArrayList<>();

    TransformStack(Document document, Element node) throws IOException {
        nodeId = node.get("id");
        for (Element child : node.children()) {
            Integer size = SIZES.get(child.name());
            double[] values = size == null ? new double[0] : child.doubles();
            if (size != null && values.length >= size) {
                steps.add(child);
                rest.add(Arrays.copyOf(values, size));
            } else if (size != null) {
                document.omissions().add("transforms with too few numbers");
            }
        }
    }

    /** Reads 16 numbers that go row by row; the identity if they are not there. */
    static Matrix4d matrix(double[] values, int from) {
        return from + 16 > values.length
                ? new Matrix4d()
                : new Matrix4d().set(values, from).transpose().determineProperties();
    }

    Matrix4d rest() {
        Matrix4d matrix = new Matrix4d();
        for (int i = 0; i < steps.size(); i++) {
            append(steps.get(i).name(), rest.get(i), matrix);
        }
        return matrix;
    }

    /** Returns the node's poses over a take, or null if that leaves it alone. */
    @Nullable
    SampledMotion motion(Take take) {
        List<List<Channel>> channels = new ArrayList<>();
        List<Curve> curves = new ArrayList<>();
        for (Element step : steps) {
            List<Channel> own = take.channels(nodeId + "/" + step.get("sid"));
            channels.add(own);
            curves.addAll(Channel.curves(own));
        }
        return curves.isEmpty()
                ? null
                : SampledMotion.ofPose(time -> at(channels, time), curves, take.start(), take.end());
    }

    private Pose at(List<List<Channel>> channels, double time) {
        Matrix4d matrix = new Matrix4d();
        for (int i = 0; i < steps.size(); i++) {
            append(steps.get(i).name(), Channel.apply(channels.get(i), rest.get(i), time), matrix);
        }
        return Pose.of(matrix);
    }

    private static void append(String kind, double[] v, Matrix4d dest) {
        Vector3d first = new Vector3d(v);
        switch (kind) {
            case "matrix" -> dest.mul(matrix(v, 0));
            case "translate" -> dest.translate(first);
            case "scale" -> dest.scale(first);
            case "rotate" -> {
                if (first.lengthSquared() > 0) {
                    dest.rotate(Math.toRadians(v[3]), first.normalize());
                }
            }
            case "lookat" ->
                dest.mul(new Matrix4d()
                        .setLookAt(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8])
                        .invertAffine());
            default -> dest.mul(skew(v[0], new Vector3d(v[1], v[2], v[3]), new Vector3d(v[4], v[5], v[6])));
        }
    }

    /** Slides points along one direction, as RenderMan's skew does, so that another turns towards it by an angle. */
    private static Matrix4d skew(double degrees, Vector3d turned, Vector3d along) {
        along.normalize();
        double parallel = turned.dot(along);
        Vector3d across = turned.fma(-parallel, along);
        double slope = parallel / across.length();
        double shear = Math.tan(Math.atan(slope) + Math.toRadians(degrees)) - slope;
        across.normalize();
        Matrix3d matrix = new Matrix3d();
        for (int column = 0; column < 3; column++) {
            matrix.setColumn(column, matrix.getColumn(column, new Vector3d()).fma(shear * across.get(column), along));
        }
        return new Matrix4d(matrix);
    }
}
