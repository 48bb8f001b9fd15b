package org.vitrine.formats.vrml;

import java.util.stream.IntStream;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.formats.common.text.Encodings;
import org.vitrine.formats.common.text.Numbers;

/** Splits VRML into words, numbers, strings and brackets. Commas are white space. */
final class Tokens {
    private static final String MARKS = "{}[]()|\"#";
    private static final int EXACT_DIGITS = 15;
    private final String file;
    private final byte[] bytes;
    private int at;

    Tokens(String file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
        this.at = bytes.length > 2 && bytes[0] == (byte) 0xEF ? 3 : 0;
    }

    int position() {
        return at;
    }

    void seek(int position) {
        at = position;
    }

    int length() {
        return bytes.length;
    }

    /** Returns the first character of the next token, or -1 at the end. */
    int peek() {
        boolean comment = false;
        for (; at < bytes.length; at++) {
            int c = bytes[at] & 0xFF;
            comment = c == '#' || (comment && c != '\n' && c != '\r');
            if (!comment && c > ' ' && c != ',') {
                return c;
            }
        }
        return -1;
    }

    boolean take(char mark) {
        boolean found = peek() == mark;
        at += found ? 1 : 0;
        return found;
    }

    void require(char mark) throws MalformedSceneException {
        if (!take(mark)) {
            throw expected(String.valueOf(mark));
        }
    }

    boolean atNumber() {
        int c = peek();
        return (c >= '0' && c <= '9') || c == '-' || c == '+' || c == '.';
    }

    private int skipWord() throws MalformedSceneException {
        peek();
        int start = at;
        while (at < bytes.length && (bytes[at] & 0xFF) > ' ' && bytes[at] != ',' && MARKS.indexOf(bytes[at]) < 0) {
            at++;
        }
        if (at == start || at == bytes.length) {
            throw expected("a name or a value");
        }
        return start;
    }

    String word() throws MalformedSceneException {
        int start = skipWord();
        return Encodings.name(bytes, start, at - start);
    }

    double number() throws MalformedSceneException {
        int start = skipWord();
        long digits = 0;
        long divisor = 0;
        boolean plain = at - start <= EXACT_DIGITS;
        for (int i = bytes[start] == '-' ? start + 1 : start; i < at && plain; i++) {
            if (bytes[i] == '.' && divisor == 0) {
                divisor = 1;
            } else {
                plain = bytes[i] >= '0' && bytes[i] <= '9';
                digits = 10 * digits + bytes[i] - '0';
                divisor *= 10;
            }
        }
        if (plain) {
            return (double) (bytes[start] == '-' ? -digits : digits) / Math.max(1, divisor);
        }
        String text = Encodings.name(bytes, start, at - start);
        try {
            return text.regionMatches(true, 0, "0x", 0, 2)
                    ? (double) Long.parseLong(text.substring(2), 16)
                    : Numbers.parse(text);
        } catch (NumberFormatException e) {
            throw expected("a number");
        }
    }

    /** Reads a string whose opening quote has been taken. */
    String string() throws MalformedSceneException {
        int start = at;
        while (at < bytes.length && bytes[at] != '"') {
            at = Math.min(bytes.length, at + (bytes[at] == '\\' ? 2 : 1));
        }
        String text = Encodings.name(bytes, start, at - start);
        require('"');
        return text.replace("\\\"", "\"").replace("\\\\", "\\");
    }

    MalformedSceneException expected(String what) {
        return at == bytes.length
                ? new MalformedSceneException(file, "the file is truncated: expected " + what)
                : fault("expected " + what);
    }

    MalformedSceneException fault(String problem) {
        return MalformedSceneException.atLine(
                file, 1 + IntStream.range(0, at).filter(i -> bytes[i] == '\n').count(), problem);
    }
}
