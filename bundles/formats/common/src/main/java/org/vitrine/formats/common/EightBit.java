package org.vitrine.formats.common;

import java.nio.ByteBuffer;
import org.vitrine.api.Color;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;

/** Brings pictures in floating point down to what textures and exported files hold. */
final class EightBit {
    private EightBit() {}

    /** Returns a picture in sRGB if it is a colour and as plain numbers if not, clipped to the range from 0 to 1. */
    static Image of(Image image, boolean color) {
        PixelFormat wanted = color ? PixelFormat.SRGB8_ALPHA8 : PixelFormat.RGBA8;
        if (image.format() == PixelFormat.SRGB8_ALPHA8) {
            return image.as(wanted);
        } else if (image.format() != PixelFormat.RGBA16F && image.format() != PixelFormat.RGBA32F) {
            return image;
        }
        byte[] plain = levels(false);
        byte[] light = color ? levels(true) : plain;
        ByteBuffer in = image.pixels();
        byte[] out = new byte[4 * image.width() * image.height()];
        boolean halves = image.format() == PixelFormat.RGBA16F;
        for (int i = 0; i < out.length; i++) {
            int half = halves ? in.getShort(2 * i) : toHalf(in.getFloat(4 * i));
            out[i] = (i % 4 == 3 ? plain : light)[Math.max(0, Math.min(half, plain.length - 1))];
        }
        return Image.wrap(image.width(), image.height(), wanted, ByteBuffer.wrap(out));
    }

    /** Returns the level of each 16-bit float from 0 to 1, by its bits. */
    private static byte[] levels(boolean encoded) {
        byte[] levels = new byte[toHalf(1) + 1];
        for (int half = 0; half < levels.length; half++) {
            float value = Float.intBitsToFloat(half << 13) * 0x1p112f;
            levels[half] = (byte) Math.round(255 * (encoded ? Color.encode(value) : value));
        }
        return levels;
    }

    private static int toHalf(float value) {
        return Float.floatToIntBits(value * 0x1p-112f) >> 13;
    }
}
