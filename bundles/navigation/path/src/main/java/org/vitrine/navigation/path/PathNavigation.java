package org.vitrine.navigation.path;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.navigation.Controller;
import org.vitrine.api.navigation.Navigation;
import org.vitrine.api.navigation.NavigationContext;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.NeededFor;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.view.Action;
import org.vitrine.api.view.ActionProvider;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.operations.Failures;

/** The {@code path} navigation, with the keys that record and play. It keeps a path for each view. */
@Component(service = {Navigation.class, OptionProvider.class, ActionProvider.class, PathNavigation.class})
@PluginName(PathNavigation.NAME)
@NeededFor(options = "path-file")
public final class PathNavigation implements Navigation, OptionProvider, ActionProvider {
    static final String NAME = "path";
    static final Option<Optional<String>> FILE =
            Option.file("path-file", "Camera path for the path navigation to play.");

    /** A view's options stand for the view, which a navigation never sees. Render thread only. */
    private final Map<Options, Tour> tours = new WeakHashMap<>();

    @Override
    public Controller start(NavigationContext context) {
        return new Player(context, tours.computeIfAbsent(context.options(), options -> new Tour()));
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FILE);
    }

    @Override
    public List<Action> actions() {
        return List.of(
                Action.of("path-add", "K", "Add this view to the camera path", this::add),
                Action.of("path-remove", "Shift+K", "Remove the path's last view", this::remove),
                Action.of("path-play", "P", "Play or stop the camera path", this::toggle),
                Action.of("path-save", "Ctrl+K", "Save the camera path", this::save));
    }

    /** Returns a view's tour, with the file that its options name. Call it on the render thread. */
    Tour tour(View view) {
        Tour tour = tours.computeIfAbsent(view.options(), options -> new Tour());
        try {
            tour.follow(view.options());
        } catch (IOException e) {
            throw new UncheckedIOException(Failures.explain(e), e);
        }
        return tour;
    }

    private void add(View view) {
        Tour tour = tour(view);
        view.post(
                Notice.info("Recorded key view " + tour.record(view, tour.path().nextSeconds())));
    }

    private void remove(View view) {
        Tour tour = tour(view);
        int count = tour.recorded().keys().size();
        tour.setPath(tour.path().without(count - 1));
        view.post(Notice.info("Removed key view " + count));
    }

    private void toggle(View view) {
        Tour tour = tour(view);
        if (tour.isPlaying(view.options())) {
            tour.stop(view.options());
        } else {
            tour.play(view);
        }
    }

    /** Saves beside the screenshots, under a name that is still free. */
    private void save(View view) {
        CameraPath path = tour(view).recorded();
        Path folder = Path.of(view.options().get(ViewOptions.SCREENSHOT_FOLDER).orElse(""));
        Path file = folder.resolve("camera.path");
        for (int number = 2; Files.exists(file); number++) {
            file = folder.resolve("camera-" + number + ".path");
        }
        try {
            PathFile.write(path, file);
        } catch (IOException e) {
            throw new UncheckedIOException(Failures.explain(e), e);
        }
        view.post(Notice.info("Saved " + file.toAbsolutePath()));
    }
}
