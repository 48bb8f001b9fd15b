package org.vitrine.api.tool;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.Color;

/** Something flat that is drawn over the scene, sharp at any zoom. Immutable. Points are in world coordinates. */
public final class Mark {
    /** What a mark is. Later releases may add kinds. */
    public enum Kind {
        DOT,
        LINE,
        LABEL,
        HANDLE,
        LEGEND
    }

    private static final Color USUAL = Color.rgb(0xffc555);

    private final Kind kind;
    private final List<Vector3fc> points;
    private final List<String> texts;
    private final List<Color> colors;
    private final DoubleConsumer drag;

    private Mark(
            Kind kind, List<? extends Vector3fc> points, List<String> texts, List<Color> colors, DoubleConsumer drag) {
        this.kind = kind;
        this.points = points.stream().<Vector3fc>map(Vector3f::new).toList();
        this.texts = List.copyOf(texts);
        this.colors = List.copyOf(colors);
        this.drag = drag;
    }

    private static Mark of(Kind kind, List<? extends Vector3fc> points, List<String> texts) {
        return new Mark(kind, points, texts, List.of(USUAL), share -> {});
    }

    public static Mark dot(Vector3fc point) {
        return of(Kind.DOT, List.of(point), List.of());
    }

    /** Makes a line through the points. */
    public static Mark line(List<? extends Vector3fc> points) {
        return of(Kind.LINE, points, List.of());
    }

    /** Makes a text that stays beside a point. Labels make way for each other. */
    public static Mark label(Vector3fc point, String text) {
        return of(Kind.LABEL, List.of(point), List.of(text));
    }

    /**
     * Makes a knob that a window's user can drag along a vector.
     *
     * @param drag hears how far it is from where the drag began, as a share of the vector
     */
    public static Mark handle(Vector3fc point, Vector3fc along, DoubleConsumer drag) {
        return new Mark(Kind.HANDLE, List.of(point, point.add(along, new Vector3f())), List.of(), List.of(USUAL), drag);
    }

    /** Makes a bar of colours at the side of the picture, with labels spread evenly along it. Both run from the least. */
    public static Mark legend(String title, List<Color> colors, List<String> labels) {
        if (colors.isEmpty()) {
            throw new IllegalArgumentException("the legend '" + title + "' needs a colour");
        }
        return new Mark(
                Kind.LEGEND,
                List.of(),
                Stream.concat(Stream.of(title), labels.stream()).toList(),
                colors,
                share -> {});
    }

    /** Returns this mark in one colour, in place of the usual amber or a legend's colours. */
    public Mark withColor(Color color) {
        return new Mark(kind, points, texts, List.of(color), drag);
    }

    public Kind kind() {
        return kind;
    }

    /** Returns where it is: for a handle, its place and then the tip of its vector; for a legend, nothing. */
    public List<Vector3fc> points() {
        return points;
    }

    /** Returns a label's text, or a legend's title and then its labels. */
    public List<String> texts() {
        return texts;
    }

    /** Returns a legend's colours, or the one colour of any other mark. */
    public List<Color> colors() {
        return colors;
    }

    /** Returns what hears of a {@linkplain #handle handle's} drag. That of any other mark does nothing. */
    public DoubleConsumer drag() {
        return drag;
    }
}
