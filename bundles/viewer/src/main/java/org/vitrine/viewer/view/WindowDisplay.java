package org.vitrine.viewer.view;

import java.util.Optional;
import org.vitrine.api.Size;
import org.vitrine.lwjgl.host.NativeView;
import org.vitrine.viewer.context.Window;
import org.vitrine.viewer.draw.FramePlan;
import org.vitrine.viewer.draw.Renderer;

/** A view in a window of its own. */
record WindowDisplay(Window context) implements Display {
    @Override
    public Size size() {
        return context.size();
    }

    @Override
    public float density() {
        return context.density();
    }

    @Override
    public boolean isWatched() {
        return true;
    }

    @Override
    public boolean isQuadBuffered() {
        return context.isQuadBuffered();
    }

    @Override
    public int refreshHertz() {
        return context.refreshHertz();
    }

    @Override
    public Runnable draw(Renderer renderer, FramePlan plan) {
        renderer.drawToScreen(plan);
        renderer.gpu().framebuffers().finish();
        return () -> context.run(() -> {
            context.swap();
            // Many drivers would wait for the screen in the next frame's first calls, as if that frame were slow.
            renderer.gpu().framebuffers().finish();
        });
    }

    @Override
    public void setTitle(String title) {
        context.setTitle(title);
    }

    @Override
    public void resize(Size wanted) {
        context.resize(wanted);
    }

    @Override
    public Optional<NativeView.Handle> nativeHandle() {
        return context.nativeHandle();
    }
}
