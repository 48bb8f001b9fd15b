package org.vitrine.formats.brep;

import java.util.Arrays;

/**
 * The values that a parameter may take.
 *
 * @param closed whether both ends give the same point, so that the parameter may run on past them
 */
public record Range(double min, double max, boolean closed) {
    static final Range ENDLESS = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
    static final Range TURN = new Range(0, 2 * Math.PI, true);

    double length() {
        return max - min;
    }
    /** Tells whether both ends are finite. */
    public boolean isBounded() {
        return Double.isFinite(length());
    }

    double at(double fraction) {
        return min + fraction * length();
    }
    /** Brings a value into the range, by whole periods if it is closed. */
    double inside(double t) {
        return closed && (t < min || t > max)
                ? t - length() * Math.floor((t - min) / length())
                : Math.max(min, Math.min(max, t));
    }
    /** Keeps a value within the ends, unless the range is closed. */
    double allowed(double t) {
        return closed ? t : inside(t);
    }
    /** Returns the value that means the same as {@code t} and is nearest to {@code other}. */
    double near(double t, double other) {
        return closed ? t + length() * Math.rint((other - t) / length()) : t;
    }
    /** Returns the ends of equal pieces. */
    public double[] divide(int pieces) {
        double[] ends = new double[pieces + 1];
        Arrays.setAll(ends, i -> i == pieces ? max : at((double) i / pieces));
        return ends;
    }
}
