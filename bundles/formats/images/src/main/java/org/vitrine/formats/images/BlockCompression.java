package org.vitrine.formats.images;

/** The codings of four by four pixels that GPUs read. Pixels come out with red in the lowest byte. */
enum BlockCompression {
    BC1(8),
    BC2(16),
    BC3(16),
    /** One channel, shown as grey. */
    BC4(8),
    /** The x and y of a normal map, whose z follows from them. */
    BC5(16),
    BC7(16);

    private static final int OPAQUE = 0xFF000000;

    final int bytes;

    BlockCompression(int bytes) {
        this.bytes = bytes;
    }

    /** Decodes a block, given as its little-endian halves, into 16 pixels. */
    void decode(long first, long second, int[] dest) {
        if (this == BC7) {
            new Bc7Block(first, second).decode(dest);
            return;
        } else if (this != BC4 && this != BC5) {
            colors(this == BC1 ? first : second, this == BC1, dest);
        }
        for (int i = 0; this != BC1 && i < 16; i++) {
            dest[i] = switch (this) {
                case BC2 -> (dest[i] & ~OPAQUE) | ((17 * (int) ((first >>> (4 * i)) & 15)) << 24);
                case BC3 -> (dest[i] & ~OPAQUE) | level(first, i) << 24;
                case BC4 -> OPAQUE | 0x010101 * level(first, i);
                default -> normal(level(first, i), level(second, i));
            };
        }
    }

    private static void colors(long block, boolean mayCutOut, int[] dest) {
        int a = (int) block & 0xFFFF;
        int b = (int) (block >>> 16) & 0xFFFF;
        boolean thirds = a > b || !mayCutOut;
        int[] palette = {mix(a, 1, b, 0), mix(a, 0, b, 1), mix(a, thirds ? 2 : 1, b, 1), thirds ? mix(a, 1, b, 2) : 0};
        for (int i = 0; i < 16; i++) {
            dest[i] = palette[(int) (block >>> (32 + 2 * i)) & 3];
        }
    }

    /** Mixes two colours of 5, 6 and 5 bits. */
    private static int mix(int a, int ofA, int b, int ofB) {
        int red = ((a >> 11) * ofA + (b >> 11) * ofB) * 255 / (31 * (ofA + ofB));
        int green = ((a >> 5 & 63) * ofA + (b >> 5 & 63) * ofB) * 255 / (63 * (ofA + ofB));
        int blue = ((a & 31) * ofA + (b & 31) * ofB) * 255 / (31 * (ofA + ofB));
        return OPAQUE | blue << 16 | green << 8 | red;
    }

    /** Returns a pixel of a block that has two levels and three bits a pixel to choose between them. */
    private static int level(long block, int pixel) {
        int a = (int) block & 0xFF;
        int b = (int) (block >>> 8) & 0xFF;
        int code = (int) (block >>> (16 + 3 * pixel)) & 7;
        int steps = a > b ? 7 : 5;
        if (code < 2) {
            return code == 0 ? a : b;
        } else if (code > steps) {
            return code == 6 ? 0 : 255;
        }
        return ((steps + 1 - code) * a + (code - 1) * b) / steps;
    }

    private static int normal(int red, int green) {
        double x = red / 127.5 - 1;
        double y = green / 127.5 - 1;
        int blue = (int) Math.round(127.5 * (1 + Math.sqrt(Math.max(0, 1 - x * x - y * y))));
        return OPAQUE | blue << 16 | green << 8 | red;
    }
}
