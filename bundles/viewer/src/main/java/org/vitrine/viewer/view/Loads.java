package org.vitrine.viewer.view;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Subscription;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.format.UnknownFormatException;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.ViewListener;
import org.vitrine.api.view.ViewOptions;

/** A view's models and their loads: one request at a time, off the render thread. Its state belongs to the render thread. */
final class Loads implements AutoCloseable {
    /** The view, as far as loads need it. */
    interface Target {
        /** Shows a scene, or throws and leaves the old one. */
        void install(Scene scene, boolean keepCamera);

        void tell(Consumer<ViewListener> event);

        void post(Notice notice);
    }

    /** A model that is shown or, without a scene, still to be loaded. One that a program made has an empty location. */
    private record Model(String location, @Nullable Scene scene) {}

    private final SceneLoader loader;
    private final Options options;
    private final Executor renderThread;
    private final Target target;
    private final boolean waitsForFormats;
    private final Subscription formats;
    private final Map<String, FileWatch> watches = new HashMap<>();
    private volatile List<Model> shown = List.of();

    /** What was last asked for, whether or not it came to be shown. */
    private volatile List<Model> wanted = List.of();

    private volatile CompletableFuture<Scene> running = CompletableFuture.completedFuture(new Scene());
    private volatile boolean refreshing;
    private boolean wantsFormat;
    private int formatChanges;

    /** @param waitsForFormats whether a file that no format takes is opened again when the formats change */
    Loads(SceneLoader loader, Options options, Executor renderThread, Target target, boolean waitsForFormats) {
        this.loader = loader;
        this.options = options;
        this.renderThread = renderThread;
        this.target = target;
        this.waitsForFormats = waitsForFormats;
        formats = loader.onFormatsChanged(() -> renderThread.execute(() -> {
            formatChanges++;
            retry();
        }));
    }

    Optional<String> location() {
        return wanted.stream()
                .map(Model::location)
                .filter(location -> !location.isEmpty())
                .findFirst();
    }

    List<String> locations() {
        return shown.stream().map(Model::location).toList();
    }

    /** Forgets the files, when a program has set a scene of its own. */
    void adopt(Scene scene) {
        cancel();
        boolean empty = scene.root().children().isEmpty()
                && scene.root().mesh() == null
                && scene.root().content() == null;
        shown = empty ? List.of() : List.of(new Model("", scene));
        wanted = shown;
        watches.clear();
    }

    void cancel() {
        wantsFormat = false;
        running.cancel(true);
    }

    CompletableFuture<Scene> open(List<String> files) {
        return start(
                files.stream().map(file -> new Model(file, null)).toList(),
                options.get(ViewOptions.KEEP_CAMERA),
                false);
    }

    CompletableFuture<Scene> add(String file) {
        return start(
                Stream.concat((running.isDone() ? shown : wanted).stream(), Stream.of(new Model(file, null)))
                        .toList(),
                false,
                false);
    }

    CompletableFuture<Scene> remove(int index) {
        List<Model> rest = new ArrayList<>(shown);
        rest.remove(checked(index));
        return start(rest, true, false);
    }

    CompletableFuture<Scene> reload(int index) {
        Model one = shown.get(checked(index));
        return again(shown, model -> model.equals(one));
    }

    CompletableFuture<Scene> reload() {
        return again(wanted, model -> true);
    }

    private int checked(int index) {
        if (index < 0 || index >= shown.size()) {
            throw new IndexOutOfBoundsException("there is no model " + index + "; the scene has " + shown.size());
        }
        return index;
    }

    private CompletableFuture<Scene> again(List<Model> models, Predicate<Model> which) {
        if (models.stream().filter(which).allMatch(model -> model.location.isEmpty())) {
            throw new IllegalStateException("no file is open");
        }
        return start(
                models.stream()
                        .map(model -> !model.location.isEmpty() && which.test(model)
                                ? new Model(model.location, null)
                                : model)
                        .toList(),
                true,
                false);
    }

    /** Loads again for an option that changes what a file gives. A load that is under way is left to itself. */
    @SuppressWarnings("FutureReturnValueIgnored") // The listeners hear how it ends.
    void refresh() {
        if ((running.isDone() || refreshing) && shown.stream().anyMatch(model -> !model.location.isEmpty())) {
            again(shown, model -> true);
            refreshing = true;
        }
    }

    /** Waits for a {@link #refresh}, off the render thread, so that a picture shows what the options say. */
    void awaitRefresh() {
        if (refreshing) {
            running.exceptionally(failure -> null).join();
        }
    }

    /** Starts on the models that have no scene. A {@code quiet} request says nothing if there is still no format for one. */
    @SuppressWarnings("FutureReturnValueIgnored") // The stages only queue work; the outcome goes into the result.
    private CompletableFuture<Scene> start(List<Model> models, boolean keepCamera, boolean quiet) {
        cancel();
        CompletableFuture<Scene> result = new CompletableFuture<>();
        running = result;
        refreshing = false;
        wanted = List.copyOf(models);
        watches.keySet()
                .retainAll(Stream.concat(models.stream(), shown.stream())
                        .map(Model::location)
                        .toList());
        step(new Request(new ArrayList<>(models), keepCamera, quiet, formatChanges, result), "", List.of());
        return result;
    }

    private record Request(
            List<Model> models,
            boolean keepCamera,
            boolean quiet,
            int formatsAtStart,
            CompletableFuture<Scene> result) {}

    @SuppressWarnings("FutureReturnValueIgnored") // The stages only queue work; the outcome goes into the result.
    private void step(Request request, String last, List<String> warnings) {
        int index = IntStream.range(0, request.models.size())
                .filter(i -> request.models.get(i).scene == null)
                .findFirst()
                .orElse(-1);
        if (index < 0) {
            show(request, last, warnings);
            return;
        }
        String file = request.models.get(index).location;
        CompletableFuture<Scene> result = request.result;
        watches.computeIfAbsent(file, unused -> new FileWatch()).loading(file);
        target.tell(listener -> listener.loadProgress(file, 0));
        CompletableFuture<Scene> load = loader.loadAsync(
                file,
                LoadOptions.from(options)
                        .withProgress(fraction -> renderThread.execute(() -> {
                            if (!result.isDone()) {
                                target.tell(listener -> listener.loadProgress(file, fraction));
                            }
                        })));
        result.whenComplete((scene, failure) -> {
            if (result.isCancelled() && request.models.get(index).scene == null) {
                load.cancel(true);
                renderThread.execute(() -> {
                    // Unless a newer load has the listeners' attention by now.
                    if (running == result) {
                        target.tell(listener -> listener.loadEnded(file, Optional.empty()));
                    }
                });
            }
        });
        load.whenComplete((scene, failure) -> renderThread.execute(() -> {
            if (result.isDone()) {
                return;
            } else if (failure != null) {
                Objects.requireNonNull(watches.get(file)).failed(failure);
                fail(request, file, failure);
                return;
            }
            request.models.set(index, new Model(file, scene));
            String prefix = request.models.size() > 1 ? scene.name() + ": " : "";
            step(
                    request,
                    file,
                    Stream.concat(warnings.stream(), scene.warnings().stream().map(warning -> prefix + warning))
                            .toList());
        }));
    }

    private void show(Request request, String file, List<String> warnings) {
        List<Model> before = shown;
        Scene scene;
        try {
            shown = List.copyOf(request.models);
            scene = combined(shown);
            target.install(scene, request.keepCamera);
        } catch (RuntimeException e) {
            shown = before;
            if (request.models.stream().anyMatch(before::contains)) {
                target.install(combined(before), true);
            }
            fail(request, file, new IOException(Messages.printable(file + ": " + e.getMessage()), e));
            return;
        }
        wanted = shown;
        warnings.forEach(warning -> target.post(Notice.warning(warning)));
        if (!file.isEmpty()) {
            target.tell(listener -> listener.loadEnded(file, Optional.empty()));
        }
        request.result.complete(scene);
    }

    private Scene combined(List<Model> models) {
        return Scene.combining(
                models.stream()
                        .map(model -> Objects.requireNonNull(model.scene))
                        .toList(),
                options.get(ViewOptions.UP).isEmpty());
    }

    private void fail(Request request, String file, Throwable problem) {
        wantsFormat = problem instanceof UnknownFormatException && waitsForFormats;
        Optional<String> error =
                request.quiet && wantsFormat ? Optional.empty() : Optional.of(String.valueOf(problem.getMessage()));
        target.tell(listener -> listener.loadEnded(file, error));
        request.result.completeExceptionally(problem);
        if (formatChanges != request.formatsAtStart) {
            retry();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The listeners hear how it ends.
    private void retry() {
        if (wantsFormat) {
            start(wanted, false, true);
        }
    }

    /** Takes one of the regular looks at the files, and loads those again that have changed. */
    @SuppressWarnings("FutureReturnValueIgnored") // The listeners hear how it ends.
    void poll() {
        List<String> due = wanted.stream()
                .map(Model::location)
                .distinct()
                .filter(file -> watches.containsKey(file) && watches.get(file).isDue(file))
                .toList();
        if (!due.isEmpty()) {
            again(wanted, model -> due.contains(model.location));
        }
    }

    @Override
    public void close() {
        formats.close();
        cancel();
    }
}
