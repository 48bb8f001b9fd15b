package org.vitrine.api.material;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.geometry.DataBuffer;

/**
 * Immutable named values for a shader's uniforms.
 *
 * <p>A value is a {@code Boolean}, a number, a JOML float vector or matrix, a {@link Color} (sent as written, in sRGB),
 * a {@code float[]} or {@code int[]} for an array, a {@link Texture}, a {@link TextureMap}, a {@link ShaderImage}, or a
 * {@link DataBuffer} for a uniform or storage block. Vectors, matrices and arrays are copied.
 */
public final class Parameters {
    public static final Parameters NONE = new Parameters(Map.of());

    private final Map<String, Object> values;

    private Parameters(Map<String, Object> values) {
        this.values = Collections.unmodifiableMap(values);
    }

    public static Parameters of(String name, Object value) {
        return NONE.with(name, value);
    }

    /**
     * Adds or replaces a value.
     *
     * @throws IllegalArgumentException if no uniform can take a value of that class
     */
    public Parameters with(String name, Object value) {
        Map<String, Object> more = new HashMap<>(values);
        more.put(name, checked(name, value));
        return new Parameters(more);
    }

    /** Adds all of {@code stronger}, which wins where both have a name. */
    public Parameters with(Parameters stronger) {
        if (values.isEmpty() || stronger.values.isEmpty()) {
            return values.isEmpty() ? stronger : this;
        }
        Map<String, Object> more = new HashMap<>(values);
        more.putAll(stronger.values);
        return new Parameters(more);
    }

    public @Nullable Object get(String name) {
        return values.get(name);
    }

    public Map<String, Object> asMap() {
        return values;
    }

    static Object checked(String name, Object value) {
        if (value instanceof Integer
                || value instanceof Float
                || value instanceof Boolean
                || value instanceof Color
                || value instanceof Texture
                || value instanceof TextureMap
                || value instanceof ShaderImage
                || value instanceof DataBuffer) {
            return value;
        } else if (value instanceof Number number) {
            return number.floatValue();
        } else if (value instanceof Vector2fc vector) {
            return new Vector2f(vector);
        } else if (value instanceof Vector3fc vector) {
            return new Vector3f(vector);
        } else if (value instanceof Vector4fc vector) {
            return new Vector4f(vector);
        } else if (value instanceof Matrix3fc matrix) {
            return new Matrix3f(matrix);
        } else if (value instanceof Matrix4fc matrix) {
            return new Matrix4f(matrix);
        } else if (value instanceof float[] array) {
            return array.clone();
        } else if (value instanceof int[] array) {
            return array.clone();
        }
        throw new IllegalArgumentException(
                "parameter '%s' cannot be a %s".formatted(name, value.getClass().getName()));
    }

    @Override
    public String toString() {
        return new TreeSet<>(values.keySet()).toString();
    }
}
