package org.vitrine.formats.common.mesh;

import org.vitrine.api.build.IntArray;

/** Colours as files give them: sRGB, packed with red in the lowest byte and alpha in the highest. */
public final class Colors {
    /** What a vertex without a colour gets, so that its material shows unchanged. */
    public static final int WHITE = -1;

    private static final int ALPHA = 0xFF000000;

    private final IntArray packed = new IntArray();
    private final IntArray guessedAsFractions = new IntArray();
    private boolean bytes;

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
     * Appends a colour from a format that does not say whether components run to 1 or to 255. They are taken as
     * fractions until one is clearly more, and then those before it are read again.
     */
    public void addOfUnknownScale(double red, double green, double blue, double alpha) {
        double largest = Math.max(red, Math.max(green, blue));
        if (!bytes && largest >= 2) {
            bytes = true;
            for (int i = 0; i < guessedAsFractions.size(); i++) {
                int color = packed.get(guessedAsFractions.get(i));
                packed.set(guessedAsFractions.get(i), (color & ALPHA) | (color >> 7 & 0x010101));
            }
        } else if (!bytes && largest > 0) {
            guessedAsFractions.add(packed.size());
        }
        double scale = bytes ? 1 : 255;
        packed.add(pack(red * scale, green * scale, blue * scale, alpha > 1 ? alpha : 255 * alpha));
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
