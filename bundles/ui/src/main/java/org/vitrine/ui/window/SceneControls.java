package org.vitrine.ui.window;

import java.util.Optional;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.Color;
import org.vitrine.api.camera.Eye;
import org.vitrine.api.tool.Mark;
import org.vitrine.api.view.View;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Canvas;
import org.vitrine.ui.draw.Theme;
import org.vitrine.ui.marks.Axes;

/** The controls that lie over the scene itself: the handles of plugins, and the tips of the axes. */
final class SceneControls {
    private SceneControls() {}

    static void drawHandle(Widgets widgets, Mark handle) {
        Canvas canvas = widgets.canvas();
        Vector3fc place = handle.points().get(0);
        Optional<Vector2f> here = canvas.project(place);
        Optional<Vector2f> nearby = canvas.project(place.lerp(handle.points().get(1), 0.01f, new Vector3f()));
        if (here.isEmpty() || nearby.isEmpty()) {
            return;
        }
        Vector2f at = here.get();
        Vector2f whole = nearby.get().sub(at).mul(100);
        // Seen head on, the vector has no direction on screen to follow.
        Vector2f way = whole.length() > 40 ? whole : new Vector2f(0, 200);
        boolean over = widgets.onDrag(
                Box.around(at.x, at.y, 28, 28),
                pointer -> handle.drag().accept(pointer.sub(at, new Vector2f()).dot(way) / way.lengthSquared()));
        canvas.disc(at, 11, over ? Theme.TEXT : Theme.ACCENT);
        Vector2f along = way.normalize(new Vector2f());
        Vector2f aside = new Vector2f(along).perpendicular();
        Color ink = Theme.PANEL.withAlpha(1);
        for (int end = -1; end <= 1; end += 2) {
            Vector2f tip = new Vector2f(at).fma(7f * end, along);
            Vector2f neck = new Vector2f(at).fma(4f * end, along);
            canvas.line(at, tip, 1.5f, ink);
            canvas.line(tip, new Vector2f(neck).fma(2.8f, aside), 1.5f, ink);
            canvas.line(tip, new Vector2f(neck).fma(-2.8f, aside), 1.5f, ink);
        }
    }

    /** A click on the tip of an axis looks from there. */
    static void watchAxes(Widgets widgets, View view) {
        Matrix3f eyeFromWorld =
                view.camera().viewMatrix(Eye.CENTER, new Matrix4f()).get3x3(new Matrix3f());
        Axes.tips(widgets.canvas(), eyeFromWorld).forEach((tip, direction) -> {
            if (widgets.onClick(Box.around(tip.x(), tip.y(), 18, 18), () -> lookFrom(view, direction))) {
                widgets.canvas().ring(tip, 10, 1.5f, Theme.TEXT);
            }
        });
    }

    private static void lookFrom(View view, Vector3fc direction) {
        Vector3fc up = view.up();
        Vector3f ahead = new Quaternionf().rotationTo(new Vector3f(0, 1, 0), up).transform(new Vector3f(0, 0, -1));
        view.camera()
                .lookAt(
                        direction,
                        new Vector3f(),
                        Math.abs(direction.dot(up)) > 0.99f ? ahead.mul(direction.dot(up)) : up);
        view.fit();
    }
}
