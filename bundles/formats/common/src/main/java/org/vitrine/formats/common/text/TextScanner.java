package org.vitrine.formats.common.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Reads words and numbers from a block of whole lines, allocating nothing for numbers.
 *
 * <p>Lines end in LF, CR or both, and go on after a trailing backslash. {@code #} starts a comment. Numbers may have a
 * decimal comma, a Fortran exponent, or any C library's spelling of NaN and infinity.
 */
public final class TextScanner {
    /** Bytes after the block that the scanner may look at. They hold line ends, so no loop needs a bounds test. */
    static final int PADDING = 4;

    private static final int EXACT_DIGITS = 15;
    private static final int LONGEST_QUOTE = 40;
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private final TextFile file;
    final byte[] bytes;
    final int end;
    final long fileOffset;
    int at;
    private boolean inLine;
    private byte[] directive = {};

    TextScanner(TextFile file, byte[] bytes, int length, long fileOffset) {
        this.file = file;
        this.bytes = bytes;
        this.end = length;
        this.fileOffset = fileOffset;
        for (int i = 0; i < PADDING; i++) {
            bytes[length + i] = '\n';
        }
    }

    /** Makes a line that starts with {@code #} and then {@code word} count as a line that starts with the word. */
    public void keepCommentsThatStartWith(String word) {
        directive = word.getBytes(StandardCharsets.US_ASCII);
    }

    /** Leaves the current line for the first token of the next one that has any; false at the end of the block. */
    public boolean nextLine() {
        if (inLine) {
            skipToLineEnd();
        }
        inLine = true;
        while (at < end) {
            byte b = bytes[at];
            if (b == '#') {
                int stop = Math.min(end, ++at + directive.length);
                if (directive.length > 0 && Arrays.equals(bytes, at, stop, directive, 0, directive.length)) {
                    return true;
                }
                skipComment();
            } else if (b > ' ') {
                return true;
            } else if (b >= 0) {
                at++;
            } else if (b == (byte) 0xEF && bytes[at + 1] == (byte) 0xBB && bytes[at + 2] == (byte) 0xBF) {
                at += 3; // Files joined end to end carry a byte-order mark in the middle.
            } else {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next token and tells whether this line has one. */
    public boolean hasToken() {
        while (true) {
            byte b = bytes[at];
            if (b == ' ') {
                at++;
            } else if (b > '#' && b != '\\') {
                return true;
            } else if (isLineEnd(b) || b == '#') {
                return false;
            } else if (isSpace(b)) {
                at++;
            } else if (b != '\\' || !skipContinuation()) {
                return true;
            }
        }
    }

    /** Returns the byte {@code ahead} (at most 2) past the current one. */
    public byte peek(int ahead) {
        return bytes[at + ahead];
    }

    /** Steps over {@code symbol} if it comes right now. */
    public boolean skip(char symbol) {
        if (bytes[at] != symbol) {
            return false;
        }
        at++;
        return true;
    }

    /** Steps over the next token if it is {@code keyword}, given in lower case and matched in any. */
    public boolean keyword(String keyword) {
        if (!hasToken()) {
            return false;
        }
        int length = keyword.length();
        for (int i = 0; i < length; i++) {
            int b = bytes[at + i];
            if ((b >= 'A' && b <= 'Z' ? b + ('a' - 'A') : b) != keyword.charAt(i)) {
                return false;
            }
        }
        if (!isSpace(bytes[at + length]) && bytes[at + length] != '\\') {
            return false;
        }
        at += length;
        return true;
    }

    /** Steps over the next token. */
    public void skipToken() {
        if (hasToken()) {
            at = tokenEnd();
        }
    }

    /** Reads the next token; empty at the end of the line. */
    public String word() {
        if (!hasToken()) {
            return "";
        }
        int from = at;
        at = tokenEnd();
        return Encodings.name(bytes, from, at - from);
    }

    /** Reads what is left of the line, trimmed. A {@code #} is part of it, since names contain them. */
    public String rest() {
        int from = at;
        skipToLineEnd();
        String text = Encodings.name(bytes, from, at - from);
        return (text.indexOf('\\') < 0 ? text : text.replaceAll("\\s*\\\\[ \\t]*[\\r\\n]\\s*", " ")).trim();
    }

    /** Reads a whole number. It ends at the first byte that is no digit, which the caller must judge. */
    public int integer() throws IOException {
        byte[] b = bytes;
        int p = at;
        boolean negative = b[p] == '-';
        if (negative || b[p] == '+') {
            p++;
        }
        int first = p;
        long value = 0;
        for (int digit; (digit = b[p] - '0') >= 0 && digit <= 9; p++) {
            value = value * 10 + digit;
        }
        if (p == first || p - first > 18 || value > Integer.MAX_VALUE) {
            throw expected(p == first ? "a whole number" : "a number below 2147483648");
        }
        at = p;
        return (int) (negative ? -value : value);
    }

    /** Reads the next token as a number, correctly rounded. */
    public double number() throws IOException {
        if (!hasToken()) {
            throw expected("a number");
        }
        byte[] b = bytes;
        int p = at;
        boolean negative = b[p] == '-';
        if (negative) {
            p++;
        }
        int first = p;
        long mantissa = 0;
        for (int digit; (digit = b[p] - '0') >= 0 && digit <= 9; p++) {
            mantissa = mantissa * 10 + digit;
        }
        int digits = p - first;
        int decimals = 0;
        if (b[p] == '.' || b[p] == ',') {
            first = ++p;
            for (int digit; (digit = b[p] - '0') >= 0 && digit <= 9; p++) {
                mantissa = mantissa * 10 + digit;
            }
            decimals = p - first;
            digits += decimals;
        }
        if ((b[p] | 0x20) == 'e' && (b[p + 1] == '-' || b[p + 1] == '+') && isDigit(b[p + 2]) && isDigit(b[p + 3])) {
            int exponent = (b[p + 2] - '0') * 10 + b[p + 3] - '0';
            p += 4;
            boolean small = b[p - 3] == '-';
            if (isDigit(b[p])) {
                exponent = exponent * 10 + b[p++] - '0';
            }
            decimals += small ? exponent : -exponent;
        }
        if (digits == 0 || digits > EXACT_DIGITS || Math.abs(decimals) >= POWERS_OF_TEN.length || !endsNumber(b[p])) {
            return hardNumber();
        }
        at = p;
        // Both operands are exact, so the one rounding is the right one (Clinger, 1990).
        double value = decimals >= 0 ? mantissa / POWERS_OF_TEN[decimals] : mantissa * POWERS_OF_TEN[-decimals];
        return negative ? -value : value;
    }

    /** Returns the position in the file, for {@link TextFile#error}. */
    public long offset() {
        return fileOffset + Math.min(at, end);
    }

    /** Returns the position in the file at which the next line starts. */
    public long nextLineOffset() {
        skipComment();
        int length = bytes[at] == '\r' && bytes[at + 1] == '\n' ? 2 : 1;
        return fileOffset + Math.min(at + length, end);
    }

    /** Describes a fault on the current line. */
    public IOException error(String problem) {
        return file.error(offset(), problem);
    }

    /** Describes the next token as not being {@code what} was expected. */
    public IOException expected(String what) {
        String found = hasToken() ? "'" + text(at, Math.min(tokenEnd(), at + LONGEST_QUOTE)) + "'" : "the line's end";
        return error("expected " + what + ", but found " + found);
    }

    private double hardNumber() throws IOException {
        int stop = numberEnd();
        // "1.5, 2.5": a comma before a space separates.
        int length = stop - at - (stop > at && bytes[stop - 1] == ',' ? 1 : 0);
        boolean plain = true;
        for (int i = at; i < at + length; i++) {
            plain &= Numbers.isPlain(bytes[i]);
        }
        try {
            double value =
                    plain ? JavaDoubleParser.parseDouble(bytes, at, length) : Numbers.parse(text(at, at + length));
            at = stop;
            return value;
        } catch (IllegalArgumentException e) {
            throw expected("a number");
        }
    }

    private int numberEnd() {
        int p = at;
        while (!endsNumber(bytes[p]) && bytes[p] != '\\' && !(bytes[p] == '#' && p > at && isDigit(bytes[p - 1]))) {
            p++;
        }
        return p;
    }

    private boolean endsNumber(byte b) {
        return isSpace(b) || b == ';' || b == '"';
    }

    private int tokenEnd() {
        int p = at;
        while (!isSpace(bytes[p])) {
            p++;
        }
        return p;
    }

    private String text(int from, int to) {
        return Encodings.name(bytes, from, to - from);
    }

    private void skipToLineEnd() {
        boolean comment = false;
        while (!isLineEnd(bytes[at])) {
            byte b = bytes[at];
            comment |= b == '#';
            if (comment || b != '\\' || !skipContinuation()) {
                at++;
            }
        }
    }

    private void skipComment() {
        while (!isLineEnd(bytes[at])) {
            at++;
        }
    }

    private boolean skipContinuation() {
        int p = at + 1;
        while (bytes[p] == ' ' || bytes[p] == '\t') {
            p++;
        }
        if (!isLineEnd(bytes[p])) {
            return false;
        }
        at = Math.min(end, p + (bytes[p] == '\r' && bytes[p + 1] == '\n' ? 2 : 1));
        return true;
    }

    /** Tells whether a byte separates tokens: a space or any control character. */
    public static boolean isSpace(byte b) {
        return (b & 0xFF) <= ' ';
    }

    static boolean isLineEnd(byte b) {
        return b == '\n' || b == '\r';
    }

    private static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }
}
