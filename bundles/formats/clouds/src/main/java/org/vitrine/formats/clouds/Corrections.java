package org.vitrine.formats.clouds;

import java.util.stream.IntStream;

/** Integers that LAZ codes by how far they are from a prediction: first the size of that error in bits, then its bits. */
final class Corrections {
    private static final int MODELLED_BITS = 8;

    /** The size of the last error, by which later numbers choose their context. */
    int lastSize;

    private final int bits;
    private final RangeDecoder.Contexts sizes;
    private final RangeDecoder.Bit small = new RangeDecoder.Bit();
    private final RangeDecoder.Symbols[] errors;

    Corrections(int bits, int contexts) {
        this.bits = bits;
        sizes = new RangeDecoder.Contexts(contexts, bits + 1);
        errors = IntStream.rangeClosed(1, bits)
                .mapToObj(size -> new RangeDecoder.Symbols(1 << Math.min(size, MODELLED_BITS)))
                .toArray(RangeDecoder.Symbols[]::new);
    }

    int next(RangeDecoder in, int prediction, int context) {
        int size = in.symbol(sizes.get(context));
        lastSize = size;
        int error = size == 0 ? in.bit(small) : size == 32 ? Integer.MIN_VALUE : in.symbol(errors[size - 1]);
        if (size > 0 && size < 32) {
            error = size <= MODELLED_BITS ? error : (error << (size - MODELLED_BITS)) | in.raw(size - MODELLED_BITS);
            error += error >= 1 << (size - 1) ? 1 : 1 - (1 << size);
        }
        return (prediction + error) & (-1 >>> (32 - bits));
    }
}
