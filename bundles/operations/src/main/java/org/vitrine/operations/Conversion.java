package org.vitrine.operations;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.format.ExportOptions;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;

/** Exports a scene as the options show it. */
public final class Conversion {
    private Conversion() {}

    /** Returns a copy of a scene that no view shows yet, in the pose that {@code animation-time} asks for. */
    public static Scene posed(Scene scene, Options options) {
        Optional<Double> seconds = options.get(ViewOptions.ANIMATION_TIME);
        int index = options.get(ViewOptions.ANIMATION_INDEX);
        if (seconds.isEmpty() || scene.clips().isEmpty()) {
            return scene;
        } else if (index >= scene.clips().size()) {
            throw new IllegalArgumentException(
                    scene + " has " + scene.clips().size() + " clips, so no animation-index " + index);
        }
        Scene copy = scene.copy();
        copy.clips().get(index).pose(seconds.get());
        return copy;
    }

    /** Writes a scene in its present pose, and returns what the file does not keep. */
    public static List<String> write(SceneLoader loader, Scene scene, Options options, Path file) throws IOException {
        Optional<Vector3fc> up = options.get(ViewOptions.UP)
                .filter(given -> given.lengthSquared() > 0)
                .map(given -> new Vector3f().set(given));
        ExportOptions wanted = ExportOptions.from(options);
        Scene upright = up.isPresent() && wanted.up().isPresent() ? scene.copy().setUp(up.get()) : scene;
        List<String> lost = new ArrayList<>(loader.export(upright, file, wanted));
        if (options.get(ViewOptions.SECTION_NORMAL).isPresent()) {
            lost.add("the section: the whole model was written");
        }
        return lost;
    }

    /** Writes what a view shows, off the render thread, and tells the view's user what the file does not keep. */
    public static void export(SceneLoader loader, View view, Path file) throws IOException {
        warning(file, write(loader, view.query(() -> view.scene().copy()), view.options(), file))
                .map(Notice::warning)
                .ifPresent(view::post);
    }

    /** Returns the one warning for all that an export could not hold, if there is any such thing. */
    public static Optional<String> warning(Path file, List<String> lost) {
        return lost.isEmpty() ? Optional.empty() : Optional.of(file + " does not keep: " + String.join("; ", lost));
    }
}
