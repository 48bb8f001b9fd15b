package org.vitrine.loader;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.vitrine.api.format.ImageFormat;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.format.Messages;
import org.vitrine.api.material.Image;

/** What the files of one load share: its options, warnings, progress, open files and fate. Thread-safe. */
final class Load implements Closeable {
    private static final int MOST_WARNINGS = 100;
    private static final double SMALLEST_STEP = 0.005;

    private final LoadOptions options;
    private final Registry<ImageFormat> imageFormats;
    private final CompletableFuture<?> outcome;
    private final Consumer<Throwable> abort;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Deque<Closeable> resources = new ArrayDeque<>();
    private final Map<Object, Source> sideFiles = new ConcurrentHashMap<>();
    private volatile double formatStart;
    private double reported;
    private int models;
    private boolean closed;

    /** Something that opens a file. */
    interface Opener {
        Source open() throws IOException;
    }

    Load(String name, LoadOptions options, Registry<ImageFormat> imageFormats, CompletableFuture<?> outcome) {
        this.options = options.tracked();
        this.imageFormats = imageFormats;
        this.outcome = outcome;
        this.abort = failure -> outcome.completeExceptionally(Failures.explain(name, failure));
    }

    LoadOptions options() {
        return options;
    }

    /** Ends the load at once, from any thread. */
    void fail(Throwable failure) {
        abort.accept(failure);
    }

    void checkRunning() throws InterruptedIOException {
        if (outcome.isDone()) {
            throw new InterruptedIOException("the load was cancelled");
        }
    }

    synchronized void warn(String message) {
        warnings.add(warnings.size() < MOST_WARNINGS ? Messages.printable(message) : "further warnings are left out");
    }

    /** Returns the warnings since the last call, which belong to one model. */
    synchronized List<String> takeWarnings() {
        List<String> taken = List.copyOf(warnings);
        warnings.clear();
        return taken;
    }

    synchronized int countModel() {
        return ++models;
    }

    /** Gives the format what is left of the progress bar. */
    synchronized void startFormat() {
        formatStart = reported;
    }

    void formatProgress(double fraction) throws InterruptedIOException {
        progress(formatStart + (1 - formatStart) * fraction);
    }

    /** Passes on progress that never goes back, in steps large enough to see. */
    synchronized void progress(double fraction) throws InterruptedIOException {
        checkRunning();
        if (reported < 1 && (fraction >= 1 || fraction >= reported + SMALLEST_STEP)) {
            reported = Math.min(1, fraction);
            options.progress().accept(reported);
        }
    }

    /** Opens a side file once, however often and under whatever spelling it is named. */
    Source sideFile(Object identity, Opener opener) throws IOException {
        Source known = sideFiles.get(identity);
        if (known != null) {
            return known;
        }
        return sideFiles.merge(identity, opener.open(), (first, second) -> first);
    }

    Image decode(Source source) throws IOException {
        return Reading.image(source, imageFormats, this);
    }

    synchronized <T extends Closeable> T closeAtEnd(T resource) throws IOException {
        if (closed) {
            resource.close();
            throw new InterruptedIOException("the load was cancelled");
        }
        resources.push(resource);
        return resource;
    }

    @Override
    public synchronized void close() {
        closed = true;
        while (!resources.isEmpty()) {
            try {
                resources.pop().close();
            } catch (IOException e) {
                warn("a temporary file could not be released: " + e.getMessage());
            }
        }
    }
}
