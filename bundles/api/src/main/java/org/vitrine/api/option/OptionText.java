package org.vitrine.api.option;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.vitrine.api.Color;
import org.vitrine.api.Size;

/** Option values as people type them. A parser's exception says what it expected. */
final class OptionText {
    private OptionText() {}

    static String format(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(OptionText::format).orElse("");
        } else if (value instanceof Color color) {
            return format(color.red()) + "," + format(color.green()) + "," + format(color.blue());
        } else if (value instanceof Vector3dc vector) {
            return format(vector.x()) + "," + format(vector.y()) + "," + format(vector.z());
        } else if (value instanceof Size size) {
            return size.width() + "," + size.height();
        }
        String text = value.toString();
        return value instanceof Number && text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    static Boolean flag(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes", "1" -> true;
            case "false", "off", "no", "0" -> false;
            default -> throw new IllegalArgumentException("true or false");
        };
    }

    static Integer integer(String text, int min, int max) {
        double value = decimal(text);
        if (!(value >= min && value <= max && value == Math.rint(value))) {
            throw new IllegalArgumentException(
                    "a whole number from " + min + (max == Integer.MAX_VALUE ? " up" : " to " + max));
        }
        return (int) value;
    }

    static Double number(String text, double min, double max) {
        double value = decimal(text);
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException("a number"
                    + (Double.isFinite(min) ? " from " + format(min) : "")
                    + (Double.isFinite(max) ? " up to " + format(max) : ""));
        }
        return value;
    }

    static String choice(String text, List<String> choices) {
        for (String choice : choices) {
            if (choice.equalsIgnoreCase(text.strip())) {
                return choice;
            }
        }
        throw new IllegalArgumentException("one of " + String.join(", ", choices));
    }

    static Color color(String text) {
        if (text.strip().matches("#[0-9a-fA-F]{6}")) {
            return Color.rgb(Integer.parseInt(text.strip().substring(1), 16));
        }
        double[] rgb = decimals(text, 3);
        if (rgb.length == 0 || Arrays.stream(rgb).anyMatch(value -> value < 0 || value > 1)) {
            throw new IllegalArgumentException("R,G,B from 0 to 1, or #rrggbb");
        }
        return Color.of((float) rgb[0], (float) rgb[1], (float) rgb[2]);
    }

    static Vector3dc vector(String text) {
        String axis = text.strip().toUpperCase(Locale.ROOT);
        if (axis.matches("[+-]?[XYZ]")) {
            return new Vector3d().setComponent(axis.charAt(axis.length() - 1) - 'X', axis.startsWith("-") ? -1 : 1);
        }
        double[] xyz = decimals(text, 3);
        if (xyz.length == 0) {
            throw new IllegalArgumentException("X,Y,Z, or an axis such as +Z");
        }
        return new Vector3d(xyz);
    }

    static Size size(String text) {
        double[] sides = decimals(text.replace('x', ',').replace('X', ','), 2);
        boolean whole = sides.length > 0 && sides[0] == Math.rint(sides[0]) && sides[1] == Math.rint(sides[1]);
        if (!whole || sides[0] < 1 || sides[1] < 1 || sides[0] * sides[1] > 500e6) {
            throw new IllegalArgumentException("W,H in whole pixels, 500 million of them at most");
        }
        return new Size((int) sides[0], (int) sides[1]);
    }

    /** Returns exactly {@code count} numbers, or none. */
    private static double[] decimals(String text, int count) {
        String[] parts = text.split(",", -1);
        double[] values = new double[parts.length];
        for (int i = 0; i < parts.length; i++) {
            values[i] = decimal(parts[i]);
            if (parts.length != count || Double.isNaN(values[i])) {
                return new double[0];
            }
        }
        return values;
    }

    /** Returns NaN for all but a finite decimal; Double.parseDouble would take "1f" and "0x1p3". */
    private static double decimal(String text) {
        try {
            double value = new BigDecimal(text.strip()).doubleValue();
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
