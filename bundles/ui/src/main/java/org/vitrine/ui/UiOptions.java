package org.vitrine.ui;

import java.util.List;
import java.util.Optional;
import org.joml.Vector3dc;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;

/** The options of this bundle. Where F3D has the same thing, it has the same name. */
@Component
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
    public static final Option<Optional<Vector3dc>> MEASURE_FROM =
            Option.vector("measure-from", "Start of a measured line, in the file's coordinates.");
    public static final Option<Optional<Vector3dc>> MEASURE_TO =
            Option.vector("measure-to", "End of a measured line, in the file's coordinates.");

    public static final List<Option<?>> ALL =
            List.of(GRID, AXIS, FILENAME, METADATA, FPS, PARTS, TOOLBAR, SCALE, MEASURE_FROM, MEASURE_TO);

    @Override
    public List<Option<?>> options() {
        return ALL;
    }
}
