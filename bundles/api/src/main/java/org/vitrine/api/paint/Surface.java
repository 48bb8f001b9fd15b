package org.vitrine.api.paint;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Rect;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Texture;

/** An immutable place to draw: the frame or a texture, whole or in part. */
public final class Surface {
    /** The eye's part of the window or picture. */
    public static final Surface FRAME = new Surface(null, null, 0, 0, null);

    private final @Nullable Texture color;
    private final @Nullable Texture depth;
    private final int level;
    private final int layer;
    private final @Nullable Rect region;

    private Surface(@Nullable Texture color, @Nullable Texture depth, int level, int layer, @Nullable Rect region) {
        this.color = color;
        this.depth = depth;
        this.level = level;
        this.layer = layer;
        this.region = region;
    }

    /** Draws into a texture, with no depth buffer. */
    public static Surface of(Texture color) {
        return of(color, 0, 0);
    }

    /** Draws into one mip level of one face, slice or layer. */
    public static Surface of(Texture color, int level, int layer) {
        color.size(level);
        if (layer < 0 || layer >= color.layers(level)) {
            throw new IndexOutOfBoundsException(color + " has no layer " + layer);
        }
        return new Surface(color, null, level, layer, null);
    }

    /**
     * Draws only depths, into one layer of a {@link PixelFormat#DEPTH32F} texture. A shader that declares the texture as a
     * {@code sampler2DShadow} or {@code sampler2DArrayShadow} then gets the filtered result of comparing with it.
     */
    public static Surface ofDepth(Texture depths, int layer) {
        if (depths.format() != PixelFormat.DEPTH32F) {
            throw new IllegalArgumentException(depths + " cannot hold depths");
        }
        return new Surface(null, depths, 0, Objects.checkIndex(layer, depths.layers()), null);
    }

    /** Adds a depth buffer: a flat {@link PixelFormat#DEPTH32F} texture of the same size. */
    public Surface withDepth(Texture depths) {
        if (color == null
                || depths.format() != PixelFormat.DEPTH32F
                || !depths.size().equals(color.size(level))) {
            throw new IllegalArgumentException(
                    depths + " cannot be the depth buffer of " + (color == null ? "the frame" : color));
        }
        return new Surface(color, depths, level, layer, region);
    }

    /** Narrows the surface to a rectangle of its pixels, which becomes the viewport. */
    public Surface within(Rect rectangle) {
        return new Surface(color, depth, level, layer, rectangle);
    }

    /** Returns the texture, or null for the frame and for a surface of depths alone. */
    public @Nullable Texture color() {
        return color;
    }

    public @Nullable Texture depth() {
        return depth;
    }

    public int level() {
        return level;
    }

    public int layer() {
        return layer;
    }

    /** Returns the rectangle, or null for the whole. */
    public @Nullable Rect region() {
        return region;
    }
}
