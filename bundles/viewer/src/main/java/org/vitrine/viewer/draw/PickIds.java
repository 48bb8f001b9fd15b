package org.vitrine.viewer.draw;

import java.math.BigInteger;
import java.util.OptionalInt;
import org.vitrine.api.Color;

/** Pick ids as colours. An odd multiplier spreads neighbouring ids over the colour cube, and can be undone. */
public final class PickIds {
    /** Ids from here up stand for the scene's meshes; those below are the painter's. */
    static final int FIRST_OF_SCENE = 1 << 23;

    private static final int SPREAD = 0x9E3779;
    private static final int GATHER =
            BigInteger.valueOf(SPREAD).modInverse(BigInteger.ONE.shiftLeft(24)).intValue();

    private PickIds() {}

    static Color color(int id) {
        return Color.rgb(id * SPREAD);
    }

    /** Returns the painter's id behind a pixel. */
    public static OptionalInt of(int argb) {
        int id = argb * GATHER & 0xFFFFFF;
        return id == 0 || id >= FIRST_OF_SCENE ? OptionalInt.empty() : OptionalInt.of(id);
    }
}
