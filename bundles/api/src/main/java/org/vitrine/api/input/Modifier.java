package org.vitrine.api.input;

/** A key that is held during an event. Command on macOS counts as {@link #CTRL}. */
public enum Modifier {
    CTRL,
    ALT,
    SHIFT
}
