package org.vitrine.formats.vtk;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3i;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.data.Cursor;
import org.vitrine.formats.common.data.NumberList;
import org.vitrine.formats.common.data.NumberType;
import org.vitrine.formats.common.mesh.MeshData;

/** Reads VTK's legacy syntax: keywords, each followed by numbers in text or big-endian binary. */
final class LegacyReader {
    private static final Map<String, Integer> CELL_TYPES = Map.of(
            "VERTICES",
            DataSet.VERTICES,
            "LINES",
            DataSet.POLYLINE,
            "POLYGONS",
            DataSet.POLYGON,
            "TRIANGLE_STRIPS",
            DataSet.STRIP,
            "CELLS",
            0);
    private static final List<Integer> CELL_ORDER =
            List.of(0, DataSet.VERTICES, DataSet.POLYLINE, DataSet.POLYGON, DataSet.STRIP);
    private static final Map<String, Integer> WIDTHS = Map.of(
            "VECTORS",
            3,
            "NORMALS",
            3,
            "TENSORS",
            9,
            "TENSORS6",
            6,
            "GLOBAL_IDS",
            1,
            "PEDIGREE_IDS",
            1,
            "EDGE_FLAGS",
            1);

    private final Cursor in;
    private final boolean binary;
    private final DataSet data = new DataSet();
    private final Vector3d origin = new Vector3d();
    private final Vector3d spacing = new Vector3d(1);
    private List<DataSet.Array> arrays = new ArrayList<>();
    private long tuples;
    private int components;

    LegacyReader(SceneSource source) throws IOException {
        in = Cursor.of(source);
        in.line();
        in.line();
        binary = in.word().equalsIgnoreCase("BINARY");
    }

    DataSet read() throws IOException {
        boolean needsCells = false;
        while (in.hasWord()) {
            String keyword = in.word().toUpperCase(Locale.ROOT);
            switch (keyword) {
                case "DATASET" -> needsCells = in.word().equalsIgnoreCase("UNSTRUCTURED_GRID");
                case "DIMENSIONS" -> data.size = new Vector3i(count(), count(), count());
                case "ORIGIN" -> origin.set(in.number(), in.number(), in.number());
                case "SPACING", "ASPECT_RATIO" -> spacing.set(in.number(), in.number(), in.number());
                case "POINTS" -> data.points = typed(3L * count());
                case "X_COORDINATES", "Y_COORDINATES", "Z_COORDINATES" -> data.axes.add(typed(count()));
                case "CELL_TYPES" -> data.types = values(count(), NumberType.INT32);
                case "POINT_DATA", "CELL_DATA" -> {
                    arrays = keyword.equals("POINT_DATA") ? data.pointData : data.cellData;
                    tuples = count();
                }
                case "FIELD" -> field();
                case "METADATA" -> skipMetadata();
                default -> {
                    if (CELL_TYPES.containsKey(keyword)) {
                        data.cells.add(cells(CELL_TYPES.get(keyword)));
                    } else {
                        attribute(keyword);
                    }
                }
            }
        }
        if (needsCells && data.cells.isEmpty()) {
            throw in.error("the file is truncated before its cells");
        }
        data.cells.sort(Comparator.comparing(cells -> CELL_ORDER.indexOf(cells.type())));
        data.toFile
                .translation(origin)
                .scale(spacing.x, spacing.y == 0 ? 1 : spacing.y, spacing.z == 0 ? 1 : spacing.z);
        return data;
    }

    private DataSet.Cells cells(int type) throws IOException {
        int count = count();
        int size = count();
        IntArray ends = new IntArray();
        if (in.isAt("OFFSETS")) {
            in.word();
            NumberList offsets = typed(count);
            IntStream.range(1, count).forEach(i -> ends.add((int) offsets.get(i)));
            in.word();
            return new DataSet.Cells(type, ends, typed(size));
        }
        NumberList stream = values(size, NumberType.INT32);
        ByteBuffer points = ByteBuffer.allocate(4 * size);
        for (int at = 0; ends.size() < count; ends.add(points.position() / 4)) {
            if (at >= size || !MeshData.isIndex(stream.get(at), size - at)) {
                throw in.error("the cells do not fit their stated size");
            }
            for (int left = (int) stream.get(at++); left > 0; left--) {
                points.putInt((int) stream.get(at++));
            }
        }
        return new DataSet.Cells(type, ends, new NumberList(NumberType.INT32, points.flip()));
    }

    private void attribute(String keyword) throws IOException {
        String name = name();
        NumberList values;
        if (keyword.equals("SCALARS")) {
            NumberType type = type();
            String width = in.line();
            components = width.isEmpty() ? 1 : in.count(width);
            if (in.isAt("LOOKUP_TABLE")) {
                in.word();
                in.line();
            }
            values = here(tuples * components, type);
            data.scalars = data.scalars.isEmpty() ? name : data.scalars;
        } else if (keyword.equals("LOOKUP_TABLE")) {
            values(4L * count(), NumberType.UINT8);
            return;
        } else if (keyword.equals("COLOR_SCALARS")) {
            components = count();
            values = values(tuples * components, NumberType.UINT8);
        } else if (keyword.equals("TEXTURE_COORDINATES") || WIDTHS.containsKey(keyword)) {
            components = WIDTHS.containsKey(keyword) ? WIDTHS.get(keyword) : count();
            values = typed(tuples * components);
            data.normals = keyword.equals("NORMALS") ? name : data.normals;
        } else {
            throw in.error("expected a keyword; the file may be truncated");
        }
        arrays.add(new DataSet.Array(name, Math.max(1, components), values));
    }

    private void field() throws IOException {
        in.word();
        for (int left = count(); left > 0; left--) {
            if (in.isAt("METADATA")) {
                in.word();
                skipMetadata();
            }
            String name = name();
            if (!name.equals("NULL_ARRAY")) {
                int width = count();
                long length = (long) width * count();
                if (in.isAt("string")) {
                    skipStrings(length);
                } else {
                    DataSet.Array array = new DataSet.Array(name, Math.max(1, width), typed(length));
                    if (array.tuples() == tuples) {
                        arrays.add(array);
                    }
                }
            }
        }
    }

    /** In binary, the top two bits of a string's first byte tell how many bytes its length has. */
    private void skipStrings(long count) throws IOException {
        in.line();
        for (long i = 0; i < count; i++) {
            if (binary) {
                int first = in.take(1).get() & 255;
                long length = first & 63;
                for (int more = (8 >> (first >> 6)) - 1; more > 0; more--) {
                    length = (length << 8) | (in.take(1).get() & 255);
                }
                in.take(length);
            } else {
                in.line();
            }
        }
    }

    private void skipMetadata() throws IOException {
        in.line();
        while (in.remaining() > 0 && !in.line().isEmpty()) {
            // It ends at an empty line.
        }
    }

    private String name() throws IOException {
        String word = in.word();
        try {
            return URLDecoder.decode(word.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException plainPercent) {
            return word;
        }
    }

    private int count() throws IOException {
        return in.count(in.word());
    }

    private NumberType type() throws IOException {
        String name = in.word();
        return name.equalsIgnoreCase("bit") && !binary
                ? NumberType.UINT8
                : NumberType.named(name)
                        .orElseThrow(() -> in.error("expected a type of number; the file may be truncated"));
    }

    private NumberList typed(long count) throws IOException {
        return values(count, type());
    }

    /** Reads numbers that start on the next line. */
    private NumberList values(long count, NumberType type) throws IOException {
        if (binary) {
            in.line();
        }
        return here(count, type);
    }

    private NumberList here(long count, NumberType type) throws IOException {
        return binary ? in.binary(type, count, ByteOrder.BIG_ENDIAN) : in.words(count);
    }
}
