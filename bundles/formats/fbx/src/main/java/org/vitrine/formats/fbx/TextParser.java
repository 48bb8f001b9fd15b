package org.vitrine.formats.fbx;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.vitrine.formats.common.text.NumberList;
import org.vitrine.formats.common.text.TextBytes;
import org.vitrine.formats.common.text.TextScanner;

/** Reads the syntax tree of a text file: {@code Name: value, value { children }}, with comments after a semicolon. */
final class TextParser {
    private static final int LONGEST_QUOTE = 40;

    private final TextBytes text;
    private final byte[] bytes;
    private int at;

    TextParser(TextBytes text) {
        this.text = text;
        this.bytes = text.bytes();
    }

    /** Returns an element that holds the top-level ones. */
    Element parse() throws IOException {
        List<Element> top = new ArrayList<>();
        while (skipSpace()) {
            top.add(element(1));
        }
        return new Element("", 0, List.of(), top);
    }

    private Element element(int depth) throws IOException {
        text.source().options().limits().checkNesting(text.source().name(), depth);
        int start = at;
        if (!atName()) {
            throw expected("a name and a colon");
        }
        String name = text.string(start, wordEnd());
        at = wordEnd() + 1;
        skipSpace();
        if (bytes[at] == '*') {
            return new Element(name, start, List.of(array()), List.of());
        }
        List<Object> values = Element.ARRAYS.contains(name) && bytes[at] != '"' ? List.of(numbers()) : values();
        if (bytes[at] != '{') {
            return new Element(name, start, values, List.of());
        }
        List<Element> children = new ArrayList<>();
        for (at++; skipSpace() && bytes[at] != '}'; ) {
            children.add(element(depth + 1));
        }
        expect('}');
        text.source().progress(0.5 * at / text.length());
        return new Element(name, start, values, children);
    }

    /** Reads an array of version 7: {@code *3 { a: 1,2,3 }}. */
    private NumberArray array() throws IOException {
        at = wordEnd();
        expect('{');
        if (skipSpace() && atName()) {
            at = wordEnd() + 1;
        }
        int from = at;
        int end = text.indexOf((byte) '}', from, text.length());
        for (int comment = text.indexOf((byte) ';', from, end);
                comment < end;
                comment = text.indexOf((byte) ';', comment, end)) {
            Arrays.fill(bytes, comment, lineEnd(comment), (byte) ' ');
            end = text.indexOf((byte) '}', end, text.length());
        }
        at = end;
        expect('}');
        return NumberArray.of(new NumberList(text, from, end, true));
    }

    /** Reads an array of version 6. The letters among the keys of a curve become their codes, as in binary files. */
    private NumberArray numbers() throws IOException {
        DoubleStream.Builder numbers = DoubleStream.builder();
        while (atValue()) {
            int end = wordEnd();
            numbers.add(end == at + 1 && bytes[at] > '9' ? bytes[at] : number(end));
            at = end;
        }
        return NumberArray.of(numbers.build().toArray());
    }

    private List<Object> values() throws IOException {
        List<Object> values = new ArrayList<>(4);
        while (atValue()) {
            values.add(bytes[at] == '"' ? string() : word());
        }
        return values;
    }

    /** Steps over commas, and tells whether a value comes next. */
    private boolean atValue() {
        while (skipSpace() && bytes[at] == ',') {
            at++;
        }
        return at < text.length() && bytes[at] != '{' && bytes[at] != '}' && !atName();
    }

    private ByteBuffer string() throws IOException {
        int from = ++at;
        while (at < text.length() && bytes[at] != '"') {
            at++;
        }
        ByteBuffer string = ByteBuffer.wrap(bytes, from, at - from);
        expect('"');
        return string;
    }

    private Object word() throws IOException {
        int from = at;
        int end = wordEnd();
        if (end == from) {
            throw expected("a value");
        }
        at = end;
        int first = bytes[from] == '-' ? from + 1 : from;
        long whole = 0;
        int digit = first;
        for (; digit < end && bytes[digit] >= '0' && bytes[digit] <= '9'; digit++) {
            whole = 10 * whole + bytes[digit] - '0';
        }
        if (digit == end && end - first <= 20) {
            // Identifiers use all 64 bits, which a double would round.
            return Long.valueOf(first == from ? whole : -whole);
        }
        try {
            return bytes[from] > '9' ? ByteBuffer.wrap(bytes, from, end - from) : text.number(from, end);
        } catch (NumberFormatException e) {
            return ByteBuffer.wrap(bytes, from, end - from);
        }
    }

    private double number(int end) throws IOException {
        try {
            return text.number(at, end);
        } catch (NumberFormatException e) {
            throw expected("a number");
        }
    }

    private boolean atName() {
        return bytes[at] != ':' && bytes[wordEnd()] == ':';
    }

    private int wordEnd() {
        int end = at;
        for (; !TextScanner.isSpace(bytes[end]); end++) {
            byte b = bytes[end];
            if (b == ',' || b == ':' || b == '{' || b == '}' || b == '"' || b == ';') {
                break;
            }
        }
        return end;
    }

    private int lineEnd(int from) {
        int end = from;
        while (end < text.length() && bytes[end] != '\n' && bytes[end] != '\r') {
            end++;
        }
        return end;
    }

    /** Steps over white space and comments, and tells whether anything follows. */
    private boolean skipSpace() {
        while (at < text.length() && (TextScanner.isSpace(bytes[at]) || bytes[at] == ';')) {
            at = bytes[at] == ';' ? lineEnd(at) : at + 1;
        }
        return at < text.length();
    }

    private void expect(char symbol) throws IOException {
        if (!skipSpace() || bytes[at] != symbol) {
            throw expected("'" + symbol + "'");
        }
        at++;
    }

    private IOException expected(String what) {
        if (at >= text.length()) {
            return text.error(text.length() - 1, "the file is truncated: expected " + what);
        }
        String found = text.string(at, Math.min(at + LONGEST_QUOTE, Math.max(at + 1, wordEnd())));
        return text.error(at, "expected " + what + ", but found '" + found + "'");
    }
}
