package org.vitrine.ui.marks;

import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.camera.Eye;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.ui.UiOptions;
import org.vitrine.ui.draw.Canvas;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Theme;

/** Draws the frame's marks, the axes, the file's name and the model's facts, as far as the options ask for them. */
@Component
@PluginName("marks")
public final class Marks implements Layer {
    /** The height of the corner that the axes take. */
    public static final float AXES_ROOM = 92;

    @Override
    public Phase phase() {
        return Phase.OVERLAY;
    }

    @Override
    public void draw(Frame frame) {
        Options options = frame.options();
        // In a window, the facts are one of the panels.
        boolean facts = options.get(UiOptions.METADATA)
                && !frame.isOnScreen()
                && !frame.placements().isEmpty();
        if (!facts && frame.marks().isEmpty() && !options.get(UiOptions.AXIS) && !options.get(UiOptions.FILENAME)) {
            return;
        }
        Canvas canvas = frame.cached("canvas", "", Canvas.class, Canvas::new);
        Matrix3f eyeFromWorld =
                frame.painter().camera().viewMatrix(Eye.CENTER, new Matrix4f()).get3x3(new Matrix3f());
        canvas.paint(frame, () -> {
            new MarkDrawing(canvas, options.get(UiOptions.AXIS)).draw(frame.marks());
            if (options.get(UiOptions.AXIS)) {
                Axes.draw(canvas, eyeFromWorld);
            }
            if (options.get(UiOptions.FILENAME) && !frame.scene().name().isEmpty()) {
                // It leaves room for a panel on either side.
                String name = Font.STRONG.fit(
                        frame.scene().name(), Math.max(160, canvas.bounds().width() - 590));
                float x = canvas.bounds().centerX();
                if (options.get(UiOptions.METADATA)) {
                    x = Math.min(
                            x, canvas.bounds().right() - Theme.COLUMN - 3 * Theme.MARGIN - Font.STRONG.width(name) / 2);
                }
                canvas.tag(x, Theme.MARGIN + 14, name, Font.STRONG, Theme.TEXT);
            }
            if (facts) {
                Facts.draw(canvas, frame, canvas.bounds().inset(Theme.MARGIN, Theme.MARGIN));
            }
        });
    }
}
