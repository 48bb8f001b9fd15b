package org.vitrine.formats.clouds;

/** Decodes colours byte by byte. Green and blue are predicted by how red has changed. */
final class LazColors {
    private final RangeDecoder.Symbols changes = new RangeDecoder.Symbols(128);
    private final RangeDecoder.Contexts errors = new RangeDecoder.Contexts(6, 256);

    /** Replaces the last colour by the next. */
    void next(RangeDecoder in, int[] color) {
        int changed = in.symbol(changes);
        int lowRed = change(in, changed, color, 0, 0);
        int highRed = change(in, changed, color, 1, 0);
        for (int half = 0; half < 2; half++) {
            int red = half == 0 ? lowRed : highRed;
            if ((changed & 64) == 0) {
                color[2 + half] = color[half];
                color[4 + half] = color[half];
            } else {
                change(in, changed, color, 4 + half, (red + change(in, changed, color, 2 + half, red)) / 2);
            }
        }
    }

    private int change(RangeDecoder in, int changed, int[] color, int index, int expected) {
        int before = color[index];
        if ((changed & (1 << index)) != 0) {
            color[index] = (in.symbol(errors.get(index)) + Math.max(0, Math.min(255, before + expected))) & 255;
        }
        return color[index] - before;
    }
}
