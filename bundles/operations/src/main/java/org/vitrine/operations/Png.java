package org.vitrine.operations;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.vitrine.api.Size;
import org.vitrine.api.material.Image;

/** Encodes RGBA as PNG with the JDK's zlib. ImageIO would load AWT, which macOS does not allow beside GLFW. */
public final class Png {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int FILTER_UP = 2;
    private static final int QUICK_LEVEL = 3;

    private Png() {}

    public static byte[] encode(Image image) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(file);
        start(out, image.size());
        chunk(out, "IDAT", compress(image));
        chunk(out, "IEND", new byte[0]);
        return file.toByteArray();
    }

    static void start(DataOutputStream out, Size size) throws IOException {
        out.writeLong(SIGNATURE);
        // Eight bits a channel, colour type 6 (RGBA), and the only compression, filtering and order there are.
        chunk(
                out,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(size.width())
                        .putInt(size.height())
                        .put((byte) 8)
                        .put((byte) 6)
                        .array());
    }

    static byte[] compress(Image image) throws IOException {
        ByteBuffer pixels = image.pixels();
        byte[] row = new byte[4 * image.width()];
        byte[] above = new byte[row.length];
        byte[] filtered = new byte[row.length + 1];
        filtered[0] = FILTER_UP;
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(QUICK_LEVEL);
        try (DeflaterOutputStream out = new DeflaterOutputStream(compressed, deflater, 1 << 16)) {
            while (pixels.hasRemaining()) {
                pixels.get(row);
                subtract(row, above, filtered);
                out.write(filtered);
            }
        } finally {
            deflater.end();
        }
        return compressed.toByteArray();
    }

    /** Writes each byte's difference from the one above, and makes this row the one above. */
    private static void subtract(byte[] row, byte[] above, byte[] filtered) {
        for (int i = 0; i < row.length; i++) {
            filtered[i + 1] = (byte) (row[i] - above[i]);
        }
        System.arraycopy(row, 0, above, 0, row.length);
    }

    static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 check = new CRC32();
        check.update(name);
        check.update(data);
        out.writeInt(data.length);
        out.write(name);
        out.write(data);
        out.writeInt((int) check.getValue());
    }
}
