package org.vitrine.formats.clouds;

import java.util.Arrays;
import java.util.stream.Stream;

/** Decodes positions. The step along x and y is predicted by a running median, and z by an earlier point. */
final class LazSteps {
    private static final class Median {
        private final int[] sorted = new int[5];
        private boolean dropsHighest = true;

        int get() {
            return sorted[2];
        }

        void add(int value) {
            boolean turns = dropsHighest ? value >= sorted[2] : value <= sorted[2];
            int at = dropsHighest ? 4 : 0;
            for (; dropsHighest && at > 0 && sorted[at - 1] > value; at--) {
                sorted[at] = sorted[at - 1];
            }
            for (; !dropsHighest && at < 4 && sorted[at + 1] < value; at++) {
                sorted[at] = sorted[at + 1];
            }
            sorted[at] = value;
            dropsHighest ^= turns;
        }
    }

    private final Median[] medians = Stream.generate(Median::new).limit(32).toArray(Median[]::new);
    private final Corrections alongX = new Corrections(32, 2);
    private final Corrections alongY = new Corrections(32, 22);
    private final Corrections alongZ = new Corrections(32, 20);
    private final int[] heights = new int[8];

    LazSteps(int height) {
        Arrays.fill(heights, height);
    }

    /** Moves a point across, by the medians of its kind of return. */
    void across(RangeDecoder in, LasPoint point, int kind, int returns) {
        int single = returns == 1 ? 1 : 0;
        point.x += step(in, alongX, medians[2 * kind], single);
        point.y += step(in, alongY, medians[2 * kind + 1], single + Math.min(20, alongX.lastSize & ~1));
    }

    void up(RangeDecoder in, LasPoint point, int number, int returns) {
        int level = Math.min(7, Math.abs(returns - number));
        point.z = alongZ.next(
                in,
                heights[level],
                (returns == 1 ? 1 : 0) + Math.min(18, ((alongX.lastSize + alongY.lastSize) / 2) & ~1));
        heights[level] = point.z;
    }

    private static int step(RangeDecoder in, Corrections code, Median median, int context) {
        int step = code.next(in, median.get(), context);
        median.add(step);
        return step;
    }
}
