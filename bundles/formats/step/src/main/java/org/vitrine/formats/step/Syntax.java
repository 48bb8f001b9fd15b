package org.vitrine.formats.step;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vitrine.formats.brep.BadShapeException;
import org.vitrine.formats.common.text.Encodings;
import org.vitrine.formats.common.text.Numbers;

/** Reads the words and values of ISO 10303-21 from some place in a file. */
final class Syntax {
    private static final int DEEPEST = 32;
    private static final int EXACT_DIGITS = 15;
    private static final double[] TENS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\X2\\\\(\\p{XDigit}*+)\\\\X0\\\\|\\\\X\\\\(\\p{XDigit}{2})|\\\\S\\\\(.)|\\\\\\\\");
    private final Exchange exchange;
    private final byte[] bytes;
    private int at;

    Syntax(Exchange exchange, byte[] bytes, int at) {
        this.exchange = exchange;
        this.bytes = bytes;
        this.at = at;
    }

    int position() {
        return at;
    }

    private int current() {
        return at < bytes.length ? bytes[at] & 0xFF : -1;
    }

    /** Returns the next character that is neither space nor comment, or -1 at the end. */
    private int peek() {
        while (at < bytes.length) {
            if (current() <= ' ') {
                at++;
            } else if (!skipComment()) {
                break;
            }
        }
        return current();
    }

    private boolean skipComment() {
        if (bytes[at] != '/' || at + 1 == bytes.length || bytes[at + 1] != '*') {
            return false;
        }
        at += 3;
        while (at < bytes.length && (bytes[at] != '/' || bytes[at - 1] != '*')) {
            at++;
        }
        at = Math.min(at + 1, bytes.length);
        return true;
    }

    boolean take(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    /** Moves past the next semicolon, and tells whether there was one. */
    boolean skipStatement() {
        boolean quoted = false;
        while (at < bytes.length) {
            byte c = bytes[at];
            if (c != '/' || quoted || !skipComment()) {
                at++;
                quoted ^= c == '\'';
                if (c == ';' && !quoted) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the keyword that comes next, or an empty string. */
    String word() {
        int c = peek();
        int start = at;
        for (;
                (c >= 'A' && c <= 'Z') || c == '_' || c == '-' || (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z');
                c = current()) {
            at++;
        }
        return new String(bytes, start, at - start, StandardCharsets.ISO_8859_1).toUpperCase(Locale.ROOT);
    }

    long integer() {
        long value = 0;
        for (int c = peek(); c >= '0' && c <= '9'; c = current()) {
            value = 10 * value + c - '0';
            at++;
        }
        return value;
    }

    /** Reads the attributes of an entity by type: one list for a simple entity, and one for each part of a complex one. */
    Map<String, List<Object>> parts() {
        if (!take('(')) {
            return Map.of(word(), list(0));
        }
        Map<String, List<Object>> parts = new LinkedHashMap<>();
        while (!take(')')) {
            parts.put(word(), list(0));
        }
        return parts;
    }

    private List<Object> list(int depth) {
        if (!take('(') || depth > DEEPEST) {
            throw expected("a list");
        }
        List<Object> values = new ArrayList<>(4);
        if (take(')')) {
            return values;
        }
        do {
            values.add(value(depth));
        } while (take(','));
        if (!take(')')) {
            throw expected("a comma or a closing bracket");
        }
        return values;
    }

    /** Returns an entity, a number, a list or text. An enumeration is its name, and a typed value loses its type. */
    private Object value(int depth) {
        int c = peek();
        if (take('#')) {
            return exchange.entity(integer());
        } else if (c == '(') {
            return list(depth + 1);
        } else if (c == '-' || c == '+' || (c >= '0' && c <= '9')) {
            return number();
        } else if (take('$') || take('*')) {
            return "";
        } else if (take('\'')) {
            return text();
        } else if (take('.')) {
            String name = word();
            if (!take('.')) {
                throw expected("a full stop");
            }
            return name;
        }
        List<Object> typed = word().isEmpty() ? List.of() : list(depth + 1);
        if (typed.size() != 1) {
            throw expected("a value");
        }
        return typed.get(0);
    }

    private double number() {
        int start = at;
        boolean negative = current() == '-';
        at += negative || current() == '+' ? 1 : 0;
        long digits = 0;
        int count = 0;
        int point = -1;
        boolean plain = true;
        for (int c = current();
                (c >= '0' && c <= '9') || c == '.' || c == 'E' || c == 'e' || c == '-' || c == '+';
                at++, c = current()) {
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + c - '0';
                count++;
            } else if (c == '.' && point < 0) {
                point = count;
            } else {
                plain = false;
            }
        }
        if (plain && count > 0 && count <= EXACT_DIGITS) {
            return (negative ? -digits : digits) / TENS[point < 0 ? 0 : count - point];
        }
        try {
            return Numbers.parse(new String(bytes, start, at - start, StandardCharsets.ISO_8859_1));
        } catch (NumberFormatException e) {
            throw expected("a number");
        }
    }

    private String text() {
        int start = at;
        while (at < bytes.length && (bytes[at] != '\'' || (at + 1 < bytes.length && bytes[at + 1] == '\''))) {
            at += bytes[at] == '\'' ? 2 : 1;
        }
        if (at >= bytes.length) {
            throw expected("a closing quote");
        }
        if (at++ == start) {
            return "";
        }
        String raw = Encodings.name(bytes, start, at - 1 - start)
                .replace("''", "'")
                .replace("\r", "")
                .replace("\n", "");
        return raw.indexOf('\\') < 0
                ? raw
                : ESCAPE.matcher(raw).replaceAll(escape -> Matcher.quoteReplacement(decode(escape)));
    }

    private static String decode(MatchResult escape) {
        if (escape.group(1) != null) {
            return new String(
                    HexFormat.of().parseHex(escape.group(1), 0, escape.group(1).length() & ~3),
                    StandardCharsets.UTF_16BE);
        } else if (escape.group(2) != null) {
            return Character.toString(Integer.parseInt(escape.group(2), 16));
        }
        return escape.group(3) != null ? Character.toString(escape.group(3).charAt(0) | 0x80) : "\\";
    }

    private BadShapeException expected(String what) {
        return new BadShapeException("expected " + what + " at byte " + at);
    }
}
