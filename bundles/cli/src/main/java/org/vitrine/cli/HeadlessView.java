package org.vitrine.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.option.Options;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;
import org.vitrine.lwjgl.host.NativeView;

/** The one headless view of a run, opened when it is first needed. The launcher has had the driver loaded by then. */
final class HeadlessView implements AutoCloseable {
    private final Viewer viewer;
    private final Options options = new Options();
    private @Nullable View view;
    private boolean closed;

    HeadlessView(Viewer viewer) {
        this.viewer = viewer;
    }

    /** Takes the one option that a view needs from its start. */
    void useGpuOf(Options settings) {
        Optional.ofNullable(settings.asMap().get(NativeView.GPU_OPTION))
                .ifPresent(gpu -> options.set(NativeView.GPU_OPTION, gpu));
    }

    /** @throws GraphicsUnavailableException without a usable driver */
    synchronized View get() {
        if (closed) {
            throw new IllegalStateException("the view is closed");
        } else if (view == null) {
            view = viewer.openHeadless(options);
        }
        return view;
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (view != null) {
            view.close();
        }
    }
}
