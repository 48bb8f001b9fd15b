package org.vitrine.formats.volumes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.data.Cursor;

/** The elements of one DICOM file that describe its picture. Those about the patient are never kept. */
final class DicomFile {
    static final int SERIES = 0x0020000E;
    static final int POSITION = 0x00200032;
    static final int ORIENTATION = 0x00200037;
    static final int SAMPLES = 0x00280002;
    static final int COLOR_MODEL = 0x00280004;
    static final int PLANAR = 0x00280006;
    static final int FRAMES = 0x00280008;
    static final int ROWS = 0x00280010;
    static final int COLUMNS = 0x00280011;
    static final int SPACING = 0x00280030;
    static final int BITS = 0x00280100;
    static final int BITS_STORED = 0x00280101;
    static final int SIGNED = 0x00280103;
    static final int INTERCEPT = 0x00281052;
    static final int SLOPE = 0x00281053;
    static final int THICKNESS = 0x00180050;
    static final int GAP = 0x00180088;
    private static final int SYNTAX = 0x00020010;

    private static final int PIXELS = 0x7FE00010;
    private static final int ITEM = 0xFFFEE000;
    private static final int DELIMITERS = 0xFFFE;
    private static final int ITEM_END = 0xFFFEE00D;
    private static final int SEQUENCE_END = 0xFFFEE0DD;
    private static final int SHARED_GROUPS = 0x52009229;
    private static final int FRAME_GROUPS = 0x52009230;
    private static final Set<String> LONG_VALUES =
            Set.of("OB", "OD", "OF", "OL", "OV", "OW", "SQ", "SV", "UC", "UN", "UR", "UT", "UV");
    private static final Set<Integer> WANTED = Set.of(
            SERIES,
            POSITION,
            ORIENTATION,
            SAMPLES,
            COLOR_MODEL,
            PLANAR,
            FRAMES,
            ROWS,
            COLUMNS,
            SPACING,
            BITS,
            BITS_STORED,
            SIGNED,
            INTERCEPT,
            SLOPE,
            THICKNESS,
            GAP,
            SYNTAX);

    final SceneSource source;
    /** The plain pixels, or the table of offsets and then each compressed fragment. */
    final List<ByteBuffer> pixels = new ArrayList<>();

    ByteOrder order = ByteOrder.LITTLE_ENDIAN;

    private final Cursor in;
    private final Map<Integer, List<ByteBuffer>> values = new HashMap<>();

    DicomFile(SceneSource source) throws IOException {
        this.source = source;
        in = Cursor.of(source);
        in.take(132);
        while (in.remaining() > 0 && pixels.isEmpty()) {
            element(0, true);
        }
    }

    static boolean isOne(SceneSource source) {
        return Cursor.head(source).startsWith("DICM", 128);
    }

    /** Reads one element with all that is in it, and returns its tag. Of sequences, only a frame's own values count. */
    private int element(int depth, boolean counts) throws IOException {
        source.options().limits().checkNesting(source.name(), depth);
        ByteBuffer start = in.take(8);
        boolean meta = start.getShort(0) == 2;
        if (!meta && syntax().equals(TransferSyntax.BIG_ENDIAN)) {
            order = start.order(ByteOrder.BIG_ENDIAN).order();
        } else if (!meta && syntax().equals(TransferSyntax.DEFLATED)) {
            throw unreadableSyntax();
        }
        int tag = (start.getChar(0) << 16) | start.getChar(2);
        String kind = "" + (char) start.get(4) + (char) start.get(5);
        // Unknown sequences are implicit within an explicit file.
        boolean explicit = tag >>> 16 != DELIMITERS
                && (meta || !syntax().equals(TransferSyntax.IMPLICIT))
                && kind.matches("[A-Z]{2}");
        int length = !explicit
                ? start.getInt(4)
                : LONG_VALUES.contains(kind) ? in.take(4).order(start.order()).getInt() : start.getChar(6);
        boolean inner = counts && (depth > 0 || tag == SHARED_GROUPS || tag == FRAME_GROUPS);
        if (tag == PIXELS && length == -1) {
            for (ByteBuffer item = in.take(8); item.getInt(0) == Integer.rotateLeft(ITEM, 16); item = in.take(8)) {
                keepPixels(depth, in.take(Integer.toUnsignedLong(item.getInt(4))));
            }
        } else if (length == -1) {
            while (element(depth + 1, inner) != (tag == ITEM ? ITEM_END : SEQUENCE_END)) {
                // On to the delimiter.
            }
        } else if (inner && (tag == ITEM || depth == 0 || kind.equals("SQ"))) {
            for (long end = in.remaining() - Integer.toUnsignedLong(length); in.remaining() > end; ) {
                element(depth + 1, true);
            }
        } else if (tag == PIXELS) {
            keepPixels(depth, in.take(Integer.toUnsignedLong(length)));
        } else {
            ByteBuffer value = in.take(Integer.toUnsignedLong(length)).order(start.order());
            if (counts && WANTED.contains(tag)) {
                values.computeIfAbsent(tag, unused -> new ArrayList<>()).add(value);
            }
        }
        return tag;
    }

    /** An icon has pixels too, further down. */
    private void keepPixels(int depth, ByteBuffer bytes) {
        if (depth == 0) {
            pixels.add(bytes);
        }
    }

    TransferSyntax syntax() {
        return new TransferSyntax(text(SYNTAX));
    }

    IOException unreadableSyntax() {
        return new MalformedSceneException(
                source.name(),
                "its transfer syntax is " + syntax()
                        + ", which cannot be read; convert it to plain, run-length, baseline JPEG or lossless JPEG pixels");
    }

    /** Returns how many frames have a value of their own, or 1 if all share one. */
    int count(int tag) {
        return values.getOrDefault(tag, List.of()).size();
    }

    String text(int tag) {
        return text(tag, 0);
    }

    private String text(int tag, int frame) {
        List<ByteBuffer> all = values.get(tag);
        return all == null
                ? ""
                : StandardCharsets.ISO_8859_1
                        .decode(all.get(Math.min(frame, all.size() - 1)).duplicate())
                        .toString()
                        .trim();
    }

    /** Returns a frame's decimal values, or the given ones if it has too few. */
    double[] numbers(int tag, int frame, double... otherwise) throws IOException {
        double[] found = in.numbers(text(tag, frame));
        return found.length < otherwise.length ? otherwise : found;
    }

    int unsigned(int tag, int otherwise) {
        List<ByteBuffer> all = values.get(tag);
        return all == null || all.get(0).limit() < 2 ? otherwise : all.get(0).getChar(0);
    }
}
