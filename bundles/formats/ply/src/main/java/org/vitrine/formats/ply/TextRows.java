package org.vitrine.formats.ply;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vitrine.formats.common.ply.Element;
import org.vitrine.formats.common.ply.PlyHeader;
import org.vitrine.formats.common.text.NumberRows;
import org.vitrine.formats.common.text.TextFile;

/**
 * Reads the rows of an ASCII file. A row may wrap, provided that it then ends where a line does: anything else would
 * let one missing value shift all that follow.
 */
final class TextRows extends Row {
    private final TextFile text;
    private final List<Element> elements;
    private final PlyMesh mesh;
    private int element = -1;
    private long rowsLeft;
    private boolean[] isList = new boolean[0];
    private Handler handler = row -> {};
    private @Nullable NumberRows line;
    private int itemCount;

    TextRows(TextFile text, PlyHeader header, PlyMesh mesh) {
        this.text = text.from(header.length());
        this.elements = header.elements;
        this.mesh = mesh;
    }

    void read() throws IOException {
        NumberRows.read(text, this::accept);
        if (advance()) {
            Element cut = elements.get(element);
            throw text.error(
                    text.source().size(),
                    "the file is truncated after " + (cut.count() - rowsLeft) + " of " + cut.count() + " rows of '"
                            + cut.name() + "'");
        }
    }

    /** Moves on to an element that has rows left, if there is one. */
    private boolean advance() throws IOException {
        while (rowsLeft == 0 && element + 1 < elements.size()) {
            Element next = elements.get(++element);
            start(next);
            rowsLeft = next.count();
            handler = mesh.handlerFor(next);
            isList = new boolean[values.length];
            for (int column = 0; column < isList.length; column++) {
                isList[column] = next.properties().get(column).isList();
            }
        }
        return rowsLeft > 0;
    }

    private void accept(NumberRows numbers) throws IOException {
        line = numbers;
        if (!advance()) {
            text.source().warn("lines after the last element are ignored");
            return;
        }
        boolean wrapped = itemCount > 0;
        reserveItems(itemCount + numbers.count());
        for (int i = 0; i < numbers.count(); i++) {
            items[itemCount++] = numbers.get(i);
        }
        long used = layOut();
        if (used < itemCount && wrapped) {
            throw error("a row of '" + elements.get(element).name() + "' before this line has too few values");
        } else if (used < itemCount) {
            text.source()
                    .warn("rows of '" + elements.get(element).name() + "' have more values than the header declares");
        }
        if (used <= itemCount) {
            handler.accept(this);
            itemCount = 0;
            rowsLeft--;
        }
    }

    /** Assigns the values gathered so far to columns, and returns how many the row needs at least. */
    private long layOut() throws IOException {
        long at = 0;
        for (int column = 0; column < values.length; column++) {
            if (at >= itemCount) {
                return at + 1;
            }
            values[column] = items[(int) at++];
            if (isList[column]) {
                listStarts[column] = (int) at;
                at += checkedLength(column);
            }
        }
        return at;
    }

    @Override
    IOException error(String problem) {
        return line == null ? text.error(0, problem) : line.error(problem);
    }
}
