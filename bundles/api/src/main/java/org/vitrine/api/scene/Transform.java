package org.vitrine.api.scene;

import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** An immutable scale, then rotation, then translation. The arguments are copied. */
public record Transform(Vector3fc translation, Quaternionfc rotation, Vector3fc scale) {
    public static final Transform IDENTITY = new Transform(new Vector3f(), new Quaternionf(), new Vector3f(1));

    public Transform {
        translation = new Vector3f(translation);
        rotation = new Quaternionf(rotation);
        scale = new Vector3f(scale);
    }

    public static Transform translating(float x, float y, float z) {
        return IDENTITY.withTranslation(new Vector3f(x, y, z));
    }

    public static Transform scaling(float x, float y, float z) {
        return IDENTITY.withScale(new Vector3f(x, y, z));
    }

    /** Rotates anticlockwise about an axis through the origin. */
    public static Transform rotating(Vector3fc axis, float degrees) {
        return IDENTITY.rotated(axis, degrees);
    }

    /** Rotates about an axis through {@code point}. */
    public static Transform rotatingAround(Vector3fc point, Vector3fc axis, float degrees) {
        Transform turn = rotating(axis, degrees);
        return turn.withTranslation(point.sub(turn.rotation.transform(point, new Vector3f()), new Vector3f()));
    }

    /** Decomposes an affine matrix. A mirror becomes a negative x scale; shear is lost. */
    public static Transform of(Matrix4fc matrix) {
        Vector3f scale = matrix.getScale(new Vector3f());
        if (matrix.determinant3x3() < 0) {
            scale.x = -scale.x;
        }
        Matrix3f axes = new Matrix3f(matrix).scale(1 / scale.x, 1 / scale.y, 1 / scale.z);
        for (int flat = 0; flat < 3; flat++) {
            if (scale.get(flat) == 0) {
                Vector3f next = axes.getColumn((flat + 1) % 3, new Vector3f());
                axes.setColumn(flat, next.cross(axes.getColumn((flat + 2) % 3, new Vector3f())));
            }
        }
        Quaternionf rotation = new Quaternionf().setFromNormalized(axes).normalize();
        return new Transform(
                matrix.getTranslation(new Vector3f()), rotation.isFinite() ? rotation : new Quaternionf(), scale);
    }

    public Transform withTranslation(Vector3fc newTranslation) {
        return new Transform(newTranslation, rotation, scale);
    }

    public Transform withRotation(Quaternionfc newRotation) {
        return new Transform(translation, newRotation, scale);
    }

    public Transform withScale(Vector3fc newScale) {
        return new Transform(translation, rotation, newScale);
    }

    /** Replaces the rotation: first about z (roll), then x (pitch), then y (yaw). */
    public Transform withEulerDegrees(float x, float y, float z) {
        return withRotation(new Quaternionf().rotationYXZ(radians(y), radians(x), radians(z)));
    }

    /** Returns the angles about x, y and z that {@link #withEulerDegrees} takes. */
    public Vector3f eulerDegrees() {
        return rotation.getEulerAnglesYXZ(new Vector3f()).mul((float) (180 / Math.PI));
    }

    /** Adds a rotation after the present one; chain it for several axes and angles. */
    public Transform rotated(Vector3fc axis, float degrees) {
        if (!(axis.lengthSquared() > 0)) {
            throw new IllegalArgumentException("a rotation needs an axis, not " + axis);
        }
        return withRotation(
                new Quaternionf().rotationAxis(radians(degrees), axis).mul(rotation));
    }

    public Matrix4f matrix(Matrix4f dest) {
        return dest.translationRotateScale(translation, rotation, scale);
    }

    private static float radians(float degrees) {
        return (float) Math.toRadians(degrees);
    }
}
