package org.vitrine.viewer.view;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Subscription;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.format.UnknownFormatException;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.ViewOptions;

/** A view's loads: one at a time, off the render thread. Its state belongs to the render thread. */
final class Loads implements AutoCloseable {
    private static final Duration WATCH_PERIOD = Duration.ofMillis(250);

    private final LiveView view;
    private final SceneLoader loader;
    private final Subscription formats;
    private final FileWatch changes = new FileWatch();
    private volatile Optional<String> location = Optional.empty();
    private @Nullable CompletableFuture<Scene> running;
    private @Nullable Subscription watch;
    private boolean wantsFormat;
    private int formatChanges;

    Loads(LiveView view, SceneLoader loader) {
        this.view = view;
        this.loader = loader;
        formats = loader.onFormatsChanged(() -> view.later(() -> {
            formatChanges++;
            retry();
        }));
    }

    Optional<String> location() {
        return location;
    }

    /** Forgets the file, when a program has set a scene of its own. */
    void forget() {
        cancel();
        location = Optional.empty();
    }

    void cancel() {
        wantsFormat = false;
        if (running != null) {
            running.cancel(true);
        }
    }

    /** Waits for a load, off the render thread, and throws its failure. */
    static void await(CompletableFuture<Scene> load, String file) throws IOException {
        try {
            load.get();
        } catch (InterruptedException e) {
            load.cancel(true);
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(Messages.printable(file) + ": loading was interrupted");
        } catch (CancellationException e) {
            throw new InterruptedIOException(Messages.printable(file) + ": loading was cancelled");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException known
                    ? known
                    : new IOException(Messages.printable(file + ": " + e.getMessage()), e);
        }
    }

    CompletableFuture<Scene> reload() {
        return open(location.orElseThrow(() -> new IllegalStateException("no file is open")), true, false);
    }

    /** Starts a load. A {@code quiet} one says nothing if there is still no format for the file. */
    @SuppressWarnings("FutureReturnValueIgnored") // The stages only queue work; the outcome goes into the result.
    CompletableFuture<Scene> open(String file, boolean keepCamera, boolean quiet) {
        cancel();
        location = Optional.of(file);
        changes.loading(file);
        int formatsAtStart = formatChanges;
        CompletableFuture<Scene> result = new CompletableFuture<>();
        running = result;
        view.listeners().each(listener -> listener.loadProgress(file, 0));
        CompletableFuture<Scene> load = loader.loadAsync(
                file,
                LoadOptions.from(view.options())
                        .withProgress(fraction -> view.later(() -> {
                            if (!result.isDone()) {
                                view.listeners().each(listener -> listener.loadProgress(file, fraction));
                            }
                        })));
        result.whenComplete((scene, failure) -> {
            if (result.isCancelled()) {
                load.cancel(true);
                // A newer load has the listeners' attention by now.
                view.later(() -> ended(file, running == result, Optional.empty()));
            }
        });
        load.thenApply(Loads::measured)
                .whenComplete((scene, failure) -> view.later(() -> {
                    if (result.isDone()) {
                        return;
                    }
                    Throwable problem = failure != null
                            ? Objects.requireNonNullElse(failure.getCause(), failure)
                            : install(file, scene, keepCamera);
                    if (problem == null) {
                        ended(file, true, Optional.empty());
                        result.complete(scene);
                        return;
                    }
                    if (failure != null) {
                        changes.failed(problem);
                    }
                    wantsFormat = problem instanceof UnknownFormatException && view.isWindow();
                    ended(
                            file,
                            true,
                            quiet && wantsFormat
                                    ? Optional.empty()
                                    : Optional.of(String.valueOf(problem.getMessage())));
                    result.completeExceptionally(problem);
                    if (formatChanges != formatsAtStart) {
                        retry();
                    }
                }));
        return result;
    }

    /** Reads every vertex for the bounds here, on the loader's thread, and not in the first frame. */
    private static Scene measured(Scene scene) {
        Stream.concat(Stream.of(scene.root()), scene.root().descendants().stream())
                .map(Node::mesh)
                .filter(Objects::nonNull)
                .forEach(Mesh::bounds);
        return scene;
    }

    private @Nullable Throwable install(String file, Scene scene, boolean keepCamera) {
        try {
            view.install(scene, keepCamera && !view.drawList().meshes().isEmpty());
        } catch (RuntimeException e) {
            return new IOException(Messages.printable(file + ": " + e.getMessage()), e);
        }
        scene.warnings().forEach(warning -> view.post(Notice.warning(warning)));
        return null;
    }

    private void ended(String file, boolean latest, Optional<String> error) {
        if (latest) {
            running = null;
            view.listeners().each(listener -> listener.loadEnded(file, error));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The listeners hear how it ends.
    private void retry() {
        if (wantsFormat) {
            location.ifPresent(file -> open(file, false, true));
        }
    }

    /** Starts or stops watching the file, as the option says. */
    void updateWatch() {
        boolean wanted = view.options().get(ViewOptions.WATCH);
        if (wanted && watch == null) {
            watch = view.every(WATCH_PERIOD, this::poll);
        } else if (!wanted && watch != null) {
            watch.close();
            watch = null;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The listeners hear how it ends.
    private void poll() {
        if (location.filter(changes::isDue).isPresent()) {
            reload();
        }
    }

    @Override
    public void close() {
        formats.close();
        cancel();
    }
}
