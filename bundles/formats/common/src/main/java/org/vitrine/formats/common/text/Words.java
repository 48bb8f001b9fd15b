package org.vitrine.formats.common.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Tests eight bytes of text at once, the first in the lowest bits. A result has the top bit of each byte that passes. */
final class Words {
    /** How many words are worth loading at a time. */
    static final int WINDOW = 512;

    private static final long ONES = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7F * ONES;

    private Words() {}

    /** Copies as much of a range as fits, and returns the number of words. Zeros fill up the last one. */
    static int load(byte[] bytes, int from, int to, long[] dest) {
        int whole = Math.min(dest.length, (to - from) / Long.BYTES);
        ByteBuffer.wrap(bytes, from, to - from)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asLongBuffer()
                .get(dest, 0, whole);
        if (whole == dest.length) {
            return whole;
        }
        dest[whole] = 0;
        for (int at = to - 1; at >= from + Long.BYTES * whole; at--) {
            dest[whole] = dest[whole] << 8 | (bytes[at] & 0xFF);
        }
        return whole + 1;
    }

    static long repeat(byte value) {
        return ONES * (value & 0xFF);
    }

    static long nonZero(long word) {
        return (((word & LOW_BITS) + LOW_BITS) | word) & ~LOW_BITS;
    }

    static long zero(long word) {
        return nonZero(word) ^ ~LOW_BITS;
    }

    static long aboveSpace(long word) {
        return (((word & LOW_BITS) + (0x7F - ' ') * ONES) | word) & ~LOW_BITS;
    }

    /** Returns how many bytes passed. */
    static int count(long result) {
        return (int) (((result >>> 7) * ONES) >>> 56);
    }
}
