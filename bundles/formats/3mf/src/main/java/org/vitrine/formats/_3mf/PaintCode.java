package org.vitrine.formats._3mf;

/**
 * How a slicer's brush painted one triangle: a tree that halves one, two or three sides at each level, with a filament
 * at each leaf. It is written in hexadecimal digits from the end of the text, and a triangle's last child comes first.
 */
final class PaintCode {
    private static final int DEEPEST = 48;

    /** From 1, or 0 where the triangle is unpainted. Only a leaf has one. */
    final int filament;

    /** How often the smallest leaf was halved. */
    final int depth;

    private final int firstCorner;
    private final PaintCode[] children;

    private PaintCode(int filament, int firstCorner, PaintCode... children) {
        this.filament = filament;
        this.firstCorner = firstCorner;
        this.children = children;
        int deepest = -1;
        for (PaintCode child : children) {
            deepest = Math.max(deepest, child.depth);
        }
        this.depth = deepest + 1;
    }

    /**
     * Reads a code. The two families differ in how they write filaments past the sixteenth.
     *
     * @throws IllegalArgumentException if it is damaged
     */
    static PaintCode parse(String text, boolean prusa) {
        return parse(new StringBuilder(text), prusa, 0);
    }

    private static PaintCode parse(StringBuilder rest, boolean prusa, int level) {
        int digit = next(rest);
        int sides = digit & 3;
        if (sides == 0) {
            return new PaintCode(digit >> 2 < 3 ? digit >> 2 : 3 + further(rest, prusa), 0);
        } else if (level == DEEPEST) {
            throw new IllegalArgumentException("too deep");
        }
        PaintCode[] children = new PaintCode[sides + 1];
        for (int i = sides; i >= 0; i--) {
            children[i] = parse(rest, prusa, level + 1);
        }
        return new PaintCode(0, sides == 3 ? 0 : (digit >> 2) % 3, children);
    }

    private static int further(StringBuilder rest, boolean prusa) {
        int digit = next(rest);
        if (prusa) {
            return digit == 14 ? 14 + next(rest) + 16 * next(rest) : digit;
        }
        int sum = digit;
        while (digit == 15) {
            digit = next(rest);
            sum += digit;
        }
        return sum;
    }

    private static int next(StringBuilder rest) {
        int digit = rest.isEmpty() ? -1 : Character.digit(rest.charAt(rest.length() - 1), 16);
        if (digit < 0) {
            throw new IllegalArgumentException("no digit");
        }
        rest.setLength(rest.length() - 1);
        return digit;
    }

    /** Returns the filament at the point where the triangle's corners have these weights. */
    int filamentAt(float first, float second, float third) {
        float a = firstCorner == 0 ? first : firstCorner == 1 ? second : third;
        float b = firstCorner == 0 ? second : firstCorner == 1 ? third : first;
        float c = 1 - a - b;
        if (children.length == 0) {
            return filament;
        } else if (children.length == 2) {
            return b >= c ? children[0].filamentAt(a, b - c, 2 * c) : children[1].filamentAt(2 * b, c - b, a);
        } else if (a >= 0.5f) {
            return children[0].filamentAt(2 * a - 1, 2 * b, 2 * c);
        } else if (children.length == 3) {
            return a >= c
                    ? children[1].filamentAt(2 * (a - c), 1 - 2 * a, 2 * c)
                    : children[2].filamentAt(b, c - a, 2 * a);
        } else if (b >= 0.5f) {
            return children[1].filamentAt(2 * a, 2 * b - 1, 2 * c);
        }
        return c >= 0.5f
                ? children[2].filamentAt(2 * b, 2 * c - 1, 2 * a)
                : children[3].filamentAt(1 - 2 * c, 1 - 2 * a, 1 - 2 * b);
    }
}
