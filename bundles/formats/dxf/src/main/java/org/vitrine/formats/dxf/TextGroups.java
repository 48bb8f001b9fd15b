package org.vitrine.formats.dxf;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.text.TextBytes;
import org.vitrine.formats.common.text.TextScanner;

/** Groups as text: the code on one line, and the value on the next. */
final class TextGroups implements Groups {
    private static final int LONGEST_QUOTE = 40;

    private final TextBytes text;
    private final byte[] bytes;
    private int at;
    /** The last line, without the white space around it. */
    private int from;

    private int to;

    TextGroups(SceneSource source) throws IOException {
        text = new TextBytes(source);
        bytes = text.bytes();
    }

    @Override
    public int next() throws IOException {
        do {
            readLine();
        } while (from == to && at < text.length());
        if (at >= text.length()) {
            return -1;
        }
        int code = 0;
        for (int i = bytes[from] == '-' ? from + 1 : from; i < to; i++) {
            if (bytes[i] < '0' || bytes[i] > '9' || to - from > 5) {
                throw expected("a group code");
            }
            code = 10 * code + bytes[i] - '0';
        }
        readLine();
        return code != 0 && at >= text.length() ? -1 : code;
    }

    private void readLine() {
        int length = text.length();
        int end = at;
        while (end < length && bytes[end] != '\n' && bytes[end] != '\r') {
            end++;
        }
        from = at;
        to = end;
        while (from < to && TextScanner.isSpace(bytes[from])) {
            from++;
        }
        while (to > from && TextScanner.isSpace(bytes[to - 1])) {
            to--;
        }
        // Text that was converted to Windows line ends twice has two returns before each line feed.
        int returns = bytes[end] != '\r' ? 0 : bytes[end + 1] == '\r' ? 2 : 1;
        at = Math.min(length, bytes[end + returns] == '\n' ? end + returns + 1 : end + 1);
    }

    @Override
    public double number() throws IOException {
        try {
            return from == to ? 0 : text.number(from, to);
        } catch (NumberFormatException e) {
            throw expected("a number");
        }
    }

    @Override
    public ByteBuffer bytes() {
        return ByteBuffer.wrap(bytes, from, to - from);
    }

    @Override
    public int offset() {
        return Math.max(0, Math.min(from, text.length() - 1));
    }

    @Override
    public IOException error(int offset, String problem) {
        return text.error(offset, problem);
    }

    private IOException expected(String what) {
        return error(
                from,
                "expected " + what + ", but found '" + text.string(from, Math.min(to, from + LONGEST_QUOTE)) + "'");
    }
}
