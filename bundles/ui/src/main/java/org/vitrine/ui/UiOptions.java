package org.vitrine.ui;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.Color;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.plugin.NeededFor;

/** The options of this bundle. Where F3D has the same thing, it has the same name. */
@Component
@NeededFor(
        options = {
            "grid",
            "axis",
            "filename",
            "metadata",
            "fps",
            "parts",
            "toolbar",
            "ui-scale",
            "grid-unit",
            "grid-subdivisions",
            "grid-color",
            "grid-absolute"
        })
public final class UiOptions implements OptionProvider {
    public static final Option<Boolean> GRID = Option.flag("grid", false, "Show a grid under the model.");
    public static final Option<Boolean> AXIS = Option.flag("axis", false, "Show the file's axes in a corner.");
    public static final Option<Boolean> FILENAME = Option.flag("filename", false, "Show the file's name.");
    public static final Option<Boolean> METADATA = Option.flag("metadata", false, "Show the model's counts and size.");
    public static final Option<Boolean> FPS = Option.flag("fps", false, "Show the frame rate in the window.");
    public static final Option<Boolean> PARTS = Option.flag("parts", false, "Show the tree of parts in the window.");
    public static final Option<Boolean> TOOLBAR =
            Option.flag("toolbar", true, "Show the toolbar and time line while the pointer is in the window.");
    public static final Option<Double> SCALE =
            Option.number("ui-scale", 1, 0.5, 8, "Factor on the size of text and panels.");
    public static final Option<Optional<Double>> GRID_UNIT = Option.number(
                    "grid-unit",
                    1,
                    1e-30,
                    Double.POSITIVE_INFINITY,
                    "Distance between the grid's strong lines. Unset: a power of ten.")
            .unset();
    public static final Option<Integer> GRID_SUBDIVISIONS =
            Option.integer("grid-subdivisions", 10, 1, 100, "Cells between two of the grid's strong lines.");
    public static final Option<Optional<Color>> GRID_COLOR = Option.color(
                    "grid-color", Color.WHITE, "Colour of the grid. Unset: one that shows.")
            .unset();
    public static final Option<Boolean> GRID_ABSOLUTE =
            Option.flag("grid-absolute", false, "Put the grid at a height of 0, not under the model.");

    public static final List<Option<?>> ALL = List.of(
            GRID,
            GRID_UNIT,
            GRID_SUBDIVISIONS,
            GRID_COLOR,
            GRID_ABSOLUTE,
            AXIS,
            FILENAME,
            METADATA,
            FPS,
            PARTS,
            TOOLBAR,
            SCALE);

    @Override
    public List<Option<?>> options() {
        return ALL;
    }
}
