package org.vitrine.api.navigation;

import org.osgi.annotation.versioning.ConsumerType;
import org.vitrine.api.input.InputEvent;

/** Steers one view's camera, on the render thread. If it throws, another navigation takes over. */
@FunctionalInterface
@ConsumerType
public interface Controller {
    /** Reacts to an event that no listener, key binding or picked node has taken. */
    void handle(InputEvent event);

    /**
     * Moves on by so many seconds. It is called once after the start, after each event and after each change of an option
     * or of the scene, and then before every frame for as long as it returns true.
     */
    default boolean advance(double seconds) {
        return false;
    }

    /** Tells whether this controller wants a key even if an action is bound to it, as flying wants W, A, S and D. */
    default boolean claims(InputEvent.Key key) {
        return false;
    }
}
