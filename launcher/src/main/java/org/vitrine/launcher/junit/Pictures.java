package org.vitrine.launcher.junit;

import org.vitrine.api.material.Image;

/** Compares pictures loosely enough that two OpenGL drivers agree. */
public final class Pictures {
    /** The share of pixels that may differ from a reference picture, as those on edges do. */
    static final double TOLERATED_SHARE = 0.005;

    private static final int TOLERATED_LEVELS = 8;

    private Pictures() {}

    /** Returns the share of pixels, from 0 to 1, with a channel that differs by more than 8 of 255. Unequal sizes give 1. */
    public static double differingShare(Image one, Image other) {
        if (!one.size().equals(other.size())) {
            return 1;
        }
        long differing = 0;
        for (int y = 0; y < one.height(); y++) {
            for (int x = 0; x < one.width(); x++) {
                differing += differ(one.argb(x, y), other.argb(x, y)) ? 1 : 0;
            }
        }
        return (double) differing / one.width() / one.height();
    }

    private static boolean differ(int one, int other) {
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            if (Math.abs(((one >> shift) & 0xff) - ((other >> shift) & 0xff)) > TOLERATED_LEVELS) {
                return true;
            }
        }
        return false;
    }
}
