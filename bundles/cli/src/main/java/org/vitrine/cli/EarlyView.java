package org.vitrine.cli;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.vitrine.api.view.GraphicsUnavailableException;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;

/** A headless view that starts on a thread of its own: the driver loads while flags are parsed and a file is read. */
final class EarlyView implements AutoCloseable {
    private final FutureTask<View> opening;
    private boolean started;

    EarlyView(Viewer viewer) {
        opening = new FutureTask<>(viewer::openHeadless);
    }

    void start() {
        if (!started) {
            started = true;
            new Thread(opening, "vitrine-open").start();
        }
    }

    /** @throws GraphicsUnavailableException without a usable driver */
    View get() throws InterruptedException {
        start();
        try {
            return opening.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }

    @Override
    public void close() {
        try {
            if (started) {
                opening.get().close();
            }
        } catch (ExecutionException neverOpened) {
            // Whoever needed the view has been told.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
