package org.vitrine.formats.common.reading;

import java.io.IOException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.text.TextFile;
import org.vitrine.formats.common.text.TextScanner;

/**
 * Reads a text file of any size and encoding, a line at a time, allocating nothing for numbers. For one thread.
 *
 * <p>Spaces and tabs part tokens, {@code #} starts a comment, and a backslash at the end of a line joins it to the next.
 * Errors name the file and the line. Progress is reported, so the load can be cancelled.
 */
public final class TextLines {
    private final TextFile file;
    private TextScanner block;

    private TextLines(TextFile file) throws IOException {
        this.file = file;
        block = file.firstBlock();
    }

    /** Starts before the first line. */
    public static TextLines of(SceneSource source) throws IOException {
        return new TextLines(TextFile.of(source));
    }

    /** Moves to the next line that has a token, and tells whether there is one. */
    public boolean nextLine() throws IOException {
        while (!block.nextLine()) {
            long offset = block.offset();
            if (offset >= file.source().size()) {
                return false;
            }
            file.source().progress((double) offset / file.source().size());
            block = file.from(offset).firstBlock();
        }
        return true;
    }

    /** Tells whether this line has another token. */
    public boolean hasToken() {
        return block.hasToken();
    }

    /** Takes the next token only if it is this word, which is given in lower case and matched in any. */
    public boolean keyword(String word) {
        return block.keyword(word);
    }

    /** Takes the next token, or returns an empty string at the end of the line. */
    public String word() {
        return block.word();
    }

    /** Takes the rest of the line, trimmed, with any {@code #} in it. */
    public String rest() {
        return block.rest();
    }

    /** Takes a number, which may have a decimal comma or a Fortran exponent, or be NaN or infinite. */
    public double number() throws IOException {
        return block.number();
    }

    /** Takes a number that must be whole. */
    public int integer() throws IOException {
        double value = block.number();
        if (value != (int) value) {
            throw error("expected a whole number, but found " + value);
        }
        return (int) value;
    }

    /** Returns an exception to throw for a fault on this line. */
    public IOException error(String problem) {
        return block.error(problem);
    }

    /** Tells the user of something on this line that does not stop the load. */
    public void warn(String problem) {
        file.warn(block.offset(), problem);
    }
}
