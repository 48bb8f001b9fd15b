package org.vitrine.formats.common.text;

/** Reads the usual kind of number quickly and exactly: at most 15 digits, and no exponent. One serves one thread. */
public final class ShortDecimals {
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private int end;

    /**
     * Returns the number that starts at a place, or NaN if no such number does. Some other byte must follow it.
     *
     * @param mark the decimal mark
     */
    public double read(byte[] bytes, int from, int mark) {
        boolean negative = bytes[from] == '-';
        int first = negative ? from + 1 : from;
        int at = first;
        long mantissa = 0;
        for (int digit; (digit = bytes[at] - '0') >= 0 && digit <= 9; at++) {
            mantissa = mantissa * 10 + digit;
        }
        int digits = at - first;
        int decimals = 0;
        if (bytes[at] == mark) {
            first = ++at;
            for (int digit; (digit = bytes[at] - '0') >= 0 && digit <= 9; at++) {
                mantissa = mantissa * 10 + digit;
            }
            decimals = at - first;
            digits += decimals;
        }
        end = at;
        if (digits == 0 || digits > EXACT_DIGITS) {
            return Double.NaN;
        }
        // Both operands are exact, so the one rounding is the right one (Clinger, 1990).
        double value = mantissa / POWERS_OF_TEN[decimals];
        return negative ? -value : value;
    }

    /** Returns where the last reading stopped. */
    public int end() {
        return end;
    }
}
