package org.vitrine.formats.fbx;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vitrine.formats.common.scene.Curve;

/**
 * Reads a curve of version 7. Runs of keys share flags and four numbers: the slope that leaves the key, the slope that
 * arrives at the next, their two weights packed together, and their velocities.
 */
final class Keys {
    private static final int CONSTANT = 0x2;
    private static final int CUBIC = 0x8;
    /** Of a constant key. */
    private static final int NEXT_VALUE = 0x100;

    private static final int TENSION_CONTINUITY_BIAS = 0x200;
    private static final int USER_SLOPES = 0x400;
    private static final int FLAT_BESIDE_EQUAL_KEY = 0x1000;
    private static final int TIME_INDEPENDENT = 0x2000;
    private static final int NO_OVERSHOOT = 0x4000;
    private static final int LEAVING_WEIGHTED = 0x1000000;
    private static final int ARRIVING_WEIGHTED = 0x2000000;
    private static final double WEIGHT_UNIT = 1e-4;
    /** From this version on, text files write the bits of the four floats as integers. */
    private static final int FIRST_WITH_BITS = 7200;

    private final Curve curve;
    /** The handle that the key before asked this one to have. */
    private double arrivingSlope;

    private double arrivingWeight = Curve.EVEN;

    private Keys(Curve curve) {
        this.curve = curve;
    }

    /** Returns null for a curve without keys. */
    static @Nullable Curve read(Document document, Element element, double ticksPerSecond) throws IOException {
        double[] seconds = element.child("KeyTime").array().doubles();
        double[] values = element.child("KeyValueFloat").array().doubles();
        if (seconds.length != values.length) {
            throw document.error(element, "a curve has " + seconds.length + " times but " + values.length + " values");
        } else if (seconds.length == 0) {
            return null;
        }
        Arrays.setAll(seconds, key -> seconds[key] / ticksPerSecond);
        Keys keys = new Keys(new Curve(seconds, values));
        int[] flags = element.child("KeyAttrFlags").array().ints();
        int[] runs = element.child("KeyAttrRefCount").array().ints();
        float[] data = attributes(document, element.child("KeyAttrDataFloat").array());
        for (int run = 0, key = 0; run < Math.min(data.length / 4, Math.min(flags.length, runs.length)); run++) {
            for (int left = runs[run]; left > 0 && key < seconds.length; left--) {
                keys.shape(key++, flags[run], data, 4 * run);
            }
        }
        extrapolate(keys.curve, element);
        return keys.curve;
    }

    private static float[] attributes(Document document, NumberArray array) throws IOException {
        float[] data = array.floats();
        if (document.isText() && document.version() >= FIRST_WITH_BITS) {
            double[] written = array.doubles();
            for (int i = 0; i < data.length; i++) {
                if (written[i] == Math.rint(written[i])) {
                    data[i] = Float.intBitsToFloat((int) (long) written[i]);
                }
            }
        }
        return data;
    }

    static void extrapolate(Curve curve, Element element) {
        curve.setExtrapolation(
                extrapolation(element.child("Pre-Extrapolation")), extrapolation(element.child("Post-Extrapolation")));
    }

    private static Curve.Extrapolation extrapolation(Element element) {
        Curve.Beyond kind = switch (element.child("Type").letter()) {
            case 'A' -> Curve.Beyond.REPEAT_OFFSET;
            case 'K' -> Curve.Beyond.SLOPE;
            case 'M' -> Curve.Beyond.MIRROR;
            case 'R' -> Curve.Beyond.REPEAT;
            default -> Curve.Beyond.CONSTANT;
        };
        return new Curve.Extrapolation(kind, (int) element.child("Repetition").number(0, -1));
    }

    private void shape(int key, int flags, float[] data, int at) {
        if ((flags & CONSTANT) != 0 || (flags & CUBIC) == 0) {
            if ((flags & CONSTANT) != 0) {
                curve.setSpan(key, (flags & NEXT_VALUE) != 0 ? Curve.Span.JUMP : Curve.Span.HOLD);
            }
            curve.setArrival(key, arrivingSlope, arrivingWeight);
            arrivingSlope = (flags & CONSTANT) != 0 ? 0 : curve.chord(key);
            arrivingWeight = Curve.EVEN;
            return;
        }
        curve.setSpan(key, Curve.Span.BEZIER);
        if ((flags & TENSION_CONTINUITY_BIAS) != 0) {
            shapeByTension(key, data[at], data[at + 1], data[at + 2]);
            return;
        }
        int weights = Float.floatToRawIntBits(data[at + 2]);
        double leavingWeight = (flags & LEAVING_WEIGHTED) != 0 ? WEIGHT_UNIT * (weights & 0xFFFF) : Curve.EVEN;
        boolean given = (flags & USER_SLOPES) != 0;
        // An automatic key keeps a bias in the place of each slope.
        curve.setArrival(
                key, given ? arrivingSlope : automaticSlope(key, flags, -arrivingSlope, leavingWeight), arrivingWeight);
        curve.setDeparture(key, given ? data[at] : automaticSlope(key, flags, data[at], leavingWeight), leavingWeight);
        arrivingSlope = data[at + 1];
        arrivingWeight = (flags & ARRIVING_WEIGHTED) != 0 ? WEIGHT_UNIT * (weights >>> 16) : Curve.EVEN;
    }

    /** Kochanek and Bartels, 1984. An end key has only one chord, which counts twice. */
    private void shapeByTension(int key, double tension, double continuity, double bias) {
        double factor = (1 - tension) * (key == 0 || key == curve.size() - 1 ? 1 : 0.5);
        double before = factor * (1 + bias) * curve.chord(key - 1);
        double after = factor * (1 - bias) * curve.chord(key);
        curve.setArrival(key, before * (1 - continuity) + after * (1 + continuity), Curve.EVEN);
        curve.setDeparture(key, before * (1 + continuity) + after * (1 - continuity), Curve.EVEN);
        arrivingSlope = 0;
        arrivingWeight = Curve.EVEN;
    }

    private double automaticSlope(int key, int flags, double biasPercent, double leavingWeight) {
        double before = curve.chord(key - 1);
        double after = curve.chord(key);
        double bias = (flags & TIME_INDEPENDENT) != 0 ? 0 : biasPercent / 100;
        if (key == 0 || key == curve.size() - 1) {
            double chord = before + after;
            boolean flat = (flags & NO_OVERSHOOT) != 0 || ((flags & FLAT_BESIDE_EQUAL_KEY) != 0 && chord == 0);
            return flat ? 0 : chord + Math.signum(bias) * excess(bias);
        } else if ((flags & FLAT_BESIDE_EQUAL_KEY) != 0 && (before == 0 || after == 0)) {
            return 0;
        }
        double share =
                (curve.seconds(key) - curve.seconds(key - 1)) / (curve.seconds(key + 1) - curve.seconds(key - 1));
        double slope = (flags & TIME_INDEPENDENT) != 0 ? share * before + (1 - share) * after : (before + after) / 2;
        double pull = (bias > 0 ? after : before) - slope;
        slope += Math.abs(bias) * pull + Math.signum(Math.abs(pull) > 1e-5 ? pull : bias) * excess(bias);
        if ((flags & NO_OVERSHOOT) != 0) {
            double sign = Math.signum(slope);
            double steepest = Math.min(sign * before / arrivingWeight, sign * after / leavingWeight);
            return sign * Math.max(0, Math.min(sign * slope, steepest));
        }
        return slope;
    }

    /** Returns the slope that a bias beyond 500 per cent adds outright. */
    private static double excess(double bias) {
        double over = Math.max(0, Math.abs(bias) - 5);
        return 40 * over * over;
    }
}
