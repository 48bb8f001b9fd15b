package org.vitrine.api.material;

/** How a texture is read. {@code mipmaps} makes and uses the smaller levels. */
public record Sampler(Wrap wrapU, Wrap wrapV, Wrap wrapW, Filter minify, Filter magnify, boolean mipmaps) {
    /** What lies beyond 0 and 1. */
    public enum Wrap {
        REPEAT,
        MIRROR,
        CLAMP
    }

    /** What lies between pixels. */
    public enum Filter {
        NEAREST,
        LINEAR
    }

    /** Repeats, with trilinear filtering. */
    public static final Sampler DEFAULT =
            new Sampler(Wrap.REPEAT, Wrap.REPEAT, Wrap.REPEAT, Filter.LINEAR, Filter.LINEAR, true);

    /** Clamps, with linear filtering and no mipmaps. */
    public static final Sampler SMOOTH = DEFAULT.withWrap(Wrap.CLAMP).withMipmaps(false);

    /** Clamps, and reads single pixels. */
    public static final Sampler EXACT = SMOOTH.withFilter(Filter.NEAREST);

    public Sampler withWrap(Wrap wrap) {
        return new Sampler(wrap, wrap, wrap, minify, magnify, mipmaps);
    }

    public Sampler withFilter(Filter filter) {
        return new Sampler(wrapU, wrapV, wrapW, filter, filter, mipmaps);
    }

    public Sampler withMipmaps(boolean use) {
        return new Sampler(wrapU, wrapV, wrapW, minify, magnify, use);
    }
}
