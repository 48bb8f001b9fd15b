package org.vitrine.formats.common.draco;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A sequence of bits in one of the codings that Draco's tree of points uses. */
@FunctionalInterface
interface Bits {
    /** Returns the next {@code count} bits, the first of them highest. */
    int next(int count);

    /** Reads bits that are stored as they are, from the top of 32-bit words. */
    static Bits plain(DracoStream in) {
        ByteBuffer words = in.take(in.bytes.getInt());
        return new Bits() {
            private long held;
            private int heldCount;

            @Override
            public int next(int count) {
                if (heldCount < count) {
                    held = held << 32 | Integer.toUnsignedLong(words.getInt());
                    heldCount += 32;
                }
                heldCount -= count;
                return (int) (held >>> heldCount & ((1L << count) - 1));
            }
        };
    }

    /** Reads bits of one fixed probability, coded by Duda's asymmetric numeral systems and stored backwards. */
    static Bits entropyCoded(DracoStream in) {
        int chanceOfOne = (256 - in.unsignedByte()) & 0xFF;
        ByteBuffer bytes = in.take(in.varint());
        int lowestState = 4096;
        int stateBytes = 1 + ((bytes.get(bytes.limit() - 1) & 0xFF) >> 6);
        int stored = 0;
        for (int i = 1; i <= stateBytes; i++) {
            stored = stored << 8 | (bytes.get(bytes.limit() - i) & (i == 1 ? 0x3F : 0xFF));
        }
        int firstState = lowestState + stored;
        return new Bits() {
            private int left = bytes.limit() - stateBytes;
            private int state = firstState;

            @Override
            public int next(int count) {
                int value = 0;
                for (int i = 0; i < count; i++) {
                    if (state < lowestState && left > 0) {
                        state = state << 8 | (bytes.get(--left) & 0xFF);
                    }
                    int ones = (state >> 8) * chanceOfOne;
                    boolean one = (state & 0xFF) < chanceOfOne;
                    state = one ? ones + (state & 0xFF) : state - ones - chanceOfOne;
                    value = value << 1 | (one ? 1 : 0);
                }
                return value;
            }
        };
    }

    /** Reads numbers whose first, second and further bits each have a sequence of their own. */
    static Bits byPlace(DracoStream in) {
        // A 33rd sequence is for single bits, which the tree has none of.
        Bits[] places = new Bits[33];
        Arrays.setAll(places, unused -> entropyCoded(in));
        return count -> {
            int value = 0;
            for (int place = 0; place < count; place++) {
                value = value << 1 | places[place].next(1);
            }
            return value;
        };
    }
}
