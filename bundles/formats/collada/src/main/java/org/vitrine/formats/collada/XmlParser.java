package org.vitrine.formats.collada;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vitrine.formats.common.text.TextBytes;
import org.vitrine.formats.common.text.TextScanner;
import org.vitrine.formats.common.text.XmlText;

/**
 * Reads XML into elements without decoding their content, which in COLLADA is mostly numbers by the million. Only the
 * predefined and numeric entities are known, so nothing is ever fetched or expanded. Namespace prefixes are dropped.
 */
final class XmlParser {

    /** The end of an element this near the root, such as a geometry, is worth a report. */
    private static final int PROGRESS_DEPTH = 3;

    private final TextBytes text;
    private final byte[] bytes;
    private final Map<String, String> names = new HashMap<>();
    private final Deque<Element> open = new ArrayDeque<>();
    private int at;

    XmlParser(TextBytes text) {
        this.text = text;
        this.bytes = text.bytes();
    }

    /** Returns the root element. Whatever follows it is ignored. */
    Element parse() throws IOException {
        while (true) {
            skipToTag();
            Element closed = null;
            if (bytes[at + 1] == '!' || bytes[at + 1] == '?') {
                blankMarkup();
            } else {
                closed = bytes[at + 1] == '/' ? endTag() : startTag();
            }
            if (closed != null && open.isEmpty()) {
                return closed;
            }
        }
    }

    private void skipToTag() throws IOException {
        at = text.indexOf((byte) '<', at, text.length());
        if (at >= text.length()) {
            throw expected(open.isEmpty() ? "<COLLADA>" : "</" + open.element().name() + ">");
        }
    }

    /** Overwrites a comment, an instruction or the brackets of a CDATA section, so that content runs on across it. */
    private void blankMarkup() throws IOException {
        int start = at;
        if (startsWith("<![CDATA[")) {
            blank(start, start + "<![CDATA[".length());
            skipPast("]]>");
            blank(at - "]]>".length(), at);
            return;
        }
        boolean declaration = bytes[at + 1] == '!' && !startsWith("<!--");
        skipPast(declaration ? ">" : bytes[at + 1] == '?' ? "?>" : "-->");
        if (declaration && text.string(start, at).contains("[")) {
            throw text.error(start, "a document type that declares entities is not allowed");
        }
        blank(start, at);
    }

    private void blank(int from, int to) {
        for (int i = from; i < to; i++) {
            bytes[i] = bytes[i] == '\n' || bytes[i] == '\r' ? bytes[i] : (byte) ' ';
        }
    }

    /** Returns the element if the tag closes it as well. */
    private @Nullable Element startTag() throws IOException {
        at++;
        String name = name();
        List<String> attributes = new ArrayList<>(0);
        while (skipSpace() != '>' && bytes[at] != '/') {
            attributes.add(name());
            expect('=');
            attributes.add(quoted());
        }
        boolean empty = bytes[at] == '/';
        at += empty ? 1 : 0;
        expect('>');
        Element element = new Element(text, name, attributes, at);
        text.source().options().limits().checkNesting(text.source().name(), open.size() + 1L);
        if (!open.isEmpty()) {
            open.element().add(element);
        }
        if (empty) {
            return element;
        }
        open.push(element);
        return null;
    }

    private Element endTag() throws IOException {
        int start = at;
        at += 2;
        String name = name();
        expect('>');
        Element element = open.poll();
        if (element == null || !element.is(name)) {
            throw text.error(
                    start,
                    "</" + name + "> " + (element == null ? "closes nothing" : "closes <" + element.name() + ">"));
        }
        element.close(start);
        if (open.size() < PROGRESS_DEPTH) {
            text.source().progress(0.2 * at / text.length());
        }
        return element;
    }

    private String name() throws IOException {
        int from = at;
        for (; !TextScanner.isSpace(bytes[at]) && "</=>".indexOf(bytes[at]) < 0; at++) {
            from = bytes[at] == ':' ? at + 1 : from;
        }
        if (from == at) {
            throw expected("a name");
        }
        String name = text.string(from, at);
        return Objects.requireNonNullElse(names.putIfAbsent(name, name), name);
    }

    private String quoted() throws IOException {
        char quote = skipSpace() == '\'' ? '\'' : '"';
        expect(quote);
        int from = at;
        while (at < text.length() && bytes[at] != quote) {
            at++;
        }
        expect(quote);
        return XmlText.unescape(text.string(from, at - 1));
    }

    private byte skipSpace() {
        while (at < text.length() && TextScanner.isSpace(bytes[at])) {
            at++;
        }
        return bytes[at];
    }

    private boolean startsWith(String mark) {
        for (int i = 0; i < mark.length(); i++) {
            if (bytes[at + i] != mark.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private void skipPast(String mark) throws IOException {
        for (; !startsWith(mark); at++) {
            if (at >= text.length()) {
                throw expected("'" + mark + "'");
            }
        }
        at += mark.length();
    }

    private void expect(char symbol) throws IOException {
        if (skipSpace() != symbol) {
            throw expected("'" + symbol + "'");
        }
        at++;
    }

    private IOException expected(String what) {
        return at >= text.length()
                ? text.error(Math.max(0, text.length() - 1), "the file is truncated: expected " + what)
                : text.error(at, "expected " + what + ", but found '" + text.string(at, at + 1) + "'");
    }
}
