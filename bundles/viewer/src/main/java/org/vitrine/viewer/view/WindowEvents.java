package org.vitrine.viewer.view;

import java.util.function.Consumer;
import org.vitrine.api.input.InputEvent;
import org.vitrine.viewer.context.Window;

/** Carries a window's events from the platform thread to its view. */
record WindowEvents(Consumer<InputEvent> events, Runnable onDamage, Runnable onClose) implements Window.Listener {
    @Override
    public void input(InputEvent event) {
        events.accept(event);
    }

    @Override
    public void damaged() {
        onDamage.run();
    }

    @Override
    public void closeRequested() {
        onClose.run();
    }
}
