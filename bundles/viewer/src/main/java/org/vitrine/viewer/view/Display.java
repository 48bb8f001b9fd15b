package org.vitrine.viewer.view;

import java.util.Optional;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.material.Image;
import org.vitrine.api.option.Options;
import org.vitrine.api.view.ViewHost;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.lwjgl.host.NativeView;
import org.vitrine.viewer.context.Context;
import org.vitrine.viewer.draw.FramePlan;
import org.vitrine.viewer.draw.Renderer;

/** Where a view's frames go and its input comes from: a window, a host in another toolkit, or nowhere. Any thread may ask it. */
interface Display {
    /** Returns the context to draw with, which the view closes. */
    Context context();

    /** Returns the size in real pixels. */
    Size size();

    default float density() {
        return 1;
    }

    /** Tells whether somebody watches, so that frames are drawn whenever something changes. */
    boolean isWatched();

    default boolean isQuadBuffered() {
        return false;
    }

    /** Returns the refresh rate, or 0 if it is not known. */
    default int refreshHertz() {
        return 0;
    }

    /** Draws a frame for whoever watches, with the context current. The result shows it, outside the frame's time. */
    default Runnable draw(Renderer renderer, FramePlan plan) {
        return () -> {};
    }

    default void setTitle(String title) {}

    default void resize(Size wanted) {}

    default Optional<NativeView.Handle> nativeHandle() {
        return Optional.empty();
    }

    /** A view that is drawn only when a picture is asked for. */
    record Headless(Context context, Options options) implements Display {
        @Override
        public Size size() {
            return options.get(ViewOptions.RESOLUTION);
        }

        @Override
        public boolean isWatched() {
            return false;
        }
    }

    /** A view in another toolkit, which gets each frame as a picture. */
    record Hosted(Context context, ViewHost host) implements Display {
        @Override
        public Size size() {
            Size size = host.size();
            return new Size(Math.max(1, size.width()), Math.max(1, size.height()));
        }

        @Override
        public float density() {
            return host.density();
        }

        @Override
        public boolean isWatched() {
            return true;
        }

        @Override
        public Runnable draw(Renderer renderer, FramePlan plan) {
            Image frame = renderer.drawToImage(plan, Rect.of(plan.size()));
            return () -> host.present(frame);
        }
    }
}
