package org.vitrine.formats.xyz;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.habits.Habits;
import org.vitrine.formats.common.mesh.MeshData;
import org.vitrine.formats.common.text.Cells;
import org.vitrine.formats.common.text.TextFile;
import org.vitrine.formats.common.text.TextScanner;

/** Reads the points. A line with a single number is PTS's count of the points that follow, once for each scan. */
final class XyzReader {
    private static final int BAD_ROWS_NAMED = 5;

    /** What a spreadsheet calls the rows that it adds below a table. They are looked for only near the end. */
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)((grand |sub)?totals?|sum|summe|gesamt|average|mean|mittelwert):?");

    private static final int SUMMARY_BYTES = 2048;

    private final SceneSource source;
    private final TextFile text;
    private final Table table;
    private final Columns columns;
    private final MeshData mesh;
    /** The columns to read: position, then colour and normal if there are any. */
    private final int[] wanted;
    /** These take the last of the wanted columns. */
    private final List<FloatArray> fields;
    /** How many cells a row must have; 0 where text or empty cells make that vary. */
    private final int width;

    private final long summariesFrom;

    private long promised;
    private long badRows;

    XyzReader(SceneSource source) throws IOException {
        this.source = source;
        this.text = TextFile.of(source);
        this.table = new Table(text.firstBlock());
        if (table.sample.isEmpty()) {
            throw new MalformedSceneException(
                    source.name(), "expected lines of at least three numbers, x y z; the file may be truncated");
        }
        this.columns = new Columns(source, table);
        this.summariesFrom = text.source().size() - SUMMARY_BYTES;
        this.mesh = new MeshData(source);
        this.fields = columns.fields().keySet().stream().map(mesh::field).toList();
        this.wanted = Stream.of(
                        columns.position,
                        columns.color,
                        columns.normal,
                        columns.fields().values().stream()
                                .mapToInt(column -> column)
                                .toArray())
                .flatMapToInt(Arrays::stream)
                .toArray();
        int cells = table.sample.get(0).cells().size();
        boolean titled = table.separator != Cells.SPACES && !table.heading.isEmpty();
        this.width = titled || table.sample.get(0).numberCount() < cells ? 0 : cells;
    }

    Scene read() throws IOException {
        long start = 0;
        if (!table.heading.isEmpty()) {
            Table.Row last = table.heading.get(table.heading.size() - 1);
            Double count = last.numbers().size() == 1 ? last.numbers().get(0) : null;
            promised = count != null && isCount(count) ? count.longValue() : 0;
            start = text.from(last.offset()).firstBlock().nextLineOffset();
        }
        TextFile points = start == 0 ? text : text.from(start);
        Block probe = new Block();
        long[] rows = {0};
        mesh.reserve((long) (points.sample(probe, () -> rows[0] += probe.size / wanted.length) * (double) rows[0]), 0);
        points.parse(Block::new);
        int count = mesh.positions().count();
        if (count + badRows < promised) {
            throw text.error(
                    text.source().size(), "the file is truncated after " + count + " of " + promised + " points");
        } else if (badRows > BAD_ROWS_NAMED) {
            source.warn("in all, " + badRows + " of " + (count + badRows) + " rows are left out");
        }
        Scene scene = mesh.toScene().setUp(new Vector3f(0, 0, 1));
        columns.metersPerUnit.ifPresent(scene::setMetersPerUnit);
        new Habits(source).settle(scene.root());
        return scene;
    }

    private static boolean isCount(double value) {
        return value >= 0 && value <= Integer.MAX_VALUE && value == Math.rint(value);
    }

    /** A line that is no point: a fault, or else the count of a further scan. */
    private record Oddity(long offset, int pointsBefore, String fault, double count) {}

    private final class Block implements TextFile.BlockParser {
        private final List<Oddity> oddities = new ArrayList<>();
        private double[] values = new double[1024];
        private int size;

        @Override
        public void parse(TextScanner block) {
            oddities.clear();
            size = 0;
            for (Cells row = new Cells(block, table.separator, table.decimalMark); row.nextRow(); ) {
                if (size + wanted.length > values.length) {
                    values = Arrays.copyOf(values, 2 * values.length);
                }
                int count = row.countBeforeComment();
                String fault = count == 0 ? "" : read(row, count);
                if (!fault.isEmpty()) {
                    boolean lone = count == 1 && row.number(0, values, size) && isCount(values[size]);
                    oddities.add(new Oddity(row.offset(), size / wanted.length, fault, lone ? values[size] : -1));
                }
            }
        }

        /** Adds a row's point, or says what is wrong with it. */
        private String read(Cells row, int count) {
            if (row.offset() >= summariesFrom && SUMMARY.matcher(row.text(0)).matches()) {
                return "'" + row.text(0) + "' sums up the table, and is no point";
            }
            if (width > 0 && count != width && (count < width || row.number(width, values, size))) {
                return "expected " + width + " numbers like the other points, but found " + count;
            }
            for (int i = 0; i < wanted.length; i++) {
                boolean missing = wanted[i] >= count || !row.number(wanted[i], values, size + i);
                if (missing && i >= wanted.length - fields.size()) {
                    values[size + i] = Double.NaN;
                } else if (missing) {
                    String found = wanted[i] < count ? row.text(wanted[i]) : "";
                    return "expected a number in column " + (wanted[i] + 1) + ", but found "
                            + (found.isEmpty()
                                    ? "nothing"
                                    : "'" + found.substring(0, Math.min(40, found.length())) + "'");
                }
            }
            size += wanted.length;
            return "";
        }

        @Override
        public void commit() throws IOException {
            for (Oddity oddity : oddities) {
                if (oddity.count >= 0 && mesh.positions().count() + oddity.pointsBefore + badRows == promised) {
                    promised += (long) oddity.count;
                } else if (++badRows <= BAD_ROWS_NAMED) {
                    text.warn(oddity.offset, oddity.fault + "; the row is left out");
                }
            }
            int normal = 3 + columns.color.length;
            for (int at = 0; at < size; at += wanted.length) {
                mesh.positions().add(values[at], values[at + 1], values[at + 2]);
                if (normal > 3) {
                    mesh.colors().addOfUnknownScale(values[at + 3], values[at + 4], values[at + 5], 1);
                }
                for (int i = 0; i < fields.size(); i++) {
                    fields.get(i).add((float) values[at + wanted.length - fields.size() + i]);
                }
                if (columns.normal.length > 0) {
                    mesh.normals().add((float) values[at + normal], (float) values[at + normal + 1], (float)
                            values[at + normal + 2]);
                }
            }
            source.options()
                    .limits()
                    .checkElements(source.name(), mesh.positions().count(), "points");
        }
    }
}
