package org.vitrine.formats.clouds;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.text.Encodings;

/** The header of a LAS file, and its variable-length records by number. */
record LasHeader(
        int format,
        boolean compressed,
        int recordBytes,
        long start,
        long count,
        Vector3dc scale,
        Vector3dc offset,
        Map<Integer, ByteBuffer> records) {
    /** The number of the record that describes the points' extra bytes. */
    static final int EXTRA_BYTES = 4;

    private static final int[] LEAST_BYTES = {20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};
    private static final int[] COLOR_AT = {0, 0, 20, 28, 0, 28, 0, 30, 30, 0, 30};
    private static final int RECORD_HEADER = 54;
    private static final int MOST_DESCRIBED_BYTES = 1 << 16;

    static LasHeader of(SceneSource source) throws IOException {
        ByteBuffer in = source.read(0, 227);
        int format = in.get(104) & 63;
        if (format >= LEAST_BYTES.length || in.getChar(105) < LEAST_BYTES[format]) {
            throw new MalformedSceneException(
                    source.name(), "there is no point format " + format + " of " + (int) in.getChar(105) + " bytes");
        }
        long count =
                in.get(25) >= 4 && in.getChar(94) >= 255 ? source.read(247, 8).getLong() : 0;
        count = count > 0 ? count : Integer.toUnsignedLong(in.getInt(107));
        source.options().limits().checkElements(source.name(), count, "points");
        long start = Integer.toUnsignedLong(in.getInt(96));
        Map<Integer, ByteBuffer> records = new HashMap<>();
        ByteArrayOutputStream described = new ByteArrayOutputStream();
        for (long at = in.getChar(94), left = in.getInt(100); left > 0 && at + RECORD_HEADER <= start; left--) {
            ByteBuffer head = source.read(at, RECORD_HEADER);
            ByteBuffer content = source.read(at + RECORD_HEADER, head.getChar(20));
            if (head.getChar(18) != EXTRA_BYTES) {
                records.put((int) head.getChar(18), content);
            } else if (text(head, 2, 16).equals("LASF_Spec") && described.size() < MOST_DESCRIBED_BYTES) {
                // Some tools add a record for their own field, where they should extend the one that is there.
                described.write(content.array(), content.arrayOffset(), content.limit());
            }
            at += RECORD_HEADER + head.getChar(20);
        }
        records.put(EXTRA_BYTES, ByteBuffer.wrap(described.toByteArray()));
        return new LasHeader(
                format,
                (in.get(104) & 0xC0) != 0,
                in.getChar(105),
                start,
                count,
                vector(in, 131),
                vector(in, 155),
                records);
    }

    /** Returns a text that fills its room, or ends at a zero. */
    static String text(ByteBuffer in, int at, int room) {
        byte[] bytes = new byte[room];
        in.get(at, bytes);
        int length = 0;
        while (length < room && bytes[length] != 0) {
            length++;
        }
        return Encodings.name(bytes, 0, length).strip();
    }

    private static Vector3d vector(ByteBuffer in, int at) {
        return new Vector3d(in.getDouble(at), in.getDouble(at + 8), in.getDouble(at + 16));
    }

    /** Tells whether the points are in one of the formats that LAS 1.4 brought. */
    boolean isNewer() {
        return format >= 6;
    }

    /** Returns where a record has its colour, or 0. */
    int colorAt() {
        return COLOR_AT[format];
    }

    int extraBytes() {
        return recordBytes - LEAST_BYTES[format];
    }
}
