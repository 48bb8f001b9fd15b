package org.vitrine.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.vitrine.api.option.Options;
import org.vitrine.api.view.GraphicsUnavailableException;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;
import org.vitrine.lwjgl.host.NativeView;
import org.vitrine.operations.Choices;

/** A headless view that starts on a thread of its own: the driver loads while flags are parsed and a file is read. */
final class EarlyView implements AutoCloseable {
    private final Viewer viewer;
    private FutureTask<View> opening;
    private boolean started;

    EarlyView(Viewer viewer) {
        this.viewer = viewer;
        opening = new FutureTask<>(viewer::openHeadless);
    }

    /** Takes the one option that a view needs from its start. A view that started without it is thrown away. */
    void useGpuOf(Options settings) {
        String gpu = settings.asMap().get(NativeView.GPU_OPTION);
        if (gpu != null) {
            close();
            started = false;
            opening = new FutureTask<>(() -> viewer.openHeadless(new Options().set(NativeView.GPU_OPTION, gpu)));
        }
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

    /** @throws IOException if the last picture lacks the effect or stereo mode that was asked for */
    void checkChoices() throws IOException, InterruptedException {
        Optional<String> failed = Choices.failed(viewer, get().options());
        if (failed.isPresent()) {
            throw new IOException("it was drawn without the " + failed.get() + ", which has failed");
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
