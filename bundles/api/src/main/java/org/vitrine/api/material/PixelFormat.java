package org.vitrine.api.material;

/**
 * How a pixel is stored, named as in OpenGL. All but {@link #SRGB8_ALPHA8} and {@link #DEPTH32F} can back a shader
 * image.
 */
public enum PixelFormat {
    R8(1, 1),
    RG8(2, 2),
    RGBA8(4, 4),
    R16(1, 2),
    RG16(2, 4),
    RGBA16(4, 8),
    R8_SNORM(1, 1),
    RG8_SNORM(2, 2),
    RGBA8_SNORM(4, 4),
    R16_SNORM(1, 2),
    RG16_SNORM(2, 4),
    RGBA16_SNORM(4, 8),
    R8UI(1, 1),
    RG8UI(2, 2),
    RGBA8UI(4, 4),
    R16UI(1, 2),
    RG16UI(2, 4),
    RGBA16UI(4, 8),
    R32UI(1, 4),
    RG32UI(2, 8),
    RGBA32UI(4, 16),
    R8I(1, 1),
    RG8I(2, 2),
    RGBA8I(4, 4),
    R16I(1, 2),
    RG16I(2, 4),
    RGBA16I(4, 8),
    R32I(1, 4),
    RG32I(2, 8),
    RGBA32I(4, 16),
    R16F(1, 2),
    RG16F(2, 4),
    RGBA16F(4, 8),
    R32F(1, 4),
    RG32F(2, 8),
    RGBA32F(4, 16),
    R11F_G11F_B10F(3, 4),
    RGB10_A2(4, 4),
    RGB10_A2UI(4, 4),
    /** Colour pictures: a shader reads them in linear light. */
    SRGB8_ALPHA8(4, 4),
    /** Depth, for surfaces that are drawn into. */
    DEPTH32F(1, 4);

    private final int channels;
    private final int bytes;

    PixelFormat(int channels, int bytes) {
        this.channels = channels;
        this.bytes = bytes;
    }

    public int channels() {
        return channels;
    }

    /** Returns the size of one pixel. */
    public int bytes() {
        return bytes;
    }

    /** Tells whether shaders see integers instead of floats. */
    public boolean isInteger() {
        return name().endsWith("I");
    }

    public boolean suitsShaderImage() {
        return this != SRGB8_ALPHA8 && this != DEPTH32F;
    }
}
