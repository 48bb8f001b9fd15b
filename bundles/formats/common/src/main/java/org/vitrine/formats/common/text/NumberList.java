package org.vitrine.formats.common.text;

import java.io.IOException;
import org.vitrine.formats.common.Parallel;

/** A long run of numbers inside text that is already in memory. It is parsed on all cores, straight into an array. */
public final class NumberList {
    private static final int CHUNK_BYTES = 1 << 18;

    private static final int LONGEST_QUOTE = 40;

    private final TextBytes text;
    private final byte[] bytes;
    private final byte separator;
    /** Where each chunk starts, and last where all end. No number spans two chunks. */
    private final int[] starts;
    /** How many numbers come before each chunk, and last how many there are. */
    private final int[] before;

    /**
     * Counts the numbers in a range, which must be followed by a byte that is no part of a number.
     *
     * @param commasSeparate whether a comma separates values as white space does, or is a decimal mark
     */
    public NumberList(TextBytes text, int from, int to, boolean commasSeparate) throws IOException {
        this.text = text;
        this.bytes = text.bytes();
        this.separator = (byte) (commasSeparate ? ',' : ' ');
        int chunks = 1 + (to - from) / CHUNK_BYTES;
        starts = new int[chunks + 1];
        before = new int[chunks + 1];
        starts[0] = from;
        starts[chunks] = to;
        for (int chunk = 1; chunk < chunks; chunk++) {
            starts[chunk] = tokenEnd(Math.max(starts[chunk - 1], from + chunk * CHUNK_BYTES), to);
        }
        Parallel.forEach(chunks, chunk -> before[chunk + 1] = count(starts[chunk], starts[chunk + 1]));
        for (int chunk = 0; chunk < chunks; chunk++) {
            before[chunk + 1] += before[chunk];
        }
    }

    /** Returns how many numbers there are. */
    public int size() {
        return before[before.length - 1];
    }

    public double[] doubles() throws IOException {
        double[] values = new double[size()];
        Parallel.forEach(starts.length - 1, chunk -> {
            Cursor cursor = new Cursor(chunk);
            for (int i = before[chunk], end = before[chunk + 1]; i < end; i++) {
                values[i] = cursor.number();
            }
        });
        return values;
    }

    public float[] floats() throws IOException {
        float[] values = new float[size()];
        Parallel.forEach(starts.length - 1, chunk -> {
            Cursor cursor = new Cursor(chunk);
            for (int i = before[chunk], end = before[chunk + 1]; i < end; i++) {
                values[i] = (float) cursor.number();
            }
        });
        return values;
    }

    /** Returns the numbers cut to whole ones. One beyond the range of an int becomes the nearest that is within it. */
    public int[] ints() throws IOException {
        int[] values = new int[size()];
        Parallel.forEach(starts.length - 1, chunk -> {
            Cursor cursor = new Cursor(chunk);
            for (int i = before[chunk], end = before[chunk + 1]; i < end; i++) {
                values[i] = cursor.integer();
            }
        });
        return values;
    }

    /** Counts the bytes at which a number starts, eight at a time. */
    private int count(int from, int to) {
        long[] words = new long[Math.min(Words.WINDOW, 1 + (to - from) / Long.BYTES)];
        long commas = Words.repeat(separator);
        int count = 0;
        long inside = 0;
        for (int at = from, length; at < to; at += Long.BYTES * length) {
            length = Words.load(bytes, at, to, words);
            for (int i = 0; i < length; i++) {
                long filled = Words.aboveSpace(words[i]) & Words.nonZero(words[i] ^ commas);
                count += Words.count(filled & ~(filled << 8 | inside));
                inside = filled >>> 56;
            }
        }
        return count;
    }

    private boolean separates(byte b) {
        return TextScanner.isSpace(b) || b == separator;
    }

    private int tokenEnd(int from, int limit) {
        int at = from;
        while (at < limit && !separates(bytes[at])) {
            at++;
        }
        return at;
    }

    /** One thread's place in its chunk. */
    private final class Cursor {
        private final ShortDecimals decimals = new ShortDecimals();
        private final int end;
        private int at;

        Cursor(int chunk) throws IOException {
            text.source().progress(0);
            at = starts[chunk];
            end = starts[chunk + 1];
        }

        int integer() throws IOException {
            byte[] b = bytes;
            int p = at;
            while (separates(b[p])) {
                p++;
            }
            int first = p;
            int value = 0;
            for (int digit; (digit = b[p] - '0') >= 0 && digit <= 9; p++) {
                value = value * 10 + digit;
            }
            if (p - first > 9 || (p < end && !separates(b[p]))) {
                return (int) number();
            }
            at = p;
            return value;
        }

        double number() throws IOException {
            byte[] b = bytes;
            int p = at;
            while (separates(b[p])) {
                p++;
            }
            double value = decimals.read(b, p, '.');
            at = decimals.end();
            return Double.isNaN(value) || (at < end && !separates(b[at])) ? hardNumber(p) : value;
        }

        private double hardNumber(int start) throws IOException {
            at = tokenEnd(start, end);
            try {
                // "1.5, 2.5": a comma before a space separates.
                return text.number(start, at - start > 1 && bytes[at - 1] == ',' ? at - 1 : at);
            } catch (NumberFormatException e) {
                String found = text.string(start, Math.min(at, start + LONGEST_QUOTE));
                throw text.error(start, "expected a number, but found '" + found + "'");
            }
        }
    }
}
