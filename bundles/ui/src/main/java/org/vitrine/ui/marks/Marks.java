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

/** Draws the measured line, the axes, the file's name and the model's facts, as far as the options ask for them. */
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
    public boolean isEnabled(Options options) {
        return options.get(UiOptions.AXIS)
                || options.get(UiOptions.FILENAME)
                || options.get(UiOptions.METADATA)
                || options.get(UiOptions.MEASURE_FROM).isPresent();
    }

    @Override
    public void draw(Frame frame) {
        Canvas canvas = frame.cached("canvas", "", Canvas.class, Canvas::new);
        Options options = frame.options();
        Matrix3f eyeFromWorld =
                frame.painter().camera().viewMatrix(Eye.CENTER, new Matrix4f()).get3x3(new Matrix3f());
        canvas.paint(frame, () -> {
            Measurement.draw(canvas, options, frame.scene());
            if (options.get(UiOptions.AXIS)) {
                Axes.draw(canvas, eyeFromWorld);
            }
            if (options.get(UiOptions.FILENAME) && !frame.scene().name().isEmpty()) {
                // It leaves room for a panel on either side.
                String name = Font.STRONG.fit(
                        frame.scene().name(), Math.max(160, canvas.bounds().width() - 590));
                canvas.tag(canvas.bounds().centerX(), Theme.MARGIN + 14, name, Font.STRONG, Theme.TEXT);
            }
            if (options.get(UiOptions.METADATA) && !frame.placements().isEmpty()) {
                Facts.draw(canvas, frame);
            }
        });
    }
}
