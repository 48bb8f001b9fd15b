package org.vitrine.api.format;

import java.util.List;
import java.util.Optional;

/** The names of units of length. */
public final class Units {
    private static final List<String> NAMES = List.of("m", "cm", "mm", "um", "km", "in", "ft");
    private static final double[] METERS = {1, 0.01, 0.001, 1e-6, 1000, 0.0254, 0.3048};

    private Units() {}

    public static List<String> names() {
        return NAMES;
    }

    /**
     * Returns the length of a unit.
     *
     * @throws IllegalArgumentException if it is none of the {@link #names}
     */
    public static double meters(String name) {
        if (!NAMES.contains(name)) {
            throw new IllegalArgumentException(
                    "there is no unit '" + name + "'; there are " + String.join(", ", NAMES));
        }
        return METERS[NAMES.indexOf(name)];
    }

    /** Returns the name of the unit of that length, if it has one. */
    public static Optional<String> name(double meters) {
        return NAMES.stream()
                .filter(name -> Math.abs(meters(name) / meters - 1) < 1e-5)
                .findFirst();
    }
}
