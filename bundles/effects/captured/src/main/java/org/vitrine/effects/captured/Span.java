package org.vitrine.effects.captured;

import java.util.Optional;

/** The values at the two ends of a colour map. */
record Span(double min, double max) {
    /** Returns the span that a user typed, or nothing for an empty text. */
    static Optional<Span> parse(String text) {
        if (text.isBlank()) {
            return Optional.empty();
        }
        String[] ends = text.split(",", -1);
        try {
            if (ends.length == 2) {
                return Optional.of(new Span(Double.parseDouble(ends[0]), Double.parseDouble(ends[1])));
            }
        } catch (NumberFormatException e) {
            // It is told below.
        }
        throw new IllegalArgumentException("coloring-range takes two numbers A,B, not '" + text + "'");
    }

    double share(double value) {
        return max == min && !Double.isNaN(value) ? 0.5 : (value - min) / (max - min);
    }
}
