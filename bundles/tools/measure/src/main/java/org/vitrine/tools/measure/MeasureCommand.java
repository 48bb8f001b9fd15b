package org.vitrine.tools.measure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.felix.service.command.Descriptor;
import org.joml.Vector3dc;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vitrine.api.format.Messages;
import org.vitrine.api.option.Option;
import org.vitrine.api.tool.Lengths;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;

/** The shell's commands for measuring. They act on the newest view. */
@Component(
        service = MeasureCommand.class,
        property = {
            "osgi.command.scope=vitrine",
            "osgi.command.function=measure",
            "osgi.command.function=measurements",
            "osgi.command.function=note"
        })
public final class MeasureCommand {
    private static final String OFF = "off";

    private final Viewer viewer;

    @Activate
    public MeasureCommand(@Reference Viewer viewer) {
        this.viewer = viewer;
    }

    @Descriptor("Tell the measured distance, in the file's units")
    public String measure() {
        View view = viewer.newestView();
        Measurement line = Measurement.line(view.options())
                .orElseThrow(() -> new IllegalStateException("nothing has been measured"));
        return "distance  %s\ndelta     %s\nfrom      %s\nto        %s"
                .formatted(
                        (Lengths.digits(line.leg(1).length(), 7) + " "
                                        + view.query(() -> Lengths.of(view.scene()))
                                                .symbol())
                                .strip(),
                        Lengths.exact(line.leg(1)),
                        Lengths.exact(line.points().get(0)),
                        Lengths.exact(line.points().get(1)));
    }

    @Descriptor("Take the measurements away")
    public void measure(@Descriptor(OFF) String off) {
        if (!off.equals(OFF)) {
            throw new IllegalArgumentException("measure takes two pixels X,Y, two points X,Y,Z, or off");
        }
        Measurement.store(List.of(), viewer.newestView().options());
    }

    @Descriptor("Measure between what two pixels X,Y show, or between two points X,Y,Z")
    public String measure(@Descriptor("from") String from, @Descriptor("to") String to) {
        View view = viewer.newestView();
        Vector3dc start = point(view, from);
        Vector3dc end = point(view, to);
        view.options().set(Measurement.FROM, Optional.of(start)).set(Measurement.TO, Optional.of(end));
        return measure();
    }

    @Descriptor("List every measurement and note")
    public String measurements() {
        View view = viewer.newestView();
        Lengths lengths = view.query(() -> Lengths.of(view.scene()));
        return Measurement.all(view.options()).stream()
                .map(each -> "%-9s %s".formatted(each.kind().word(), Messages.printable(each.reading(lengths))))
                .collect(Collectors.joining("\n"));
    }

    @Descriptor("Pin a note to what a pixel X,Y shows, or to a point X,Y,Z")
    public void note(@Descriptor("place") String place, @Descriptor("text") String text) {
        View view = viewer.newestView();
        new Measurement(Measurement.Kind.NOTE, List.of(point(view, place)), text).addTo(view.options());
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
}
