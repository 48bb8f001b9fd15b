package org.vitrine.formats.common.data;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;

/** Walks through a file in memory that mixes lines of text with binary data. Its faults name the file. */
public final class Cursor {
    private final String name;
    private final ByteBuffer bytes;

    public Cursor(String name, ByteBuffer bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static Cursor of(SceneSource source) throws IOException {
        return new Cursor(source.name(), source.read(0, source.size()));
    }

    /** Returns the first bytes of a source as text, a character for each byte. */
    public static String head(SceneSource source) {
        return StandardCharsets.ISO_8859_1.decode(source.head()).toString();
    }

    public int remaining() {
        return bytes.remaining();
    }

    /** Returns the rest of this line, trimmed, and steps over its end. */
    public String line() throws IOException {
        require(1);
        int start = bytes.position();
        while (bytes.hasRemaining() && bytes.get() != '\n') {
            // On to the end of the line.
        }
        return text(start).strip();
    }

    /** Steps over white space, and tells whether anything follows. */
    public boolean hasWord() {
        while (bytes.hasRemaining() && isSpace(bytes.get(bytes.position()))) {
            bytes.get();
        }
        return bytes.hasRemaining();
    }

    /** Returns the next word, on this line or a later one. */
    public String word() throws IOException {
        hasWord();
        require(1);
        int start = bytes.position();
        while (bytes.hasRemaining() && !isSpace(bytes.get(bytes.position()))) {
            bytes.get();
        }
        return text(start);
    }

    /** Tells whether the next word is this one, in any case, without moving. */
    public boolean isAt(String word) throws IOException {
        int start = bytes.position();
        boolean found = hasWord() && word().equalsIgnoreCase(word);
        bytes.position(start);
        return found;
    }

    public double number() throws IOException {
        return number(word());
    }

    /** Reads a word of this file as a number. */
    public double number(String word) throws IOException {
        try {
            return Double.parseDouble(word);
        } catch (NumberFormatException e) {
            if (word.matches("(?i)[-+]?(nan|inf)\\S*")) {
                return Double.NaN;
            }
            throw error("expected a number, but found '" + word.substring(0, Math.min(40, word.length())) + "'");
        }
    }

    /** Reads a word of this file as a number of things. */
    public int count(String word) throws IOException {
        double value = number(word);
        if (!(value >= 0 && value <= Integer.MAX_VALUE && value == Math.rint(value))) {
            throw error(word + " is no count");
        }
        return (int) value;
    }

    /** Reads every number of a text, whatever brackets and commas part them. */
    public double[] numbers(String text) throws IOException {
        List<String> words = Stream.of(text.split("[\\s,()\\\\]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
        double[] values = new double[words.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = number(words.get(i));
        }
        return values;
    }

    /** Reads so many numbers that are written as text. */
    public NumberList words(long count) throws IOException {
        require(2 * count - 1);
        ByteBuffer values = ByteBuffer.allocate(Math.toIntExact(8 * count));
        while (values.hasRemaining()) {
            values.putDouble(number());
        }
        return new NumberList(NumberType.FLOAT64, values.flip());
    }

    /** Takes so many binary numbers, without a copy. */
    public NumberList binary(NumberType type, long count, ByteOrder order) throws IOException {
        require(count);
        return new NumberList(type, take(count * type.bytes()).order(order));
    }

    /** Takes so many bytes as a little-endian buffer, without a copy. */
    public ByteBuffer take(long length) throws IOException {
        require(length);
        ByteBuffer part = bytes.slice(bytes.position(), (int) length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.position(bytes.position() + (int) length);
        return part;
    }

    private void require(long length) throws IOException {
        if (length > bytes.remaining() || length < -1) {
            throw error("the file is truncated");
        }
    }

    public IOException error(String problem) {
        return MalformedSceneException.atOffset(name, bytes.position(), problem);
    }

    private String text(int start) {
        return new String(bytes.array(), bytes.arrayOffset() + start, bytes.position() - start, StandardCharsets.UTF_8);
    }

    private static boolean isSpace(byte b) {
        return b >= 0 && b <= ' ';
    }
}
