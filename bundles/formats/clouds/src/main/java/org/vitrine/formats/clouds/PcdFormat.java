package org.vitrine.formats.clouds;

import java.io.IOException;
import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.data.Cloud;
import org.vitrine.formats.common.data.Cursor;
import org.vitrine.formats.common.data.NumberType;
import org.vitrine.formats.common.data.Packed;

/** The Point Cloud Library's PCD, as text, binary or compressed. */
@Component
@PluginName("pcd")
@FileSuffixes("pcd")
@ServiceDescription("PCD point clouds")
public final class PcdFormat implements SceneFormat {
    private static final Pattern HEADER = Pattern.compile("(?m)^(FIELDS|COLUMNS) (?s:.*)^(WIDTH|POINTS) ");
    private static final Set<String> NO_FIELDS =
            Set.of("x", "y", "z", "rgb", "rgba", "normal_x", "normal_y", "normal_z", "_");

    /** Where the first value of a column is for each point. */
    private record Column(NumberType type, ByteBuffer bytes, int start, int stride) {
        double get(int point) {
            return type.read(bytes, start + point * stride);
        }

        /** Returns a colour's bits. As text they are a whole number, or the float that has them. */
        int bits(int point) {
            double value = get(point);
            return type.bytes() == 4
                    ? bytes.getInt(start + point * stride)
                    : value == Math.rint(value) && Math.abs(value) < 1L << 32
                            ? (int) (long) value
                            : Float.floatToRawIntBits((float) value);
        }
    }

    @Override
    public boolean recognizes(SceneSource source) {
        return HEADER.matcher(Cursor.head(source)).find();
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        Cursor in = Cursor.of(source);
        Map<String, List<String>> header = new HashMap<>();
        while (!header.containsKey("DATA")) {
            List<String> words = List.of(in.line().split("\\s+", -1));
            header.put(words.get(0).replace("COLUMNS", "FIELDS"), words.subList(1, words.size()));
        }
        long count = header.containsKey("POINTS")
                ? in.count(word(header, "POINTS", 0, ""))
                : (long) in.count(word(header, "WIDTH", 0, "")) * in.count(word(header, "HEIGHT", 0, "1"));
        source.options().limits().checkElements(source.name(), count, "points");
        Map<String, Column> columns = columns(source, in, header, (int) count);
        List<Column> xyz = named(columns, "x", "y", "z");
        if (xyz.size() < 3) {
            throw new MalformedSceneException(source.name(), "its points have no x, y and z");
        }
        List<Column> normal = named(columns, "normal_x", "normal_y", "normal_z");
        List<Column> color = named(columns, "rgb", "rgba");
        Cloud cloud = new Cloud(source);
        List<IntConsumer> extras = new ArrayList<>();
        columns.forEach((name, column) -> {
            if (!NO_FIELDS.contains(name)) {
                FloatArray values = cloud.field(name);
                extras.add(point -> values.add((float) column.get(point)));
            }
        });
        normal.forEach(column -> extras.add(point -> cloud.normals().add((float) column.get(point))));
        color.stream()
                .limit(1)
                .forEach(column -> extras.add(
                        point -> cloud.colors().add(0xFF000000 | (Integer.reverseBytes(column.bits(point)) >>> 8))));
        for (int point = 0; point < count; point++) {
            if (cloud.add(
                    xyz.get(0).get(point), xyz.get(1).get(point), xyz.get(2).get(point))) {
                for (IntConsumer extra : extras) {
                    extra.accept(point);
                }
            }
        }
        // A grid comes from a depth camera, whose y points down.
        return cloud.toScene()
                .setUp(word(header, "HEIGHT", 0, "1").equals("1") ? new Vector3f(0, 0, 1) : new Vector3f(0, -1, 0));
    }

    private static List<Column> named(Map<String, Column> columns, String... names) {
        return Stream.of(names).map(columns::get).filter(Objects::nonNull).toList();
    }

    private static String word(Map<String, List<String>> header, String key, int index, String otherwise) {
        List<String> words = header.getOrDefault(key, List.of());
        return index < words.size() ? words.get(index) : otherwise;
    }

    private static Map<String, Column> columns(
            SceneSource source, Cursor in, Map<String, List<String>> header, int count) throws IOException {
        String encoding = word(header, "DATA", 0, "");
        List<String> names = header.getOrDefault("FIELDS", List.of());
        List<NumberType> types = new ArrayList<>();
        long[] starts = new long[names.size() + 1];
        for (int i = 0; i < names.size(); i++) {
            String type = Map.of("F", "float", "U", "uint").getOrDefault(word(header, "TYPE", i, "F"), "int")
                    + 8L * in.count(word(header, "SIZE", i, "4"));
            types.add(
                    encoding.equals("ascii")
                            ? NumberType.FLOAT64
                            : NumberType.named(type).orElseThrow(() -> in.error("there is no type " + type)));
            starts[i + 1] =
                    starts[i] + (long) types.get(i).bytes() * Math.max(1, in.count(word(header, "COUNT", i, "1")));
        }
        long width = Math.min(Integer.MAX_VALUE, starts[names.size()]);
        ByteBuffer data = switch (encoding) {
            case "ascii" -> in.words(width / 8 * count).bytes();
            case "binary" -> in.take(width * count);
            case "binary_compressed" ->
                unpack(source, in.take(Integer.toUnsignedLong(in.take(8).getInt())), width * count);
            default -> throw in.error("expected ascii, binary or binary_compressed; the file may be truncated");
        };
        boolean byColumn = encoding.equals("binary_compressed");
        Map<String, Column> columns = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            columns.put(names.get(i), new Column(types.get(i), data, (int) (starts[i] * (byColumn ? count : 1)), (int)
                    (byColumn ? starts[i + 1] - starts[i] : width)));
        }
        return columns;
    }

    /** Undoes LZF, in which three bytes give at most 264. */
    private static ByteBuffer unpack(SceneSource source, ByteBuffer in, long length) throws IOException {
        Packed.check(source, length);
        ByteBuffer out =
                ByteBuffer.allocate((int) Math.min(length, 88L * in.limit())).order(ByteOrder.LITTLE_ENDIAN);
        try {
            while (out.position() < length) {
                int control = in.get() & 255;
                int run = control < 32 ? control + 1 : 2 + (control >> 5) + (control >= 224 ? in.get() & 255 : 0);
                int back = control < 32 ? 0 : ((control & 31) << 8) + (in.get() & 255) + 1;
                for (; run > 0; run--) {
                    out.put(back == 0 ? in.get() : out.get(out.position() - back));
                }
            }
        } catch (BufferUnderflowException | BufferOverflowException | IndexOutOfBoundsException e) {
            throw new MalformedSceneException(source.name(), "the compressed points are damaged or truncated");
        }
        return out;
    }
}
