package org.vitrine.formats.common.scene;

import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Quaternionf;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.vitrine.api.scene.Transform;

/** A scale, then a rotation, then a translation, in double precision. */
public record Pose(Vector3dc translation, Quaterniondc rotation, Vector3dc scale) {
    /** Decomposes an affine matrix. A mirror becomes a negative x scale; shear is lost. */
    public static Pose of(Matrix4dc matrix) {
        Transform parts = Transform.of(new Matrix4f(matrix));
        return new Pose(
                matrix.getTranslation(new Vector3d()), new Quaterniond(parts.rotation()), new Vector3d(parts.scale()));
    }

    public Matrix4d matrix() {
        return new Matrix4d().translate(translation).rotate(rotation).scale(scale);
    }

    /** Returns the pose in single precision. */
    public Transform transform() {
        return new Transform(
                new Vector3f().set(translation), new Quaternionf().set(rotation), new Vector3f().set(scale));
    }

    /** Returns the translation, the quaternion and the scale as ten numbers. */
    public double[] values() {
        return new double[] {
            translation.x(),
            translation.y(),
            translation.z(),
            rotation.x(),
            rotation.y(),
            rotation.z(),
            rotation.w(),
            scale.x(),
            scale.y(),
            scale.z()
        };
    }
}
