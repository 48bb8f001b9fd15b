package org.vitrine.formats.common.scene;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** One number over time, as animation programs keep it: keys joined by steps, lines or cubic Bézier spans. */
public final class Curve {
    /** What lies between a key and the next. */
    public enum Span {
        /** The key's value holds until the next key. */
        HOLD,
        /** The next key's value holds from just after this one. */
        JUMP,
        LINE,
        BEZIER
    }

    /** What lies beyond the first or last key. */
    public enum Beyond {
        CONSTANT,
        SLOPE,
        REPEAT,
        MIRROR,
        /** Each repeat starts at the value at which the one before ended. */
        REPEAT_OFFSET
    }

    /** A way to go on, and for how many repeats; a negative number means for ever. */
    public record Extrapolation(Beyond kind, int repeats) {
        public static final Extrapolation NONE = new Extrapolation(Beyond.CONSTANT, -1);
    }

    /** The weight of a handle that leaves time running evenly along its span. */
    public static final float EVEN = 1f / 3;

    /** How close to a step the keys are put that stand in for it. */
    private static final double STEP_SECONDS = 5e-4;

    private static final int MOST_REPEATED_KEYS = 10_000;

    private final double[] seconds;
    private final double[] values;
    private final Span[] spans;
    /** Four for each key: the slope and weight of the handle before it, then of the one after it. */
    private final float[] handles;

    private Extrapolation before = Extrapolation.NONE;
    private Extrapolation after = Extrapolation.NONE;

    /** Joins one or more keys by lines. It keeps the arrays, and holds back a time that falls. */
    public Curve(double[] seconds, double[] values) {
        this.seconds = seconds;
        this.values = values;
        spans = new Span[seconds.length];
        handles = new float[4 * seconds.length];
        Arrays.fill(spans, Span.LINE);
        for (int key = 0; key < seconds.length; key++) {
            double time = Float.isFinite((float) seconds[key]) ? seconds[key] : 0;
            seconds[key] = key == 0 ? time : Math.max(time, seconds[key - 1]);
        }
        for (int key = 0; key < seconds.length; key++) {
            setArrival(key, chord(key - 1), EVEN);
            setDeparture(key, chord(key), EVEN);
        }
    }

    public int size() {
        return seconds.length;
    }

    public double seconds(int key) {
        return seconds[key];
    }

    public double value(int key) {
        return values[key];
    }

    /** Returns the slope of the line from a key to the next, or 0 where there is none. */
    public double chord(int key) {
        return key >= 0 && key + 1 < size() && seconds[key + 1] > seconds[key]
                ? (values[key + 1] - values[key]) / (seconds[key + 1] - seconds[key])
                : 0;
    }

    public void setSpan(int key, Span span) {
        spans[key] = span;
    }

    /** Sets the handle before a key: its slope in units a second, and its share of the span's time. */
    public void setArrival(int key, double slope, double weight) {
        setHandle(4 * key, slope, weight);
    }

    /** Sets the handle after a key, as {@link #setArrival} does the one before. */
    public void setDeparture(int key, double slope, double weight) {
        setHandle(4 * key + 2, slope, weight);
    }

    private void setHandle(int at, double slope, double weight) {
        handles[at] = Float.isFinite((float) slope) ? (float) slope : 0;
        handles[at + 1] = weight >= 0 ? (float) Math.min(1, weight) : EVEN;
    }

    public void setExtrapolation(Extrapolation beforeFirst, Extrapolation afterLast) {
        before = beforeFirst;
        after = afterLast;
    }

    /** Returns the value at a time. */
    public double at(double time) {
        int last = size() - 1;
        if (time >= seconds[0] && time <= seconds[last]) {
            return between(time);
        }
        boolean early = time < seconds[0];
        Extrapolation way = early ? before : after;
        int end = early ? 0 : last;
        double period = seconds[last] - seconds[0];
        if (way.kind == Beyond.SLOPE) {
            return values[end] + (time - seconds[end]) * handles[early ? 2 : 4 * last];
        } else if (way.kind == Beyond.CONSTANT || way.repeats == 0 || period == 0) {
            return values[end];
        }
        double periods = Math.abs(time - seconds[end]) / period;
        periods = way.repeats < 0 ? periods : Math.min(periods, way.repeats);
        double repeat = Math.ceil(periods);
        double phase = periods - (repeat - 1);
        boolean backwards = early != (way.kind == Beyond.MIRROR && repeat % 2 == 1);
        double offset = way.kind == Beyond.REPEAT_OFFSET ? (early ? -repeat : repeat) * (values[last] - values[0]) : 0;
        return offset + between(seconds[0] + period * (backwards ? 1 - phase : phase));
    }

    private double between(double time) {
        int found = Arrays.binarySearch(seconds, time);
        int key = Math.max(0, found >= 0 ? found : -found - 2);
        if (key == size() - 1 || time <= seconds[key]) {
            return values[key];
        }
        double length = seconds[key + 1] - seconds[key];
        double share = (time - seconds[key]) / length;
        return switch (spans[key]) {
            case HOLD -> values[key];
            case JUMP -> values[key + 1];
            case LINE -> values[key] + share * (values[key + 1] - values[key]);
            case BEZIER -> {
                float leaving = handles[4 * key + 3];
                float arriving = handles[4 * key + 5];
                yield bezier(
                        values[key],
                        values[key] + handles[4 * key + 2] * leaving * length,
                        values[key + 1] - handles[4 * key + 4] * arriving * length,
                        values[key + 1],
                        parameterAt(share, leaving, arriving));
            }
        };
    }

    /** Time is itself a cubic of the span's parameter, and rises, so bisection finds the parameter. */
    private static double parameterAt(double share, double leaving, double arriving) {
        if (Math.abs(leaving - EVEN) < 2e-4 && Math.abs(arriving - EVEN) < 2e-4) {
            return share;
        }
        double t = 0.5;
        for (double step = 0.25; step > 1e-8; step /= 2) {
            t += bezier(0, leaving, 1 - arriving, 1, t) < share ? step : -step;
        }
        return t;
    }

    private static double bezier(double a, double b, double c, double d, double t) {
        double u = 1 - t;
        return u * u * (u * a + 3 * t * b) + t * t * (3 * u * c + t * d);
    }

    /** Adds the times within a range at which the curve may bend or jump, in no order. */
    void addBreaks(double from, double to, DoubleStream.Builder dest) {
        addKeys(0, 1, from, to, dest);
        double first = seconds[0];
        double last = seconds[size() - 1];
        double period = last - first;
        for (int side = -1; side <= 1 && period > 0; side += 2) {
            Beyond kind = (side < 0 ? before : after).kind;
            double reach = kind == Beyond.CONSTANT || kind == Beyond.SLOPE ? 0 : side < 0 ? first - from : to - last;
            for (int repeat = 1; (repeat - 1) * period < reach && repeat <= MOST_REPEATED_KEYS / size(); repeat++) {
                double shift = side * repeat * period;
                boolean turned = kind == Beyond.MIRROR && repeat % 2 == 1;
                addKeys(turned ? shift + first + last : shift, turned ? -1 : 1, from, to, dest);
                add(first + shift + STEP_SECONDS, from, to, dest);
                add(last + shift - STEP_SECONDS, from, to, dest);
            }
        }
    }

    private void addKeys(double shift, int direction, double from, double to, DoubleStream.Builder dest) {
        for (int key = 0; key < size(); key++) {
            add(shift + direction * seconds[key], from, to, dest);
            if (key + 1 < size() && values[key] != values[key + 1]) {
                if (spans[key] == Span.HOLD) {
                    add(shift + direction * (seconds[key + 1] - STEP_SECONDS), from, to, dest);
                } else if (spans[key] == Span.JUMP) {
                    add(shift + direction * (seconds[key] + STEP_SECONDS), from, to, dest);
                }
            }
        }
    }

    private static void add(double time, double from, double to, DoubleStream.Builder dest) {
        if (time > from && time < to) {
            dest.add(time);
        }
    }

    /** Tells whether any key differs from a value by more than rounding does. */
    public boolean leaves(double value) {
        return DoubleStream.of(values).anyMatch(own -> Math.abs(own - value) > 1e-4 * (1 + Math.abs(value)));
    }
}
