package org.vitrine.effects.captured;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.tool.Tool;
import org.vitrine.api.view.View;

/** The panel for fields and volumes. */
@Component
@PluginName("coloring")
public final class ColoringTool implements Tool {
    @Override
    public String title() {
        return "Colour by a field";
    }

    @Override
    public Session open(View view) {
        Options options = view.options();
        return panel -> {
            List<Field> fields = new ArrayList<>();
            Stream.concat(Stream.of(view.scene().root()), view.scene().root().descendants().stream())
                    .forEach(node -> {
                        Optional.ofNullable(node.mesh())
                                .ifPresent(mesh -> fields.addAll(mesh.geometry().fields()));
                        Optional.ofNullable(node.content()).ifPresent(content -> fields.addAll(content.fields()));
                    });
            // A volume is drawn by its first field, unless another is named.
            String chosen = FieldStyle.inUse(
                            options, Placement.meshes(view.scene().root()))
                    .or(() -> fields.stream()
                            .filter(field -> field.domain() == Field.Domain.SAMPLE)
                            .map(Field::name)
                            .findFirst())
                    .orElse(ColoringOptions.NONE);
            List<String> names = Stream.concat(
                            Stream.of(ColoringOptions.NONE, ColoringOptions.HEIGHT),
                            fields.stream().map(Field::name))
                    .distinct()
                    .toList();
            panel.choice("Field", names, chosen, name -> options.set(ColoringOptions.ARRAY, name));
            if (fields.stream()
                    .anyMatch(field ->
                            field.name().equals(chosen) && field.values().components() > 1)) {
                panel.option("Component", ColoringOptions.COMPONENT);
            }
            panel.option("Colours", ColoringOptions.MAP)
                    .option("Range", ColoringOptions.RANGE)
                    .option("Legend", ColoringOptions.LEGEND);
            if (fields.stream().anyMatch(field -> field.domain() == Field.Domain.SAMPLE)) {
                panel.heading("Volume").option("Draw as", ColoringOptions.MODE);
                if (options.get(ColoringOptions.MODE).equals("slices")) {
                    panel.option("Slices at", ColoringOptions.SLICE);
                } else {
                    panel.slider(
                            "Level",
                            options.get(ColoringOptions.LEVEL).orElse(0.3),
                            0,
                            1,
                            level -> options.set(ColoringOptions.LEVEL, Optional.of(level)));
                }
            }
        };
    }
}
