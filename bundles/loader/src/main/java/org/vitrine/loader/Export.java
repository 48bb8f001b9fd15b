package org.vitrine.loader;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.joml.Matrix4d;
import org.vitrine.api.format.ExportOptions;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneTarget;
import org.vitrine.api.scene.Axes;
import org.vitrine.api.scene.Scene;
import org.vitrine.operations.WholeFile;

/** The files of one export, written under temporary names and renamed when all are whole. */
final class Export implements SceneTarget, Closeable {

    private final Path file;
    private final ExportOptions options;
    private final List<WholeFile> drafts = new ArrayList<>();
    private final Set<String> lost = new LinkedHashSet<>();

    Export(Path file, ExportOptions options) throws IOException {
        this.options = options;
        this.file = file.toAbsolutePath();
        start(this.file);
    }

    /** Returns the scene as the options want it written. */
    Scene converted(Scene scene) {
        if (options.up().isEmpty() && options.metersPerUnit().isEmpty()) {
            return scene;
        }
        Matrix4d change = Axes.turn(scene.up(), options.up().orElse(scene.up()));
        if (options.metersPerUnit().isEmpty()) {
            return scene.transformed(change);
        }
        double meters = options.metersPerUnit().getAsDouble();
        if (scene.metersPerUnit().isEmpty()) {
            lost("the true size: the model has no unit, so it was not scaled (--unit gives it one)");
        }
        return scene.transformed(change.scale(scene.metersPerUnit().orElse(meters) / meters))
                .setMetersPerUnit(meters);
    }

    @Override
    public ExportOptions options() {
        return options;
    }

    @Override
    public String stem() {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    @Override
    public OutputStream stream() {
        return drafts.get(0).stream();
    }

    @Override
    public OutputStream sideFile(String name) throws IOException {
        Path destination = file.resolveSibling(name);
        if (name.matches("(?s)\\.{0,2}|.*[/\\\\].*")
                || drafts.stream().anyMatch(draft -> draft.destination().equals(destination))) {
            throw new IllegalArgumentException("'" + name + "' cannot be the name of a new side file");
        }
        return start(destination);
    }

    @Override
    public void lost(String what) {
        lost.add(Messages.printable(what));
    }

    private OutputStream start(Path destination) throws IOException {
        drafts.add(new WholeFile(destination));
        return drafts.get(drafts.size() - 1).stream();
    }

    /** Puts the files in place, the main one last, and returns what was lost. */
    List<String> commit() throws IOException {
        for (WholeFile draft : drafts) {
            draft.stream().close();
        }
        for (int i = drafts.size() - 1; i >= 0; i--) {
            drafts.get(i).commit();
        }
        return List.copyOf(lost);
    }

    /** Deletes whatever was not committed. */
    @Override
    public void close() throws IOException {
        for (WholeFile draft : drafts) {
            draft.close();
        }
    }
}
