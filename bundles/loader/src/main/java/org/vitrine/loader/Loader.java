package org.vitrine.loader;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.vitrine.api.Subscription;
import org.vitrine.api.format.ExportOptions;
import org.vitrine.api.format.FormatInfo;
import org.vitrine.api.format.ImageFormat;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.format.SceneWriter;
import org.vitrine.api.format.UnknownFormatException;
import org.vitrine.api.material.Image;
import org.vitrine.api.scene.Scene;

/**
 * The scene loader as plain Java; {@link LoaderComponent} feeds it the services.
 *
 * <p>Each load has a thread of its own, which ends with it. So a format that never returns blocks nobody, and whatever
 * a format leaves in thread locals goes when the load does.
 */
public class Loader implements SceneLoader {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Registry<SceneFormat> sceneFormats = new Registry<>(SceneFormat.class, this::changed, this::demand);
    private final Registry<ImageFormat> imageFormats = new Registry<>(ImageFormat.class, this::changed, this::demand);
    private final Registry<SceneWriter> sceneWriters = new Registry<>(SceneWriter.class, this::changed, this::demand);
    private final Set<Load> running = ConcurrentHashMap.newKeySet();
    private volatile boolean stopped;

    private interface Job<R> {
        R run(Load load) throws IOException;
    }

    /** Creates a loader with no formats. */
    public Loader() {}

    /** Returns the scene formats, to add to or remove from. */
    public final Registry<SceneFormat> sceneFormats() {
        return sceneFormats;
    }

    /** Returns the image formats, to add to or remove from. */
    public final Registry<ImageFormat> imageFormats() {
        return imageFormats;
    }

    /** Returns the writers, to add to or remove from. */
    public final Registry<SceneWriter> sceneWriters() {
        return sceneWriters;
    }

    @Override
    public Scene load(String location, LoadOptions options) throws IOException {
        return await(loadAsync(location, options), location);
    }

    @Override
    public Scene load(Path file, LoadOptions options) throws IOException {
        String name = file.toString();
        return await(
                start(name, options, load -> read(Locations.openModel(file, name, sceneFormats, load), load)), name);
    }

    @Override
    public Scene load(InputStream in, String location, LoadOptions options) throws IOException {
        return await(start(location, options, load -> read(Locations.open(in, location, load), load)), location);
    }

    @Override
    public CompletableFuture<Scene> loadAsync(String location, LoadOptions options) {
        return start(
                Locations.nameOf(location),
                options,
                load -> read(Locations.openModel(location, sceneFormats, load), load));
    }

    @Override
    public Image loadImage(String location) throws IOException {
        Job<Image> job = load -> Locations.open(location, load).image();
        return await(start(Locations.nameOf(location), LoadOptions.defaults(), job), location);
    }

    @Override
    public boolean isSeries(Path folder) {
        return !Series.in(folder, sceneFormats).isEmpty();
    }

    @Override
    public List<FormatInfo> formats() {
        return sceneFormats.describe();
    }

    @Override
    public List<FormatInfo> writers() {
        return sceneWriters.describe();
    }

    @Override
    public Subscription onFormatsChanged(Runnable listener) {
        return Subscription.adding(listeners, listener);
    }

    @Override
    public List<String> export(Scene scene, Path file) throws IOException {
        return export(scene, file, ExportOptions.defaults());
    }

    @Override
    public List<String> export(Scene scene, Path file, ExportOptions options) throws IOException {
        try {
            SceneWriter writer = writerFor(file).service();
            try (Export export = new Export(file, options)) {
                writer.write(export.converted(scene), export);
                return export.commit();
            }
        } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError e) {
            throw Failures.explain(file.toString(), e);
        }
    }

    /** Fails the running loads and refuses new ones. */
    public void stop() {
        stopped = true;
        running.forEach(load -> load.fail(new InterruptedIOException("Vitrine was closed")));
    }

    private Plugin<SceneWriter> writerFor(Path file) throws UnknownFormatException {
        return sceneWriters.forSuffix(Source.suffixOf(String.valueOf(file.getFileName()))).stream()
                .findFirst()
                .orElseThrow(() -> new UnknownFormatException(
                        file.toString(),
                        "no installed writer makes such files; the suffix can be "
                                + writers().stream()
                                        .flatMap(writer -> writer.suffixes().stream())
                                        .collect(Collectors.joining(", .", ".", ""))));
    }

    /** Brings in the bundles that meet a need, where some wait. */
    void demand(String need) {}

    private Scene read(Source source, Load load) throws IOException {
        try {
            Scene scene = Reading.scene(source, sceneFormats, load);
            load.progress(1);
            return scene;
        } catch (UnknownFormatException e) {
            throw advice(source.suffix())
                    .map(advice -> new UnknownFormatException(e.getMessage() + "; " + advice))
                    .orElse(e);
        }
    }

    /** Returns how to get a format for a suffix, if anything knows. */
    Optional<String> advice(String suffix) {
        return Optional.empty();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The clean-up stage has no result and cannot fail.
    private <R> CompletableFuture<R> start(String name, LoadOptions options, Job<R> job) {
        CompletableFuture<R> outcome = new CompletableFuture<>();
        Load load = new Load(name, options, imageFormats, outcome);
        Thread thread = new Thread(() -> run(job, load, outcome), "vitrine-load");
        thread.setDaemon(true);
        thread.setContextClassLoader(Loader.class.getClassLoader());
        running.add(load);
        outcome.whenComplete((result, failure) -> {
            running.remove(load);
            if (!thread.equals(Thread.currentThread())) {
                thread.interrupt();
                load.close();
            }
        });
        if (stopped) {
            load.fail(new InterruptedIOException("Vitrine was closed"));
        } else {
            thread.start();
        }
        return outcome;
    }

    private static <R> void run(Job<R> job, Load load, CompletableFuture<R> outcome) {
        try {
            R result;
            try (load) {
                result = job.run(load);
            }
            outcome.complete(result);
        } catch (Throwable failure) {
            load.fail(failure);
        }
    }

    private static <R> R await(CompletableFuture<R> outcome, String name) throws IOException {
        try {
            return outcome.get();
        } catch (InterruptedException e) {
            outcome.cancel(true);
            Thread.currentThread().interrupt();
            throw Failures.explain(name, new InterruptedIOException("the load was cancelled"));
        } catch (ExecutionException e) {
            throw (IOException) Objects.requireNonNull(e.getCause());
        }
    }

    private void changed() {
        for (Runnable listener : listeners) {
            try {
                listener.run();
            } catch (RuntimeException e) {
                System.getLogger(Loader.class.getName())
                        .log(System.Logger.Level.WARNING, "a format listener failed", e);
            }
        }
    }
}
