package org.vitrine.viewer.view;

import java.util.Optional;
import java.util.function.Consumer;
import org.vitrine.api.Size;
import org.vitrine.api.camera.Eye;
import org.vitrine.api.option.Options;
import org.vitrine.api.stereo.EyeView;
import org.vitrine.api.stereo.StereoContext;
import org.vitrine.api.stereo.StereoLayout;
import org.vitrine.api.stereo.StereoMode;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.viewer.plugins.Choice;
import org.vitrine.viewer.plugins.Owner;
import org.vitrine.viewer.plugins.Plugin;
import org.vitrine.viewer.plugins.Registry;

/** Asks the chosen stereo plugin for each frame's layout. Render thread only. */
final class Stereo {
    /** A layout, and who made it. */
    record Planned(StereoLayout layout, Owner owner) {}

    private record Request(String name, Size size, Options options, double seconds, Runnable redraw)
            implements StereoContext {
        @Override
        public void requestFrame() {
            redraw.run();
        }
    }

    private static final Owner NOBODY = cause -> {
        throw new IllegalStateException(cause);
    };

    private final Choice<StereoMode> choice;
    private final Options options;
    private final Consumer<Notice> notices;
    private final long startNanos = System.nanoTime();
    private boolean saidNoQuadBuffer;

    Stereo(Registry<StereoMode> registry, Options options, Consumer<Notice> notices) {
        this.options = options;
        this.notices = notices;
        choice = new Choice<>(registry, ViewOptions.STEREO, notices);
    }

    /** Returns the layout as the plugin gives it, or one eye if there is none that works. */
    Planned wanted(Size size, Runnable redraw) {
        for (Optional<Choice.Chosen<StereoMode>> chosen = choice.resolve(options);
                chosen.isPresent();
                chosen = choice.resolve(options)) {
            Request request =
                    new Request(chosen.get().name(), size, options, (System.nanoTime() - startNanos) / 1e9, redraw);
            Plugin<StereoMode> plugin = chosen.get().plugin();
            Optional<StereoLayout> layout = plugin.attempt(mode -> mode.layout(request));
            if (layout.isPresent()) {
                return new Planned(layout.get(), plugin);
            }
        }
        return new Planned(StereoLayout.of(EyeView.whole(Eye.CENTER, size)), NOBODY);
    }

    /** Returns the layout to draw, which is the fallback where hardware buffers are wanted but absent. */
    Planned plan(Size size, boolean quadBuffered, Runnable redraw) {
        Planned planned = wanted(size, redraw);
        StereoLayout fallback = planned.layout.fallback();
        if (fallback == null || quadBuffered) {
            return planned;
        }
        if (!saidNoQuadBuffer) {
            saidNoQuadBuffer = true;
            notices.accept(Notice.warning("stereo mode '" + options.get(ViewOptions.STEREO)
                    + "' needs a window that was opened with it, on a driver with quad buffers; using its fallback"));
        }
        return new Planned(fallback, planned.owner);
    }
}
