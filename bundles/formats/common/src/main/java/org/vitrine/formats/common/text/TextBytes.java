package org.vitrine.formats.common.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.WholeFile;

/** A whole text file in memory, for syntax that pays no heed to lines. UTF-16 and UTF-32 arrive as UTF-8. */
public final class TextBytes {
    /** Zeros after the text, so that a parser may look a little ahead without a bounds test. */
    private static final int PADDING = 16;

    private static final int NEAR_BYTES = 256;

    private final TextFile file;
    private final byte[] bytes;
    private final int length;

    /** Reads the file. A byte-order mark becomes spaces. */
    public TextBytes(SceneSource source) throws IOException {
        file = TextFile.of(source);
        bytes = WholeFile.read(file.source(), PADDING);
        length = bytes.length - PADDING;
        Arrays.fill(bytes, 0, Encodings.utf8MarkLength(ByteBuffer.wrap(bytes)), (byte) ' ');
    }

    public SceneSource source() {
        return file.source();
    }

    /** Returns the text itself, followed by 16 zeros. */
    public byte[] bytes() {
        return bytes;
    }

    public int length() {
        return length;
    }

    /** Returns the place of the first byte of a value other than 0 in a range, or else the end of the range. */
    public int indexOf(byte wanted, int from, int to) {
        int at = from;
        for (int near = Math.min(to, from + NEAR_BYTES); at < near; at++) {
            if (bytes[at] == wanted) {
                return at;
            }
        }
        long[] words = new long[Words.WINDOW];
        long pattern = Words.repeat(wanted);
        while (at < to) {
            int loaded = Words.load(bytes, at, to, words);
            for (int i = 0; i < loaded; i++) {
                long matches = Words.zero(words[i] ^ pattern);
                if (matches != 0) {
                    return at + Long.BYTES * i + Long.numberOfTrailingZeros(matches) / 8;
                }
            }
            at += Math.min(to - at, Long.BYTES * loaded);
        }
        return to;
    }

    /** Decodes a range as {@link Encodings#name} does. */
    public String string(int from, int to) {
        for (int at = from; at < to; at++) {
            if (bytes[at] < 0) {
                return Encodings.name(bytes, from, to - from);
            }
        }
        return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }

    /**
     * Reads a range as one number, in any spelling that {@link Numbers#parse} knows.
     *
     * @throws NumberFormatException if it is none
     */
    public double number(int from, int to) {
        for (int at = from; at < to; at++) {
            if (!Numbers.isPlain(bytes[at])) {
                return Numbers.parse(string(from, to));
            }
        }
        return JavaDoubleParser.parseDouble(bytes, from, to - from);
    }

    /** Describes a fault by the line that holds a byte. */
    public IOException error(long offset, String problem) {
        return file.error(offset, problem);
    }
}
