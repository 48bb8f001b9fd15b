package org.vitrine.formats.usd;

import java.nio.charset.StandardCharsets;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.formats.common.text.Numbers;

/** Splits a text layer into words, numbers, quoted text and marks. */
final class TextTokens {
    private final String file;
    private final String text;
    private int at;

    TextTokens(String file, byte[] bytes) {
        this.file = file;
        this.text = new String(bytes, StandardCharsets.UTF_8);
    }

    double progress() {
        return (double) at / text.length();
    }

    /** Returns the first character of the next token, or -1 at the end. Semicolons count as white space. */
    int peek() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c <= ' ' || c == ';' || c == 0xFEFF) {
                at++;
            } else if (c == '#' || text.startsWith("//", at)) {
                skipPast("\n");
            } else if (text.startsWith("/*", at)) {
                skipPast("*/");
            } else {
                return c;
            }
        }
        return -1;
    }

    private void skipPast(String end) {
        int found = text.indexOf(end, at);
        at = found < 0 ? text.length() : found + end.length();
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

    boolean atString() {
        return peek() == '"' || peek() == '\'';
    }

    boolean atNumber() {
        int c = peek();
        return (c >= '0' && c <= '9')
                || c == '-'
                || c == '.'
                || ((text.startsWith("inf", at) || text.startsWith("nan", at)) && !isWordPart(at + 3));
    }

    private boolean isWordPart(int index) {
        return index < text.length()
                && (Character.isUnicodeIdentifierPart(text.charAt(index))
                        || text.charAt(index) == ':'
                        || text.charAt(index) == '.')
                && text.charAt(index) > ' ';
    }

    String word() throws MalformedSceneException {
        peek();
        int start = at;
        while (isWordPart(at)) {
            at++;
        }
        if (at == start || at == text.length()) {
            throw expected("a name");
        }
        return text.substring(start, at);
    }

    double number() throws MalformedSceneException {
        peek();
        int start = at;
        while (at < text.length()
                && (Character.isLetterOrDigit(text.charAt(at)) || "+-.".indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        try {
            return Numbers.parse(text.substring(start, at));
        } catch (NumberFormatException e) {
            throw expected("a number");
        }
    }

    /** Reads a string, an asset path or a path, whichever the next character opens. */
    String quoted() throws MalformedSceneException {
        int open = peek();
        if (open < 0 || "\"'@<".indexOf(open) < 0) {
            throw expected("a quote");
        }
        boolean escapes = atString();
        String single = open == '<' ? ">" : Character.toString(open);
        String close = text.startsWith(single.repeat(3), at) ? single.repeat(3) : single;
        StringBuilder content = new StringBuilder();
        for (at += close.length(); !text.startsWith(close, at); at++) {
            at += escapes && text.startsWith("\\", at) ? 1 : 0;
            if (at >= text.length()) {
                throw expected(close);
            }
            content.append(text.charAt(at));
        }
        at += close.length();
        return content.toString();
    }

    MalformedSceneException expected(String what) {
        return at >= text.length()
                ? new MalformedSceneException(file, "the file is truncated: expected " + what)
                : MalformedSceneException.atLine(
                        file, 1 + text.chars().limit(at).filter(c -> c == '\n').count(), "expected " + what);
    }
}
