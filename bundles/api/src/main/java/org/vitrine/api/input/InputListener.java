package org.vitrine.api.input;

import org.osgi.annotation.versioning.ConsumerType;

/** Receives events on the render thread, before key bindings, picking and navigation do. */
@FunctionalInterface
@ConsumerType
public interface InputListener {
    /** Returns true to keep the event from all who come later. */
    boolean handle(InputEvent event);
}
