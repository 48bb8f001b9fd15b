package org.vitrine.formats.common.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes little-endian numbers to a stream through a buffer. */
public final class BinaryOutput {
    private final OutputStream out;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

    /** Wraps a stream, which stays open. */
    public BinaryOutput(OutputStream out) {
        this.out = out;
    }

    /** Returns the buffer, with room for at least 256 more bytes. */
    public ByteBuffer next() throws IOException {
        if (buffer.remaining() < 256) {
            flush();
        }
        return buffer;
    }

    /** Writes any number of bytes. */
    public void write(byte[] bytes) throws IOException {
        flush();
        out.write(bytes);
    }

    /** Passes on what the buffer holds. */
    public void flush() throws IOException {
        out.write(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}
