package org.vitrine.formats.images;

import java.util.Arrays;

/** One block of BC7: up to three regions, each with two colours and an index for each pixel to blend them by. */
final class Bc7Block {
    /** The widths of a mode's fields, in bits. An end's lowest bit is its own, shared with the other end, or absent. */
    private record Mode(
            int regions,
            int shape,
            int rotation,
            int swap,
            int color,
            int alpha,
            int lowBits,
            int index,
            int secondIndex) {}

    private static final Mode[] MODES = {
        new Mode(3, 4, 0, 0, 4, 0, 6, 3, 0),
        new Mode(2, 6, 0, 0, 6, 0, 2, 3, 0),
        new Mode(3, 6, 0, 0, 5, 0, 0, 2, 0),
        new Mode(2, 6, 0, 0, 7, 0, 4, 2, 0),
        new Mode(1, 0, 2, 1, 5, 6, 0, 2, 3),
        new Mode(1, 0, 2, 0, 7, 8, 0, 2, 2),
        new Mode(1, 0, 0, 0, 7, 7, 2, 4, 0),
        new Mode(2, 6, 0, 0, 5, 5, 4, 2, 0)
    };

    /** For two and for three regions, each shape's region of each pixel, in two bits. */
    private static final int[][] REGIONS = {
        {
            0x50505050,
            0x40404040,
            0x54545454,
            0x54505040,
            0x50404000,
            0x55545450,
            0x55545040,
            0x54504000,
            0x50400000,
            0x55555450,
            0x55544000,
            0x54400000,
            0x55555440,
            0x55550000,
            0x55555500,
            0x55000000,
            0x55150100,
            0x00004054,
            0x15010000,
            0x00405054,
            0x00004050,
            0x15050100,
            0x05010000,
            0x40505054,
            0x00404050,
            0x05010100,
            0x14141414,
            0x05141450,
            0x01155440,
            0x00555500,
            0x15014054,
            0x05414150,
            0x44444444,
            0x55005500,
            0x11441144,
            0x05055050,
            0x05500550,
            0x11114444,
            0x41144114,
            0x44111144,
            0x15055054,
            0x01055040,
            0x05041050,
            0x05455150,
            0x14414114,
            0x50050550,
            0x41411414,
            0x00141400,
            0x00041504,
            0x00105410,
            0x10541000,
            0x04150400,
            0x50410514,
            0x41051450,
            0x05415014,
            0x14054150,
            0x41050514,
            0x41505014,
            0x40011554,
            0x54150140,
            0x50505500,
            0x00555050,
            0x15151010,
            0x54540404
        },
        {
            0xAA685050,
            0x6A5A5040,
            0x5A5A4200,
            0x5450A0A8,
            0xA5A50000,
            0xA0A05050,
            0x5555A0A0,
            0x5A5A5050,
            0xAA550000,
            0xAA555500,
            0xAAAA5500,
            0x90909090,
            0x94949494,
            0xA4A4A4A4,
            0xA9A59450,
            0x2A0A4250,
            0xA5945040,
            0x0A425054,
            0xA5A5A500,
            0x55A0A0A0,
            0xA8A85454,
            0x6A6A4040,
            0xA4A45000,
            0x1A1A0500,
            0x0050A4A4,
            0xAAA59090,
            0x14696914,
            0x69691400,
            0xA08585A0,
            0xAA821414,
            0x50A4A450,
            0x6A5A0200,
            0xA9A58000,
            0x5090A0A8,
            0xA8A09050,
            0x24242424,
            0x00AA5500,
            0x24924924,
            0x24499224,
            0x50A50A50,
            0x500AA550,
            0xAAAA4444,
            0x66660000,
            0xA5A0A5A0,
            0x50A050A0,
            0x69286928,
            0x44AAAA44,
            0x66666600,
            0xAA444444,
            0x54A854A8,
            0x95809580,
            0x96969600,
            0xA85454A8,
            0x80959580,
            0xAA141414,
            0x96960000,
            0xAAAA1414,
            0xA05050A0,
            0xA0A5A5A0,
            0x96000000,
            0x40804080,
            0xA9A8A9A8,
            0xAAAAAA44,
            0x2A4A5254
        }
    };

    /** Likewise, a bit for each pixel whose index is stored without its highest bit. */
    private static final int[][] ANCHORS = {
        {
            0x8001, 0x8001, 0x8001, 0x8001, 0x8001, 0x8001, 0x8001, 0x8001, 0x8001, 0x8001, 0x8001, 0x8001, 0x8001,
            0x8001, 0x8001, 0x8001, 0x8001, 0x0005, 0x0101, 0x0005, 0x0005, 0x0101, 0x0101, 0x8001, 0x0005, 0x0101,
            0x0005, 0x0005, 0x0101, 0x0101, 0x0005, 0x0005, 0x8001, 0x8001, 0x0041, 0x0101, 0x0005, 0x0101, 0x8001,
            0x8001, 0x0005, 0x0101, 0x0005, 0x0005, 0x0005, 0x8001, 0x8001, 0x0041, 0x0041, 0x0005, 0x0041, 0x0101,
            0x8001, 0x8001, 0x0005, 0x0005, 0x8001, 0x8001, 0x8001, 0x8001, 0x8001, 0x0005, 0x0005, 0x8001
        },
        {
            0x8009, 0x0109, 0x8101, 0x8009, 0x8101, 0x8009, 0x8009, 0x8101, 0x8101, 0x8101, 0x8041, 0x8041, 0x8041,
            0x8021, 0x8009, 0x0109, 0x8009, 0x0109, 0x8101, 0x8009, 0x8009, 0x0109, 0x8041, 0x0501, 0x0029, 0x8101,
            0x0141, 0x0441, 0x8101, 0x8021, 0x8401, 0x8101, 0x8101, 0x8009, 0x8009, 0x0421, 0x0441, 0x0501, 0x0301,
            0x8401, 0x8041, 0x8009, 0x8101, 0x8021, 0x8009, 0x8041, 0x8041, 0x8101, 0x8009, 0x8009, 0x8021, 0x8021,
            0x8021, 0x8101, 0x8021, 0x8401, 0x8021, 0x8401, 0x8101, 0xA001, 0x8009, 0x9001, 0x8009, 0x0109
        }
    };

    private long low;
    private long high;

    Bc7Block(long low, long high) {
        this.low = low;
        this.high = high;
    }

    void decode(int[] dest) {
        int number = Long.numberOfTrailingZeros(low);
        if (number >= MODES.length) {
            Arrays.fill(dest, 0);
            return;
        }
        Mode mode = MODES[number];
        take(number + 1);
        int shape = take(mode.shape);
        int rotation = take(mode.rotation);
        boolean swapped = take(mode.swap) == 1;
        int[] ends = ends(mode);
        int regions = mode.regions == 1 ? 0 : REGIONS[mode.regions - 2][shape];
        int anchors = mode.regions == 1 ? 1 : ANCHORS[mode.regions - 2][shape];
        int[] first = weights(mode.index, anchors);
        int[] second = mode.secondIndex == 0 ? first : weights(mode.secondIndex, anchors);
        for (int pixel = 0; pixel < 16; pixel++) {
            dest[pixel] = 0;
            for (int channel = 0; channel < 4; channel++) {
                int weight = (channel == 3) == swapped ? first[pixel] : second[pixel];
                int at = 8 * ((regions >>> (2 * pixel)) & 3) + channel;
                int value = ((64 - weight) * ends[at] + weight * ends[at + 4] + 32) >> 6;
                // A rotation has alpha change places with one of the colours.
                int place =
                        rotation == 0 ? channel : channel == 3 ? rotation - 1 : channel == rotation - 1 ? 3 : channel;
                dest[pixel] |= value << (8 * place);
            }
        }
    }

    /** Returns red, green, blue and alpha of each end of each region, in eight bits. */
    private int[] ends(Mode mode) {
        int count = 2 * mode.regions;
        int[] ends = new int[4 * count];
        for (int channel = 0; channel < 4; channel++) {
            for (int end = 0; end < count; end++) {
                ends[4 * end + channel] = take(channel < 3 ? mode.color : mode.alpha);
            }
        }
        int lowBits = take(mode.lowBits);
        for (int i = 0; i < ends.length; i++) {
            int width = i % 4 < 3 ? mode.color : mode.alpha;
            int value = ends[i] << (8 - width);
            if (width > 0 && mode.lowBits > 0) {
                value |= (lowBits >> (i / 4 * mode.lowBits / count) & 1) << (8 - ++width);
            }
            ends[i] = width == 0 ? 255 : value | value >> width;
        }
        return ends;
    }

    /** Reads an index for each pixel, as a weight from 0 to 64. */
    private int[] weights(int bits, int anchors) {
        int[] weights = new int[16];
        for (int pixel = 0; pixel < 16; pixel++) {
            weights[pixel] = Math.round(64f * take(bits - (anchors >> pixel & 1)) / ((1 << bits) - 1));
        }
        return weights;
    }

    private int take(int bits) {
        int value = (int) low & ((1 << bits) - 1);
        if (bits > 0) {
            low = low >>> bits | high << (64 - bits);
            high >>>= bits;
        }
        return value;
    }
}
