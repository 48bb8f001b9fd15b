package org.vitrine.api.material;

import java.util.List;
import org.vitrine.api.Guarded;
import org.vitrine.api.Size;

/**
 * Images for shaders to sample, or blank storage to draw or compute into. Each view uploads it at first use and again
 * after a change, so several views can share one.
 */
public final class Texture extends Guarded {
    /** The GLSL sampler that reads the texture. */
    public enum Kind {
        /** {@code sampler2D}. */
        FLAT,
        /** {@code samplerCube}: the faces +X, -X, +Y, -Y, +Z, -Z. */
        CUBE,
        /** {@code sampler3D}. */
        VOLUME,
        /** {@code sampler2DArray}. */
        ARRAY,
        /** {@code samplerCubeArray}, which needs OpenGL 4.0: layer n is face n mod 6 of cube n / 6. */
        CUBE_ARRAY
    }

    private final Kind kind;
    private String name = "";
    private List<Image> images = List.of();
    private Size size;
    private int layers;
    private PixelFormat format;
    private Sampler sampler;
    private boolean flipped;

    private Texture(Kind kind, Size size, int layers, PixelFormat format) {
        check(kind, size, layers);
        this.kind = kind;
        this.size = size;
        this.layers = layers;
        this.format = format;
        this.sampler = format.isInteger() || format == PixelFormat.DEPTH32F ? Sampler.EXACT : Sampler.SMOOTH;
        this.flipped = !isCube(kind);
    }

    /** Returns a 2D texture that repeats and has mipmaps. */
    public static Texture of(Image image) {
        return of(Kind.FLAT, List.of(image));
    }

    /** Returns a texture of equal images: the faces, slices or layers. */
    public static Texture of(Kind kind, List<Image> images) {
        Image first = firstOfEqual(images);
        Texture texture = new Texture(kind, first.size(), images.size(), first.format());
        texture.images = List.copyOf(images);
        if (kind == Kind.FLAT && !first.format().isInteger()) {
            texture.sampler = Sampler.DEFAULT;
        }
        return texture;
    }

    /** Returns 2D storage that starts as zeros and lives on the GPU only. */
    public static Texture blank(Size size, PixelFormat format) {
        return blank(Kind.FLAT, size, 1, format);
    }

    /** Returns storage of any kind that starts as zeros and lives on the GPU only. */
    public static Texture blank(Kind kind, Size size, int layers, PixelFormat format) {
        return new Texture(kind, size, layers, format);
    }

    public Kind kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public Texture setName(String newName) {
        changing();
        name = newName;
        return this;
    }

    /** Returns the images, or none for a blank texture. */
    public List<Image> images() {
        return images;
    }

    /** Replaces the images; size and format follow them. */
    public Texture setImages(List<Image> newImages) {
        Image first = firstOfEqual(newImages);
        check(kind, first.size(), newImages.size());
        changing();
        images = List.copyOf(newImages);
        size = first.size();
        layers = images.size();
        format = first.format();
        return this;
    }

    public Size size() {
        return size;
    }

    /** Returns the number of faces, slices or layers; 1 for a flat texture. */
    public int layers() {
        return layers;
    }

    /** Returns the number of mip levels: 1 unless the sampler uses mipmaps. */
    public int levels() {
        int longest = Math.max(Math.max(size.width(), size.height()), kind == Kind.VOLUME ? layers : 1);
        return sampler.mipmaps() ? 32 - Integer.numberOfLeadingZeros(longest) : 1;
    }

    /** Returns the size of one mip level. */
    public Size size(int level) {
        if (level < 0 || level >= levels()) {
            throw new IndexOutOfBoundsException(
                    "%s has %d mip levels, so no level %d".formatted(this, levels(), level));
        }
        return new Size(Math.max(1, size.width() >> level), Math.max(1, size.height() >> level));
    }

    /** Returns the layers of one mip level; only a volume has fewer at smaller levels. */
    public int layers(int level) {
        return kind == Kind.VOLUME ? Math.max(1, layers >> level) : layers;
    }

    public PixelFormat format() {
        return format;
    }

    public Sampler sampler() {
        return sampler;
    }

    /** Sets wrapping and filtering. A blank texture starts again as zeros. */
    public Texture setSampler(Sampler newSampler) {
        changing();
        sampler = newSampler;
        return this;
    }

    public boolean isFlipped() {
        return flipped;
    }

    /**
     * Chooses where v is 0: at the image's bottom row (flipped; the default, as in OBJ) or at its top row (as in glTF;
     * the default for cubes).
     */
    public Texture setFlipped(boolean flip) {
        changing();
        flipped = flip;
        return this;
    }

    private static boolean isCube(Kind kind) {
        return kind == Kind.CUBE || kind == Kind.CUBE_ARRAY;
    }

    private static void check(Kind kind, Size size, int layers) {
        boolean fits = switch (kind) {
            case FLAT -> layers == 1;
            case CUBE -> layers == 6;
            case CUBE_ARRAY -> layers > 0 && layers % 6 == 0;
            case VOLUME, ARRAY -> layers > 0;
        };
        if (!fits || size.isEmpty() || (isCube(kind) && size.width() != size.height())) {
            throw new IllegalArgumentException("a %s texture cannot have %d layers of %s%s"
                    .formatted(kind, layers, size, isCube(kind) ? ": a cube has six square faces" : ""));
        }
    }

    private static Image firstOfEqual(List<Image> images) {
        if (images.isEmpty()) {
            throw new IllegalArgumentException("a texture needs at least one image");
        }
        Image first = images.get(0);
        for (Image image : images) {
            if (!image.size().equals(first.size()) || image.format() != first.format()) {
                throw new IllegalArgumentException("a texture's images must be alike: " + first + " and " + image);
            }
        }
        return first;
    }

    @Override
    public String toString() {
        return name.isEmpty() ? size + " " + format + " texture" : "texture '" + name + "'";
    }
}
