package org.vitrine.api.option;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.joml.Vector3dc;
import org.vitrine.api.Color;
import org.vitrine.api.Size;

/** The immutable definition of an option: name, type, default and help. Values live in {@link Options}, as text. */
public final class Option<T> {
    /** What a value looks like. */
    public enum Type {
        FLAG,
        INTEGER,
        NUMBER,
        TEXT,
        CHOICE,
        COLOR,
        VECTOR,
        SIZE,
        FILE
    }

    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    private final String name;
    private final Type type;
    private final String defaultText;
    private final List<String> choices;
    private final String help;
    private double min = Double.NEGATIVE_INFINITY;
    private double max = Double.POSITIVE_INFINITY;
    private final Function<String, T> parser;

    private Option(
            String name, Type type, String defaultText, List<String> choices, String help, Function<String, T> parser) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("'" + name + "' is no option name: use lower-case words and hyphens");
        }
        this.name = name;
        this.type = type;
        this.defaultText = defaultText;
        this.choices = choices;
        this.help = help;
        this.parser = parser;
    }

    private static <T> Option<T> of(String name, Type type, T initial, String help, Function<String, T> parser) {
        return new Option<>(name, type, OptionText.format(initial), List.of(), help, parser);
    }

    /** Reads true, false, on, off, yes, no, 1 and 0. */
    public static Option<Boolean> flag(String name, boolean initial, String help) {
        return of(name, Type.FLAG, initial, help, OptionText::flag);
    }

    public static Option<Integer> integer(String name, int initial, int min, int max, String help) {
        return of(name, Type.INTEGER, initial, help, text -> OptionText.integer(text, min, max))
                .within(min, max);
    }

    /** Reads a finite number; give an infinite limit for none. */
    public static Option<Double> number(String name, double initial, double min, double max, String help) {
        return of(name, Type.NUMBER, initial, help, text -> OptionText.number(text, min, max))
                .within(min, max);
    }

    private Option<T> within(double least, double most) {
        min = least;
        max = most;
        return this;
    }

    /** Returns the least value of a number, which may be infinite, as it is for other types. */
    public double min() {
        return min;
    }

    /** Returns the greatest value of a number, which may be infinite as {@link #min} may. */
    public double max() {
        return max;
    }

    public static Option<String> text(String name, String initial, String help) {
        return of(name, Type.TEXT, initial, help, text -> text);
    }

    /** Reads one of the choices, in any letter case. */
    public static Option<String> choice(String name, String initial, List<String> choices, String help) {
        List<String> known = List.copyOf(choices);
        return new Option<>(name, Type.CHOICE, initial, known, help, text -> OptionText.choice(text, known));
    }

    /** Reads {@code R,G,B} from 0 to 1, or {@code #rrggbb}. */
    public static Option<Color> color(String name, Color initial, String help) {
        return of(name, Type.COLOR, initial, help, OptionText::color);
    }

    /** Reads {@code X,Y,Z}, or an axis such as {@code +Z}. It is unset by default. */
    public static Option<Optional<Vector3dc>> vector(String name, String help) {
        return new Option<>(name, Type.VECTOR, "", List.of(), help, OptionText::vector).unset();
    }

    /** Reads {@code W,H} or {@code WxH}. */
    public static Option<Size> size(String name, Size initial, String help) {
        return of(name, Type.SIZE, initial, help, OptionText::size);
    }

    /** Reads a path or URL as typed. It is unset by default. */
    public static Option<Optional<String>> file(String name, String help) {
        return new Option<String>(name, Type.FILE, "", List.of(), help, text -> text).unset();
    }

    /** Returns this option without a default. An empty text unsets it. */
    public Option<Optional<T>> unset() {
        return new Option<Optional<T>>(
                        name,
                        type,
                        "",
                        choices,
                        help,
                        text -> text.isEmpty() ? Optional.empty() : Optional.of(parser.apply(text)))
                .within(min, max);
    }

    /** Returns the name, which is the flag without its dashes. */
    public String name() {
        return name;
    }

    public Type type() {
        return type;
    }

    /** Returns the default as a user would type it; empty for unset. */
    public String defaultText() {
        return defaultText;
    }

    /** Returns the values of a {@link Type#CHOICE}, and none for other types. */
    public List<String> choices() {
        return choices;
    }

    public String help() {
        return help;
    }

    /**
     * Reads a value.
     *
     * @throws IllegalArgumentException naming the option, the text and what was expected
     */
    public T parse(String text) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "'%s' is no value for %s: expected %s".formatted(text, name, e.getMessage()), e);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
