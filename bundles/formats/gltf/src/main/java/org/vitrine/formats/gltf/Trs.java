package org.vitrine.formats.gltf;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix4fc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.vitrine.api.scene.Transform;

/** A translation, rotation and scale, which is all that one glTF node may do. */
record Trs(Vector3d translation, Quaterniond rotation, Vector3d scale) {
    private static final double SKEW = 1e-6;
    private static final int SWEEPS = 12;

    static Trs of(Transform transform) {
        return new Trs(
                new Vector3d(transform.translation()),
                new Quaterniond(transform.rotation()),
                new Vector3d(transform.scale()));
    }

    /**
     * Returns the steps that make an affine matrix, outermost first. A sheared one takes two, by its singular value
     * decomposition: one-sided Jacobi rotations turn the axes until they are at right angles (Hestenes, 1958).
     */
    static List<Trs> of(Matrix4fc matrix) {
        Matrix3d axes = new Matrix3d(matrix);
        Matrix3d turn = new Matrix3d();
        boolean sheared = false;
        for (int step = 0; step < 3 * SWEEPS; step++) {
            Vector3d a = axes.getColumn((step + 1) % 3, new Vector3d());
            Vector3d b = axes.getColumn((step + 2) % 3, new Vector3d());
            if (Math.abs(a.dot(b)) > SKEW * a.length() * b.length()) {
                double angle = Math.atan(2 * a.dot(b) / (a.lengthSquared() - b.lengthSquared())) / 2;
                Matrix3d jacobi = new Matrix3d().rotation(angle, new Vector3d().setComponent(step % 3, 1));
                axes.mul(jacobi);
                turn.mul(jacobi);
                sheared = true;
            }
        }
        Trs outer = ofSquare(new Vector3d(matrix.m30(), matrix.m31(), matrix.m32()), axes);
        return sheared ? List.of(outer, ofSquare(new Vector3d(), turn.transpose())) : List.of(outer);
    }

    /** Takes axes at right angles, of which any may be zero. */
    private static Trs ofSquare(Vector3d translation, Matrix3d axes) {
        Vector3d scale = axes.getScale(new Vector3d());
        int first = scale.maxComponent();
        int second = scale.get((first + 1) % 3) >= scale.get((first + 2) % 3) ? (first + 1) % 3 : (first + 2) % 3;
        int third = 3 - first - second;
        Vector3d longest = axes.getColumn(first, new Vector3d()).normalize();
        if (!longest.isFinite()) {
            return new Trs(translation, new Quaterniond(), new Vector3d());
        }
        Vector3d across = axes.getColumn(second, new Vector3d());
        if (scale.get(second) <= SKEW * SKEW * scale.get(first)) {
            across.zero().setComponent(longest.minComponent(), 1);
        }
        across.fma(-across.dot(longest), longest).normalize();
        Vector3d last = second == (first + 1) % 3
                ? longest.cross(across, new Vector3d())
                : across.cross(longest, new Vector3d());
        scale.setComponent(third, last.dot(axes.getColumn(third, new Vector3d())));
        Matrix3d rotation = new Matrix3d()
                .setColumn(first, longest)
                .setColumn(second, across)
                .setColumn(third, last);
        return new Trs(translation, new Quaterniond().setFromNormalized(rotation), scale);
    }

    /** Gives a node the members that differ from glTF's defaults, and returns it. */
    JsonObject addTo(JsonObject node) {
        Quaterniond unit = rotation.normalize(new Quaterniond());
        if (translation.lengthSquared() > 0) {
            node.put("translation", List.of(translation.x, translation.y, translation.z));
        }
        if (unit.isFinite() && unit.x * unit.x + unit.y * unit.y + unit.z * unit.z > 0) {
            node.put(
                    "rotation",
                    Stream.of(unit.x, unit.y, unit.z, unit.w)
                            .map(part -> Math.max(-1, Math.min(1, part)))
                            .toList());
        }
        if (!scale.equals(1, 1, 1)) {
            node.put("scale", List.of(scale.x, scale.y, scale.z));
        }
        return node;
    }
}
