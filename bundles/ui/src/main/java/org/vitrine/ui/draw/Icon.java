package org.vitrine.ui.draw;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.vitrine.api.Color;

/** Line drawings on a grid of 16 by 16. Strokes are parted by commas: pairs of numbers, or {@code o} and a circle. */
public enum Icon {
    OPEN("1.5 13.5 1.5 2.5 6 2.5 7.5 4.5 14.5 4.5 14.5 13.5 1.5 13.5, 1.5 7.5 14.5 7.5"),
    TREE("1.5 2.5 11.5 2.5, 3.5 2.5 3.5 13.5 6.5 13.5, 3.5 7.5 6.5 7.5, 9.5 7.5 14.5 7.5, 9.5 13.5 14.5 13.5"),
    INFO("o 8 8 6.5, 8 7.5 8 11.2, 8 4.8 8 5"),
    GRID(
            "1.5 1.5 14.5 1.5 14.5 14.5 1.5 14.5 1.5 1.5, 5.5 1.5 5.5 14.5, 10.5 1.5 10.5 14.5, 1.5 5.5 14.5 5.5, 1.5 10.5 14.5 10.5"),
    AXES("6.5 1.5 6.5 9.5 14.5 9.5, 6.5 9.5 1.5 14.5, 4.5 3.5 6.5 1.5 8.5 3.5, 12.5 7.5 14.5 9.5 12.5 11.5"),
    MORE("o 3 8 0.7, o 8 8 0.7, o 13 8 0.7"),
    FIT(
            "1.5 5.5 1.5 1.5 5.5 1.5, 10.5 1.5 14.5 1.5 14.5 5.5, 14.5 10.5 14.5 14.5 10.5 14.5, 5.5 14.5 1.5 14.5 1.5 10.5, o 8 8 2"),
    SLIDERS("1.5 4.5 8 4.5, 13 4.5 14.5 4.5, o 10.5 4.5 2.2, 1.5 11.5 3 11.5, 8 11.5 14.5 11.5, o 5.5 11.5 2.2"),
    CAMERA("1.5 13.5 1.5 4.5 4.5 4.5 6 2.5 10 2.5 11.5 4.5 14.5 4.5 14.5 13.5 1.5 13.5, o 8 8.7 2.4"),
    KEYS(
            "0.5 3.5 15.5 3.5 15.5 13.5 0.5 13.5 0.5 3.5, 4.5 10.5 11.5 10.5, 3.5 6.8 3.6 6.8, 6.5 6.8 6.6 6.8, 9.4 6.8 9.5 6.8, 12.4 6.8 12.5 6.8"),
    EYE(
            "1.5 8 3.2 5.4 5.5 3.9 8 3.4 10.5 3.9 12.8 5.4 14.5 8 12.8 10.6 10.5 12.1 8 12.6 5.5 12.1 3.2 10.6 1.5 8, o 8 8 1.8"),
    EYE_SHUT(
            "1.5 6 3.2 8.2 5.5 9.5 8 10 10.5 9.5 12.8 8.2 14.5 6, 3.4 8.5 2 10.6, 6.4 9.9 5.8 12.3, 9.6 9.9 10.2 12.3, 12.6 8.5 14 10.6"),
    TARGET("o 8 8 4.2, 8 1.5 8 3.5, 8 12.5 8 14.5, 1.5 8 3.5 8, 12.5 8 14.5 8, 8 8 8 8"),
    FOLDED("6.5 4.5 10 8 6.5 11.5"),
    UNFOLDED("4.5 6.5 8 10 11.5 6.5"),
    BACK("9.5 4.5 6 8 9.5 11.5"),
    CLOSE("4.5 4.5 11.5 11.5, 11.5 4.5 4.5 11.5"),
    CHECK("3.5 8.5 6.5 11.5 12.5 4.5"),
    FLIP("2.5 5.5 13.5 5.5 10.5 2.5, 13.5 10.5 2.5 10.5 5.5 13.5"),
    PLAY("4.5 2.8 13 8 4.5 13.2 4.5 2.8"),
    PAUSE("5.5 3.5 5.5 12.5, 10.5 3.5 10.5 12.5"),
    CUBE("8 1 14 4.5 14 11.5 8 15 2 11.5 2 4.5 8 1, 2 4.5 8 8 14 4.5, 8 8 8 15");

    private static final float SIDE = 16;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed, and never handed out.
    private final List<Stroke> strokes;

    private record Stroke(boolean circle, List<Float> numbers) {
        static Stroke of(String text) {
            return new Stroke(
                    text.startsWith("o "),
                    Stream.of(text.replace("o ", "").split(" ", -1))
                            .map(Float::valueOf)
                            .toList());
        }

        Vector2f point(int at, float zoom, Vector2f corner, Vector2f dest) {
            return dest.set(numbers.get(at), numbers.get(at + 1)).mul(zoom).add(corner);
        }
    }

    Icon(String strokes) {
        this.strokes = parse(strokes);
    }

    private static List<Stroke> parse(String strokes) {
        return Stream.of(strokes.strip().split("\\s*,\\s*", -1)).map(Stroke::of).toList();
    }

    /** Draws a plugin's icon, or a cube if its strokes make no sense. */
    public static void draw(String strokes, Canvas canvas, Box box, Color color) {
        try {
            draw(parse(strokes), canvas, box, 1, color);
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            CUBE.draw(canvas, box, color);
        }
    }

    /** Draws the icon at its usual size in the middle of a box. */
    public void draw(Canvas canvas, Box box, Color color) {
        draw(canvas, box, 1, color);
    }

    /** Draws it enlarged. Strokes overlap at their joints, so the colour should be opaque. */
    public void draw(Canvas canvas, Box box, float zoom, Color color) {
        draw(strokes, canvas, box, zoom, color);
    }

    private static void draw(List<Stroke> strokes, Canvas canvas, Box box, float zoom, Color color) {
        Vector2f corner = new Vector2f(box.centerX(), box.centerY())
                .sub(zoom * SIDE / 2, zoom * SIDE / 2)
                .mul(canvas.scale())
                .round()
                .div(canvas.scale());
        float width = 1.25f * (float) Math.sqrt(zoom);
        Vector2f from = new Vector2f();
        Vector2f to = new Vector2f();
        for (Stroke stroke : strokes) {
            if (stroke.circle) {
                canvas.ring(stroke.point(0, zoom, corner, from), zoom * stroke.numbers.get(2), width, color);
            }
            for (int i = 2; !stroke.circle && i < stroke.numbers.size(); i += 2) {
                canvas.line(stroke.point(i - 2, zoom, corner, from), stroke.point(i, zoom, corner, to), width, color);
            }
        }
    }
}
