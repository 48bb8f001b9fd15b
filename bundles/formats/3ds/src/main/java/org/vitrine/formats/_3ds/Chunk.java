package org.vitrine.formats._3ds;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3f;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.formats.common.text.Encodings;

/** A tagged range of the file: some values, read in order, and then child chunks. Every read is checked. */
final class Chunk {
    static final int HEADER_BYTES = 6;

    final int tag;

    private final String file;
    private final ByteBuffer bytes;
    private final int end;
    private int at;

    Chunk(String file, ByteBuffer bytes, int start, int end) {
        this.file = file;
        this.bytes = bytes;
        this.tag = bytes.getChar(start);
        this.at = start + HEADER_BYTES;
        this.end = end;
    }

    /** Returns the chunks that follow the values read so far. */
    List<Chunk> children() throws IOException {
        List<Chunk> children = new ArrayList<>();
        for (int start = at, length; end - start >= HEADER_BYTES; start += length) {
            length = bytes.getInt(start + 2);
            if (length == 0 && bytes.getChar(start) == 0) {
                break; // Padding.
            } else if (length < HEADER_BYTES || length > end - start) {
                throw MalformedSceneException.atOffset(
                        file,
                        start,
                        "a chunk claims " + Integer.toUnsignedString(length) + " bytes, but its parent has "
                                + (end - start) + " left");
            }
            children.add(new Chunk(file, bytes, start, start + length));
        }
        return children;
    }

    Optional<Chunk> child(int wanted) throws IOException {
        return children().stream().filter(child -> child.tag == wanted).findFirst();
    }

    int unsignedByte() throws IOException {
        return bytes.get(advance(1)) & 0xFF;
    }

    int unsignedShort() throws IOException {
        return bytes.getChar(advance(2));
    }

    int integer() throws IOException {
        return bytes.getInt(advance(4));
    }

    /** Reads a float that may be NaN, as coordinates sometimes are. */
    float rawFloat() throws IOException {
        return bytes.getFloat(advance(4));
    }

    float number() throws IOException {
        float value = rawFloat();
        if (!Float.isFinite(value)) {
            throw error("expected a finite number");
        }
        return value;
    }

    Vector3f vector() throws IOException {
        return new Vector3f(number(), number(), number());
    }

    String text() throws IOException {
        int start = at;
        while (unsignedByte() != 0) {
            // Names end at a zero.
        }
        return Encodings.name(bytes.array(), bytes.arrayOffset() + start, at - 1 - start);
    }

    IOException error(String problem) {
        return MalformedSceneException.atOffset(file, at, problem);
    }

    private int advance(int length) throws IOException {
        if (length > end - at) {
            throw error("chunk 0x" + Integer.toHexString(tag) + " is truncated: it holds less than it claims");
        }
        at += length;
        return at - length;
    }
}
