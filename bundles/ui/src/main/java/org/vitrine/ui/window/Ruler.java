package org.vitrine.ui.window;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.Size;
import org.vitrine.api.option.Options;
import org.vitrine.api.pick.Pick;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.view.View;
import org.vitrine.ui.UiOptions;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Icon;
import org.vitrine.ui.draw.Theme;
import org.vitrine.ui.marks.Measurement;
import org.vitrine.ui.marks.Units;

/** The measuring tool: two clicks set the ends of a line, and a third begins another. */
final class Ruler {
    /** A click this near to a corner of the triangle under it means that corner. */
    private static final float SNAP_POINTS = 8;

    private final View view;
    private boolean active;

    Ruler(View view) {
        this.view = view;
    }

    boolean isActive() {
        return active || view.options().get(UiOptions.MEASURE_FROM).isPresent();
    }

    void toggle() {
        active = !isActive();
        Measurement.clear(view.options());
        view.requestFrame();
    }

    void click(Size picture, float scale) {
        view.pickAtPointer().ifPresent(pick -> {
            Options options = view.options();
            Optional<Vector3dc> point = Optional.of(view.scene().toFile(snapped(pick, picture, SNAP_POINTS * scale)));
            if (options.get(UiOptions.MEASURE_FROM).isEmpty()
                    || options.get(UiOptions.MEASURE_TO).isPresent()) {
                options.reset(UiOptions.MEASURE_TO.name()).set(UiOptions.MEASURE_FROM, point);
            } else {
                options.set(UiOptions.MEASURE_TO, point);
            }
        });
    }

    private Vector3fc snapped(Pick pick, Size picture, float reachPixels) {
        Vector3f clicked = view.camera().project(pick.point(), picture);
        ToDoubleFunction<Vector3fc> away = corner -> {
            Vector3f seen = view.camera().project(corner, picture);
            return seen.z > 0 ? Math.hypot(seen.x - clicked.x, seen.y - clicked.y) : Double.POSITIVE_INFINITY;
        };
        return Placement.meshes(view.scene().root()).stream()
                .filter(placement -> placement.path().equals(pick.path()))
                .flatMap(placement -> IntStream.range(
                                0, placement.mesh().topology().corners())
                        .<Vector3fc>mapToObj(corner ->
                                placement.position(placement.mesh().vertex(pick.primitive(), corner), new Vector3f())))
                .filter(corner -> away.applyAsDouble(corner) <= reachPixels)
                .min(Comparator.comparingDouble(away))
                .orElse(pick.point());
    }

    Box draw(Widgets widgets, Box room) {
        if (!isActive()) {
            return room;
        }
        Bar bar = new Bar(widgets);
        Optional<Measurement> measured = Measurement.of(view.options());
        if (measured.isPresent()) {
            Measurement line = measured.get();
            bar.label(Units.of(view.scene()).length(line.length()), Font.STRONG, Theme.WARNING)
                    .divider();
            for (int axis = 0; axis < 3; axis++) {
                String number = Units.number(Math.abs(line.delta().get(axis)), line.length());
                bar.label("Δ" + "XYZ".charAt(axis) + " " + number, Font.BODY, Theme.AXES.get(axis));
            }
        } else {
            boolean begun = view.options().get(UiOptions.MEASURE_FROM).isPresent();
            bar.label("Measure", Font.STRONG, Theme.TEXT)
                    .label(begun ? "Click the second point" : "Click a point on the model", Font.BODY, Theme.MUTED);
        }
        return bar.icon(Icon.CLOSE, false, "", this::toggle).drawAtFoot(room);
    }
}
