package org.vitrine.formats.clouds;

import java.util.stream.Stream;

/** Steps through GPS times. Each of four sequences has a usual interval, and a time is some multiple of that further. */
final class LazTimes implements LazItems.Item {
    private static final int MOST = 500;
    private static final int LEAST = -10;
    private static final int UNCHANGED = 511;
    private static final int NEW_SEQUENCE = 512;

    /** The usual interval, which an unusual one replaces when such have come four times in a row. */
    private static final class Sequence {
        int interval;
        int unusual;

        void noteUnusual(int found) {
            if (++unusual > 3) {
                interval = found;
                unusual = 0;
            }
        }
    }

    private final RangeDecoder.Symbols multiples = new RangeDecoder.Symbols(516);
    private final RangeDecoder.Symbols starts = new RangeDecoder.Symbols(6);
    private final Corrections code = new Corrections(32, 9);
    private final Sequence[] sequences = Stream.generate(Sequence::new).limit(4).toArray(Sequence[]::new);
    private int current;
    private int newest;

    @Override
    public void next(RangeDecoder in, LasPoint point) {
        while (true) {
            Sequence sequence = sequences[current];
            boolean starting = sequence.interval == 0;
            int symbol = in.symbol(starting ? starts : multiples);
            int beyond = symbol - (starting ? 2 : NEW_SEQUENCE);
            if (beyond > 0) {
                current = (current + beyond) & 3;
                continue;
            } else if (beyond == 0) {
                code.next(in, 0, 8);
                in.raw(32);
                newest = (newest + 1) & 3;
                current = newest;
                sequences[current] = new Sequence();
            } else if (symbol == 1) {
                int found = code.next(in, 0, starting ? 0 : 1);
                sequence.interval = starting ? found : sequence.interval;
                sequence.unusual = 0;
            } else if (!starting && symbol != UNCHANGED) {
                multiple(in, sequence, symbol <= MOST ? symbol : MOST - symbol);
            }
            return;
        }
    }

    private void multiple(RangeDecoder in, Sequence sequence, int times) {
        int context = times == 0 ? 7 : times == LEAST ? 6 : times < 0 ? 5 : times == MOST ? 4 : times < 10 ? 2 : 3;
        int found = code.next(in, times * sequence.interval, context);
        if (times == 0 || times == LEAST || times == MOST) {
            sequence.noteUnusual(found);
        }
    }

    /** The first version, which has one sequence. */
    static final class First implements LazItems.Item {
        private static final int WHOLE = 510;

        private final RangeDecoder.Symbols multiples = new RangeDecoder.Symbols(512);
        private final RangeDecoder.Symbols starts = new RangeDecoder.Symbols(3);
        private final Corrections code = new Corrections(32, 6);
        private final Sequence sequence = new Sequence();

        @Override
        public void next(RangeDecoder in, LasPoint point) {
            boolean starting = sequence.interval == 0;
            int times = in.symbol(starting ? starts : multiples);
            if (times == (starting ? 2 : WHOLE)) {
                in.raw(32);
                in.raw(32);
            } else if (times == 1) {
                sequence.interval = code.next(in, sequence.interval, starting ? 0 : 1);
                sequence.unusual = starting ? sequence.unusual : 0;
            } else if (!starting && times < WHOLE) {
                int found = code.next(
                        in,
                        times == 0 ? sequence.interval / 4 : times * sequence.interval,
                        times == 0 ? 2 : times < 10 ? 3 : times < 50 ? 4 : 5);
                if (times == 0 || times == WHOLE - 1) {
                    sequence.noteUnusual(found);
                }
            }
        }
    }
}
