package org.vitrine.formats.usd;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Undoes the two compressions of a crate. Damaged data throws one of the unchecked exceptions of buffers and arrays. */
final class Packing {
    /** No LZ4 block grows by more than this. */
    static final int MOST_GROWTH = 255;

    private static final int SHORTEST_MATCH = 4;

    private Packing() {}

    /** Reads a length and then that many bytes of LZ4 blocks, which unpack to at most {@code most} bytes. */
    static ByteBuffer bytes(ByteBuffer in, long most) {
        ByteBuffer packed = take(in, Math.toIntExact(in.getLong()));
        ByteBuffer out = ByteBuffer.allocate(Math.toIntExact(Math.min(most, (long) MOST_GROWTH * packed.remaining())))
                .order(ByteOrder.LITTLE_ENDIAN);
        int blocks = packed.get() & 0xFF;
        for (int block = 0; block < Math.max(1, blocks); block++) {
            block(blocks == 0 ? packed : take(packed, packed.getInt()), out);
        }
        return out.flip();
    }

    private static ByteBuffer take(ByteBuffer in, int length) {
        ByteBuffer part = in.slice(in.position(), length).order(ByteOrder.LITTLE_ENDIAN);
        in.position(in.position() + length);
        return part;
    }

    private static void block(ByteBuffer in, ByteBuffer out) {
        while (in.hasRemaining()) {
            int token = in.get() & 0xFF;
            out.put(take(in, length(in, token >> 4)));
            if (in.hasRemaining()) {
                int distance = in.getShort() & 0xFFFF;
                for (int left = length(in, token & 15) + SHORTEST_MATCH; left > 0; left--) {
                    out.put(out.get(out.position() - distance));
                }
            }
        }
    }

    private static int length(ByteBuffer in, int start) {
        int length = start;
        for (int more = start == 15 ? 255 : 0; more == 255; length += more) {
            more = in.get() & 0xFF;
        }
        return length;
    }

    /** Reads integers that are stored as differences, each in one of three widths or as the commonest one. */
    static int[] integers(ByteBuffer in, int count) {
        ByteBuffer data = bytes(in, 8 + 5L * count);
        int common = data.getInt();
        ByteBuffer codes = take(data, (count + 3) / 4);
        int[] values = new int[count];
        for (int i = 0, value = 0; i < count; i++) {
            value += switch (codes.get(i / 4) >> (2 * (i % 4)) & 3) {
                case 0 -> common;
                case 1 -> data.get();
                case 2 -> data.getShort();
                default -> data.getInt();
            };
            values[i] = value;
        }
        return values;
    }

    /** Does as {@link #integers} for those of 64 bits, whose three widths are twice as great. */
    static double[] longs(ByteBuffer in, int count) {
        ByteBuffer data = bytes(in, 16 + 9L * count);
        long common = data.getLong();
        ByteBuffer codes = take(data, (count + 3) / 4);
        double[] values = new double[count];
        long value = 0;
        for (int i = 0; i < count; i++) {
            value += switch (codes.get(i / 4) >> (2 * (i % 4)) & 3) {
                case 0 -> common;
                case 1 -> data.getShort();
                case 2 -> data.getInt();
                default -> data.getLong();
            };
            values[i] = (double) value;
        }
        return values;
    }
}
