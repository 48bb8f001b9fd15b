package org.vitrine.ui.marks;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.joml.Vector3fc;
import org.vitrine.api.Color;
import org.vitrine.api.tool.Mark;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Canvas;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Theme;

/** One drawing of the marks that plugins gave a frame. Handles are the window's. */
final class MarkDrawing {
    private static final Color SHADE = Theme.PANEL.withAlpha(0.7f);
    private static final float TAG = 28;
    private static final float LEGEND_BAR = 120;
    private static final int MOST_LABELS = 200;

    private final Canvas canvas;
    private final List<Box> taken = new ArrayList<>();

    /** Labels are drawn once all are placed, so that no leader line crosses one. */
    private final List<Runnable> tags = new ArrayList<>();

    private float legendX;

    MarkDrawing(Canvas canvas, boolean besideAxes) {
        this.canvas = canvas;
        legendX = besideAxes ? Marks.AXES_ROOM : Theme.MARGIN;
    }

    void draw(List<Mark> marks) {
        for (Mark.Kind kind : List.of(Mark.Kind.LINE, Mark.Kind.DOT, Mark.Kind.LABEL, Mark.Kind.LEGEND)) {
            for (Mark mark : marks) {
                if (mark.kind() == kind) {
                    draw(mark, mark.colors().get(0));
                }
            }
            tags.forEach(Runnable::run);
            tags.clear();
        }
    }

    private void draw(Mark mark, Color color) {
        List<Vector3fc> points = mark.points();
        switch (mark.kind()) {
            case LINE -> {
                if (color.alpha() == 1) {
                    polyline(points, 4, SHADE);
                }
                polyline(points, color.alpha() == 1 ? 2 : 1.25f, color);
            }
            case DOT ->
                canvas.project(points.get(0)).ifPresent(at -> {
                    canvas.disc(at, 5.5f, SHADE);
                    canvas.disc(at, 4, color);
                });
            case LABEL ->
                canvas.project(points.get(0))
                        .filter(at -> canvas.bounds().contains(at) && taken.size() < MOST_LABELS)
                        .ifPresent(at -> label(at, mark.texts().get(0), color));
            default -> legend(mark);
        }
    }

    private void polyline(List<Vector3fc> points, float width, Color color) {
        for (int i = 1; i < points.size(); i++) {
            canvas.line(points.get(i - 1), points.get(i), width, color);
        }
    }

    /** A label stands above its point, and climbs until it is clear of those before. */
    private void label(Vector2fc at, String text, Color color) {
        Box box = canvas.inSight(Box.around(at.x(), at.y() - 22, Font.STRONG.width(text) + 2 * Theme.PADDING, TAG));
        while (isTaken(box)) {
            box = box.row(-TAG - 3, TAG);
        }
        taken.add(box);
        if (at.y() - box.bottom() > TAG) {
            canvas.line(at, new Vector2f(at.x(), box.bottom()), 1, color);
        }
        Box placed = box;
        tags.add(() -> canvas.tag(placed.centerX(), placed.centerY(), text, Font.STRONG, color));
    }

    private boolean isTaken(Box box) {
        return taken.stream()
                .anyMatch(other -> other.x() < box.right()
                        && box.x() < other.right()
                        && other.y() < box.bottom()
                        && box.y() < other.bottom());
    }

    private void legend(Mark mark) {
        List<String> labels = mark.texts().subList(1, mark.texts().size());
        float width = (float) Math.max(
                Math.min(160, Font.LABEL.width(mark.texts().get(0))),
                20 + labels.stream().mapToDouble(Font.SMALL::width).max().orElse(0));
        Box panel = new Box(
                legendX,
                canvas.bounds().bottom() - Theme.MARGIN - LEGEND_BAR - 50,
                width + 2 * Theme.PADDING,
                LEGEND_BAR + 50);
        legendX = panel.right() + 6;
        canvas.panel(panel);
        canvas.text(panel.inset(Theme.PADDING, 8).row(0, 18), mark.texts().get(0), Font.LABEL, Theme.TEXT);
        Box bar = panel.inset(Theme.PADDING, 35, Theme.PADDING, 15);
        for (int y = 0; y < LEGEND_BAR; y++) {
            canvas.fill(
                    bar.column(0, 12).row(LEGEND_BAR - 1 - y, 1),
                    0,
                    mark.colors().get((int) (y * mark.colors().size() / LEGEND_BAR)));
        }
        for (int i = 0; i < labels.size(); i++) {
            canvas.text(
                    bar.inset(20, 0, 0, 0).row(LEGEND_BAR * (1 - i / Math.max(1f, labels.size() - 1f)) - 8, 16),
                    labels.get(i),
                    Font.SMALL,
                    Theme.MUTED);
        }
    }
}
