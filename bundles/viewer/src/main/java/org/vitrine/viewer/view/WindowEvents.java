package org.vitrine.viewer.view;

import org.vitrine.api.input.InputEvent;
import org.vitrine.viewer.context.Window;

/** Carries a window's events from the platform thread to its view. */
record WindowEvents(LiveView view) implements Window.Listener {
    @Override
    public void input(InputEvent event) {
        long nanos = System.nanoTime();
        view.later(() -> view.input().handle(event, nanos));
    }

    @Override
    public void damaged() {
        view.later(view::requestFrame);
    }

    @Override
    public void closeRequested() {
        view.later(view::close);
    }
}
