package org.vitrine.formats.xyz;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.formats.common.text.TextFile;
import org.vitrine.formats.common.text.TextScanner;

/**
 * What a point list leaves unsaid, worked out from its first lines: where the points start, what separates values, and
 * what the columns mean. Column titles decide if there are any, and otherwise the values do.
 */
final class Layout {
    private static final int MOST_TITLE_LINES = 30;
    private static final int SAMPLE_LINES = 500;

    long start;
    boolean commasSeparate;
    int columns;
    int[] position = {0, 1, 2};
    int[] color = {};
    int[] normal = {};

    private List<String> titles = List.of();
    private final List<double[]> sample = new ArrayList<>();

    Layout(TextFile text) throws IOException {
        findStart(text);
        takeSample(text.from(start).firstBlock());
        int[] titled = titled("x", "y", "z");
        if (titled.length > 0) {
            position = titled;
            color = firstOf(titled("r", "g", "b"), titled("red", "green", "blue"), titled("rf", "gf", "bf"));
            normal = firstOf(titled("nx", "ny", "nz"), titled("normalx", "normaly", "normalz"));
        } else {
            guessColumns();
        }
    }

    private void findStart(TextFile text) throws IOException {
        TextScanner in = text.firstBlock();
        start = -1;
        for (int lines = 0; lines < MOST_TITLE_LINES && in.nextLine(); lines++) {
            long offset = in.offset();
            String line = in.rest().replaceFirst("\\s+(#|//).*", "");
            List<String> fields = fields(line, "[\\s;,]+");
            long numbers = fields.stream().filter(Layout::isNumber).count();
            // A line of mostly numbers is a damaged point, to be refused as one rather than skipped as a title.
            if (numbers == 0 || (numbers < fields.size() && (numbers < 2 || 2 * numbers <= fields.size()))) {
                titles = fields(line.toLowerCase(Locale.ROOT).replaceAll("[/_]|\\(.*?\\)|\\[.*?]", ""), "[\\s;,]+");
                start = -1;
                continue;
            }
            start = start < 0 ? offset : start;
            if (fields.size() >= 3) {
                if (line.matches(".*\"[-+]?\\d*,\\d+\",.*")) {
                    throw in.error("commas stand both in and between the numbers; separate them with semicolons");
                }
                commasSeparate = line.matches(".*(,\\s|\\s,).*")
                        || fields(line, "[\\s;]+").size() < 3;

                return;
            }
        }
        throw new MalformedSceneException(text.source().name(), "expected lines of at least three numbers, x y z");
    }

    private static List<String> fields(String line, String separators) {
        return Arrays.stream(line.replace("\"", "").split(separators, -1))
                .filter(field -> !field.isEmpty())
                .toList();
    }

    private static boolean isNumber(String field) {
        return field.matches("(?iU)[-+\u2212]?(\\.?\\d[-+.\\ded]*|\\d\\.#\\w+|nan.*|inf(inity)?)");
    }

    private void takeSample(TextScanner in) throws IOException {
        if (commasSeparate) {
            in.separateAtCommas();
        }
        while (sample.size() < SAMPLE_LINES && in.nextLine()) {
            List<Double> values = new ArrayList<>();
            while (in.hasToken() && in.peek(0) != '/') {
                if (!in.skip(';') && !in.skip(',') && !in.skip('"')) {
                    values.add(in.number());
                }
            }
            if (values.size() >= 3 && (sample.isEmpty() || values.size() == columns)) {
                columns = values.size();
                sample.add(values.stream().mapToDouble(Double::doubleValue).toArray());
            }
        }
    }

    private int[] titled(String... names) {
        int[] found = Arrays.stream(names).mapToInt(titles::indexOf).toArray();
        return titles.size() == columns && Arrays.stream(found).allMatch(column -> column >= 0) ? found : new int[0];
    }

    private static int[] firstOf(int[]... choices) {
        return Arrays.stream(choices)
                .filter(choice -> choice.length > 0)
                .findFirst()
                .orElse(new int[0]);
    }

    /** Takes unit vectors for normals and values in a colour's range for colours. A lone intensity may come first. */
    private void guessColumns() {
        int first =
                columns % 3 == 1 && (holds(4, Layout::isColor) || holds(4, Layout::isUnit)) && !holds(3, Layout::isUnit)
                        ? 4
                        : 3;
        for (int at = first; at + 3 <= columns; at += 3) {
            if (normal.length == 0 && holds(at, Layout::isUnit) && !isAllZero(at)) {
                normal = new int[] {at, at + 1, at + 2};
            } else if (color.length == 0 && holds(at, Layout::isColor)) {
                color = new int[] {at, at + 1, at + 2};
            }
        }
    }

    /** A scan may well begin with black points, and zero vectors alone are no evidence of normals. */
    private boolean isAllZero(int column) {
        return holds(column, triple -> Arrays.stream(triple).allMatch(value -> value == 0));
    }

    private boolean holds(int column, Predicate<double[]> test) {
        return column + 3 <= columns
                && sample.stream().allMatch(row -> test.test(Arrays.copyOfRange(row, column, column + 3)));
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
