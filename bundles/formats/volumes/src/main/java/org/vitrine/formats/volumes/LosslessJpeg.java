package org.vitrine.formats.volumes;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decodes the lossless process of ITU-T T.81 (annex H) with Huffman codes, which is how most scanners compress. */
final class LosslessJpeg {
    private static final int FRAME = 0xFFC3;
    private static final int CODES = 0xFFC4;
    private static final int SCAN = 0xFFDA;
    private static final int RESTART_INTERVAL = 0xFFDD;
    private static final int LONGEST_CODE = 16;

    /** How many codes each length has, and their symbols from the shortest code on. */
    private static final class Codes {
        final byte[] counts = new byte[LONGEST_CODE];
        final byte[] symbols;

        Codes(ByteBuffer segment) {
            segment.get(counts);
            symbols = new byte
                    [IntStream.range(0, LONGEST_CODE).map(i -> counts[i] & 255).sum()];
            segment.get(symbols);
        }
    }

    private final ByteBuffer in;
    private final int width;
    private final int samples;
    private final char[] values;
    private final Map<Integer, Codes> tables = new HashMap<>();
    private int precision;
    private int restartPixels;
    private int bits;
    private int bitCount;

    private LosslessJpeg(ByteBuffer in, int width, int height, int samples) {
        if ((long) width * height * samples > 8L * in.remaining()) {
            throw new BufferUnderflowException();
        }
        this.in = in.order(ByteOrder.BIG_ENDIAN);
        this.width = width;
        this.samples = samples;
        values = new char[Math.toIntExact((long) width * height * samples)];
    }

    /**
     * Returns the samples of a picture of a known size, pixel by pixel.
     *
     * @throws IllegalArgumentException if the picture is damaged, or is another than the one expected
     * @throws BufferUnderflowException if it is truncated
     */
    static char[] decode(ByteBuffer in, int width, int height, int samples) {
        LosslessJpeg jpeg = new LosslessJpeg(in, width, height, samples);
        in.getChar();
        while (true) {
            int marker = in.getChar();
            byte[] content = new byte[Math.max(0, in.getChar() - 2)];
            in.get(content);
            ByteBuffer segment = ByteBuffer.wrap(content);
            switch (marker) {
                case FRAME -> {
                    jpeg.precision = segment.get();
                    require(segment.getChar() == height && segment.getChar() == width && segment.get() == samples);
                }
                case CODES -> jpeg.readCodes(segment);
                case RESTART_INTERVAL -> jpeg.restartPixels = segment.getChar();
                case SCAN -> {
                    jpeg.scan(segment);
                    return jpeg.values;
                }
                default -> require(marker > 0xFF00);
            }
        }
    }

    private void readCodes(ByteBuffer segment) {
        while (segment.hasRemaining()) {
            tables.put(segment.get() & 15, new Codes(segment));
        }
    }

    private void scan(ByteBuffer header) {
        require(header.get() == samples);
        List<Codes> codes = new ArrayList<>();
        for (int sample = 0; sample < samples; sample++) {
            codes.add(Optional.ofNullable(tables.get((header.getChar() >> 4) & 15))
                    .orElseThrow(IllegalArgumentException::new));
        }
        int predictor = header.get();
        int dropped = header.getChar() & 15;
        require(predictor >= 1 && predictor <= 7 && precision > dropped && precision <= 16);
        int row = width * samples;
        for (int at = 0, start = 0; at < values.length; at++) {
            if (restartPixels > 0 && at - start == restartPixels * samples) {
                bitCount = 0;
                require((in.getChar() & 0xFFF8) == 0xFFD0);
                start = at;
            }
            int expected;
            if (at - start < samples) {
                expected = 1 << (precision - dropped - 1);
            } else if (at - start < row) {
                expected = values[at - samples];
            } else if (at % row < samples) {
                expected = values[at - row];
            } else {
                expected = predict(predictor, values[at - samples], values[at - row], values[at - row - samples]);
            }
            values[at] = (char) (expected + difference(codes.get(at % samples)));
        }
        for (int at = 0; dropped > 0 && at < values.length; at++) {
            values[at] = (char) (values[at] << dropped);
        }
    }

    private static int predict(int predictor, int left, int above, int diagonal) {
        return switch (predictor) {
            case 1 -> left;
            case 2 -> above;
            case 3 -> diagonal;
            case 4 -> left + above - diagonal;
            case 5 -> left + ((above - diagonal) >> 1);
            case 6 -> above + ((left - diagonal) >> 1);
            default -> (left + above) >> 1;
        };
    }

    private int difference(Codes codes) {
        int size = symbol(codes);
        require(size <= 16);
        if (size == 0 || size == 16) {
            return size == 0 ? 0 : 1 << 15;
        }
        int value = 0;
        for (int i = 0; i < size; i++) {
            value = 2 * value + bit();
        }
        return value >> (size - 1) == 1 ? value : value - (1 << size) + 1;
    }

    private int symbol(Codes codes) {
        // The place among the codes of the length so far.
        int place = 0;
        int shorter = 0;
        for (byte count : codes.counts) {
            place = 2 * place + bit();
            if (place < (count & 255)) {
                return codes.symbols[shorter + place] & 255;
            }
            place -= count & 255;
            shorter += count & 255;
        }
        throw new IllegalArgumentException();
    }

    private int bit() {
        if (bitCount == 0) {
            bits = in.get() & 255;
            bitCount = 8;
            require(bits != 255 || in.get() == 0);
        }
        return (bits >> --bitCount) & 1;
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException();
        }
    }
}
