package org.vitrine.operations;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.vitrine.api.material.Image;

/** An animated PNG that loops for ever (PNG, third edition). */
final class Apng implements Films.Encoder {
    private final DataOutputStream out;
    private final int count;
    private final int millis;
    private int sequence;

    Apng(OutputStream out, int count, double seconds) {
        this.out = new DataOutputStream(out);
        this.count = count;
        millis = (int) Math.max(1, Math.min(Short.MAX_VALUE, Math.round(1000 * seconds)));
    }

    @Override
    public void add(Image frame) throws IOException {
        boolean first = sequence == 0;
        if (first) {
            Png.start(out, frame.size());
            Png.chunk(out, "acTL", ByteBuffer.allocate(8).putInt(count).array());
        }
        Png.chunk(
                out,
                "fcTL",
                ByteBuffer.allocate(26)
                        .putInt(sequence++)
                        .putInt(frame.width())
                        .putInt(frame.height())
                        .putLong(0)
                        .putShort((short) millis)
                        .putShort((short) 1000)
                        .array());
        byte[] rows = Png.compress(frame);
        Png.chunk(
                out,
                first ? "IDAT" : "fdAT",
                first
                        ? rows
                        : ByteBuffer.allocate(4 + rows.length)
                                .putInt(sequence++)
                                .put(rows)
                                .array());
    }

    @Override
    public void finish() throws IOException {
        Png.chunk(out, "IEND", new byte[0]);
    }
}
