package org.vitrine.ui.draw;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vitrine.api.Rect;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;

/** The glyphs that have been drawn so far, each at its real size in pixels, on the shelves of one texture. */
final class Atlas {
    /** Where a glyph lies in the texture, and where it goes relative to the pen. */
    record Slot(int x, int y, Rect box) {}

    private record Key(Typeface.Glyph glyph, float pixels, int phase) {}

    /** Glyphs are drawn at so many offsets within a pixel, which keeps the spacing of small text even. */
    static final int PHASES = 3;

    private static final int WIDTH = 1024;
    private static final int FIRST_HEIGHT = 64;
    private static final int FULL_HEIGHT = 2048;

    /** Blending in sRGB thins light text on a dark panel; this gives it back its weight. */
    private static final double GAMMA = 0.85;

    /** Exact when a picture is supersampled, and smooth when stereo squeezes it. */
    private static final Sampler SAMPLER = new Sampler(
            Sampler.Wrap.CLAMP,
            Sampler.Wrap.CLAMP,
            Sampler.Wrap.CLAMP,
            Sampler.Filter.LINEAR,
            Sampler.Filter.NEAREST,
            false);

    private final Map<Key, Slot> slots = new HashMap<>();
    private byte[] coverage = new byte[WIDTH * FIRST_HEIGHT];
    private final Texture texture = Texture.of(image()).setSampler(SAMPLER).setFlipped(false);
    private int shelfX = 1;
    private int shelfY = 1;
    private int shelfHeight;
    private boolean changed;

    Slot slot(Typeface.Glyph glyph, float pixels, int phase) {
        return slots.computeIfAbsent(
                new Key(glyph, pixels, phase),
                key -> shelve(glyph.face().draw(glyph.index(), pixels, (float) phase / PHASES)));
    }

    private Slot shelve(Typeface.Bitmap bitmap) {
        Rect box = bitmap.box();
        if (box.width() >= WIDTH - 1) {
            return new Slot(0, 0, new Rect(0, 0, 0, 0));
        }
        if (shelfX + box.width() >= WIDTH) {
            shelfX = 1;
            shelfY += shelfHeight + 1;
            shelfHeight = 0;
        }
        shelfHeight = Math.max(shelfHeight, box.height());
        while ((shelfY + shelfHeight + 1) * WIDTH > coverage.length) {
            coverage = Arrays.copyOf(coverage, 2 * coverage.length);
        }
        for (int y = 0; y < box.height(); y++) {
            for (int x = 0; x < box.width(); x++) {
                double share = (bitmap.coverage().get(y * box.width() + x) & 255) / 255.0;
                coverage[(shelfY + y) * WIDTH + shelfX + x] = (byte) Math.round(255 * Math.pow(share, GAMMA));
            }
        }
        Slot slot = new Slot(shelfX, shelfY, box);
        shelfX += box.width() + 1;
        changed = true;
        return slot;
    }

    /** Tells whether so many sizes and characters have passed through that a fresh atlas is due. */
    boolean isFull() {
        return shelfY > FULL_HEIGHT;
    }

    Texture texture() {
        if (changed) {
            texture.setImages(List.of(image()));
            changed = false;
        }
        return texture;
    }

    private Image image() {
        return Image.wrap(WIDTH, coverage.length / WIDTH, PixelFormat.R8, ByteBuffer.wrap(coverage.clone()));
    }
}
