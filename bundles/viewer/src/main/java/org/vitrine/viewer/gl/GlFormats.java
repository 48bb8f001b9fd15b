package org.vitrine.viewer.gl;

import static org.lwjgl.opengl.GL43C.GL_BYTE;
import static org.lwjgl.opengl.GL43C.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL43C.GL_DEPTH_COMPONENT32F;
import static org.lwjgl.opengl.GL43C.GL_FLOAT;
import static org.lwjgl.opengl.GL43C.GL_HALF_FLOAT;
import static org.lwjgl.opengl.GL43C.GL_INT;
import static org.lwjgl.opengl.GL43C.GL_LINES;
import static org.lwjgl.opengl.GL43C.GL_LINE_LOOP;
import static org.lwjgl.opengl.GL43C.GL_LINE_STRIP;
import static org.lwjgl.opengl.GL43C.GL_POINTS;
import static org.lwjgl.opengl.GL43C.GL_R11F_G11F_B10F;
import static org.lwjgl.opengl.GL43C.GL_R16;
import static org.lwjgl.opengl.GL43C.GL_R16F;
import static org.lwjgl.opengl.GL43C.GL_R16I;
import static org.lwjgl.opengl.GL43C.GL_R16UI;
import static org.lwjgl.opengl.GL43C.GL_R16_SNORM;
import static org.lwjgl.opengl.GL43C.GL_R32F;
import static org.lwjgl.opengl.GL43C.GL_R32I;
import static org.lwjgl.opengl.GL43C.GL_R32UI;
import static org.lwjgl.opengl.GL43C.GL_R8;
import static org.lwjgl.opengl.GL43C.GL_R8I;
import static org.lwjgl.opengl.GL43C.GL_R8UI;
import static org.lwjgl.opengl.GL43C.GL_R8_SNORM;
import static org.lwjgl.opengl.GL43C.GL_RED;
import static org.lwjgl.opengl.GL43C.GL_RED_INTEGER;
import static org.lwjgl.opengl.GL43C.GL_RG;
import static org.lwjgl.opengl.GL43C.GL_RG16;
import static org.lwjgl.opengl.GL43C.GL_RG16F;
import static org.lwjgl.opengl.GL43C.GL_RG16I;
import static org.lwjgl.opengl.GL43C.GL_RG16UI;
import static org.lwjgl.opengl.GL43C.GL_RG16_SNORM;
import static org.lwjgl.opengl.GL43C.GL_RG32F;
import static org.lwjgl.opengl.GL43C.GL_RG32I;
import static org.lwjgl.opengl.GL43C.GL_RG32UI;
import static org.lwjgl.opengl.GL43C.GL_RG8;
import static org.lwjgl.opengl.GL43C.GL_RG8I;
import static org.lwjgl.opengl.GL43C.GL_RG8UI;
import static org.lwjgl.opengl.GL43C.GL_RG8_SNORM;
import static org.lwjgl.opengl.GL43C.GL_RGB;
import static org.lwjgl.opengl.GL43C.GL_RGB10_A2;
import static org.lwjgl.opengl.GL43C.GL_RGB10_A2UI;
import static org.lwjgl.opengl.GL43C.GL_RGBA;
import static org.lwjgl.opengl.GL43C.GL_RGBA16;
import static org.lwjgl.opengl.GL43C.GL_RGBA16F;
import static org.lwjgl.opengl.GL43C.GL_RGBA16I;
import static org.lwjgl.opengl.GL43C.GL_RGBA16UI;
import static org.lwjgl.opengl.GL43C.GL_RGBA16_SNORM;
import static org.lwjgl.opengl.GL43C.GL_RGBA32F;
import static org.lwjgl.opengl.GL43C.GL_RGBA32I;
import static org.lwjgl.opengl.GL43C.GL_RGBA32UI;
import static org.lwjgl.opengl.GL43C.GL_RGBA8;
import static org.lwjgl.opengl.GL43C.GL_RGBA8I;
import static org.lwjgl.opengl.GL43C.GL_RGBA8UI;
import static org.lwjgl.opengl.GL43C.GL_RGBA8_SNORM;
import static org.lwjgl.opengl.GL43C.GL_RGBA_INTEGER;
import static org.lwjgl.opengl.GL43C.GL_RG_INTEGER;
import static org.lwjgl.opengl.GL43C.GL_SHORT;
import static org.lwjgl.opengl.GL43C.GL_SRGB8_ALPHA8;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_2D_ARRAY;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_3D;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_CUBE_MAP;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_CUBE_MAP_ARRAY;
import static org.lwjgl.opengl.GL43C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL43C.GL_TRIANGLE_FAN;
import static org.lwjgl.opengl.GL43C.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL43C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL43C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL43C.GL_UNSIGNED_INT_10F_11F_11F_REV;
import static org.lwjgl.opengl.GL43C.GL_UNSIGNED_INT_2_10_10_10_REV;
import static org.lwjgl.opengl.GL43C.GL_UNSIGNED_SHORT;

import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Texture;

/** OpenGL's names for pixel formats. */
final class GlFormats {
    private GlFormats() {}

    static int internal(PixelFormat format) {
        return switch (format) {
            case R8 -> GL_R8;
            case RG8 -> GL_RG8;
            case RGBA8 -> GL_RGBA8;
            case R16 -> GL_R16;
            case RG16 -> GL_RG16;
            case RGBA16 -> GL_RGBA16;
            case R8_SNORM -> GL_R8_SNORM;
            case RG8_SNORM -> GL_RG8_SNORM;
            case RGBA8_SNORM -> GL_RGBA8_SNORM;
            case R16_SNORM -> GL_R16_SNORM;
            case RG16_SNORM -> GL_RG16_SNORM;
            case RGBA16_SNORM -> GL_RGBA16_SNORM;
            case R8UI -> GL_R8UI;
            case RG8UI -> GL_RG8UI;
            case RGBA8UI -> GL_RGBA8UI;
            case R16UI -> GL_R16UI;
            case RG16UI -> GL_RG16UI;
            case RGBA16UI -> GL_RGBA16UI;
            case R32UI -> GL_R32UI;
            case RG32UI -> GL_RG32UI;
            case RGBA32UI -> GL_RGBA32UI;
            case R8I -> GL_R8I;
            case RG8I -> GL_RG8I;
            case RGBA8I -> GL_RGBA8I;
            case R16I -> GL_R16I;
            case RG16I -> GL_RG16I;
            case RGBA16I -> GL_RGBA16I;
            case R32I -> GL_R32I;
            case RG32I -> GL_RG32I;
            case RGBA32I -> GL_RGBA32I;
            case R16F -> GL_R16F;
            case RG16F -> GL_RG16F;
            case RGBA16F -> GL_RGBA16F;
            case R32F -> GL_R32F;
            case RG32F -> GL_RG32F;
            case RGBA32F -> GL_RGBA32F;
            case R11F_G11F_B10F -> GL_R11F_G11F_B10F;
            case RGB10_A2 -> GL_RGB10_A2;
            case RGB10_A2UI -> GL_RGB10_A2UI;
            case SRGB8_ALPHA8 -> GL_SRGB8_ALPHA8;
            case DEPTH32F -> GL_DEPTH_COMPONENT32F;
        };
    }

    static int channels(PixelFormat format) {
        boolean integer = format.isInteger();
        return switch (format.channels()) {
            case 1 -> format == PixelFormat.DEPTH32F ? GL_DEPTH_COMPONENT : integer ? GL_RED_INTEGER : GL_RED;
            case 2 -> integer ? GL_RG_INTEGER : GL_RG;
            case 3 -> GL_RGB;
            default -> integer ? GL_RGBA_INTEGER : GL_RGBA;
        };
    }

    static int type(PixelFormat format) {
        String name = format.name();
        boolean signed = name.endsWith("SNORM") || (name.endsWith("I") && !name.endsWith("UI"));
        return switch (format) {
            case R11F_G11F_B10F -> GL_UNSIGNED_INT_10F_11F_11F_REV;
            case RGB10_A2, RGB10_A2UI -> GL_UNSIGNED_INT_2_10_10_10_REV;
            default ->
                switch (format.bytes() / format.channels()) {
                    case 1 -> signed ? GL_BYTE : GL_UNSIGNED_BYTE;
                    case 2 -> name.endsWith("F") ? GL_HALF_FLOAT : signed ? GL_SHORT : GL_UNSIGNED_SHORT;
                    default -> name.endsWith("F") ? GL_FLOAT : signed ? GL_INT : GL_UNSIGNED_INT;
                };
        };
    }

    static int component(ComponentType type) {
        return switch (type) {
            case BYTE -> GL_BYTE;
            case UNSIGNED_BYTE -> GL_UNSIGNED_BYTE;
            case SHORT -> GL_SHORT;
            case UNSIGNED_SHORT -> GL_UNSIGNED_SHORT;
            case INT -> GL_INT;
            case UNSIGNED_INT -> GL_UNSIGNED_INT;
            case FLOAT -> GL_FLOAT;
        };
    }

    static int mode(Topology topology) {
        return switch (topology) {
            case POINTS -> GL_POINTS;
            case LINES -> GL_LINES;
            case LINE_STRIP -> GL_LINE_STRIP;
            case LINE_LOOP -> GL_LINE_LOOP;
            case TRIANGLES -> GL_TRIANGLES;
            case TRIANGLE_STRIP -> GL_TRIANGLE_STRIP;
            case TRIANGLE_FAN -> GL_TRIANGLE_FAN;
        };
    }

    static int target(Texture.Kind kind) {
        return switch (kind) {
            case FLAT -> GL_TEXTURE_2D;
            case CUBE -> GL_TEXTURE_CUBE_MAP;
            case VOLUME -> GL_TEXTURE_3D;
            case ARRAY -> GL_TEXTURE_2D_ARRAY;
            case CUBE_ARRAY -> GL_TEXTURE_CUBE_MAP_ARRAY;
        };
    }
}
