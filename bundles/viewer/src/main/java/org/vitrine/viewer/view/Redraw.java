package org.vitrine.viewer.view;

import java.util.concurrent.atomic.AtomicBoolean;

/** Whether a view needs another frame, and how much of one. Any thread may ask for it. */
final class Redraw {
    private final Runnable wake;
    private final AtomicBoolean scene = new AtomicBoolean(true);
    private final AtomicBoolean overlay = new AtomicBoolean();

    Redraw(Runnable wake) {
        this.wake = wake;
    }

    void request() {
        scene.set(true);
        wake.run();
    }

    void requestOverlay() {
        overlay.set(true);
        wake.run();
    }

    boolean isDue() {
        return scene.get() || overlay.get();
    }

    /** Forgets the requests, as a frame starts, and tells whether any was for the scene. */
    boolean take() {
        overlay.set(false);
        return scene.getAndSet(false);
    }
}
