package org.vitrine.formats.splats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.format.UnsupportedSceneException;
import org.vitrine.formats.common.data.NumberType;
import org.vitrine.formats.common.ply.Element;
import org.vitrine.formats.common.ply.PlyHeader;

/** The elements of a binary PLY file without lists, which is what splats are kept in. */
final class PlyTables {
    record Column(NumberType type, int offset) {}

    /** One element, whose rows are read one after another. */
    final class Table {
        final int count;
        private final Map<String, Column> columns = new HashMap<>();
        private ByteBuffer window = ByteBuffer.allocate(0);
        private long start;
        private int width;
        private int firstRow;
        private int at;

        Table(int count) {
            this.count = count;
        }

        boolean has(String name) {
            return columns.containsKey(name);
        }

        Column[] columns(String... names) throws IOException {
            for (String name : names) {
                if (!has(name)) {
                    throw new MalformedSceneException(source.name(), "the splats lack the property " + name);
                }
            }
            return Stream.of(names).map(columns::get).toArray(Column[]::new);
        }

        /** Returns the columns of the harmonics: all red ones, then green, then blue. */
        Column[] harmonics() throws IOException {
            return columns(IntStream.iterate(0, i -> i + 1)
                    .mapToObj(i -> "f_rest_" + i)
                    .takeWhile(this::has)
                    .toArray(String[]::new));
        }

        /** Moves on to a row. */
        void seek(int row) throws IOException {
            if ((long) (row - firstRow) * width >= window.limit()) {
                if (row >= count) {
                    throw new MalformedSceneException(source.name(), "an element has too few rows for the splats");
                }
                firstRow = row;
                window = source.read(start + (long) row * width, (long) Math.min(4096, count - row) * width)
                        .order(order);
            }
            at = (row - firstRow) * width;
        }

        double get(Column column) {
            return column.type.read(window, at + column.offset);
        }
    }

    private final SceneSource source;
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final ByteOrder order;

    PlyTables(SceneSource source) throws IOException {
        this.source = source;
        PlyHeader header = new PlyHeader(source);
        order = header.order()
                .orElseThrow(
                        () -> new UnsupportedSceneException(source.name(), "splats are read only from binary PLY"));
        long at = header.length();
        for (Element element : header.elements) {
            Table table = new Table(Math.toIntExact(element.count()));
            for (Element.Property property : element.properties()) {
                if (property.isList()) {
                    throw new UnsupportedSceneException(source.name(), "splats have no lists");
                }
                table.columns.put(property.name(), new Column(property.type(), table.width));
                table.width += property.type().bytes();
            }
            table.start = at;
            at += element.count() * table.width;
            tables.put(element.name(), table);
        }
    }

    /** Returns an element, or an empty one. */
    Table get(String name) {
        return tables.getOrDefault(name, new Table(0));
    }
}
