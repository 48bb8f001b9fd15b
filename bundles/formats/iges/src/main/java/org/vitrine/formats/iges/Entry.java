package org.vitrine.formats.iges;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.formats.brep.BadShapeException;
import org.vitrine.formats.common.text.Numbers;

/** An entity: its two lines of the directory, and its parameters, which are numbered from 1. */
final class Entry {
    private static final int FIELD = 8;
    private static final int LONGEST_CHAIN = 32;
    private static final int[] COLORS = {0, 0xFF0000, 0x00FF00, 0x0000FF, 0xFFFF00, 0xFF00FF, 0x00FFFF, 0xFFFFFF};
    private final Sections file;
    private final int pointer;
    private final String fields;
    private @Nullable List<String> parameters;

    Entry(Sections file, int pointer, String fields) {
        this.file = file;
        this.pointer = pointer;
        this.fields = fields;
    }

    private int field(int index) {
        String text =
                fields.substring(FIELD * index, FIELD * (index + 1)).strip().replace(' ', '0');
        try {
            return text.isEmpty() ? 0 : Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new BadShapeException("the directory entry of " + this + " is damaged");
        }
    }

    int type() {
        return field(0);
    }

    int form() {
        return field(13);
    }

    String label() {
        return fields.substring(16 * FIELD, 17 * FIELD).strip();
    }

    boolean isBlanked() {
        return field(8) / 1_000_000 != 0;
    }

    /** Tells whether the entity is only a part of another, such as the surface of a face. */
    boolean isDependent() {
        return field(8) / 10_000 % 2 == 1;
    }

    /** Returns the entity's own colour, or else the one that it inherits. */
    @Nullable
    Color color(@Nullable Color inherited) {
        int code = field(11);
        if (code < 0) {
            Vector3f rgb = new Vector3f(file.entry(-code).point(1))
                    .div(100)
                    .max(new Vector3f())
                    .min(new Vector3f(1));
            return Color.of(rgb.x, rgb.y, rgb.z);
        }
        return code > 0 && code <= COLORS.length ? Color.rgb(COLORS[code - 1]) : inherited;
    }

    /** Returns the matrix from the entity's own coordinates to those that {@code outer} leads to. */
    Matrix4d matrix(Matrix4dc outer) {
        Matrix4d matrix = new Matrix4d();
        Entry link = this;
        for (int depth = 0; link.field(6) != 0; depth++) {
            if (depth == LONGEST_CHAIN) {
                throw new BadShapeException("the transform of " + this + " contains itself");
            }
            link = file.entry(link.field(6));
            matrix.mulLocal(new Matrix4d()
                    .set(DoubleStream.concat(Arrays.stream(link.numbers(1, 12)), DoubleStream.of(0, 0, 0, 1))
                            .toArray())
                    .transpose()
                    .determineProperties());
        }
        return matrix.mulLocal(outer);
    }

    private List<String> parameters() {
        if (parameters == null) {
            parameters = file.parameters(field(1), field(12));
        }
        return parameters;
    }

    /** Returns a parameter as it is written. Those at the end may be left out, and are then empty. */
    String text(int index) {
        return index >= 0 && index < parameters().size() ? parameters().get(index) : "";
    }

    double number(int index) {
        try {
            return text(index).isEmpty() ? 0 : Numbers.parse(text(index));
        } catch (NumberFormatException e) {
            throw new BadShapeException("parameter " + index + " of " + this + " is no number");
        }
    }

    int integer(int index) {
        return (int) number(index);
    }

    /** Returns a parameter that counts other parameters, and so cannot exceed their number. */
    int count(int index) {
        return checked(integer(index));
    }

    private int checked(long count) {
        if (count < 0 || count > parameters().size()) {
            throw new BadShapeException(this + " has too few parameters");
        }
        return (int) count;
    }

    double[] numbers(int first, long count) {
        return IntStream.range(first, first + checked(count))
                .mapToDouble(this::number)
                .toArray();
    }

    Vector3d point(int first) {
        return new Vector3d(numbers(first, 3));
    }

    Entry entry(int index) {
        return file.entry(integer(index));
    }

    /** Returns the entities that follow their count. */
    List<Entry> entries(int countIndex) {
        return IntStream.rangeClosed(1, count(countIndex))
                .mapToObj(i -> entry(countIndex + i))
                .toList();
    }

    BadShapeException unsupported() {
        return new BadShapeException(
                this + " has type " + type() + " and form " + form() + ", which is not supported there");
    }

    @Override
    public String toString() {
        return "entity " + pointer;
    }
}
