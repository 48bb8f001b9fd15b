package org.vitrine.tools.appearance;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Axes;
import org.vitrine.api.tool.Tool;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.api.view.Viewer;

/** The few things that people most often want to change. */
@Component
@PluginName("appearance")
public final class AppearanceTool implements Tool {
    private static final List<String> UPS = List.of("+Y", "+Z", "+X", "-Y", "-Z", "-X");

    /** Options of other plugins, with their labels. Those that are installed get a control. */
    private static final List<List<String>> LIGHT = List.of(
            List.of("hdri-rotation", "Turn light"),
            List.of("shadows", "Shadows"),
            List.of("ambient-occlusion", "Darken creases"));

    private final Viewer viewer;

    @Activate
    public AppearanceTool(@Reference Viewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public String title() {
        return "Appearance";
    }

    @Override
    public Session open(View view) {
        Options options = view.options();
        return panel -> {
            panel.choice("Up", UPS, Axes.name(view.up()), up -> options.set(ViewOptions.UP.name(), up))
                    .option("Background", ViewOptions.BACKGROUND_COLOR)
                    .option("Model colour", Overrides.COLOR)
                    .slider(
                            "Opacity",
                            options.get(Overrides.OPACITY).orElse(1.0),
                            0,
                            1,
                            value -> options.set(Overrides.OPACITY, Optional.of(value)))
                    .slider(
                            "Point size",
                            options.get(ViewOptions.POINT_SIZE),
                            1,
                            16,
                            value -> options.set(ViewOptions.POINT_SIZE, value));
            installed("exposure")
                    .ifPresent(option -> panel.slider(
                            "Light",
                            Double.parseDouble(options.text(option)),
                            0,
                            4,
                            value -> options.set(option.name(), Double.toString(value))));
            LIGHT.forEach(entry -> installed(entry.get(0)).ifPresent(option -> panel.option(entry.get(1), option)));
            panel.button("The model's own look", () -> Overrides.ALL.forEach(option -> options.reset(option.name())));
        };
    }

    private Optional<Option<?>> installed(String name) {
        return viewer.options().stream()
                .filter(option -> option.name().equals(name))
                .findFirst();
    }
}
