package org.vitrine.formats.common.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Works out how text was encoded. */
public final class Encodings {
    private static final int SNIFFED_BYTES = 64;

    private Encodings() {}

    /**
     * Returns the leading bytes of a file as text without a byte-order mark and with {@code \n} line ends, for
     * recognising a format. Only ASCII comes through reliably. The buffer's position is left alone.
     */
    public static String head(ByteBuffer head) {
        ByteBuffer bytes = head.slice();
        Optional<Charset> wide = wideCharset(bytes);
        if (wide.isEmpty()) {
            bytes.position(utf8MarkLength(bytes));
        }
        String text = wide.orElse(StandardCharsets.ISO_8859_1).decode(bytes).toString();
        return text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Decodes a name: as UTF-8 where the bytes are that, otherwise as the Western Windows code page. */
    public static String name(byte[] bytes, int from, int length) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, length))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            String western = new String(bytes, from, length, Charset.forName("windows-1252"));
            // Either way no byte is lost, so the search for side files can try other code pages.
            return western.contains("\uFFFD") ? new String(bytes, from, length, StandardCharsets.ISO_8859_1) : western;
        }
    }

    /** Detects UTF-16 and UTF-32 by their mark or, without one, by where ASCII leaves its zero bytes. */
    static Optional<Charset> wideCharset(ByteBuffer head) {
        if (startsWith(head, 0xFF, 0xFE, 0, 0) || hasAsciiOnlyAt(head, 0, 4)) {
            return Optional.of(Charset.forName("UTF-32LE"));
        } else if (startsWith(head, 0, 0, 0xFE, 0xFF) || hasAsciiOnlyAt(head, 3, 4)) {
            return Optional.of(Charset.forName("UTF-32BE"));
        } else if (startsWith(head, 0xFF, 0xFE) || hasAsciiOnlyAt(head, 0, 2)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        } else if (startsWith(head, 0xFE, 0xFF) || hasAsciiOnlyAt(head, 1, 2)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    static int utf8MarkLength(ByteBuffer head) {
        return startsWith(head, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    }

    private static boolean hasAsciiOnlyAt(ByteBuffer head, int offset, int width) {
        int units = Math.min(head.limit(), SNIFFED_BYTES) / width;
        int ascii = 0;
        for (int unit = 0; unit < units; unit++) {
            boolean matches = true;
            for (int i = 0; i < width; i++) {
                byte value = head.get(unit * width + i);
                matches &= i == offset ? value >= '\t' : value == 0;
            }
            ascii += matches ? 1 : 0;
        }
        return units >= 4 && ascii * 2 > units;
    }

    private static boolean startsWith(ByteBuffer head, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= head.limit() || head.get(i) != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }
}
