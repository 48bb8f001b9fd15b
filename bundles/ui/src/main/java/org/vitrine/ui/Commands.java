package org.vitrine.ui;

import java.util.Optional;
import org.apache.felix.service.command.Descriptor;
import org.joml.Vector3dc;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.Options;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.api.view.Viewer;
import org.vitrine.operations.Description;
import org.vitrine.operations.Views;
import org.vitrine.ui.marks.Measurement;
import org.vitrine.ui.marks.Units;

/** The shell's commands for measuring and cutting. They act on the newest view. */
@Component(
        service = Commands.class,
        property = {"osgi.command.scope=vitrine", "osgi.command.function=measure", "osgi.command.function=section"})
public final class Commands {
    private static final String OFF = "off";

    private final Viewer viewer;

    @Activate
    public Commands(@Reference Viewer viewer) {
        this.viewer = viewer;
    }

    @Descriptor("Tell the measured distance, in the file's units")
    public String measure() {
        View view = Views.newest(viewer);
        Measurement line = Measurement.of(view.options())
                .orElseThrow(() -> new IllegalStateException("nothing has been measured"));
        return "distance  %s\ndelta     %s\nfrom      %s\nto        %s"
                .formatted(
                        (Description.rounded(line.length()) + " "
                                        + Units.of(view.scene()).symbol())
                                .strip(),
                        Description.exact(line.delta()),
                        Description.exact(line.from()),
                        Description.exact(line.to()));
    }

    @Descriptor("Take the measured line away")
    public void measure(@Descriptor(OFF) String off) {
        if (!off.equals(OFF)) {
            throw new IllegalArgumentException("measure takes two pixels X,Y, two points X,Y,Z, or off");
        }
        Measurement.clear(Views.newest(viewer).options());
    }

    @Descriptor("Measure between what two pixels X,Y show, or between two points X,Y,Z")
    public String measure(@Descriptor("from") String from, @Descriptor("to") String to) {
        View view = Views.newest(viewer);
        Measurement line = new Measurement(point(view, from), point(view, to));
        view.options()
                .set(UiOptions.MEASURE_FROM, Optional.of(line.from()))
                .set(UiOptions.MEASURE_TO, Optional.of(line.to()));
        return measure();
    }

    private static Vector3dc point(View view, String text) {
        String[] numbers = text.split(",", -1);
        if (numbers.length == 3) {
            return Option.vector("point", "").parse(text).orElseThrow();
        } else if (numbers.length != 2) {
            throw new IllegalArgumentException("'" + text + "' is neither a pixel X,Y nor a point X,Y,Z");
        }
        Option<Double> pixel = Option.number("pixel", 0, 0, Double.POSITIVE_INFINITY, "");
        return view.pick(
                        pixel.parse(numbers[0]).floatValue(),
                        pixel.parse(numbers[1]).floatValue())
                .map(pick -> view.scene().toFile(pick.point()))
                .orElseThrow(() -> new IllegalArgumentException("nothing lies under the pixel " + text));
    }

    @Descriptor("Cut away the side that a direction such as +X or 1,1,0 points to; or turn the cut off")
    public void section(@Descriptor("direction") String direction) {
        Options options = Views.newest(viewer).options();
        String name = ViewOptions.SECTION_NORMAL.name();
        if (direction.equals(OFF)) {
            options.reset(name);
        } else if (ViewOptions.SECTION_NORMAL
                .parse(direction)
                .filter(normal -> normal.lengthSquared() > 0)
                .isPresent()) {
            options.set(name, direction);
        } else {
            throw new IllegalArgumentException("'" + direction + "' points nowhere");
        }
    }

    @Descriptor("Cut at a position from 0 to 1 across the scene")
    public void section(@Descriptor("direction") String direction, @Descriptor("position") String position) {
        double share = ViewOptions.SECTION_POSITION.parse(position);
        section(direction);
        Views.newest(viewer).options().set(ViewOptions.SECTION_POSITION, share);
    }
}
