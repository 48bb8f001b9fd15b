package org.example.heightmap;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;

/** Reads Netpbm's grey pictures, as text (P2) or binary (P5), one sample at a time. */
final class Pgm {
    private static final int LARGEST_SIDE = 16_384;

    private final String name;
    private final ByteBuffer bytes;
    private final boolean binary;
    private final int width;
    private final int height;
    private final int white;

    Pgm(SceneSource source) throws IOException {
        name = source.name();
        bytes = source.read(0, source.size()).order(ByteOrder.BIG_ENDIAN);
        if (!hasMagic(bytes)) {
            throw malformed("a PGM file starts with P2 or P5");
        }
        binary = bytes.get(1) == '5';
        bytes.position(2);
        width = number("a width", 2, LARGEST_SIDE);
        height = number("a height", 2, LARGEST_SIDE);
        white = number("a maximum", 1, 65_535);
        // Check what the header claims before anything is allocated for it.
        long samples = (long) width * height;
        source.options().limits().checkElements(name, samples, "vertices");
        source.require(bytes.position(), binary ? 1 + samples * (white > 255 ? 2 : 1) : 2 * samples);
        if (binary) {
            bytes.get();
        }
    }

    static boolean hasMagic(ByteBuffer head) {
        return head.limit() > 2
                && head.get(0) == 'P'
                && (head.get(1) == '2' || head.get(1) == '5')
                && (head.get(2) <= ' ' || head.get(2) == '#');
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    /** Returns the next sample, from 0 to 1. */
    float nextBrightness() throws IOException {
        if (!binary) {
            return number("a sample", 0, white) / (float) white;
        }
        return (white > 255 ? Short.toUnsignedInt(bytes.getShort()) : Byte.toUnsignedInt(bytes.get())) / (float) white;
    }

    private int number(String what, int least, int most) throws IOException {
        boolean comment = false;
        while (bytes.hasRemaining() && (comment || peek() == '#' || Character.isWhitespace(peek()))) {
            byte skipped = bytes.get();
            comment = skipped == '#' || (comment && skipped != '\n' && skipped != '\r');
        }
        int start = bytes.position();
        int value = 0;
        while (bytes.hasRemaining() && peek() >= '0' && peek() <= '9' && value <= most) {
            value = 10 * value + bytes.get() - '0';
        }
        if (bytes.position() == start || value < least || value > most) {
            throw malformed("expected " + what + " from " + least + " to " + most);
        }
        return value;
    }

    private int peek() {
        return bytes.get(bytes.position());
    }

    private MalformedSceneException malformed(String problem) {
        return MalformedSceneException.atOffset(name, bytes.position(), problem);
    }
}
