package org.vitrine.formats.common.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Locale;

/** Reads decimal numbers in every spelling that exporters use. */
public final class Numbers {
    private Numbers() {}

    /**
     * Reads a number that may have a decimal comma or a Fortran exponent, or be NaN or an infinity.
     *
     * @throws NumberFormatException if it is none
     */
    public static double parse(String text) {
        boolean plain = true;
        for (int i = 0; i < text.length(); i++) {
            plain &= isPlain(text.charAt(i));
        }
        if (plain) {
            return JavaDoubleParser.parseDouble(text);
        }
        double special = spelledOut(text);
        if (special != 0) {
            return special;
        }
        String usual =
                text.replace(',', '.').replace('\u2212', '-').replace('d', 'e').replace('D', 'e');
        if (!usual.chars().allMatch(Numbers::isPlain)) {
            throw new NumberFormatException(text);
        }
        return JavaDoubleParser.parseDouble(usual);
    }

    static boolean isPlain(int c) {
        return (c >= '0' && c <= '9') || c == '.' || c == '-' || c == '+' || c == 'e' || c == 'E';
    }

    /** Returns NaN or an infinity where the text spells one, such as {@code -1.#IND00}, and otherwise zero. */
    private static double spelledOut(String text) {
        String word = text.toLowerCase(Locale.ROOT).replace(',', '.');
        boolean negative = word.startsWith("-");
        word = word.substring(negative || word.startsWith("+") ? 1 : 0);
        if (word.equals("inf") || word.equals("infinity") || word.equals("\u221e") || word.startsWith("1.#inf")) {
            return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        boolean nan = word.equals("nan") || word.equals("qnan") || word.equals("snan") || word.startsWith("nan(");
        return nan || word.startsWith("1.#") ? Double.NaN : 0;
    }
}
