package org.vitrine.navigation.path;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.navigation.NavigationContext;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;

/** One view's camera path, and how far it has been played. It outlives the controllers. Render thread only. */
final class Tour {
    private static final double APPROACH_SECONDS = 1;

    private CameraPath path = CameraPath.EMPTY;
    private Optional<String> file = Optional.empty();
    private @Nullable CameraPath approach;
    private Optional<String> interrupted = Optional.empty();
    private double seconds;

    CameraPath path() {
        return path;
    }

    void setPath(CameraPath next) {
        path = next;
    }

    /** Reads the file that the options name, once, and tells whether it did so now. */
    boolean follow(Options options) throws IOException {
        Optional<String> named = options.get(PathNavigation.FILE);
        if (named.equals(file)) {
            return false;
        }
        file = named;
        if (named.isPresent()) {
            path = PathFile.read(Path.of(named.get()));
        }
        return named.isPresent();
    }

    /** Adds the camera as a key, and returns its number, counting from 1. */
    int record(View view, double atSeconds) {
        KeyView key = KeyView.of(atSeconds, view.camera(), view.scene());
        path = path.with(key);
        return path.keys().indexOf(key) + 1;
    }

    /** Returns the path, or throws if there is nothing to follow or save. */
    CameraPath recorded() {
        if (path.keys().isEmpty()) {
            throw new IllegalStateException("no key views have been recorded");
        }
        return path;
    }

    /** Borrows the camera from the view's navigation, until the path ends or the user steps in. */
    void play(View view) {
        recorded();
        String navigation = view.options().get(ViewOptions.NAVIGATION);
        if (!navigation.equals(PathNavigation.NAME)) {
            interrupted = Optional.of(navigation);
        }
        begin(view.camera(), view.scene());
        view.options().set(ViewOptions.NAVIGATION, PathNavigation.NAME);
    }

    /** Starts with a glide from where the camera is to the first key. */
    void begin(Camera camera, Scene scene) {
        if (!path.keys().isEmpty()) {
            seconds = path.startSeconds() - APPROACH_SECONDS;
            approach = new CameraPath(
                    List.of(KeyView.of(seconds, camera, scene), path.keys().get(0)));
        }
    }

    boolean isPlaying(Options options) {
        return approach != null && options.get(ViewOptions.NAVIGATION).equals(PathNavigation.NAME);
    }

    /** Moves the camera on, and tells whether there is more to come. */
    boolean advance(double bySeconds, NavigationContext context) {
        if (approach == null) {
            return false;
        }
        seconds += bySeconds;
        if (!path.keys().isEmpty() && bySeconds > 0) {
            (seconds < approach.endSeconds() ? approach : path).at(seconds).place(context.camera(), context.scene());
        }
        if (path.keys().isEmpty() || seconds >= path.endSeconds()) {
            stop(context.options());
        }
        return approach != null;
    }

    void stop(Options options) {
        Optional<String> back = isPlaying(options) ? interrupted : Optional.empty();
        approach = null;
        interrupted = Optional.empty();
        try {
            back.ifPresent(name -> options.set(ViewOptions.NAVIGATION, name));
        } catch (IllegalArgumentException gone) {
            // That plugin has left meanwhile, and this one can steer as well.
        }
    }
}
