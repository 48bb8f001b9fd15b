package org.vitrine.formats.common.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Texture;

/** Writes 8-bit pictures as PNG. */
public final class Png {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int SUBTRACT_LEFT = 1;

    private Png() {}

    /** Returns a texture's picture as a file, or nothing if it is not one flat picture of 8-bit RGBA. */
    public static Optional<byte[]> of(Texture texture) throws IOException {
        return takes(texture) ? Optional.of(encode(texture.images().get(0))) : Optional.empty();
    }

    static boolean takes(Texture texture) {
        boolean rgba = texture.format() == PixelFormat.RGBA8 || texture.format() == PixelFormat.SRGB8_ALPHA8;
        return rgba && texture.images().size() == 1;
    }

    private static byte[] encode(Image image) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream rows = new DeflaterOutputStream(packed)) {
            byte[] row = new byte[4 * image.width()];
            for (ByteBuffer pixels = image.pixels(); pixels.hasRemaining(); ) {
                pixels.get(row);
                for (int i = row.length - 1; i >= 4; i--) {
                    row[i] = (byte) (row[i] - row[i - 4]);
                }
                rows.write(SUBTRACT_LEFT);
                rows.write(row);
            }
        }
        ByteBuffer file = ByteBuffer.allocate(packed.size() + 57).putLong(SIGNATURE);
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(image.width())
                        .putInt(image.height())
                        .put((byte) 8)
                        .put((byte) 6)
                        .array());
        chunk(file, "IDAT", packed.toByteArray());
        chunk(file, "IEND", new byte[0]);
        return file.array();
    }

    private static void chunk(ByteBuffer file, String type, byte[] data) {
        int start = file.putInt(data.length).position();
        file.put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 checksum = new CRC32();
        checksum.update(file.slice(start, file.position() - start));
        file.putInt((int) checksum.getValue());
    }
}
