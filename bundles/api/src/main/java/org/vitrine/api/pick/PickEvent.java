package org.vitrine.api.pick;

import java.util.Optional;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.scene.Node;

/** The pointer did something to a node. {@code pick} is empty when the pointer is not over the node. */
public record PickEvent(Kind kind, Node node, InputEvent.Pointer pointer, Optional<Pick> pick) {
    /** What happened. After a press, the node gets the release wherever it takes place. */
    public enum Kind {
        ENTER,
        LEAVE,
        PRESS,
        RELEASE,
        CLICK,
        DOUBLE_CLICK
    }
}
