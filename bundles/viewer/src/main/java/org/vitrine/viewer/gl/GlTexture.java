package org.vitrine.viewer.gl;

import static org.lwjgl.opengl.GL43C.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL43C.GL_DEPTH32F_STENCIL8;
import static org.lwjgl.opengl.GL43C.GL_LINEAR;
import static org.lwjgl.opengl.GL43C.GL_LINEAR_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL43C.GL_MIRRORED_REPEAT;
import static org.lwjgl.opengl.GL43C.GL_NEAREST;
import static org.lwjgl.opengl.GL43C.GL_NEAREST_MIPMAP_NEAREST;
import static org.lwjgl.opengl.GL43C.GL_REPEAT;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_BASE_LEVEL;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_CUBE_MAP;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_CUBE_MAP_POSITIVE_X;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_MAX_LEVEL;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_WRAP_R;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL43C.glDeleteTextures;
import static org.lwjgl.opengl.GL43C.glGenTextures;
import static org.lwjgl.opengl.GL43C.glGenerateMipmap;
import static org.lwjgl.opengl.GL43C.glGetTexImage;
import static org.lwjgl.opengl.GL43C.glTexImage2D;
import static org.lwjgl.opengl.GL43C.glTexImage3D;
import static org.lwjgl.opengl.GL43C.glTexParameteri;
import static org.lwjgl.opengl.GL43C.glTexSubImage2D;
import static org.lwjgl.opengl.GL43C.glTexSubImage3D;

import java.nio.ByteBuffer;
import java.util.List;
import org.lwjgl.system.MemoryUtil;
import org.vitrine.api.Size;
import org.vitrine.api.effect.GpuFeature;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;

/** A {@link Texture} on the GPU. */
public final class GlTexture extends Resource {
    private static final int STRIP_BYTES = 1 << 19;

    private final Gpu gpu;
    private final int name = glGenTextures();
    private int target;
    private long revision = -1;
    private boolean onlyCopy;
    private boolean stencil;

    GlTexture(Gpu gpu) {
        this.gpu = gpu;
        gpu.counters().objects++;
    }

    int name() {
        return name;
    }

    int target() {
        return target;
    }

    /** Returns the name for a use that writes, after which the client's images are out of date. */
    int nameForWriting() {
        onlyCopy = true;
        return name;
    }

    GlTexture update(Texture texture) {
        if (revision == texture.revision()) {
            return this;
        }
        if (texture.kind() == Texture.Kind.CUBE_ARRAY) {
            gpu.require(GpuFeature.CUBE_ARRAYS, texture);
        }
        if (Math.max(texture.size().width(), texture.size().height()) > gpu.maxSize()) {
            throw new IllegalArgumentException("%s is %s, but this driver takes at most %d pixels a side"
                    .formatted(texture, texture.size(), gpu.maxSize()));
        }
        target = GlFormats.target(texture.kind());
        bind();
        // Told of the levels first, Mesa makes room for all at once, and need not move the largest later.
        setSampler(texture);
        boolean blank = texture.images().isEmpty();
        if (!blank && texture.levels() > 1) {
            storeWithMipmaps(texture);
        } else {
            for (int level = 0; level < texture.levels(); level++) {
                store(texture, level, texture.images());
            }
        }
        revision = texture.revision();
        onlyCopy = blank;
        gpu.counters().uploads++;
        return this;
    }

    /** Stores a texture of depths anew with stencil bits, unless it has them. What it held is lost. */
    void addStencil(Texture texture) {
        if (!stencil) {
            stencil = true;
            revision = -1;
            update(texture);
        }
    }

    private void storeWithMipmaps(Texture texture) {
        int made = 0;
        if (gpu.isSoftware() && target == GL_TEXTURE_2D) {
            made = Mipmaps.forEach(
                    texture.images().get(0).as(texture.format()),
                    (image, level) -> store(texture, level, List.of(image)));
        } else {
            store(texture, 0, texture.images());
        }
        if (made < texture.levels() - 1) {
            glTexParameteri(target, GL_TEXTURE_BASE_LEVEL, made);
            glGenerateMipmap(target);
            glTexParameteri(target, GL_TEXTURE_BASE_LEVEL, 0);
        }
    }

    /** Stores a level with an image for each layer, or blank without any. */
    private void store(Texture texture, int level, List<Image> images) {
        PixelFormat format = texture.format();
        int internal = stencil ? GL_DEPTH32F_STENCIL8 : GlFormats.internal(format);
        int channels = GlFormats.channels(format);
        int type = GlFormats.type(format);
        int width = texture.size(level).width();
        int height = texture.size(level).height();
        boolean layered = target != GL_TEXTURE_2D && target != GL_TEXTURE_CUBE_MAP;
        if (layered) {
            glTexImage3D(target, level, internal, width, height, texture.layers(level), 0, channels, type, (ByteBuffer)
                    null);
        }
        // Strips stay in the processor's cache, where a whole copy would be fresh memory.
        int rowBytes = Math.multiplyExact(width, format.bytes());
        int rows = Math.max(1, Math.min(height, STRIP_BYTES / rowBytes));
        ByteBuffer strip = MemoryUtil.memCalloc(rows * rowBytes);
        try {
            for (int layer = 0; layer < texture.layers(level); layer++) {
                if (!layered) {
                    glTexImage2D(face(layer), level, internal, width, height, 0, channels, type, (ByteBuffer) null);
                }
                for (int row = 0; row < height; row += rows) {
                    int count = Math.min(rows, height - row);
                    if (!images.isEmpty()) {
                        int first = texture.isFlipped() ? height - row - count : row;
                        Staging.copyRows(
                                images.get(layer).pixels(),
                                first * rowBytes,
                                strip,
                                count,
                                rowBytes,
                                texture.isFlipped());
                    }
                    if (layered) {
                        glTexSubImage3D(target, level, 0, row, layer, width, count, 1, channels, type, strip);
                    } else {
                        glTexSubImage2D(face(layer), level, 0, row, width, count, channels, type, strip);
                    }
                }
            }
        } finally {
            MemoryUtil.memFree(strip);
        }
    }

    private void setSampler(Texture texture) {
        Sampler sampler = texture.sampler();
        boolean smooth = sampler.minify() == Sampler.Filter.LINEAR;
        int plain = smooth ? GL_LINEAR : GL_NEAREST;
        int mipmapped = smooth ? GL_LINEAR_MIPMAP_LINEAR : GL_NEAREST_MIPMAP_NEAREST;
        glTexParameteri(target, GL_TEXTURE_MAX_LEVEL, texture.levels() - 1);
        glTexParameteri(target, GL_TEXTURE_MIN_FILTER, sampler.mipmaps() ? mipmapped : plain);
        glTexParameteri(
                target, GL_TEXTURE_MAG_FILTER, sampler.magnify() == Sampler.Filter.LINEAR ? GL_LINEAR : GL_NEAREST);
        glTexParameteri(target, GL_TEXTURE_WRAP_S, wrap(sampler.wrapU()));
        glTexParameteri(target, GL_TEXTURE_WRAP_T, wrap(sampler.wrapV()));
        glTexParameteri(target, GL_TEXTURE_WRAP_R, wrap(sampler.wrapW()));
    }

    private static int wrap(Sampler.Wrap wrap) {
        return switch (wrap) {
            case REPEAT -> GL_REPEAT;
            case MIRROR -> GL_MIRRORED_REPEAT;
            case CLAMP -> GL_CLAMP_TO_EDGE;
        };
    }

    /** Returns the 2D target of a flat texture or of one face of a cube. */
    int face(int layer) {
        return target == GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + layer : target;
    }

    public void generateMipmaps() {
        bind();
        glGenerateMipmap(target);
    }

    public Image read(Texture texture, int level, int layer) {
        Size size = texture.size(level);
        if (layer < 0 || layer >= texture.layers(level)) {
            throw new IndexOutOfBoundsException(texture + " has no layer " + layer);
        }
        PixelFormat format = texture.format();
        int rowBytes = size.width() * format.bytes();
        int layerBytes = Math.multiplyExact(rowBytes, size.height());
        boolean cube = target == GL_TEXTURE_CUBE_MAP;
        ByteBuffer all = MemoryUtil.memAlloc(Math.multiplyExact(layerBytes, cube ? 1 : texture.layers(level)));
        try {
            bind();
            glGetTexImage(face(layer), level, GlFormats.channels(format), GlFormats.type(format), all);
            ByteBuffer pixels = ByteBuffer.allocate(layerBytes);
            Staging.copyRows(all, cube ? 0 : layer * layerBytes, pixels, size.height(), rowBytes, texture.isFlipped());
            return Image.wrap(size.width(), size.height(), format, pixels);
        } finally {
            MemoryUtil.memFree(all);
        }
    }

    private void bind() {
        gpu.state().bindForEditing(target, name);
    }

    @Override
    boolean isReplaceable() {
        return !onlyCopy;
    }

    @Override
    void free() {
        gpu.state().forgetTexture(name);
        glDeleteTextures(name);
        gpu.counters().objects--;
    }
}
