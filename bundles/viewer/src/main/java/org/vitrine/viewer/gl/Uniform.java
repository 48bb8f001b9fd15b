package org.vitrine.viewer.gl;

import static org.lwjgl.opengl.GL43C.GL_BOOL;
import static org.lwjgl.opengl.GL43C.GL_BOOL_VEC2;
import static org.lwjgl.opengl.GL43C.GL_BOOL_VEC3;
import static org.lwjgl.opengl.GL43C.GL_BOOL_VEC4;
import static org.lwjgl.opengl.GL43C.GL_FLOAT;
import static org.lwjgl.opengl.GL43C.GL_FLOAT_MAT2;
import static org.lwjgl.opengl.GL43C.GL_FLOAT_MAT3;
import static org.lwjgl.opengl.GL43C.GL_FLOAT_MAT4;
import static org.lwjgl.opengl.GL43C.GL_FLOAT_VEC2;
import static org.lwjgl.opengl.GL43C.GL_FLOAT_VEC3;
import static org.lwjgl.opengl.GL43C.GL_FLOAT_VEC4;
import static org.lwjgl.opengl.GL43C.GL_IMAGE_1D;
import static org.lwjgl.opengl.GL43C.GL_INT;
import static org.lwjgl.opengl.GL43C.GL_INT_SAMPLER_2D;
import static org.lwjgl.opengl.GL43C.GL_INT_SAMPLER_2D_ARRAY;
import static org.lwjgl.opengl.GL43C.GL_INT_SAMPLER_3D;
import static org.lwjgl.opengl.GL43C.GL_INT_SAMPLER_CUBE;
import static org.lwjgl.opengl.GL43C.GL_INT_SAMPLER_CUBE_MAP_ARRAY;
import static org.lwjgl.opengl.GL43C.GL_INT_VEC2;
import static org.lwjgl.opengl.GL43C.GL_INT_VEC3;
import static org.lwjgl.opengl.GL43C.GL_INT_VEC4;
import static org.lwjgl.opengl.GL43C.GL_READ_ONLY;
import static org.lwjgl.opengl.GL43C.GL_READ_WRITE;
import static org.lwjgl.opengl.GL43C.GL_SAMPLER_2D;
import static org.lwjgl.opengl.GL43C.GL_SAMPLER_2D_ARRAY;
import static org.lwjgl.opengl.GL43C.GL_SAMPLER_2D_ARRAY_SHADOW;
import static org.lwjgl.opengl.GL43C.GL_SAMPLER_2D_SHADOW;
import static org.lwjgl.opengl.GL43C.GL_SAMPLER_3D;
import static org.lwjgl.opengl.GL43C.GL_SAMPLER_CUBE;
import static org.lwjgl.opengl.GL43C.GL_SAMPLER_CUBE_MAP_ARRAY;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_2D_ARRAY;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_3D;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_CUBE_MAP;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_CUBE_MAP_ARRAY;
import static org.lwjgl.opengl.GL43C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL43C.GL_UNSIGNED_INT_IMAGE_2D_MULTISAMPLE_ARRAY;
import static org.lwjgl.opengl.GL43C.GL_UNSIGNED_INT_SAMPLER_2D;
import static org.lwjgl.opengl.GL43C.GL_UNSIGNED_INT_SAMPLER_2D_ARRAY;
import static org.lwjgl.opengl.GL43C.GL_UNSIGNED_INT_SAMPLER_3D;
import static org.lwjgl.opengl.GL43C.GL_UNSIGNED_INT_SAMPLER_CUBE;
import static org.lwjgl.opengl.GL43C.GL_UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY;
import static org.lwjgl.opengl.GL43C.GL_UNSIGNED_INT_VEC2;
import static org.lwjgl.opengl.GL43C.GL_UNSIGNED_INT_VEC3;
import static org.lwjgl.opengl.GL43C.GL_UNSIGNED_INT_VEC4;
import static org.lwjgl.opengl.GL43C.GL_WRITE_ONLY;
import static org.lwjgl.opengl.GL43C.glBindImageTexture;
import static org.lwjgl.opengl.GL43C.glGetUniformfv;
import static org.lwjgl.opengl.GL43C.glUniform1fv;
import static org.lwjgl.opengl.GL43C.glUniform1i;
import static org.lwjgl.opengl.GL43C.glUniform1iv;
import static org.lwjgl.opengl.GL43C.glUniform1uiv;
import static org.lwjgl.opengl.GL43C.glUniform2fv;
import static org.lwjgl.opengl.GL43C.glUniform2iv;
import static org.lwjgl.opengl.GL43C.glUniform2uiv;
import static org.lwjgl.opengl.GL43C.glUniform3fv;
import static org.lwjgl.opengl.GL43C.glUniform3iv;
import static org.lwjgl.opengl.GL43C.glUniform3uiv;
import static org.lwjgl.opengl.GL43C.glUniform4fv;
import static org.lwjgl.opengl.GL43C.glUniform4iv;
import static org.lwjgl.opengl.GL43C.glUniform4uiv;
import static org.lwjgl.opengl.GL43C.glUniformMatrix2fv;
import static org.lwjgl.opengl.GL43C.glUniformMatrix3fv;
import static org.lwjgl.opengl.GL43C.glUniformMatrix4fv;

import java.util.Arrays;
import java.util.List;
import org.joml.Matrix3fc;
import org.joml.Matrix4fc;
import org.joml.Vector2fc;
import org.joml.Vector3fc;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.effect.GpuFeature;
import org.vitrine.api.effect.ShaderException;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.ShaderImage;
import org.vitrine.api.material.Texture;
import org.vitrine.api.material.TextureMap;

/** One active uniform. It remembers what it holds, and returns to its GLSL initialiser when it has no parameter. */
final class Uniform {
    private static final List<String> PER_DRAW =
            List.of("vt_model", "vt_normal", "vt_morph", "vt_joint", "vt_point", "vt_pick");
    private static final Texture WHITE = Texture.of(Image.ofArgb(1, 1, -1));

    private final String shader;
    private final String name;
    private final int location;
    private final int type;
    private final int width;
    private final boolean perDraw;
    private final String mapOfTransform;
    private final String mapOfSet;
    private final double[] initial;
    private final double[] held;
    private final double[] next;
    private final float[] floats;
    private final int[] ints;
    private int unit;

    Uniform(String shader, String name, int program, int location, int type, int length) {
        this.shader = shader;
        this.name = name;
        this.location = location;
        this.type = type;
        width = widthOf(type);
        if (width == 0 && (length > 1 || !(isSampler() || isImage()))) {
            throw new ShaderException(
                    "the uniform '" + name + "' of " + shader + " has a type that no parameter can fill");
        }
        perDraw = PER_DRAW.stream().anyMatch(name::startsWith);
        mapOfTransform = name.endsWith("Transform") ? name.substring(0, name.length() - "Transform".length()) : "";
        mapOfSet = name.endsWith("Set") ? name.substring(0, name.length() - "Set".length()) : "";
        floats = new float[width * length];
        ints = new int[width * length];
        initial = new double[width * length];
        if (width > 0 && length == 1) {
            glGetUniformfv(program, location, floats);
            Arrays.setAll(initial, i -> floats[i]);
        }
        held = initial.clone();
        next = initial.clone();
    }

    static boolean isInteger(int type) {
        return switch (type) {
            case GL_INT, GL_INT_VEC2, GL_INT_VEC3, GL_INT_VEC4, GL_BOOL, GL_BOOL_VEC2, GL_BOOL_VEC3, GL_BOOL_VEC4 ->
                true;
            default -> isUnsigned(type);
        };
    }

    private static boolean isUnsigned(int type) {
        return type == GL_UNSIGNED_INT || (type >= GL_UNSIGNED_INT_VEC2 && type <= GL_UNSIGNED_INT_VEC4);
    }

    private static int widthOf(int type) {
        return switch (type) {
            case GL_FLOAT, GL_INT, GL_UNSIGNED_INT, GL_BOOL -> 1;
            case GL_FLOAT_VEC2, GL_INT_VEC2, GL_UNSIGNED_INT_VEC2, GL_BOOL_VEC2 -> 2;
            case GL_FLOAT_VEC3, GL_INT_VEC3, GL_UNSIGNED_INT_VEC3, GL_BOOL_VEC3 -> 3;
            case GL_FLOAT_VEC4, GL_INT_VEC4, GL_UNSIGNED_INT_VEC4, GL_BOOL_VEC4, GL_FLOAT_MAT2 -> 4;
            case GL_FLOAT_MAT3 -> 9;
            case GL_FLOAT_MAT4 -> 16;
            default -> 0;
        };
    }

    boolean isSampler() {
        return samplerTarget() != 0;
    }

    private int samplerTarget() {
        return switch (type) {
            case GL_SAMPLER_2D, GL_SAMPLER_2D_SHADOW, GL_INT_SAMPLER_2D, GL_UNSIGNED_INT_SAMPLER_2D -> GL_TEXTURE_2D;
            case GL_SAMPLER_3D, GL_INT_SAMPLER_3D, GL_UNSIGNED_INT_SAMPLER_3D -> GL_TEXTURE_3D;
            case GL_SAMPLER_CUBE, GL_INT_SAMPLER_CUBE, GL_UNSIGNED_INT_SAMPLER_CUBE -> GL_TEXTURE_CUBE_MAP;
            case GL_SAMPLER_2D_ARRAY,
                    GL_SAMPLER_2D_ARRAY_SHADOW,
                    GL_INT_SAMPLER_2D_ARRAY,
                    GL_UNSIGNED_INT_SAMPLER_2D_ARRAY -> GL_TEXTURE_2D_ARRAY;
            case GL_SAMPLER_CUBE_MAP_ARRAY, GL_INT_SAMPLER_CUBE_MAP_ARRAY, GL_UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY ->
                GL_TEXTURE_CUBE_MAP_ARRAY;
            default -> 0;
        };
    }

    boolean isImage() {
        return type >= GL_IMAGE_1D && type <= GL_UNSIGNED_INT_IMAGE_2D_MULTISAMPLE_ARRAY;
    }

    boolean isPerDraw() {
        return perDraw;
    }

    void assignUnit(int assigned) {
        unit = assigned;
        glUniform1i(location, unit);
    }

    void send(Gpu gpu, Program.Values values) {
        Object value = values.get(name);
        if (isImage()) {
            bindImage(gpu, value);
        } else if (width == 0) {
            bindTexture(gpu, value instanceof TextureMap map ? map.texture() : value);
        } else {
            flatten(value != null ? value : partOfMap(values));
            if (!Arrays.equals(held, next)) {
                System.arraycopy(next, 0, held, 0, next.length);
                upload();
            }
        }
    }

    private @Nullable Object partOfMap(Program.Values values) {
        if (!mapOfTransform.isEmpty() && values.get(mapOfTransform) instanceof TextureMap map) {
            return map.transform();
        }
        return !mapOfSet.isEmpty() && values.get(mapOfSet) instanceof TextureMap map ? map.coordinateSet() : null;
    }

    private void bindTexture(Gpu gpu, @Nullable Object value) {
        GlTexture uploaded;
        if (value instanceof Texture texture && GlFormats.target(texture.kind()) == samplerTarget()) {
            uploaded = gpu.texture(texture);
        } else if (value == null && type == GL_SAMPLER_2D) {
            uploaded = gpu.texture(WHITE);
        } else {
            throw mismatch(value);
        }
        gpu.state().bindTexture(unit, uploaded.target(), uploaded.name());
        gpu.state().setComparing(unit, type == GL_SAMPLER_2D_SHADOW || type == GL_SAMPLER_2D_ARRAY_SHADOW);
    }

    private void bindImage(Gpu gpu, @Nullable Object value) {
        if (!(value instanceof ShaderImage image)) {
            throw mismatch(value);
        }
        gpu.require(GpuFeature.SHADER_IMAGES, shader);
        int access = switch (image.access()) {
            case READ -> GL_READ_ONLY;
            case WRITE -> GL_WRITE_ONLY;
            case READ_WRITE -> GL_READ_WRITE;
        };
        glBindImageTexture(
                unit,
                gpu.texture(image.texture()).nameForWriting(),
                image.level(),
                image.layer() == ShaderImage.ALL_LAYERS,
                Math.max(0, image.layer()),
                access,
                GlFormats.internal(image.format()));
    }

    /** Lays a value out in {@link #next}. A colour or a vec4 also fills a vec3. */
    private void flatten(@Nullable Object value) {
        if (value == null) {
            System.arraycopy(initial, 0, next, 0, next.length);
        } else if (value instanceof Number number && next.length == 1) {
            next[0] = number.doubleValue();
        } else if (value instanceof Boolean truth && next.length == 1) {
            next[0] = truth ? 1 : 0;
        } else if (value instanceof Vector2fc v && next.length == 2) {
            set(v.x(), v.y(), 0, 0);
        } else if (value instanceof Vector3fc v && next.length == 3) {
            set(v.x(), v.y(), v.z(), 0);
        } else if (value instanceof Vector4fc v && (next.length == 3 || next.length == 4)) {
            set(v.x(), v.y(), v.z(), v.w());
        } else if (value instanceof Color c && (next.length == 3 || next.length == 4)) {
            set(c.red(), c.green(), c.blue(), c.alpha());
        } else if (value instanceof Matrix3fc matrix && next.length == 9) {
            copy(matrix.get(floats));
        } else if (value instanceof Matrix4fc matrix && next.length == 16) {
            copy(matrix.get(floats));
        } else if (value instanceof float[] array) {
            copy(array);
        } else if (value instanceof int[] array) {
            for (int i = 0; i < next.length; i++) {
                next[i] = i < array.length ? array[i] : 0;
            }
        } else {
            throw mismatch(value);
        }
    }

    private void set(float x, float y, float z, float w) {
        for (int i = 0; i < next.length; i++) {
            next[i] = i == 0 ? x : i == 1 ? y : i == 2 ? z : w;
        }
    }

    private void copy(float[] array) {
        for (int i = 0; i < next.length; i++) {
            next[i] = i < array.length ? array[i] : 0;
        }
    }

    private void upload() {
        for (int i = 0; i < next.length; i++) {
            floats[i] = (float) next[i];
            ints[i] = (int) next[i];
        }
        switch (type) {
            case GL_FLOAT -> glUniform1fv(location, floats);
            case GL_FLOAT_VEC2 -> glUniform2fv(location, floats);
            case GL_FLOAT_VEC3 -> glUniform3fv(location, floats);
            case GL_FLOAT_VEC4 -> glUniform4fv(location, floats);
            case GL_FLOAT_MAT2 -> glUniformMatrix2fv(location, false, floats);
            case GL_FLOAT_MAT3 -> glUniformMatrix3fv(location, false, floats);
            case GL_FLOAT_MAT4 -> glUniformMatrix4fv(location, false, floats);
            case GL_UNSIGNED_INT -> glUniform1uiv(location, ints);
            case GL_UNSIGNED_INT_VEC2 -> glUniform2uiv(location, ints);
            case GL_UNSIGNED_INT_VEC3 -> glUniform3uiv(location, ints);
            case GL_UNSIGNED_INT_VEC4 -> glUniform4uiv(location, ints);
            case GL_INT_VEC2, GL_BOOL_VEC2 -> glUniform2iv(location, ints);
            case GL_INT_VEC3, GL_BOOL_VEC3 -> glUniform3iv(location, ints);
            case GL_INT_VEC4, GL_BOOL_VEC4 -> glUniform4iv(location, ints);
            default -> glUniform1iv(location, ints);
        }
    }

    private ShaderException mismatch(@Nullable Object value) {
        String given = value instanceof Texture texture
                ? "the " + texture.kind() + " " + texture
                : value == null ? "" : "a value of class " + value.getClass().getSimpleName();
        return new ShaderException("the uniform '" + name + "' of " + shader
                + (value == null ? " has no parameter" : " cannot take " + given));
    }
}
