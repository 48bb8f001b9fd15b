package org.vitrine.shell.internal;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.felix.service.command.Descriptor;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewStats;
import org.vitrine.api.view.Viewer;
import org.vitrine.operations.Caller;
import org.vitrine.operations.Choices;
import org.vitrine.operations.Films;
import org.vitrine.operations.Frames;
import org.vitrine.operations.Models;
import org.vitrine.operations.SavedView;
import org.vitrine.operations.SettingsFile;
import org.vitrine.operations.Snapshots;

/** Commands that write pictures and saved views, and count what drawing costs. */
public final class OutputCommands {
    private final View view;
    private final Viewer viewer;

    OutputCommands(View view, Viewer viewer) {
        this.view = view;
        this.viewer = viewer;
    }

    @Descriptor("Render to a .png or .jpg file, and return when it is whole")
    public void snapshot(@Argument("FILE") String file) throws IOException {
        view.snapshot(Caller.file(file));
        Snapshots.check(viewer, view, file);
    }

    @Descriptor("Render a turn round the scene, to a name in quotes with {frame} in it")
    public void turntable(@Argument("FILE") String pattern, @Argument("COUNT") int count) throws IOException {
        render(pattern, count, true);
    }

    @Descriptor("Render the chosen clip, to a name in quotes with {frame} in it")
    public void frames(@Argument("FILE") String pattern, @Argument("COUNT") int count) throws IOException {
        render(pattern, count, false);
    }

    @Descriptor("Save the view: its file, options and camera")
    public void save(@Argument("FILE") String file) throws IOException {
        SavedView.write(view, viewer.options(), Caller.file(file));
    }

    @Descriptor("Return to a saved view")
    public void restore(@Argument("FILE") String file) throws IOException {
        SavedView saved = SavedView.read(Caller.file(file));
        Map<String, String> options = new TreeMap<>();
        for (SettingsFile.Setting setting : saved.options()) {
            options.put(setting.name(), setting.check(viewer.options()));
            Optional<String> absence = Choices.absence(viewer, setting.name(), setting.check(viewer.options()));
            if (absence.isPresent()) {
                throw new IOException(setting.place() + ": " + absence.get());
            }
        }
        options.forEach(view.options()::set);
        for (String name : view.options().asMap().keySet()) {
            if (!options.containsKey(name)) {
                view.options().reset(name);
            }
        }
        if (!saved.locations().isEmpty()) {
            Models.await(view.openAsync(saved.locations()), file);
        }
        saved.restore(view);
    }

    @Descriptor("Tell what the last frame cost, and what the GPU and the heap hold")
    public String stats() {
        ViewStats stats = view.stats();
        Runtime runtime = Runtime.getRuntime();
        return new Table()
                .add("renderer", stats.renderer())
                .add("frames", Long.toString(stats.frames()))
                .add("failed-frames", Long.toString(stats.failedFrames()))
                .add("frame-ms", String.format(Locale.ROOT, "%.1f", stats.frameMillis()))
                .add("draw-calls", Integer.toString(stats.drawCalls()))
                .add("primitives", Long.toString(stats.primitives()))
                .add("state-changes", Integer.toString(stats.stateChanges()))
                .add("uploads", Long.toString(stats.uploads()))
                .add("gl-objects", Integer.toString(stats.glObjects()))
                .add("heap-mb", Long.toString((runtime.totalMemory() - runtime.freeMemory()) >> 20))
                .toString();
    }

    private void render(String pattern, int count, boolean turn) throws IOException {
        if ((!Frames.isNumbered(pattern) && !Films.isFilm(pattern)) || count < 1) {
            throw new IllegalArgumentException(
                    "give a name with {frame} in it, in quotes, or that of a film; and a count of at least 1");
        }
        Films.render(view, frame -> Caller.file(Frames.number(pattern, frame)), count, turn, !turn);
    }
}
