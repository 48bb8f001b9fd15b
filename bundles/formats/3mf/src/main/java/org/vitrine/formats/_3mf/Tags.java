package org.vitrine.formats._3mf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.text.ShortDecimals;
import org.vitrine.formats.common.text.TextFile;
import org.vitrine.formats.common.text.XmlText;

/**
 * Steps through the tags of an XML file, and passes over its text. A mesh is millions of small tags, of which the JDK's
 * parser makes several strings each; this one points into its buffer, and is several times as quick.
 */
final class Tags {
    enum Kind {
        START,
        /** A start that is its own end. */
        EMPTY,
        END,
        END_OF_FILE
    }

    private static final int BUFFER_BYTES = 1 << 17;
    private static final int LONGEST_TAG = 1 << 28;
    private static final int NAMES_KEPT = 64;

    private final TextFile file;
    private final SceneSource source;
    private final @Nullable String[] names = new String[NAMES_KEPT];
    private final ShortDecimals decimals = new ShortDecimals();
    private byte[] bytes = new byte[BUFFER_BYTES];
    private long offset;
    private int length;
    private int at;
    private int tagStart;
    private String name = "";

    /** For each attribute: the start of its name, of its name without a prefix, its name's end, its value's two ends. */
    private int[] spans = new int[5 * 8];

    private int attributes;

    Tags(SceneSource source) throws IOException {
        file = TextFile.of(source);
        this.source = file.source();
    }

    Kind next() throws IOException {
        while (true) {
            while (at < length && bytes[at] != '<') {
                at++;
            }
            tagStart = at;
            int end = at + 1 < length && (bytes[at + 1] == '!' || bytes[at + 1] == '?') ? markupEnd() : tagEnd();
            if (end < 0) {
                if (!refill()) {
                    return Kind.END_OF_FILE;
                }
                continue;
            }
            at = end;
            if (bytes[tagStart + 1] != '!' && bytes[tagStart + 1] != '?') {
                return bytes[tagStart + 1] == '/' ? Kind.END : bytes[end - 2] == '/' ? Kind.EMPTY : Kind.START;
            }
        }
    }

    /** Keeps what has not been passed, reads on, and tells whether there was more. */
    private boolean refill() throws IOException {
        int kept = length - at;
        if (kept >= LONGEST_TAG) {
            throw damaged("a tag does not end");
        }
        byte[] next = kept > bytes.length / 2 ? new byte[2 * bytes.length] : bytes;
        System.arraycopy(bytes, at, next, 0, kept);
        bytes = next;
        offset += at;
        at = 0;
        tagStart = 0;
        int more = (int) Math.min(bytes.length - kept, source.size() - offset - kept);
        source.read(offset + kept, ByteBuffer.wrap(bytes, kept, more));
        source.progress((double) offset / Math.max(1, source.size()));
        length = kept + more;
        return more > 0;
    }

    /** Returns the place after a comment, an instruction or character data, or -1 if the buffer ends first. */
    private int markupEnd() throws IOException {
        String mark = bytes[at + 1] == '?' ? "?>" : has(at, "<!--") ? "-->" : has(at, "<![CDATA[") ? "]]>" : ">";
        for (int p = at + 2; p < length; p++) {
            if (has(p, mark)) {
                if (mark.equals(">")) {
                    throw error("a document type declaration is not allowed");
                }
                return p + mark.length();
            }
        }
        return -1;
    }

    /** Notes a tag's name and attributes, and returns the place after it, or -1 if the buffer ends first. */
    private int tagEnd() throws IOException {
        byte[] b = bytes;
        int limit = length;
        int p = at + 1 < limit && b[at + 1] == '/' ? at + 2 : at + 1;
        int local = p;
        for (; p < limit && !endsName(b[p]); p++) {
            local = b[p] == ':' ? p + 1 : local;
        }
        int nameEnd = p;
        attributes = 0;
        while (true) {
            while (p < limit && (isSpace(b[p]) || b[p] == '/')) {
                p++;
            }
            if (p >= limit) {
                return -1;
            } else if (b[p] == '>') {
                name = name(local, nameEnd);
                return p + 1;
            }
            p = attributeEnd(p);
        }
    }

    private int attributeEnd(int from) throws IOException {
        byte[] b = bytes;
        int limit = length;
        int p = from;
        int local = p;
        for (; p < limit && !endsName(b[p]); p++) {
            local = b[p] == ':' ? p + 1 : local;
        }
        int nameEnd = p;
        while (p < limit && (b[p] == '=' || isSpace(b[p]))) {
            p++;
        }
        if (p >= limit) {
            return p;
        }
        byte quote = b[p++];
        if (quote != '"' && quote != '\'') {
            throw damaged("an attribute has no value in quotes");
        }
        int value = p;
        while (p < limit && b[p] != quote) {
            p++;
        }
        if (5 * attributes == spans.length) {
            spans = Arrays.copyOf(spans, 2 * spans.length);
        }
        int span = 5 * attributes++;
        spans[span] = from;
        spans[span + 1] = local;
        spans[span + 2] = nameEnd;
        spans[span + 3] = value;
        spans[span + 4] = p;
        return p + 1;
    }

    private static boolean isSpace(byte b) {
        return (b & 255) <= ' ';
    }

    private static boolean endsName(byte b) {
        return b <= '>' && (isSpace(b) || b == '=' || b == '>' || b == '/' || b == '<');
    }

    private String name(int from, int to) {
        int slot = (31 * bytes[from] + to - from) & (NAMES_KEPT - 1);
        String known = names[slot];
        if (known == null || known.length() != to - from || !has(from, known)) {
            known = new String(bytes, from, to - from, StandardCharsets.UTF_8);
            names[slot] = known;
        }
        return known;
    }

    private boolean has(int from, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (from + i >= length || bytes[from + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the tag's name, without its prefix. */
    String name() {
        return name;
    }

    int attributeCount() {
        return attributes;
    }

    /** Returns the number of an attribute, or -1. A name with no prefix is found under any but {@code xmlns}. */
    int find(String attribute) {
        for (int i = 0; i < attributes; i++) {
            int from = spans[5 * i + 2] - attribute.length();
            if ((from == spans[5 * i] || (from == spans[5 * i + 1] && !has(spans[5 * i], "xmlns:")))
                    && has(from, attribute)) {
                return i;
            }
        }
        return -1;
    }

    String text(int attribute) {
        int from = spans[5 * attribute + 3];
        return XmlText.unescape(new String(bytes, from, spans[5 * attribute + 4] - from, StandardCharsets.UTF_8));
    }

    /** Returns an attribute's value if it is a short decimal number with nothing around it, and otherwise NaN. */
    double plainNumber(int attribute) {
        double value = decimals.read(bytes, spans[5 * attribute + 3], '.');
        return decimals.end() == spans[5 * attribute + 4] ? value : Double.NaN;
    }

    IOException error(String problem) {
        return file.error(offset + tagStart, problem);
    }

    IOException damaged(String reason) {
        return error("the XML is truncated or damaged: " + reason);
    }
}
