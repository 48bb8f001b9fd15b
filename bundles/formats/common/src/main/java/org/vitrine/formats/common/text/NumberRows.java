package org.vitrine.formats.common.text;

import java.io.IOException;
import java.util.Arrays;
import org.vitrine.api.build.IntArray;

/** Reads lines of numbers on all cores and hands them over one line at a time, in order. */
public final class NumberRows implements TextFile.BlockParser {
    /** Receives the lines. It is never called by two threads at once. */
    @FunctionalInterface
    public interface Handler {
        /** Takes the current line of {@code row}, which is valid only during the call. */
        void accept(NumberRows row) throws IOException;
    }

    private final TextFile file;

    private final Handler handler;
    private final IntArray rowEnds = new IntArray();
    private final IntArray rowOffsets = new IntArray();
    private double[] values = new double[1024];
    private long blockOffset;
    private int row;
    private int from;
    private int count;

    private NumberRows(TextFile file, Handler handler) {
        this.file = file;
        this.handler = handler;
    }

    /**
     * Reads every line that has numbers. Spaces and semicolons separate values, which may be quoted, and {@code //}
     * starts a comment as {@code #} does. So does the word {@code comment} at the start of a line.
     */
    public static void read(TextFile file, Handler handler) throws IOException {
        file.parse(() -> new NumberRows(file, handler));
    }

    /** Returns the number of values in the line. */
    public int count() {
        return count;
    }

    /** Returns a value of the line; {@code column} must be below {@link #count()}. */
    public double get(int column) {
        return values[from + column];
    }

    /** Describes a fault in the line. */
    public IOException error(String problem) {
        return file.error(blockOffset + rowOffsets.get(row), problem);
    }

    @Override
    public void parse(TextScanner block) throws IOException {

        rowEnds.clear();
        rowOffsets.clear();
        blockOffset = block.offset();
        int size = 0;
        while (block.nextLine()) {
            int offset = (int) (block.offset() - blockOffset);
            int end = block.peek(0) == 'c' && block.keyword("comment") ? size : parseLine(block, size);
            if (end > size) {
                rowOffsets.add(offset);
                rowEnds.add(end);
                size = end;
            }
        }
    }

    private int parseLine(TextScanner line, int start) throws IOException {
        int size = start;
        int separators = 0;
        while (line.hasToken() && !(line.peek(0) == '/' && line.peek(1) == '/')) {
            if (line.skip(';')) {
                separators++;
            } else if (!line.skip('"')) {
                if (separators > 1 && size > start) {
                    throw line.error("a value is missing between two separators");
                } else if (size == values.length) {
                    values = Arrays.copyOf(values, 2 * size);
                }
                values[size++] = line.number();
                separators = 0;
            }
        }
        return size;
    }

    @Override
    public void commit() throws IOException {
        from = 0;
        for (row = 0; row < rowEnds.size(); row++) {
            count = rowEnds.get(row) - from;
            handler.accept(this);
            from += count;
        }
    }
}
