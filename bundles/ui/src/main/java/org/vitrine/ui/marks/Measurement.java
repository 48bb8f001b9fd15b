package org.vitrine.ui.marks;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.vitrine.api.Color;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Scene;
import org.vitrine.ui.UiOptions;
import org.vitrine.ui.draw.Canvas;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Theme;

/** A measured line, in the file's coordinates. It lives in two options, so flags set it and saved views keep it. */
public record Measurement(Vector3dc from, Vector3dc to) {
    public static Optional<Measurement> of(Options options) {
        return options.get(UiOptions.MEASURE_FROM)
                .flatMap(from -> options.get(UiOptions.MEASURE_TO).map(to -> new Measurement(from, to)));
    }

    public static void clear(Options options) {
        options.reset(UiOptions.MEASURE_TO.name()).reset(UiOptions.MEASURE_FROM.name());
    }

    public double length() {
        return from.distance(to);
    }

    public Vector3d delta() {
        return to.sub(from, new Vector3d());
    }

    /** Draws the ends that are set, and between two of them the line with its length. */
    static void draw(Canvas canvas, Options options, Scene scene) {
        Color shade = Theme.PANEL.withAlpha(0.7f);
        Optional<Measurement> whole = of(options);
        whole.ifPresent(line -> {
            canvas.line(scene.toWorld(line.from), scene.toWorld(line.to), 4, shade);
            canvas.line(scene.toWorld(line.from), scene.toWorld(line.to), 2, Theme.WARNING);
        });
        List<Vector2f> ends = Stream.of(UiOptions.MEASURE_FROM, UiOptions.MEASURE_TO)
                .flatMap(end -> options.get(end).map(scene::toWorld).flatMap(canvas::project).stream())
                .toList();
        for (Vector2f end : ends) {
            canvas.disc(end, 5.5f, shade);
            canvas.disc(end, 4, Theme.WARNING);
        }
        whole.ifPresent(line -> {
            String text = Units.of(scene).length(line.length());
            // A short line would disappear under its own label.
            boolean cramped = ends.size() == 2 && ends.get(0).distance(ends.get(1)) < Font.STRONG.width(text) + 70;
            float lift = cramped ? 24 + Math.abs(ends.get(0).y - ends.get(1).y) / 2 : 0;
            canvas.project(scene.toWorld(line.from.lerp(line.to, 0.5, new Vector3d())))
                    .filter(canvas.bounds()::contains)
                    .ifPresent(middle -> canvas.tag(middle.x, middle.y - lift, text, Font.STRONG, Theme.WARNING));
        });
    }
}
