package org.vitrine.ui.draw;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The styles of text, and how much room a text takes in each. A typeface is loaded at its first use. */
public enum Font {
    BODY(13, false),
    STRONG(13, true),
    SMALL(11.5f, false),
    LABEL(11, true),
    TITLE(20, true);

    private static final String ELLIPSIS = "…";

    /** No panel can show more, and a file may hold a name of any length. */
    private static final int LONGEST = 1000;

    private static final class Regular {
        static final Typeface FACE = Typeface.bundled("Inter-Regular.otf");
    }

    private static final class Bold {
        static final Typeface FACE = Typeface.bundled("Inter-SemiBold.otf");
    }

    private final float size;
    private final boolean bold;

    Font(float size, boolean bold) {
        this.size = size;
        this.bold = bold;
    }

    float size() {
        return size;
    }

    List<Typeface.Glyph> glyphs(String text) {
        Typeface face = bold ? Bold.FACE : Regular.FACE;
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .filter(point -> Character.getType(point) != Character.FORMAT)
                .mapToObj(point -> face.glyph(Character.isISOControl(point) ? ' ' : point))
                .toList();
    }

    public float width(String text) {
        float ems = 0;
        for (Typeface.Glyph glyph : glyphs(head(text, LONGEST))) {
            ems += glyph.advance();
        }
        return ems * size;
    }

    /** Shortens a text to a width. It gives up the middle, because names often differ only in a number or suffix. */
    public String fit(String text, float width) {
        if (width(text) <= width + 0.5f) {
            return text;
        }
        int count = most(Math.min(LONGEST, length(text)), kept -> shortened(text, kept), width);
        return count == 0 && width(ELLIPSIS) > width ? "" : shortened(text, count);
    }

    /** Breaks a text into lines of a width, at spaces where it can. The last of {@code mostLines} is shortened. */
    public List<String> wrap(String text, float width, int mostLines) {
        List<String> lines = new ArrayList<>();
        String rest = text.strip();
        while (!rest.isEmpty() && lines.size() < mostLines - 1) {
            String paragraph = head(rest, LONGEST).lines().findFirst().orElseThrow();
            String line =
                    head(paragraph, Math.max(1, most(length(paragraph), kept -> head(paragraph, kept), width + 0.5f)));
            int space = paragraph.lastIndexOf(' ', line.length());
            line = line.equals(paragraph) || space <= line.length() / 2 ? line : line.substring(0, space);
            lines.add(line);
            rest = rest.substring(line.length()).strip();
        }
        if (!rest.isEmpty()) {
            lines.add(fit(rest, width));
        }
        return lines;
    }

    /** Returns the largest count, up to a limit, whose text is no wider than {@code width}. */
    private int most(int limit, IntFunction<String> text, float width) {
        int low = 0;
        int high = limit;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (width(text.apply(middle)) <= width) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private static String shortened(String text, int kept) {
        int tail = kept / 3;
        return head(text, kept - tail).stripTrailing()
                + ELLIPSIS
                + text.substring(text.offsetByCodePoints(text.length(), -tail));
    }

    private static String head(String text, int count) {
        return count >= length(text) ? text : text.substring(0, text.offsetByCodePoints(0, count));
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
