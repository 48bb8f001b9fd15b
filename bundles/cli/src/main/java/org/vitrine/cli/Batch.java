package org.vitrine.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.operations.Caller;
import org.vitrine.operations.Conversion;
import org.vitrine.operations.Description;
import org.vitrine.operations.Failures;
import org.vitrine.operations.Films;
import org.vitrine.operations.Frames;
import org.vitrine.operations.JsonObject;
import org.vitrine.operations.Models;
import org.vitrine.operations.Png;
import org.vitrine.operations.SavedView;
import org.vitrine.operations.Snapshots;

/** Describes, converts and renders files in order. While one is drawn, the next is read. */
final class Batch {

    private final Job job;
    private final Services services;
    private final Catalog catalog;
    private final Arguments arguments;
    private final SceneLoader loader;
    private final HeadlessView headless;
    private final PrintWriter out;
    private final List<String> names;

    /** @throws UsageException if the outputs cannot be told apart, or would replace an input */
    Batch(Job job, Services services, HeadlessView headless, PrintWriter out) {
        this.job = job;
        this.services = services;
        this.catalog = services.catalog();
        this.arguments = job.arguments();
        this.loader = services.loader();
        this.headless = headless;
        this.out = out;
        this.names = OutputNames.of(job.isCombined() ? job.inputs().subList(0, 1) : job.inputs());
        for (Flag flag : List.of(Flag.OUTPUT, Flag.EXPORT)) {
            if (names.size() > 1
                    && arguments
                            .value(flag)
                            .filter(name -> !name.contains(OutputNames.MODEL))
                            .isPresent()) {
                throw new UsageException("several files need " + OutputNames.MODEL + " in the name given to " + flag);
            }
        }
        arguments.value(Flag.EXPORT).ifPresent(this::checkExport);
    }

    void run() throws InterruptedException {
        int count = names.size();
        CompletableFuture<Scene> next = count == 0 ? null : load(0);
        try {
            for (int i = 0; i < count && !nobodyListens(); i++) {
                String location = job.inputs().get(i).location();
                if (count > 1) {
                    job.report().progress(i, count, location);
                }
                if (next != null && arguments.has(Flag.OUTPUT)) {
                    catalog.prepareToDraw();
                    job.settings().applyTo(headless.get(), location);
                }
                CompletableFuture<Scene> current = next;
                if (current != null) {
                    // Two loads at once would only share the cores, and hold more memory.
                    awaitEnd(current);
                }
                next = i + 1 < count ? load(i + 1) : null;
                JsonObject line = process(i, current);
                if (job.report().isEnding()) {
                    break;
                }
                if (arguments.has(Flag.JSON)) {
                    print(line.toString());
                }
            }
        } finally {
            job.report().endProgress();
            if (next != null) {
                next.cancel(true);
            }
        }
    }

    private static void awaitEnd(CompletableFuture<Scene> load) throws InterruptedException {
        try {
            load.get();
        } catch (ExecutionException | CancellationException toldLater) {
            // The file's own turn reports it.
        }
    }

    /** Tells whether all that is asked for is facts, and their reader has gone, as {@code head} does. */
    private boolean nobodyListens() {
        return !arguments.has(Flag.OUTPUT) && !arguments.has(Flag.EXPORT) && out.checkError();
    }

    /** Starts to load an input, unless nothing needs it. */
    private @Nullable CompletableFuture<Scene> load(int index) {
        if (arguments.has(Flag.SKIP_UP_TO_DATE)
                && !arguments.has(Flag.INFO)
                && !isWanted(Flag.OUTPUT, index)
                && !isWanted(Flag.EXPORT, index)) {
            return null;
        }
        if (index == 0) {
            catalog.prepareToRead(job.inputs().get(0).location());
        }
        return Models.load(loader, job.together(index), job.settings()::of);
    }

    /** Does all that is asked for one input, and returns its line of JSON. */
    private JsonObject process(int index, @Nullable CompletableFuture<Scene> load) throws InterruptedException {
        String location = job.inputs().get(index).location();
        JsonObject line = new JsonObject().put("file", job.inputs().get(index).shown());
        if (job.isCombined()) {
            line.put("files", job.inputs().stream().map(Input::shown).toList());
        }
        try {
            if (load != null) {
                Scene scene = load.get();
                scene.warnings().forEach(warning -> job.report().warn(about(location, warning)));
                List<String> warnings = new ArrayList<>(scene.warnings());
                describe(location, scene, line);
                if (isWanted(Flag.EXPORT, index)) {
                    Path file = file(Flag.EXPORT, index, 0);
                    Options options = job.settings().of(location);
                    List<String> lost = Conversion.write(loader, Conversion.posed(scene, options), options, file);
                    Conversion.warning(file, lost).ifPresent(warning -> {
                        job.report().warn(warning);
                        warnings.add(warning);
                    });
                    line.put("lost", lost);
                }
                line.put("warnings", warnings);
                if (isWanted(Flag.OUTPUT, index)) {
                    render(scene, index, line);
                    Snapshots.check(services.viewer(), headless.get(), "it");
                }
            }
            for (Flag flag : List.of(Flag.EXPORT, Flag.OUTPUT)) {
                if (arguments.has(flag)) {
                    line.put(flag.name().toLowerCase(Locale.ROOT), file(flag, index, 0));
                }
            }
            return load == null ? line.put("skipped", true) : line;
        } catch (ExecutionException | IOException | RuntimeException | OutOfMemoryError e) {
            String message = about(location, Failures.explain(e));
            job.report().fail(message, e);
            return new JsonObject().put("file", job.inputs().get(index).shown()).put("error", message);
        }
    }

    private void describe(String location, Scene scene, JsonObject line) {
        if (arguments.has(Flag.INFO)) {
            catalog.prepareToDescribe();
            Description description = new Description(scene)
                    .with(
                            Description.reporters(services.context()),
                            job.settings().of(location));
            if (arguments.has(Flag.JSON)) {
                description.addTo(line);
            } else {
                print(Caller.current().asTyped(description.text(location)));
            }
        }
    }

    private void render(Scene scene, int index, JsonObject line) throws IOException {
        View view = headless.get();
        catalog.prepareToDraw(scene);
        view.setScene(scene);
        job.savedView().ifPresent(saved -> saved.restore(view));
        if (arguments.isPiped()) {
            Caller.current().out().write(Png.encode(view.render()));
            Caller.current().out().flush();
            return;
        } else if (arguments
                .value(Flag.OUTPUT)
                .filter(name -> Frames.isNumbered(name) || Films.isFilm(name))
                .isEmpty()) {
            view.snapshot(file(Flag.OUTPUT, index, 0));
            return;
        }
        boolean turn = arguments.has(Flag.TURNTABLE) || scene.clips().isEmpty();
        Options options = job.settings().of(job.inputs().get(index).location());
        boolean animate = !scene.clips().isEmpty() && (!turn || options.get(ViewOptions.ANIMATION_PLAY));
        boolean placed = job.savedView().filter(SavedView::hasCamera).isPresent()
                || options.get(ViewOptions.CAMERA_POSITION).isPresent()
                || options.get(ViewOptions.CAMERA_FOCAL_POINT).isPresent()
                || options.get(ViewOptions.CAMERA_INDEX).isPresent();
        if (turn && !placed) {
            Frames.makeRoomToTurn(view);
        }
        int count = arguments
                .frames()
                .orElseGet(() -> animate ? Frames.inClip(view, Films.FRAMES_PER_SECOND) : Films.TURN_FRAMES);
        Films.render(view, frame -> file(Flag.OUTPUT, index, frame), count, turn, animate);
        line.put("frames", count);
    }

    /** Tells whether a flag asks for a file that is still to be made. Numbered frames always are. */
    private boolean isWanted(Flag flag, int index) {
        if (!arguments.has(flag) || !arguments.has(Flag.SKIP_UP_TO_DATE)) {
            return arguments.has(flag);
        }
        long made = file(flag, index, 0).toFile().lastModified();
        return job.together(index).stream()
                        .map(location -> new Input(location, "")
                                .file()
                                .map(model -> model.toFile().lastModified())
                                .orElse(0L))
                        .anyMatch(changed -> changed == 0 || made < changed)
                || arguments.value(flag).filter(Frames::isNumbered).isPresent();
    }

    private Path file(Flag flag, int index, int frame) {
        return Path.of(
                Frames.number(arguments.value(flag).orElseThrow(), frame).replace(OutputNames.MODEL, names.get(index)));
    }

    private void checkExport(String pattern) {
        List<String> suffixes = loader.writers().stream()
                .flatMap(writer -> writer.suffixes().stream())
                .toList();
        if (suffixes.stream()
                .noneMatch(suffix -> pattern.toLowerCase(Locale.ROOT).endsWith("." + suffix))) {
            throw new UsageException("the name given to --export must end in ." + String.join(", .", suffixes));
        }
        Set<Path> inputs = new HashSet<>();
        job.inputs().forEach(input -> input.file().ifPresent(file -> inputs.add(identity(file))));
        for (int i = 0; i < names.size(); i++) {
            if (inputs.contains(identity(file(Flag.EXPORT, i, 0)))) {
                throw new UsageException("--export would replace the input " + file(Flag.EXPORT, i, 0));
            }
        }
    }

    private static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException absent) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** Makes sure that a message names its file. */
    private String about(String location, String message) {
        return job.isCombined() || message.contains(Messages.printable(location)) ? message : location + ": " + message;
    }

    private void print(String result) {
        job.report().endProgress();
        out.println(result);
    }
}
