package org.vitrine.formats.xyz;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.option.Option;
import org.vitrine.formats.common.text.Cells;

/** Which columns of a table hold position, colour and normal. The user decides, or else titles, or else the values. */
final class Columns {
    static final Option<String> OPTION =
            Option.text("columns", "", "What each column of a point table holds, such as -,y,x,z or PNEZD.");

    /** Coordinates this large are on a map, where either easting or northing may come first. */
    private static final double MAP_DISTANCE = 10_000;

    int[] position = {};
    int[] color = {};
    int[] normal = {};
    /** The titles of the columns, if they have any. */
    private List<String> names = List.of();

    Optional<Double> metersPerUnit = Optional.empty();

    private final SceneSource source;
    private final Table table;
    private final List<Integer> numeric;

    Columns(SceneSource source, Table table) throws IOException {
        this.source = source;
        this.table = table;
        this.numeric = Table.numberColumns(table.sample.get(0));
        String given = source.options().get(OPTION);
        if (!given.isEmpty()) {
            if (!assign(List.of(given.split(given.contains(",") ? "," : "", -1)))) {
                throw new MalformedSceneException(
                        source.name(), "columns=" + given + " must name x, y and z, in columns that hold numbers");
            }
        } else if (!assignByTitles()) {
            guess();
        }
    }

    private boolean assignByTitles() {
        for (int i = table.heading.size() - 1; i >= 0; i--) {
            List<String> titles = Titles.of(table.heading.get(i), table.separator);
            // Among words that spaces separate, only the right number of them can be titles.
            boolean aligned = table.separator != Cells.SPACES
                    || (titles.size() > numeric.get(numeric.size() - 1)
                            && titles.size() <= table.sample.get(0).cells().size());
            if (aligned && assign(titles)) {
                if (Titles.isDegrees(titles.get(position[0]))) {
                    source.warn("longitude and latitude are shown as x and y, in degrees");
                }
                metersPerUnit = table.heading.stream()
                        .skip(i)
                        .map(row -> Titles.of(row, table.separator))
                        .filter(cells -> cells.size() > position[0])
                        .flatMap(cells -> Titles.metersPerUnit(cells.get(position[0])).stream())
                        .findFirst();
                return true;
            }
        }
        return false;
    }

    private boolean assign(List<String> titles) {
        List<String> meanings =
                new ArrayList<>(titles.stream().map(Titles::meaning).toList());
        // A title that is the very letter outranks another word for it, as in "n,x,y,z".
        for (int column = 0; column < titles.size(); column++) {
            String meaning = meanings.get(column);
            boolean outranked = !titles.get(column).equalsIgnoreCase(meaning)
                    && titles.stream().anyMatch(meaning::equalsIgnoreCase);
            meanings.set(column, outranked || !numeric.contains(column) ? "" : meaning);
        }
        int afterY = Math.max(meanings.indexOf("x"), meanings.indexOf("y")) + 1;
        if (!meanings.contains("z") && numeric.contains(afterY) && afterY < meanings.size()) {
            meanings.set(afterY, "z");
        }
        position = find(meanings, "x", "y", "z");
        color = find(meanings, "r", "g", "b");
        normal = find(meanings, "nx", "ny", "nz");
        names = position.length > 0 ? titles : List.of();
        return position.length > 0;
    }

    /** Returns the other columns of numbers, by the names of their fields. */
    Map<String, Integer> fields() {
        List<Integer> used = Stream.of(position, color, normal)
                .flatMapToInt(Arrays::stream)
                .boxed()
                .toList();
        Map<String, Integer> fields = new LinkedHashMap<>();
        for (int column : numeric) {
            String title = column < names.size() ? names.get(column).strip() : "";
            if (!used.contains(column) && !title.equals("-")) {
                fields.putIfAbsent(
                        !title.isEmpty()
                                ? title
                                : source.suffix().equals("pts") && column == 3 ? "intensity" : "column" + (column + 1),
                        column);
            }
        }
        return fields;
    }

    private static int[] find(List<String> meanings, String... wanted) {
        int[] found = Arrays.stream(wanted).mapToInt(meanings::indexOf).toArray();
        return Arrays.stream(found).allMatch(column -> column >= 0) ? found : new int[0];
    }

    /**
     * Takes the first three numbers for the position, unit vectors for normals and values in a colour's range for
     * colours. A lone intensity may come after the position, and a point's number before it.
     */
    private void guess() throws IOException {
        boolean hasText = numeric.size() < table.sample.get(0).cells().size();
        boolean counted = numeric.size() > 3 && startsWithCounter();
        int first = counted && (hasText || isOnMap(1)) ? 1 : 0;
        String advice =
                "; name the columns, as in --format-options columns=" + "-,".repeat(numeric.get(counted ? 1 : 0));
        if (hasText && isOnMap(first) && (counted || numeric.get(0) > 0)) {
            throw new MalformedSceneException(
                    source.name(),
                    "the columns have no titles, and northing may come before easting or after it" + advice + "y,x,z");
        } else if (counted) {
            source.warn("the columns have no titles, and are read as " + (first == 1 ? "a number, " : "") + "x, y and z"
                    + advice + "x,y,z");
        }
        position = triple(first);
        int rest = first + 3;
        boolean intensity = (numeric.size() - first) % 3 == 1
                && (holds(rest + 1, Columns::isColor) || holds(rest + 1, Columns::isUnit))
                && !holds(rest, Columns::isUnit);
        color = new int[0];
        normal = new int[0];
        for (int at = intensity ? rest + 1 : rest; at + 3 <= numeric.size(); at += 3) {
            // A scan may well begin with black points, and zero vectors alone are no evidence of normals.
            if (normal.length == 0
                    && holds(at, Columns::isUnit)
                    && !holds(at, v -> Vector3d.length(v[0], v[1], v[2]) == 0)) {
                normal = triple(at);
            } else if (color.length == 0 && holds(at, Columns::isColor)) {
                color = triple(at);
            }
        }
    }

    /** Tells rising whole numbers from the x of a grid's first row, beside which y stands still. */
    private boolean startsWithCounter() {
        double last = -1;
        for (Table.Row row : table.sample) {
            double value = values(row, 0)[0];
            if (value <= last
                    || value != Math.rint(value)
                    || !row.cells().get(numeric.get(0)).matches("\\d+")) {
                return false;
            }
            last = value;
        }
        double y = values(table.sample.get(0), 0)[1];
        return table.sample.size() == 1 ? isOnMap(1) : !holds(0, v -> v[1] == y);
    }

    private boolean isOnMap(int first) {
        return holds(first, v -> Math.abs(v[0]) >= MAP_DISTANCE && Math.abs(v[1]) >= MAP_DISTANCE);
    }

    /** Returns three of the columns that hold numbers, counting only those. */
    private int[] triple(int first) {
        return new int[] {numeric.get(first), numeric.get(first + 1), numeric.get(first + 2)};
    }

    private double[] values(Table.Row row, int first) {
        return Arrays.stream(triple(first))
                .mapToDouble(column -> Objects.requireNonNull(row.numbers().get(column)))
                .toArray();
    }

    private boolean holds(int first, Predicate<double[]> test) {
        return first + 3 <= numeric.size() && table.sample.stream().allMatch(row -> test.test(values(row, first)));
    }

    private static boolean isUnit(double[] v) {
        double squared = v[0] * v[0] + v[1] * v[1] + v[2] * v[2];
        return squared == 0 || Double.isNaN(squared) || Math.abs(squared - 1) < 0.02;
    }

    private static boolean isColor(double[] triple) {
        return Arrays.stream(triple)
                .allMatch(value -> value >= 0 && (value <= 1 || (value <= 65535 && value == Math.rint(value))));
    }
}
