package org.vitrine.api.tool;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import org.vitrine.api.format.Units;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.scene.Scene;

/** Writes lengths in a scene's own unit, with as many digits as its coordinates really have. Immutable. */
public final class Lengths {
    private static final int MOST_DECIMALS = 9;

    private final String symbol;
    private final int decimals;

    private Lengths(String symbol, int decimals) {
        this.symbol = symbol;
        this.decimals = decimals;
    }

    /** Reads the scene's bounds, so call it on the render thread while the scene is on screen. */
    public static Lengths of(Scene scene) {
        Bounds box = scene.bounds();
        float reach = box.radius() > 0 ? box.center().length() + box.radius() : 1;
        String unit = scene.metersPerUnit().stream()
                .mapToObj(Units::name)
                .flatMap(Optional::stream)
                .findAny()
                .orElse("");
        return new Lengths(unit.replace('u', 'µ'), (int) Math.floor(-Math.log10(4.0 * Math.ulp(reach))));
    }

    /** Returns the unit, or an empty string where the file declares none, or one that has no name. */
    public String symbol() {
        return symbol;
    }

    /** Writes a length or a coordinate without its unit. The noise of rounding reads as 0. */
    public String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return Math.abs(decimals) > MOST_DECIMALS ? rounded.toString() : rounded.toPlainString();
    }

    public String length(double value) {
        return after(number(value), "");
    }

    /** Writes the three extents of a box, to five digits. */
    public String size(Vector3dc extents) {
        return after(digits(extents.x(), 5) + " × " + digits(extents.y(), 5) + " × " + digits(extents.z(), 5), "");
    }

    public String point(Vector3dc point) {
        return number(point.x()) + ", " + number(point.y()) + ", " + number(point.z());
    }

    public String area(double value) {
        return after(digits(value, 6), "²");
    }

    public String volume(double value) {
        return after(digits(value, 6), "³");
    }

    /** Writes any number to so many significant digits. */
    public static String digits(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal number = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) < 1e-6 || Math.abs(value) > 1e15 ? number.toString() : number.toPlainString();
    }

    /** Writes a point as options and commands take it, X,Y,Z, keeping the millimetres of map coordinates. */
    public static String exact(Vector3dc point) {
        return IntStream.range(0, 3)
                .mapToObj(i -> digits(point.get(i), Math.abs(point.get(i)) < 1e4 ? 7 : 11))
                .collect(Collectors.joining(","));
    }

    private String after(String numbers, String power) {
        return symbol.isEmpty() ? numbers : numbers + " " + symbol + power;
    }
}
