package org.vitrine.api.material;

/**
 * One mip level of a texture, bound for a shader to read or write pixel by pixel. Give it as the parameter of an {@code
 * image} uniform. It needs OpenGL 4.2.
 *
 * @param layer one face, slice or layer, or {@link #ALL_LAYERS}; cube layer n is face n mod 6 of cube n / 6
 * @param format how the shader sees the pixels: any image format of the texture's pixel size
 */
public record ShaderImage(Texture texture, int level, int layer, Access access, PixelFormat format) {
    public static final int ALL_LAYERS = -1;

    /** What the shader may do. */
    public enum Access {
        READ,
        WRITE,
        READ_WRITE
    }

    public ShaderImage {
        texture.size(level);
        if (layer < ALL_LAYERS || layer >= texture.layers(level)) {
            throw new IndexOutOfBoundsException(
                    "%s has %d layers, so no layer %d".formatted(texture, texture.layers(level), layer));
        }
        if (!texture.format().suitsShaderImage()
                || !format.suitsShaderImage()
                || format.bytes() != texture.format().bytes()) {
            throw new IllegalArgumentException("%s stores %s, which a shader image cannot bind as %s"
                    .formatted(texture, texture.format(), format));
        }
    }

    /** Binds all layers of level 0 for reading and writing, in the texture's own format. */
    public static ShaderImage of(Texture texture) {
        return new ShaderImage(texture, 0, ALL_LAYERS, Access.READ_WRITE, texture.format());
    }

    public ShaderImage withLevel(int mipLevel) {
        return new ShaderImage(texture, mipLevel, layer, access, format);
    }

    public ShaderImage withLayer(int singleLayer) {
        return new ShaderImage(texture, level, singleLayer, access, format);
    }

    public ShaderImage withAccess(Access newAccess) {
        return new ShaderImage(texture, level, layer, newAccess, format);
    }

    public ShaderImage withFormat(PixelFormat newFormat) {
        return new ShaderImage(texture, level, layer, access, newFormat);
    }
}
