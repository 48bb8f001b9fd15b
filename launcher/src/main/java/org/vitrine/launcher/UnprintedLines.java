package org.vitrine.launcher;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Standard output, less the lines that a resident Vitrine had printed for this call before it died. */
final class UnprintedLines extends FilterOutputStream {
    private long printed = Long.getLong("vitrine.printed", 0);

    UnprintedLines(OutputStream out) {
        super(out);
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        int skipped = 0;
        while (printed > 0 && skipped < length) {
            printed -= bytes[offset + skipped++] == '\n' ? 1 : 0;
        }
        out.write(bytes, offset + skipped, length - skipped);
    }
}
