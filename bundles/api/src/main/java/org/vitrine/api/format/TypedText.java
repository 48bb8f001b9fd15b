package org.vitrine.api.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads what people write in an editor: settings, lists and scripts. */
public final class TypedText {
    private TypedText() {}

    /** Reads a whole file; see {@link #decode}. */
    public static String read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + " is a folder");
        }
        return decode(Files.readAllBytes(file));
    }

    /**
     * Decodes UTF-8, UTF-16 with or without its mark or, failing those, Windows-1252. Lines come to end in {@code \n},
     * no-break spaces become spaces, and byte-order marks and DOS's end of file are dropped.
     */
    public static String decode(byte[] bytes) {
        String text;
        try {
            text = charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        return text.replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replaceAll("(?m)^\u00A0+|\u00A0+$", " ");
    }

    /** Returns a reader for lines that arrive one by one, in UTF-8 or UTF-16. It waits for the first two bytes. */
    public static Reader reader(InputStream in) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(in, 2);
        byte[] start = bytes.readNBytes(2);
        bytes.unread(start);
        PushbackReader text = new PushbackReader(new InputStreamReader(bytes, charsetOf(start)));
        int first = text.read();
        if (first >= 0 && first != '\uFEFF') {
            text.unread(first);
        }
        return text;
    }

    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        } else if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        boolean big = (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0);
        return big ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
