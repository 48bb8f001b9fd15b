package org.vitrine.navigation.path;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.felix.service.command.Descriptor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.option.Option;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;
import org.vitrine.operations.Caller;
import org.vitrine.operations.Description;
import org.vitrine.operations.Frames;

/** The shell's {@code path} command, which acts on the newest view. */
@Component(
        service = PathCommand.class,
        property = {"osgi.command.scope=vitrine", "osgi.command.function=path"})
public final class PathCommand {
    private static final String USES =
            "add [SECONDS], remove N, clear, play, stop, seek SECONDS, save FILE, load FILE or frames NAME COUNT";
    private static final Option<Double> SECONDS = Option.number("seconds", 0, 0, 1e6, "");
    private static final Option<Integer> COUNT = Option.integer("count", 1, 1, Integer.MAX_VALUE, "");

    private final Viewer viewer;
    private final PathNavigation navigation;

    @Activate
    public PathCommand(@Reference Viewer viewer, @Reference PathNavigation navigation) {
        this.viewer = viewer;
        this.navigation = navigation;
    }

    @Descriptor("List the key views of the camera path")
    public String path() {
        View view = viewer.newestView();
        List<KeyView> keys = view.query(() -> navigation.tour(view).path().keys());
        return IntStream.range(0, keys.size())
                .mapToObj(i -> "%d  %s s  from %s to %s"
                        .formatted(
                                i + 1,
                                Description.rounded(keys.get(i).seconds()),
                                Description.exact(keys.get(i).position()),
                                Description.exact(keys.get(i).focalPoint())))
                .collect(Collectors.joining("\n"));
    }

    @Descriptor("Work on the camera path: " + USES)
    public void path(@Descriptor("verb") String verb, @Descriptor("values") String... values) throws IOException {
        View view = viewer.newestView();
        Tour tour = view.query(() -> navigation.tour(view));
        switch (verb + "/" + values.length) {
            case "add/0" -> view.edit(() -> tour.record(view, tour.path().nextSeconds()));
            case "add/1" -> view.edit(() -> tour.record(view, SECONDS.parse(values[0])));
            case "remove/1" -> view.edit(() -> remove(tour, values[0]));
            case "clear/0" -> view.edit(() -> tour.setPath(CameraPath.EMPTY));
            case "play/0" -> view.edit(() -> tour.play(view));
            case "stop/0" -> view.edit(() -> tour.stop(view.options()));
            case "seek/1" -> view.edit(() -> seek(view, tour, SECONDS.parse(values[0])));
            case "save/1" -> PathFile.write(view.query(tour::recorded), Caller.file(values[0]));
            case "load/1" -> {
                CameraPath path = PathFile.read(Caller.file(values[0]));
                view.edit(() -> tour.setPath(path));
            }
            case "frames/2" -> render(view, tour, values[0], COUNT.parse(values[1]));
            default -> throw new IllegalArgumentException("path takes " + USES);
        }
    }

    private static void remove(Tour tour, String number) {
        Option<Integer> key = Option.integer("key", 1, 1, tour.recorded().keys().size(), "");
        tour.setPath(tour.path().without(key.parse(number) - 1));
    }

    private static void seek(View view, Tour tour, double seconds) {
        tour.stop(view.options());
        tour.recorded().at(seconds).place(view.camera(), view.scene());
    }

    /** The first frame shows the first key and the last frame the last. The camera then goes back. */
    private static void render(View view, Tour tour, String pattern, int count) throws IOException {
        if (!Frames.isNumbered(pattern)) {
            throw new IllegalArgumentException("give a name with {frame} in it, in quotes");
        }
        CameraPath path = view.query(tour::recorded);
        double step = (path.endSeconds() - path.startSeconds()) / Math.max(1, count - 1);
        Camera before = view.camera().copy();
        try {
            for (int frame = 0; frame < count; frame++) {
                if (Thread.interrupted()) {
                    throw new InterruptedIOException("cancelled at frame " + frame);
                }
                double seconds = path.startSeconds() + frame * step;
                view.edit(() -> seek(view, tour, seconds));
                view.snapshot(Caller.file(Frames.number(pattern, frame)));
            }
        } finally {
            if (view.isOpen()) {
                view.camera().set(before);
            }
        }
    }
}
