package org.vitrine.ui.window;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector2f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.Color;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Canvas;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Icon;
import org.vitrine.ui.draw.Theme;
import org.vitrine.ui.marks.Units;

/** Moves the viewer's section plane: by a bar, and by a handle on the plane's outline in the scene. */
final class SectionTool {
    private final View view;

    SectionTool(View view) {
        this.view = view;
    }

    private Optional<Vector3f> normal() {
        return view.options()
                .get(ViewOptions.SECTION_NORMAL)
                .filter(direction -> direction.lengthSquared() > 0)
                .map(direction -> new Vector3f().set(direction).normalize());
    }

    boolean isActive() {
        return normal().isPresent();
    }

    void toggle() {
        if (isActive()) {
            view.options().reset(ViewOptions.SECTION_NORMAL.name());
        } else {
            cutAlong(view.camera().forward().maxComponent());
        }
    }

    /** Takes away the half that is nearer to the camera, so that the cut is in sight. */
    private void cutAlong(int axis) {
        Vector3d normal =
                new Vector3d().setComponent(axis, view.camera().forward().get(axis) > 0 ? -1 : 1);
        view.options().set(ViewOptions.SECTION_NORMAL, Optional.of(normal));
    }

    private void flip(Vector3fc normal) {
        view.options().set(ViewOptions.SECTION_NORMAL, Optional.of(new Vector3d().sub(normal)));
        moveTo(1 - position());
    }

    private double position() {
        return view.options().get(ViewOptions.SECTION_POSITION);
    }

    private void moveTo(double share) {
        view.options().set(ViewOptions.SECTION_POSITION, Math.max(0, Math.min(1, share)));
    }

    /** Returns the vector that spans a box along a direction. */
    private static Vector3f across(Bounds box, Vector3fc direction) {
        return direction.mul(box.max().sub(box.min()).dot(direction.absolute(new Vector3f())), new Vector3f());
    }

    private Vector3f middle(Bounds box, Vector3fc normal) {
        return box.center().fma((float) position() - 0.5f, across(box, normal));
    }

    void drawPlane(Widgets widgets, Bounds box) {
        Optional<Vector3f> cut = normal();
        if (cut.isEmpty() || box.isEmpty()) {
            return;
        }
        Canvas canvas = widgets.canvas();
        Vector3f normal = cut.get();
        Vector3f side = new Vector3f()
                .setComponent(normal.minComponent(), 1)
                .cross(normal)
                .normalize();
        Vector3f u = across(box, side).mul(0.53f);
        Vector3f v = across(box, side.cross(normal)).mul(0.53f);
        Vector3f middle = middle(box, normal);
        List<Vector3f> corners = IntStream.range(0, 4)
                .mapToObj(i -> new Vector3f(middle).fma(i < 2 ? 1 : -1, u).fma(i % 3 == 0 ? 1 : -1, v))
                .toList();
        for (int i = 0; i < 4; i++) {
            canvas.line(corners.get(i), corners.get((i + 1) % 4), 1.25f, Theme.ACCENT.withAlpha(0.75f));
        }
        // The handle sits on the upper edge, where it hides nothing of the cut.
        Vector3fc up = view.up();
        Vector3f edge = Math.abs(u.dot(up)) > Math.abs(v.dot(up)) ? u : v;
        handle(widgets, middle.fma(edge.dot(up) < 0 ? -1 : 1, edge), across(box, normal));
    }

    private void handle(Widgets widgets, Vector3f place, Vector3fc span) {
        Canvas canvas = widgets.canvas();
        Optional<Vector2f> here = canvas.project(place);
        Optional<Vector2f> nearby = canvas.project(new Vector3f(place).fma(0.01f, span));
        if (here.isEmpty() || nearby.isEmpty()) {
            return;
        }
        Vector2f at = here.get();
        Vector2f whole = nearby.get().sub(at).mul(100);
        // Seen head on, the plane has no direction on screen to follow.
        Vector2f way = whole.length() > 40 ? whole : new Vector2f(0, 200);
        double from = position();
        boolean over = widgets.onDrag(
                Box.around(at.x, at.y, 28, 28),
                pointer -> moveTo(from + pointer.sub(at, new Vector2f()).dot(way) / way.lengthSquared()));
        canvas.disc(at, 11, over ? Theme.TEXT : Theme.ACCENT);
        Vector2f along = way.normalize(new Vector2f());
        Vector2f aside = new Vector2f(along).perpendicular();
        Color ink = Theme.PANEL.withAlpha(1);
        for (int end = -1; end <= 1; end += 2) {
            Vector2f tip = new Vector2f(at).fma(7 * end, along);
            Vector2f neck = new Vector2f(at).fma(4 * end, along);
            canvas.line(at, tip, 1.5f, ink);
            canvas.line(tip, new Vector2f(neck).fma(2.8f, aside), 1.5f, ink);
            canvas.line(tip, new Vector2f(neck).fma(-2.8f, aside), 1.5f, ink);
        }
    }

    Box draw(Widgets widgets, Bounds box, Box room) {
        Optional<Vector3f> cut = normal();
        if (cut.isEmpty() || box.isEmpty()) {
            return room;
        }
        Vector3f normal = cut.get();
        int along = Math.abs(normal.get(normal.maxComponent())) > 0.9999f ? normal.maxComponent() : -1;
        Bar bar = new Bar(widgets).label("Section", Font.STRONG, Theme.TEXT);
        for (int i = 0; i < 3; i++) {
            int axis = i;
            bar.add(28, 20, place -> {
                Color ink = widgets.plate(place.inset(1, 2), axis == along, () -> cutAlong(axis));
                widgets.canvas().centered(place, "XYZ".substring(axis, axis + 1), Font.STRONG, ink);
            });
        }
        String reading = along < 0
                ? Math.round(100 * position()) + "%"
                : Units.of(view.scene())
                        .after(Units.number(
                                view.scene().toFile(middle(box, normal)).get(along), 2 * box.radius()));
        return bar.icon(Icon.FLIP, false, "Keep the other side", () -> flip(normal))
                .slider(150, position(), this::moveTo)
                .reading(reading, Math.max(78, 9 * reading.length() - 12))
                .icon(Icon.CLOSE, false, "", this::toggle)
                .drawAtFoot(room);
    }
}
