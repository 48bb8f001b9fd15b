package org.vitrine.formats.common.text;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Walks the rows of a table, as spreadsheets and instruments write them. A cell may be quoted, and may hold text or a
 * number in any spelling. Plain numbers are read while the row is split, with no allocation.
 */
public final class Cells {
    /** The separator that stands for any run of spaces, tabs and semicolons. */
    public static final char SPACES = ' ';

    /** Stands for the decimal mark where that is also the separator. No byte equals it. */
    private static final int NO_MARK = 256;
    /** What a spreadsheet shows for a formula that failed, or for a number too wide for its column. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[\\p{Lu}¡¿][\\p{Lu}/0]+[!?]?|#{4,}");

    private static final Pattern GROUPED = Pattern.compile(
            "[-+\u2212]?[1-9]\\d{0,2}(?:([ .,'\u00A0\u202F\u2019])\\d{3})(?:\\1\\d{3})*+(?!\\1)([.,]\\d*)?");

    private final byte[] bytes;
    private final int end;
    private final long fileOffset;
    private final byte separator;
    private final byte decimalMark;
    private final ShortDecimals decimals = new ShortDecimals();
    private int at;
    private int rowStart;
    private int count;
    private int[] bounds = new int[32];
    /** NaN where the cell is no plain number. */
    private double[] plain = new double[16];

    /** Starts at the scanner's place in its block, and leaves the scanner alone. */
    public Cells(TextScanner block, char separator, char decimalMark) {
        this.bytes = block.bytes;
        this.at = block.at;
        this.end = block.end;
        this.fileOffset = block.fileOffset;
        this.separator = (byte) separator;
        this.decimalMark = (byte) decimalMark;
    }

    /** Moves to the next row that has anything in it, comments among them; false at the end of the block. */
    public boolean nextRow() {
        for (count = 0; count == 0 && at < end; at++) {
            // Files joined end to end carry a byte-order mark in the middle.
            at += bytes[at] == (byte) 0xEF && bytes[at + 1] == (byte) 0xBB && bytes[at + 2] == (byte) 0xBF ? 3 : 0;
            rowStart = at;
            for (int cells = 0; skipSpaces(); cells++) {
                readCell(cells);
                count = bounds[2 * cells + 1] > bounds[2 * cells] ? cells + 1 : count;
                at += bytes[at] == separator ? 1 : 0;
            }
        }
        return count > 0;
    }

    /** Tells whether the line goes on. */
    private boolean skipSpaces() {
        for (; !TextScanner.isLineEnd(bytes[at]); at++) {
            byte b = bytes[at];
            if (b == '\\' && TextScanner.isLineEnd(bytes[at + 1]) && at + 3 < end) {
                at += bytes[at + 1] == '\r' && bytes[at + 2] == '\n' ? 2 : 1;
            } else if (separator == SPACES ? !separates(b) : !TextScanner.isSpace(b) || b == separator) {
                return true;
            }
        }
        return false;
    }

    private boolean separates(byte b) {
        return separator == SPACES ? TextScanner.isSpace(b) || b == ';' : b == separator || TextScanner.isLineEnd(b);
    }

    private void readCell(int cell) {
        if (cell == plain.length) {
            plain = Arrays.copyOf(plain, 2 * cell);
            bounds = Arrays.copyOf(bounds, 4 * cell);
        }
        boolean quoted = bytes[at] == '"';
        int from = quoted ? ++at : at;
        double value = decimals.read(bytes, at, decimalMark == separator ? NO_MARK : decimalMark);
        at = decimals.end();
        int numberEnd = at;
        while (quoted && !TextScanner.isLineEnd(bytes[at]) && (bytes[at] != '"' || bytes[at + 1] == '"')) {
            at += bytes[at] == '"' ? 2 : 1;
        }
        int to = at;
        while (!separates(bytes[at])) {
            at++;
        }
        bounds[2 * cell] = from;
        bounds[2 * cell + 1] = quoted ? to : at;
        plain[cell] = bounds[2 * cell + 1] == numberEnd ? value : Double.NaN;
    }

    /** Returns the number of cells up to the last that is not empty. */
    public int count() {
        return count;
    }

    /** Returns the number of cells before a comment, which starts with {@code #} or {@code //}. */
    public int countBeforeComment() {
        for (int cell = 0; cell < count; cell++) {
            int from = bounds[2 * cell];
            boolean opens = bytes[from] == '#' || (bytes[from] == '/' && bytes[from + 1] == '/');
            if (opens
                    && (cell == 0 || separator == SPACES)
                    && (count < 3 || !SPREADSHEET_ERROR.matcher(text(cell)).matches())) {
                return cell;
            }
        }
        return count;
    }

    /** Returns a cell without its quotes and the spaces around it. */
    public String text(int cell) {
        return Encodings.name(bytes, bounds[2 * cell], bounds[2 * cell + 1] - bounds[2 * cell])
                .replace('\u00A0', ' ')
                .strip();
    }

    /** Stores a cell's number, which may be NaN or infinite, and tells whether it has one. */
    public boolean number(int cell, double[] dest, int index) {
        dest[index] = plain[cell];
        if (!Double.isNaN(plain[cell])) {
            return true;
        }
        String text = text(cell);
        try {
            dest[index] = Numbers.parse(text.chars().allMatch(this::isUsual) ? text : ungrouped(text));
            return true;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    private boolean isUsual(int c) {
        return Numbers.isPlain(c) && (c != '.' || decimalMark == '.');
    }

    /** Takes away a comment, the apostrophe that makes a spreadsheet keep a number as text, and marks of thousands. */
    private String ungrouped(String cell) {
        String text = cell.replaceFirst("\\s+(#|//).*|^'", "");
        Matcher grouped = GROUPED.matcher(text);
        return grouped.matches() && grouped.group(1).charAt(0) != decimalMark
                ? text.replace(grouped.group(1), "")
                : text;
    }

    /** Returns the position of the row in the file. */
    public long offset() {
        return fileOffset + rowStart;
    }
}
