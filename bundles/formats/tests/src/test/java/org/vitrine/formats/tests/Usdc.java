package org.vitrine.formats.tests;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes a binary USD layer that holds one triangle, with legs of 2 and 3. */
final class Usdc {
    private static final long ARRAY = 1L << 63;
    private static final long INLINE = 1L << 62;
    private final ByteBuffer out = ByteBuffer.allocate(2000).order(ByteOrder.LITTLE_ENDIAN);
    private final Map<String, Integer> sections = new LinkedHashMap<>();

    private Usdc() {}

    static byte[] triangle() {
        return new Usdc().write();
    }

    private byte[] write() {
        out.put(Formats.utf8("PXR-USDC\0\10")).position(88);
        long points = array(24, 3);
        IntStream.of(0, 0, 0, 2, 0, 0, 0, 3, 0).forEach(value -> out.putFloat((float) value));
        long counts = array(3, 1);
        out.putInt(3);
        long indices = array(3, 3);
        out.putInt(0).putInt(1).putInt(2);
        byte[] tokens =
                Formats.utf8("specifier\0typeName\0default\0Mesh\0Sail\0points\0faceVertexCounts\0faceVertexIndices\0");
        section("TOKENS", 8).putLong(tokens.length);
        packed(tokens);
        section("STRINGS", 0);
        section("FIELDS", 5);
        integers(0, 1, 2, 2, 2);
        packed(ByteBuffer.allocate(40)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(INLINE | 42L << 48)
                .putLong(INLINE | 11L << 48 | 3)
                .putLong(points)
                .putLong(counts)
                .putLong(indices)
                .array());
        section("FIELDSETS", 9);
        integers(0, 1, -1, 2, -1, 3, -1, 4, -1);
        section("PATHS", 5).putLong(5);
        integers(0, 1, 2, 3, 4);
        integers(0, 4, -5, -6, -7);
        integers(-1, -1, 0, 0, -2);
        section("SPECS", 4);
        integers(1, 2, 3, 4);
        integers(0, 3, 5, 7);
        integers(6, 1, 1, 1);
        out.putLong(16, out.position()).putLong(sections.size());
        sections.forEach((name, start) ->
                out.put(Arrays.copyOf(Formats.utf8(name), 16)).putLong(start).putLong(0));
        return Arrays.copyOf(out.array(), out.position());
    }

    private long array(long type, int count) {
        long word = ARRAY | type << 48 | out.position();
        out.putLong(count);
        return word;
    }

    private ByteBuffer section(String name, int count) {
        sections.put(name, out.position());
        return out.putLong(count);
    }

    /** Writes each difference as one byte. */
    private void integers(int... values) {
        byte[] coded = new byte[4 + (values.length + 3) / 4 + values.length];
        Arrays.fill(coded, (byte) 0x55);
        for (int i = 0; i < values.length; i++) {
            coded[coded.length - values.length + i] = (byte) (values[i] - (i == 0 ? 0 : values[i - 1]));
        }
        packed(coded);
    }

    /** Writes one LZ4 block of literals. */
    private void packed(byte[] bytes) {
        boolean lengthy = bytes.length >= 15;
        out.putLong(bytes.length + (lengthy ? 3L : 2L)).put((byte) 0).put((byte) (Math.min(15, bytes.length) << 4));
        if (lengthy) {
            out.put((byte) (bytes.length - 15));
        }
        out.put(bytes);
    }
}
