package org.vitrine.stereo.quilt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.NeededFor;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.stereo.EyeView;
import org.vitrine.api.stereo.StereoContext;
import org.vitrine.api.stereo.StereoLayout;
import org.vitrine.api.stereo.StereoMode;

/** Lays out a row of off-axis views as a grid, the leftmost at the bottom left. The defaults suit a Looking Glass Portrait. */
@Component
@PluginName("quilt")
@NeededFor(options = {"quilt-columns", "quilt-rows", "quilt-aspect", "quilt-span"})
public final class Quilt implements StereoMode, OptionProvider {
    private static final Option<Integer> COLUMNS = Option.integer("quilt-columns", 8, 1, 64, "Views across a quilt.");
    private static final Option<Integer> ROWS = Option.integer("quilt-rows", 6, 1, 64, "Views up a quilt.");
    private static final Option<Optional<Double>> ASPECT = Option.number(
                    "quilt-aspect", 1, 0.1, 10, "Width over height of the display. Unset: that of a quilt's tile.")
            .unset();

    /** At the comfortable eye separation, 19 of them span a cone of 35 degrees. */
    private static final Option<Double> SPAN =
            Option.number("quilt-span", 19, 0, 1000, "Eye separations from a quilt's first view to its last.");

    @Override
    public List<Option<?>> options() {
        return List.of(COLUMNS, ROWS, ASPECT, SPAN);
    }

    @Override
    public StereoLayout layout(StereoContext context) {
        Options options = context.options();
        int columns = options.get(COLUMNS);
        int count = columns * options.get(ROWS);
        Size tile = new Size(context.size().width() / columns, context.size().height() / options.get(ROWS));
        Size seen = options.get(ASPECT)
                .map(aspect -> new Size((int) Math.round(tile.height() * aspect), tile.height()))
                .orElse(tile);
        List<EyeView> views = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            float offset = count == 1 ? 0 : options.get(SPAN).floatValue() * ((float) i / (count - 1) - 0.5f);
            int top = context.size().height() - (i / columns + 1) * tile.height();
            views.add(
                    new EyeView(offset, new Rect(i % columns * tile.width(), top, tile.width(), tile.height()), seen));
        }
        return StereoLayout.of(views);
    }
}
