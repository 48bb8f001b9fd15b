package org.vitrine.ui.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.vitrine.api.format.FileNames;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.deploy.Deployer;
import org.vitrine.deploy.PluginStatus;
import org.vitrine.operations.Failures;
import org.vitrine.operations.Models;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Canvas;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Theme;

/** Takes the files that a user drops, chooses or steps to. Whatever may wait for a disk or a person has its own thread. */
final class Opener {

    interface Work {
        void run() throws IOException;
    }

    private final View view;
    private final SceneLoader loader;
    private final Supplier<Optional<Deployer>> deployer;

    /** The jars that wait for the user's consent. Render thread only. */
    private final Deque<Path> offered = new ArrayDeque<>();

    Opener(View view, SceneLoader loader, Supplier<Optional<Deployer>> deployer) {
        this.view = view;
        this.loader = loader;
        this.deployer = deployer;
    }

    /** Offers each jar, lights with an environment picture, and opens the first of the rest. */
    void take(List<Path> files) {
        List<Path> rest = new ArrayList<>();
        for (Path file : files) {
            String name = file.toString().toLowerCase(Locale.ROOT);
            if (name.endsWith(".jar")) {
                offered.add(file);
            } else if (name.endsWith(".hdr") || name.endsWith(".exr")) {
                view.options().set(ViewOptions.HDRI_FILE, Optional.of(file.toString()));
            } else {
                rest.add(file);
            }
        }
        // A model is often dropped together with its materials and textures.
        rest.stream()
                .filter(file -> Models.isModel(String.valueOf(file.getFileName()), loader.formats()))
                .findFirst()
                .or(() -> rest.stream().findFirst())
                .ifPresent(file -> {
                    if (Files.isDirectory(file) && !loader.isSeries(file)) {
                        step(file, 1);
                    } else {
                        var unused = view.openAsync(file.toString());
                    }
                });
        view.requestOverlay();
    }

    void showDialog() {
        Path folder = current().map(file -> file.toAbsolutePath().getParent()).orElse(Path.of(""));
        inBackground(() ->
                FileDialog.ask(view, loader.formats(), folder).ifPresent(file -> view.edit(() -> take(List.of(file)))));
    }

    void step(int places) {
        current().ifPresent(file -> step(file, places));
    }

    private void step(Path from, int places) {
        inBackground(() -> {
            // Quick presses each go on from where the one before arrived.
            synchronized (this) {
                Path start = Files.isDirectory(from) ? from : current().orElse(from);
                Optional<Path> next = Folder.step(start, places, loader.formats());
                if (next.isPresent()) {
                    var unused = view.openAsync(next.get().toString());
                } else {
                    view.post(Notice.info(
                            "There is no " + (Files.isDirectory(from) ? "" : "other ") + "model in that folder"));
                }
            }
        });
    }

    private Optional<Path> current() {
        return view.location().filter(FileNames::isPath).map(Path::of);
    }

    private void inBackground(Work work) {
        inBackground(view, work);
    }

    /** Runs work on a thread of its own, and tells the user if it fails. */
    static void inBackground(View view, Work work) {
        Thread thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } catch (IOException | RuntimeException e) {
                        if (view.isOpen()) {
                            view.post(Notice.error(Failures.explain(e)));
                        }
                    }
                },
                "vitrine-open");
        thread.setDaemon(true);
        thread.start();
    }

    boolean isAsking() {
        return !offered.isEmpty();
    }

    /** Ends the question about the first jar. */
    void answer(Path jar, boolean deploy) {
        view.requestOverlay();
        if (offered.remove(jar) && deploy) {
            inBackground(() -> {
                PluginStatus plugin = deployer.get()
                        .orElseThrow(() -> new IOException("plugins cannot be deployed here"))
                        .deploy(jar);
                view.post(Notice.info("Plugin " + jar.getFileName() + " is deployed"
                        + (plugin.provides().isEmpty() ? "" : ": " + String.join(", ", plugin.provides()))));
            });
        }
    }

    void decline() {
        answer(offered.element(), false);
    }

    void drawQuestion(Widgets widgets) {
        Canvas canvas = widgets.canvas();
        Path jar = offered.element();
        float width = Math.min(380, canvas.bounds().width() - 2 * Theme.MARGIN);
        List<String> lines = Font.BODY.wrap(
                "A plugin is a program, and can do all that you can on this computer. Deploy it only if you trust its source.",
                width - 36,
                4);
        Box inner = widgets.dialog(width, 128 + 18f * lines.size(), () -> answer(jar, false))
                .inset(18, 16);
        canvas.text(inner.row(0, 20), "Deploy this plugin?", Font.STRONG, Theme.TEXT);
        canvas.text(inner.row(22, 20), String.valueOf(jar.getFileName()), Font.BODY, Theme.WARNING);
        for (int i = 0; i < lines.size(); i++) {
            canvas.text(inner.row(50 + 18f * i, 18), lines.get(i), Font.BODY, Theme.MUTED);
        }
        Box buttons = inner.row(inner.height() - 30, 30);
        widgets.button(buttons.inset(0, 0, 84, 0).end(76), "Cancel", false, () -> answer(jar, false));
        widgets.button(buttons.end(76), "Deploy", true, () -> answer(jar, true));
    }
}
