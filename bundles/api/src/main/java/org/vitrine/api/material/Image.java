package org.vitrine.api.material;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.vitrine.api.Size;

/** Pixels in memory: rows from the top, tightly packed, little-endian, alpha not premultiplied. */
public final class Image {
    private final Size size;
    private final PixelFormat format;
    private final ByteBuffer pixels;

    private Image(Size size, PixelFormat format, ByteBuffer pixels) {
        long expected = (long) size.width() * size.height() * format.bytes();
        if (size.isEmpty() || pixels.remaining() != expected) {
            throw new IllegalArgumentException("a %s image of %s needs %d bytes and at least one pixel; got %d bytes"
                    .formatted(format, size, expected, pixels.remaining()));
        }
        this.size = size;
        this.format = format;
        this.pixels = pixels.slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Wraps the remaining bytes without a copy. They must not change afterwards. */
    public static Image wrap(int width, int height, PixelFormat format, ByteBuffer pixels) {
        return new Image(new Size(width, height), format, pixels);
    }

    /** Makes a colour picture from {@code 0xAARRGGBB} values, row by row from the top. */
    public static Image ofArgb(int width, int height, int... argb) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * argb.length);
        for (int pixel : argb) {
            bytes.putInt(Integer.rotateLeft(pixel, 8));
        }
        return wrap(width, height, PixelFormat.SRGB8_ALPHA8, bytes.flip());
    }

    /** Returns the same bytes under another format of the same pixel size, such as RGBA8 for a normal map. */
    public Image as(PixelFormat other) {
        return other == format ? this : new Image(size, other, pixels);
    }

    public Size size() {
        return size;
    }

    public int width() {
        return size.width();
    }

    public int height() {
        return size.height();
    }

    public PixelFormat format() {
        return format;
    }

    /** Returns a read-only view of the bytes. */
    public ByteBuffer pixels() {
        return pixels.asReadOnlyBuffer().order(ByteOrder.LITTLE_ENDIAN);
    }

    /**
     * Returns one pixel as {@code 0xAARRGGBB}.
     *
     * @throws IllegalStateException unless the format is RGBA8 or SRGB8_ALPHA8
     */
    public int argb(int x, int y) {
        if (format != PixelFormat.RGBA8 && format != PixelFormat.SRGB8_ALPHA8) {
            throw new IllegalStateException("a " + format + " image has no 8-bit colours");
        }
        int abgr = pixels.getInt(4 * (Objects.checkIndex(y, height()) * width() + Objects.checkIndex(x, width())));
        return Integer.rotateRight(Integer.reverseBytes(abgr), 8);
    }

    @Override
    public String toString() {
        return size + " " + format + " image";
    }
}
