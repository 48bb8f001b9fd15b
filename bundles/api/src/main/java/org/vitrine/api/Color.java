package org.vitrine.api;

import org.joml.Vector4f;

/** A colour as people write it: sRGB components from 0 to 1, and an alpha that is not premultiplied. */
public record Color(float red, float green, float blue, float alpha) {
    public static final Color BLACK = of(0, 0, 0);
    public static final Color WHITE = of(1, 1, 1);
    public static final Color TRANSPARENT = new Color(0, 0, 0, 0);

    /** Returns an opaque colour. */
    public static Color of(float red, float green, float blue) {
        return new Color(red, green, blue, 1);
    }

    /** Returns the opaque colour {@code 0xRRGGBB}. */
    public static Color rgb(int rgb) {
        return of((rgb >> 16 & 255) / 255f, (rgb >> 8 & 255) / 255f, (rgb & 255) / 255f);
    }

    /** Encodes components given in linear light. Values above 1 survive the round trip. */
    public static Color fromLinear(float red, float green, float blue, float alpha) {
        return new Color(encode(red), encode(green), encode(blue), alpha);
    }

    /** Returns the components in linear light, with alpha unchanged. */
    public Vector4f toLinear() {
        return new Vector4f(decode(red), decode(green), decode(blue), alpha);
    }

    public Color withAlpha(float newAlpha) {
        return new Color(red, green, blue, newAlpha);
    }

    /** Multiplies red, green and blue. */
    public Color scaled(float factor) {
        return new Color(red * factor, green * factor, blue * factor, alpha);
    }

    /** Applies the sRGB transfer function to one linear component. */
    public static float encode(float linear) {
        return linear <= 0.0031308f ? 12.92f * linear : (float) (1.055 * Math.pow(linear, 1 / 2.4) - 0.055);
    }

    /** Turns one sRGB component into linear light. */
    public static float decode(float encoded) {
        return encoded <= 0.04045f ? encoded / 12.92f : (float) Math.pow((encoded + 0.055) / 1.055, 2.4);
    }
}
