package org.vitrine.effects.captured;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.plugin.NeededFor;

/** The options of fields and volumes, under F3D's names where it has them. */
@Component
@NeededFor(
        options = {
            "coloring-array",
            "scalar-coloring",
            "coloring-component",
            "coloring-range",
            "colormap",
            "coloring-scalar-bar",
            "volume-mode",
            "volume-level",
            "volume-slice"
        },
        fields = true)
public final class ColoringOptions implements OptionProvider {
    static final String HEIGHT = "height";
    static final String NONE = "none";

    static final Option<String> ARRAY = Option.text(
            "coloring-array",
            "",
            "Colour by this field, by 'height', or by 'none'. Unset: only clouds that have fields and no colours.");
    static final Option<Boolean> SCALARS =
            Option.flag("scalar-coloring", false, "Colour by the first field, unless coloring-array names one.");
    static final Option<Integer> COMPONENT =
            Option.integer("coloring-component", -1, -1, 3, "Colour by this component of the field; -1 is its length.");
    static final Option<String> RANGE = Option.text(
            "coloring-range", "", "The values A,B at the ends of the colour map. Unset: those of the field.");
    static final Option<Optional<String>> MAP = Option.choice(
                    "colormap", "viridis", ColorMap.names(), "The colours for fields and volumes.")
            .unset();
    static final Option<Boolean> LEGEND =
            Option.flag("coloring-scalar-bar", true, "Show a legend while a field gives the colours.");
    static final Option<String> MODE = Option.choice(
            "volume-mode", "composite", List.of("composite", "maximum", "slices", "surface"), "How volumes are drawn.");
    static final Option<Optional<Double>> LEVEL = Option.number(
                    "volume-level",
                    0.3,
                    0,
                    1,
                    "Where in its range a volume becomes visible. Unset: chosen from its values.")
            .unset();
    static final Option<Double> SLICE = Option.number("volume-slice", 0.5, 0, 1, "Where the slices cross a volume.");

    @Override
    public List<Option<?>> options() {
        return List.of(ARRAY, SCALARS, COMPONENT, RANGE, MAP, LEGEND, MODE, LEVEL, SLICE);
    }
}
