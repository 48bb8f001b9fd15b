package org.vitrine.ui.marks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import org.vitrine.api.scene.Scene;
import org.vitrine.operations.Description;

/**
 * Writes lengths in a file's own unit.
 *
 * @param symbol empty where the file declares no unit, or one that has no name
 */
public record Units(String symbol) {
    private static final Map<String, Double> METERS = Map.of(
            "µm", 1e-6, "mm", 1e-3, "cm", 0.01, "dm", 0.1, "m", 1.0, "km", 1e3, "in", 0.0254, "ft", 0.3048, "yd",
            0.9144);

    public static Units of(Scene scene) {
        double meters = scene.metersPerUnit().orElse(0);
        return new Units(METERS.entrySet().stream()
                .filter(unit -> Math.abs(meters / unit.getValue() - 1) < 1e-4)
                .map(Map.Entry::getKey)
                .findAny()
                .orElse(""));
    }

    /** Writes a number to four digits of a reference length, so that rounding noise beside it reads as 0. */
    public static String number(double value, double reference) {
        if (!Double.isFinite(value) || !Double.isFinite(reference) || reference == 0) {
            return Description.rounded(value);
        }
        int decimals = 3 - (int) Math.floor(Math.log10(Math.abs(reference)));
        BigDecimal rounded = BigDecimal.valueOf(value)
                .setScale(decimals < -5 ? decimals : Math.max(0, decimals), RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return (decimals > 9 || decimals < -5 ? rounded.toString() : rounded.toPlainString()).replace('-', '−');
    }

    public String length(double value) {
        return after(number(value, value));
    }

    /** Puts the unit after some numbers. */
    public String after(String numbers) {
        return symbol.isEmpty() ? numbers : numbers + " " + symbol;
    }
}
