package org.vitrine.formats.clouds;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** The items of the older point formats, which share one stream. Those that are not shown must still be stepped through. */
final class LazItems {
    /** Decodes its part of the next point. */
    interface Item {
        void next(RangeDecoder in, LasPoint point);
    }

    private LazItems() {}

    /** Starts to decode an item, given a chunk's first record. */
    static Item of(int type, int size, int version, ByteBuffer first) {
        return switch (type) {
            case 0 -> version == 1 ? firstBytes(size) : bytes(size);
            case 6 -> version == 1 ? new FirstCore(first) : new Core(first);
            case 7 -> version == 1 ? new LazTimes.First() : new LazTimes();
            case 8 -> version == 1 ? firstColors() : colors();
            case 9 -> new Waves();
            default -> throw new IllegalArgumentException("the item " + type + " is not known");
        };
    }

    private static Item bytes(int size) {
        RangeDecoder.Contexts models = new RangeDecoder.Contexts(size, 256);
        return (in, point) -> {
            for (int i = 0; i < size; i++) {
                point.extra[i] = (point.extra[i] + in.symbol(models.get(i))) & 255;
            }
        };
    }

    private static Item firstBytes(int size) {
        Corrections code = new Corrections(8, size);
        return (in, point) -> {
            for (int i = 0; i < size; i++) {
                point.extra[i] = code.next(in, point.extra[i], i) & 255;
            }
        };
    }

    private static Item colors() {
        LazColors colors = new LazColors();
        return (in, point) -> colors.next(in, point.color);
    }

    private static Item firstColors() {
        RangeDecoder.Symbols changes = new RangeDecoder.Symbols(64);
        Corrections code = new Corrections(8, 6);
        return (in, point) -> {
            for (int changed = in.symbol(changes), i = 0; i < 6; i++) {
                point.color[i] = (changed & (1 << i)) == 0 ? point.color[i] : code.next(in, point.color[i], i);
            }
        };
    }

    /** What both versions of the core item code alike. */
    private static class Flags {
        final RangeDecoder.Symbols changes = new RangeDecoder.Symbols(64);
        final RangeDecoder.Contexts returns = new RangeDecoder.Contexts(256, 256);
        final RangeDecoder.Contexts classes = new RangeDecoder.Contexts(256, 256);
        private final RangeDecoder.Contexts userData = new RangeDecoder.Contexts(256, 256);
        private final Corrections sources = new Corrections(16, 1);
        private int user;

        Flags(ByteBuffer first) {
            user = first.get(17) & 255;
        }

        final void skipUserAndSource(RangeDecoder in, int changed) {
            user = (changed & 2) == 0 ? user : in.symbol(userData.get(user));
            if ((changed & 1) != 0) {
                sources.next(in, 0, 0);
            }
        }
    }

    private static final class Core extends Flags implements Item {
        /** The kind of a return, by its number and the number of all: a hexadecimal digit each. */
        private static final String KINDS =
                "fedcba98" + "e0136aa9" + "d1247bba" + "c3458ccb" + "b6789ddc" + "aabcdeed" + "9abcdefe" + "89abcdef";

        private final LazSteps steps = new LazSteps(0);
        private final Corrections intensity = new Corrections(16, 4);
        private final RangeDecoder.Contexts angles = new RangeDecoder.Contexts(2, 256);
        private final int[] intensities = new int[16];
        private boolean started;

        Core(ByteBuffer first) {
            super(first);
        }

        @Override
        public void next(RangeDecoder in, LasPoint point) {
            int changed = in.symbol(changes);
            point.returns = (changed & 32) == 0 ? point.returns : in.symbol(returns.get(point.returns));
            int kind = Character.digit(KINDS.charAt(point.returns & 63), 16);
            if ((changed & 16) != 0) {
                intensities[kind] = intensity.next(in, intensities[kind], Math.min(3, kind));
            }
            point.intensity = changed == 0 && started ? point.intensity : intensities[kind];
            started = true;
            point.classification =
                    (changed & 8) == 0 ? point.classification : in.symbol(classes.get(point.classification));
            if ((changed & 4) != 0) {
                in.symbol(angles.get((point.returns >> 6) & 1));
            }
            skipUserAndSource(in, changed);
            steps.across(in, point, kind, (point.returns >> 3) & 7);
            steps.up(in, point, point.returns & 7, (point.returns >> 3) & 7);
        }
    }

    private static final class FirstCore extends Flags implements Item {
        private final Corrections alongX = new Corrections(32, 1);
        private final Corrections alongY = new Corrections(32, 20);
        private final Corrections alongZ = new Corrections(32, 20);
        private final Corrections intensity = new Corrections(16, 1);
        private final Corrections angles = new Corrections(8, 2);
        private final int[] stepsX = new int[3];
        private final int[] stepsY = new int[3];
        private int oldest;

        FirstCore(ByteBuffer first) {
            super(first);
        }

        @Override
        public void next(RangeDecoder in, LasPoint point) {
            stepsX[oldest] = alongX.next(in, median(stepsX), 0);
            stepsY[oldest] = alongY.next(in, median(stepsY), Math.min(19, alongX.lastSize));
            int size = (alongX.lastSize + alongY.lastSize) / 2;
            point.x += stepsX[oldest];
            point.y += stepsY[oldest];
            point.z = alongZ.next(in, point.z, Math.min(19, size));
            oldest = (oldest + 1) % 3;
            int changed = in.symbol(changes);
            point.intensity = (changed & 32) == 0 ? point.intensity : intensity.next(in, point.intensity, 0);
            point.returns = (changed & 16) == 0 ? point.returns : in.symbol(returns.get(point.returns));
            point.classification =
                    (changed & 8) == 0 ? point.classification : in.symbol(classes.get(point.classification));
            if ((changed & 4) != 0) {
                angles.next(in, 0, size < 3 ? 1 : 0);
            }
            skipUserAndSource(in, changed);
        }

        private static int median(int[] three) {
            return Math.max(Math.min(three[0], three[1]), Math.min(Math.max(three[0], three[1]), three[2]));
        }
    }

    private static final class Waves implements Item {
        private final RangeDecoder.Symbols packets = new RangeDecoder.Symbols(256);
        private final RangeDecoder.Contexts placings = new RangeDecoder.Contexts(4, 4);
        private final Corrections offsets = new Corrections(32, 1);
        private final Corrections sizes = new Corrections(32, 1);
        private final Corrections times = new Corrections(32, 1);
        private final Corrections directions = new Corrections(32, 3);
        private int placing;

        @Override
        public void next(RangeDecoder in, LasPoint point) {
            in.symbol(packets);
            placing = in.symbol(placings.get(placing));
            if (placing == 2) {
                offsets.next(in, 0, 0);
            } else if (placing == 3) {
                in.raw(32);
                in.raw(32);
            }
            sizes.next(in, 0, 0);
            times.next(in, 0, 0);
            IntStream.range(0, 3).forEach(axis -> directions.next(in, 0, axis));
        }
    }
}
