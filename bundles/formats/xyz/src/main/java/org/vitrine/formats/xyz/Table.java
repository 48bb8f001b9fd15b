package org.vitrine.formats.xyz;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vitrine.formats.common.text.Cells;
import org.vitrine.formats.common.text.TextScanner;

/** What a point list leaves unsaid about its syntax, worked out from its first rows. */
final class Table {
    /** Of those that fit equally well, the first counts. */
    private static final String SEPARATORS = " \t;|,";

    private static final int SAMPLE_ROWS = 500;
    private static final int ROWS_FOR_SYNTAX = 60;
    private static final Pattern SURE_COMMA =
            Pattern.compile("[-+]?([\\d. ]*\\.\\d{3},\\d+|\\d*,(\\d{1,2}|\\d{4,})|(0|\\d{4,}),\\d+)");

    /** One line, with each cell's number or null. A comment has its words as cells, and no numbers. */
    record Row(long offset, List<String> cells, List<@Nullable Double> numbers) {
        long numberCount() {
            return numbers.stream().filter(Objects::nonNull).count();
        }
    }

    final char separator;
    final char decimalMark;
    /** The rows before the first point. */
    final List<Row> heading = new ArrayList<>();
    /** The first rows that are shaped like most. Empty if the text is no table of points. */
    final List<Row> sample = new ArrayList<>();

    Table(TextScanner block) {
        char best = Cells.SPACES;
        long bestScore = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char candidate = SEPARATORS.charAt(i);
            long score = score(rows(new Cells(block, candidate, '.'), ROWS_FOR_SYNTAX), candidate);
            best = score > bestScore ? candidate : best;
            bestScore = Math.max(score, bestScore);
        }
        separator = best;
        decimalMark = decimalMark(rows(new Cells(block, best, '.'), SAMPLE_ROWS));
        List<Row> rows = rows(new Cells(block, separator, decimalMark), SAMPLE_ROWS);
        Map<List<Integer>, List<Row>> byShape = new LinkedHashMap<>();
        for (Row row : rows) {
            if (row.numberCount() >= 3) {
                byShape.computeIfAbsent(numberColumns(row), unused -> new ArrayList<>())
                        .add(row);
            }
        }
        byShape.values().stream().max(Comparator.comparingInt(List::size)).ifPresent(sample::addAll);
        rows.stream().takeWhile(row -> !isData(row)).forEach(heading::add);
    }

    /** A line of mostly numbers is a point even if it is damaged, and so is a row of a spreadsheet's errors. */
    private boolean isData(Row row) {
        long numbers = row.numberCount();
        return (!sample.isEmpty() && row.offset >= sample.get(0).offset)
                || (numbers >= 2 && 2 * numbers > row.cells.size())
                || resemblesSample(row)
                || (!row.numbers.isEmpty() && row.cells.get(0).startsWith("#"));
    }

    /** Columns of text do not count against a row that has numbers in most places where the points have them. */
    private boolean resemblesSample(Row row) {
        if (sample.isEmpty() || row.cells.size() > sample.get(0).cells.size()) {
            return false;
        }
        List<Integer> expected = numberColumns(sample.get(0));
        return 2 * numberColumns(row).stream().filter(expected::contains).count() > expected.size();
    }

    /** Returns the columns that hold numbers. */
    static List<Integer> numberColumns(Row row) {
        return IntStream.range(0, row.numbers.size())
                .filter(column -> row.numbers.get(column) != null)
                .boxed()
                .toList();
    }

    /** Counts the rows of three numbers or more. Spaces yield to a separator that makes as many, for titles' sake. */
    private static long score(List<Row> rows, char separator) {
        return 2 * rows.stream().filter(row -> row.numberCount() >= 3).count() - (separator == Cells.SPACES ? 1 : 0);
    }

    /** 1,234 could be either; a comma marks thousands only if other numbers show that the point is the decimal mark. */
    private static char decimalMark(List<Row> rows) {
        List<String> numbers = rows.stream()
                .filter(row -> row.numberCount() >= 2)
                .flatMap(row -> row.cells.stream())
                .filter(cell -> !cell.isEmpty() && cell.chars().allMatch(c -> "0123456789+-., ".indexOf(c) >= 0))
                .toList();
        boolean commas = numbers.stream().anyMatch(cell -> cell.indexOf(',') >= 0);
        boolean points = numbers.stream().anyMatch(cell -> cell.indexOf('.') >= 0);
        return commas && (!points || numbers.stream().anyMatch(SURE_COMMA.asMatchPredicate())) ? ',' : '.';
    }

    private static List<Row> rows(Cells cells, int most) {
        List<Row> rows = new ArrayList<>();
        double[] value = new double[1];
        for (int points = 0; points < most && rows.size() < 4 * SAMPLE_ROWS && cells.nextRow(); ) {
            int count = cells.countBeforeComment();
            List<@Nullable Double> numbers = new ArrayList<>();
            for (int cell = 0; cell < count; cell++) {
                numbers.add(cells.number(cell, value, 0) ? value[0] : null);
            }
            List<String> texts = IntStream.range(0, count == 0 ? cells.count() : count)
                    .mapToObj(cells::text)
                    .toList();
            rows.add(new Row(cells.offset(), texts, numbers));
            points += count == 0 ? 0 : 1;
        }
        return rows;
    }
}
