package org.vitrine.formats.clouds;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Field;
import org.vitrine.formats.common.data.NumberType;

/** A value in the extra bytes of each LAS point, as the record of extra bytes describes it. */
final class ExtraField {
    private static final int DESCRIPTION_BYTES = 192;
    private static final List<NumberType> TYPES = List.of(
            NumberType.UINT8,
            NumberType.INT8,
            NumberType.UINT16,
            NumberType.INT16,
            NumberType.UINT32,
            NumberType.INT32,
            NumberType.UINT64,
            NumberType.INT64,
            NumberType.FLOAT32,
            NumberType.FLOAT64);
    private static final int MOST_COMPONENTS = 3;
    private static final int HAS_NO_DATA = 1;
    private static final int HAS_SCALE = 8;
    private static final int HAS_OFFSET = 16;

    private final String name;
    private final NumberType type;
    private final int start;
    private final double[] noData;
    private final double[] scales;
    private final double[] offsets;
    private final FloatArray values = new FloatArray();

    private ExtraField(String name, ByteBuffer description, int start) {
        this.name = name;
        this.start = start;
        int code = description.get(2) - 1;
        int options = description.get(3);
        type = TYPES.get(code % TYPES.size());
        noData = new double[code / TYPES.size() + 1];
        scales = new double[noData.length];
        offsets = new double[noData.length];
        NumberType widened =
                code % TYPES.size() >= 8 ? NumberType.FLOAT64 : code % 2 == 0 ? NumberType.UINT64 : NumberType.INT64;
        for (int i = 0; i < noData.length; i++) {
            noData[i] = (options & HAS_NO_DATA) == 0 ? Double.NaN : widened.read(description, 40 + 8 * i);
            scales[i] = (options & HAS_SCALE) == 0 ? 1 : description.getDouble(112 + 8 * i);
            offsets[i] = (options & HAS_OFFSET) == 0 ? 0 : description.getDouble(136 + 8 * i);
        }
    }

    /** Returns the fields of a file, and warns if they leave some of its extra bytes out. */
    static List<ExtraField> of(SceneSource source, LasHeader header) {
        ByteBuffer record = header.records().getOrDefault(LasHeader.EXTRA_BYTES, ByteBuffer.allocate(0));
        Set<String> names = new HashSet<>(Set.of(LasCloud.INTENSITY, LasCloud.CLASSIFICATION));
        List<ExtraField> fields = new ArrayList<>();
        int start = 0;
        for (int at = 0; at + DESCRIPTION_BYTES <= record.limit(); at += DESCRIPTION_BYTES) {
            ByteBuffer description = record.slice(at, DESCRIPTION_BYTES).order(ByteOrder.LITTLE_ENDIAN);
            int code = description.get(2) & 255;
            if (code == 0) {
                // Bytes of no type have their number in place of the options.
                start += description.get(3) & 255;
            } else if (code > MOST_COMPONENTS * TYPES.size()) {
                break;
            } else {
                ExtraField field = new ExtraField(newName(description, names), description, start);
                start += field.bytes();
                if (start <= header.extraBytes()) {
                    fields.add(field);
                }
            }
        }
        int unread = header.extraBytes()
                - fields.stream().mapToInt(ExtraField::bytes).sum();
        if (unread > 0) {
            source.warn("extra bytes of no stated type are left out (" + unread + " a point)");
        }
        return fields;
    }

    private static String newName(ByteBuffer description, Set<String> taken) {
        String stated = Messages.printable(LasHeader.text(description, 4, 32));
        String stem = stated.isEmpty() ? "extra" : stated;
        String name = stem;
        for (int number = 2; !taken.add(name); number++) {
            name = stem + " " + number;
        }
        return name;
    }

    private int bytes() {
        return noData.length * type.bytes();
    }

    /** Takes the value of the next point from its extra bytes. */
    void add(ByteBuffer extra) {
        for (int i = 0; i < noData.length; i++) {
            double stored = type.read(extra, start + i * type.bytes());
            values.add(stored == noData[i] ? Float.NaN : (float) (stored * scales[i] + offsets[i]));
        }
    }

    /** Tells whether any point has a value. */
    boolean hasValues() {
        return IntStream.range(0, values.size()).anyMatch(i -> Float.isFinite(values.get(i)));
    }

    Field toField() {
        return Field.of(name, Field.Domain.VERTEX, Attribute.of(noData.length, values.toArray()));
    }
}
