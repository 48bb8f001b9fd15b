package org.vitrine.shell.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.vitrine.api.format.Messages;

/** Rows of text in aligned columns, safe to print. */
final class Table {
    private final List<String[]> rows = new ArrayList<>();
    private final List<Integer> widths = new ArrayList<>();

    Table add(String... texts) {
        String[] cells = Stream.of(texts).map(Messages::printable).toArray(String[]::new);
        rows.add(cells);
        for (int column = 0; column < cells.length - 1; column++) {
            if (column == widths.size()) {
                widths.add(0);
            }
            widths.set(column, Math.max(widths.get(column), cells[column].length()));
        }
        return this;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("\n");
        for (String[] cells : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < cells.length - 1; column++) {
                line.append(cells[column]).append(" ".repeat(widths.get(column) - cells[column].length() + 2));
            }
            text.add(line.append(cells[cells.length - 1]).toString().stripTrailing());
        }
        return text.toString();
    }
}
