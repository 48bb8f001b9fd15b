package org.vitrine.formats.clouds;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.vitrine.formats.common.data.Tag;

/** One value of each point of a scan. Its bits run on from packet to packet, the lowest first. */
final class E57Column {
    final String name;
    /** The greatest value that an integer can have, and 1 for a float. */
    final double most;

    private final boolean real;
    private final int bits;
    private final long minimum;
    private final double scale;
    private final double offset;
    private byte[] bytes = new byte[0];
    private long at;

    /** Describes a column by its prototype, and throws {@link NumberFormatException} if that makes no sense. */
    E57Column(Tag prototype) {
        name = prototype.name();
        real = prototype.get("type", "").equals("Float");
        minimum = real ? 0 : Long.parseLong(prototype.get("minimum", Long.toString(Long.MIN_VALUE)));
        long maximum = real ? 1 : Long.parseLong(prototype.get("maximum", Long.toString(Long.MAX_VALUE)));
        bits = prototype.get("type", "").equals("String")
                ? 0
                : !real
                        ? 64 - Long.numberOfLeadingZeros(maximum - minimum)
                        : prototype.get("precision", "").equals("single") ? 32 : 64;
        scale = Double.parseDouble(prototype.get("scale", "1"));
        offset = Double.parseDouble(prototype.get("offset", "0"));

        most = (double) maximum * scale + offset;
    }

    void append(ByteBuffer more) {
        int kept = bits == 0 ? 0 : bytes.length - (int) (at / 8);
        bytes = Arrays.copyOfRange(bytes, bytes.length - kept, bytes.length + more.remaining());
        more.get(bytes, kept, more.remaining());
        at %= 8;
    }

    long available() {
        return bits == 0 ? Long.MAX_VALUE : (8L * bytes.length - at) / bits;
    }

    double next() {
        long raw = 0;
        for (int got = 0; got < bits; got += 8 - (int) ((at + got) % 8)) {
            raw |= (long) ((bytes[(int) ((at + got) / 8)] & 255) >> ((at + got) % 8)) << got;
        }
        at += bits;
        raw &= bits == 64 ? -1 : (1L << bits) - 1;
        return !real
                ? (double) (raw + minimum) * scale + offset
                : bits == 32 ? Float.intBitsToFloat((int) raw) : Double.longBitsToDouble(raw);
    }
}
