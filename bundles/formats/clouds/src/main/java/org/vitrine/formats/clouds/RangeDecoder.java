package org.vitrine.formats.clouds;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The adaptive arithmetic code of LAZ (LAZ Specification 1.4; after Said, 2004). It throws when its bytes run out. */
final class RangeDecoder {
    private static final long SHORTEST = 1 << 24;
    private static final long HALF = 1L << 31;

    /** How often each of some symbols has come. */
    static final class Symbols {
        private static final int BITS = 15;

        private final int[] counts;
        private final int[] starts;
        private int total;
        private int period;
        private int untilUpdate;

        Symbols(int size) {
            counts = new int[size];
            starts = new int[size];
            Arrays.fill(counts, 1);
            period = size;
            update();
            period = (size + 6) / 2;
            untilUpdate = period;
        }

        private void update() {
            total += period;
            if (total > 1 << BITS) {
                Arrays.setAll(counts, i -> (counts[i] + 1) / 2);
                total = Arrays.stream(counts).sum();
            }
            long scale = HALF / total;
            for (int i = 0, before = 0; i < counts.length; before += counts[i++]) {
                starts[i] = (int) ((scale * before) >> (31 - BITS));
            }
            period = Math.min(5 * period / 4, 8 * (counts.length + 6));
            untilUpdate = period;
        }
    }

    /** Symbols that are counted apart in each of some contexts. Most contexts never come up. */
    static final class Contexts {
        private final @Nullable Symbols[] models;
        private final int size;

        Contexts(int contexts, int size) {
            models = new Symbols[contexts];
            this.size = size;
        }

        Symbols get(int context) {
            Symbols model = models[context];
            if (model == null) {
                model = new Symbols(size);
                models[context] = model;
            }
            return model;
        }
    }

    /** How often a bit has been zero. */
    static final class Bit {
        private static final int BITS = 13;

        private int zeros = 1;
        private int total = 2;
        private int chance = 1 << (BITS - 1);
        private int period = 4;
        private int untilUpdate = 4;

        private void update() {
            total += period;
            if (total > 1 << BITS) {
                zeros = (zeros + 1) / 2;
                total = Math.max(zeros + 1, (total + 1) / 2);
            }
            chance = (int) ((HALF / total * zeros) >> (31 - BITS));
            period = Math.min(5 * period / 4, 64);
            untilUpdate = period;
        }
    }

    private final ByteBuffer in;
    private long value;
    private long length = 0xFFFFFFFFL;

    RangeDecoder(ByteBuffer in) {
        this.in = in;
        for (int i = 0; i < 4; i++) {
            value = (value << 8) | (in.get() & 255);
        }
    }

    int bit(Bit model) {
        long split = model.chance * (length >> Bit.BITS);
        int bit = value < split ? 0 : 1;
        model.zeros += 1 - bit;
        narrow(bit * split, bit == 0 ? split : length);
        if (--model.untilUpdate == 0) {
            model.update();
        }
        return bit;
    }

    int symbol(Symbols model) {
        long unit = length >> Symbols.BITS;
        int[] starts = model.starts;
        int symbol = 0;
        for (int end = starts.length; end - symbol > 1; ) {
            int middle = (symbol + end) >>> 1;
            if (unit * starts[middle] > value) {
                end = middle;
            } else {
                symbol = middle;
            }
        }
        narrow(unit * starts[symbol], symbol + 1 < starts.length ? unit * starts[symbol + 1] : length);
        model.counts[symbol]++;
        if (--model.untilUpdate == 0) {
            model.update();
        }
        return symbol;
    }

    /** Reads up to 32 bits that are all equally likely. */
    int raw(int bits) {
        if (bits > 19) {
            return raw(16) | (raw(bits - 16) << 16);
        }
        long unit = length >> bits;
        long raw = value / unit;
        narrow(raw * unit, (raw + 1) * unit);
        return (int) raw;
    }

    private void narrow(long from, long to) {
        value -= from;
        for (length = to - from; length < SHORTEST; length <<= 8) {
            value = ((value << 8) | (in.get() & 255)) & 0xFFFFFFFFL;
        }
    }
}
