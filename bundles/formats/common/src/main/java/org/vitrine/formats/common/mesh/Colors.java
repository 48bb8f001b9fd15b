package org.vitrine.formats.common.mesh;

import java.util.BitSet;
import org.vitrine.api.build.IntArray;

/** Colours as files give them: sRGB, packed with red in the lowest byte and alpha in the highest. */
public final class Colors {
    /** What a vertex without a colour gets, so that its material shows unchanged. */
    public static final int WHITE = -1;

    private static final int ALPHA = 0xFF000000;

    private final IntArray packed = new IntArray();
    private final BitSet guessed = new BitSet();
    private int scale = 1;

    Colors() {}

    /** Packs components from 0 to 255, rounding and clamping them. */
    public static int pack(double red, double green, double blue, double alpha) {
        return toByte(red) | toByte(green) << 8 | toByte(blue) << 16 | toByte(alpha) << 24;
    }

    private static int toByte(double value) {
        return Math.max(0, Math.min(255, (int) (value + 0.5)));
    }

    /** Returns the number of colours. */
    public int count() {
        return packed.size();
    }

    /** Returns the packed colours. */
    public IntArray packed() {
        return packed;
    }

    /** Appends a packed colour. */
    public void add(int color) {
        packed.add(color);
    }

    /**
     * Appends a colour from a format that does not say whether components run to 1, 255 or 65535. They are taken on the
     * smallest scale that holds them all: when one outgrows it, those before are scaled again.
     *
     * @param leastScale 1, or 255 if the components are known to be whole numbers
     */
    public void addOfUnknownScale(double red, double green, double blue, double alpha, int leastScale) {
        double largest = Math.max(red, Math.max(green, blue));
        int needed = largest >= 510 ? 65535 : largest >= 2 ? 255 : leastScale;
        if (needed > scale) {
            double factor = (double) scale / needed;
            guessed.stream().forEach(i -> {
                int color = packed.get(i);
                packed.set(
                        i,
                        pack(
                                factor * (color & 255),
                                factor * (color >> 8 & 255),
                                factor * (color >> 16 & 255),
                                color >>> 24));
            });
            scale = needed;
        }
        double factor = 255.0 / scale;
        guessed.set(packed.size());
        packed.add(pack(
                red * factor,
                green * factor,
                blue * factor,
                alpha > 255 ? alpha / 257 : alpha > 1 ? alpha : 255 * alpha));
    }

    /** Appends a colour whose components may be fractions or run to 255 or 65535. */
    public void addOfUnknownScale(double red, double green, double blue, double alpha) {
        addOfUnknownScale(red, green, blue, alpha, 1);
    }

    /** Tells whether any colour lets light through. Alpha that is zero throughout was never filled in, and is reset. */
    boolean settleAlpha() {
        int[] colors = packed.array();
        int any = 0;
        int all = ALPHA;
        for (int i = 0; i < packed.size(); i++) {
            any |= colors[i];
            all &= colors[i];
        }
        if ((any & ALPHA) != 0) {
            return all != ALPHA;
        }
        for (int i = 0; i < packed.size(); i++) {
            colors[i] |= ALPHA;
        }
        return false;
    }
}
