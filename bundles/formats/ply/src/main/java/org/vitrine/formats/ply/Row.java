package org.vitrine.formats.ply;

import java.io.IOException;
import java.util.Arrays;
import org.vitrine.formats.common.ply.Element;

/** The values of the row being read, whether it came from text or from binary. */
abstract class Row {
    /** By column: the value itself, or a list's length. */
    double[] values = new double[0];

    /** By column: where a list starts in {@link #items}. */
    int[] listStarts = new int[0];

    double[] items = new double[64];

    /** Receives the rows of one element. */
    interface Handler {
        void accept(Row row) throws IOException;
    }

    /** Describes a fault in this row. */
    abstract IOException error(String problem);

    final void start(Element element) {
        values = new double[element.properties().size()];
        listStarts = new int[values.length];
    }

    final int length(int column) {
        return (int) values[column];
    }

    final double item(int column, int index) {
        return items[listStarts[column] + index];
    }

    /** Checks a list's length, which is in {@code values} already. */
    final int checkedLength(int column) throws IOException {
        int length = length(column);
        if (length < 0 || length != values[column]) {
            throw error("a list cannot have " + values[column] + " items");
        }
        return length;
    }

    final void reserveItems(int count) {
        if (count > items.length) {
            items = Arrays.copyOf(items, Math.max(count, 2 * items.length));
        }
    }
}
