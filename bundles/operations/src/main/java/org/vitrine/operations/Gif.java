package org.vitrine.operations;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.vitrine.api.material.Image;

/** A GIF89a that loops for ever, with a palette for each frame. The JDK's writer needs AWT, which macOS does not allow beside GLFW. */
final class Gif implements Films.Encoder {
    private static final int CLEAR = 256;
    private static final int MOST_CODES = 4096;

    private final OutputStream out;
    private final int hundredths;
    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private boolean started;
    private int bits;
    private int bitCount;

    Gif(OutputStream out, double seconds) {
        this.out = out;
        hundredths = (int) Math.max(2, Math.min(Short.MAX_VALUE, Math.round(100 * seconds)));
    }

    @Override
    public void add(Image frame) throws IOException {
        if (Math.max(frame.width(), frame.height()) > 0xFFFF) {
            throw new IOException("a GIF has at most 65,535 pixels a side");
        }
        ByteBuffer head = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
        if (!started) {
            started = true;
            head.put("GIF89a".getBytes(StandardCharsets.US_ASCII))
                    .putShort((short) frame.width())
                    .putShort((short) frame.height())
                    .put(new byte[] {0x70, 0, 0});
            head.put(new byte[] {0x21, (byte) 0xFF, 11})
                    .put("NETSCAPE2.0".getBytes(StandardCharsets.US_ASCII))
                    .put(new byte[] {3, 1, 0, 0, 0});
        }
        // Each frame is cleared away after its time, has a transparent entry, and a table of 256 colours.
        head.put(new byte[] {0x21, (byte) 0xF9, 4, 0x09})
                .putShort((short) hundredths)
                .put((byte) MedianCut.TRANSPARENT)
                .put((byte) 0);
        head.put((byte) 0x2C)
                .putInt(0)
                .putShort((short) frame.width())
                .putShort((short) frame.height())
                .put((byte) 0x87);
        out.write(head.array(), 0, head.position());
        MedianCut colors = new MedianCut(frame);
        out.write(colors.table);
        out.write(8);
        byte[] data = compress(colors.indices());
        for (int at = 0; at < data.length; at += 255) {
            out.write(Math.min(255, data.length - at));
            out.write(data, at, Math.min(255, data.length - at));
        }
        out.write(0);
    }

    /** Lempel, Ziv and Welch's coding, with codes that grow from 9 to 12 bits. */
    private byte[] compress(byte[] indices) {
        short[] codes = new short[MOST_CODES * 256];
        int next = CLEAR + 2;
        int prefix = indices[0] & 255;
        packed.reset();
        put(CLEAR, next);
        for (int i = 1; i < indices.length; i++) {
            int key = (prefix << 8) | (indices[i] & 255);
            if (codes[key] != 0) {
                prefix = codes[key];
                continue;
            }
            put(prefix, next);
            if (next < MOST_CODES) {
                codes[key] = (short) next++;
            } else {
                put(CLEAR, next);
                Arrays.fill(codes, (short) 0);
                next = CLEAR + 2;
            }
            prefix = indices[i] & 255;
        }
        put(prefix, next);
        put(CLEAR + 1, Math.min(MOST_CODES, next + 1));
        packed.write(bits);
        bits = 0;
        bitCount = 0;
        return packed.toByteArray();
    }

    private void put(int code, int codesInUse) {
        bits |= code << bitCount;
        for (bitCount += 32 - Integer.numberOfLeadingZeros(codesInUse - 1); bitCount >= 8; bitCount -= 8) {
            packed.write(bits);
            bits >>>= 8;
        }
    }

    @Override
    public void finish() throws IOException {
        out.write(0x3B);
    }
}
