package org.vitrine.api.material;

import org.joml.Matrix3f;
import org.joml.Matrix3fc;

/**
 * A texture laid on a surface: which of the three coordinate sets it uses, and how those are transformed first. The
 * matrix is copied.
 */
public record TextureMap(Texture texture, int coordinateSet, Matrix3fc transform) {
    public TextureMap {
        if (coordinateSet < 0 || coordinateSet > 2) {
            throw new IllegalArgumentException(
                    texture + " cannot use coordinate set " + coordinateSet + ": 0 to 2 exist");
        }
        transform = new Matrix3f(transform);
    }

    /** Uses the first coordinate set as it is. */
    public static TextureMap of(Texture texture) {
        return new TextureMap(texture, 0, new Matrix3f());
    }

    public TextureMap withCoordinateSet(int set) {
        return new TextureMap(texture, set, transform);
    }

    /** Scales, then rotates, then offsets the coordinates, as glTF's texture transform does. */
    public TextureMap withTransform(float offsetU, float offsetV, float rotationRadians, float scaleU, float scaleV) {
        float cos = (float) Math.cos(rotationRadians);
        float sin = (float) Math.sin(rotationRadians);
        return new TextureMap(
                texture,
                coordinateSet,
                new Matrix3f(cos * scaleU, -sin * scaleU, 0, sin * scaleV, cos * scaleV, 0, offsetU, offsetV, 1));
    }
}
