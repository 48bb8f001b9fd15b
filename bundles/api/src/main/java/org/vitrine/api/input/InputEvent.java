package org.vitrine.api.input;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Something the user did. Later releases may add kinds.
 *
 * <p>Listeners get positions in the pixels of the picture that one eye sees, from its top left corner. Without split
 * stereo those are the window's real pixels, on high-density screens too.
 */
@ProviderType
public interface InputEvent {
    /** A pointer button. */
    enum Button {
        NONE,
        LEFT,
        MIDDLE,
        RIGHT
    }

    /** The pointer moved or a button changed. During a drag, {@code button} is the one that is held. */
    record Pointer(Kind kind, float x, float y, Button button, Set<Modifier> modifiers) implements InputEvent {
        /** What happened. Clicks follow the release that completes them, and the view makes them itself. */
        public enum Kind {
            MOVE,
            PRESS,
            RELEASE,
            CLICK,
            DOUBLE_CLICK,
            /** The pointer left the window. */
            LEAVE
        }

        public Pointer {
            modifiers = Set.copyOf(modifiers);
        }
    }

    /** The wheel turned by {@code steps}; positive is away from the user. */
    record Scroll(float x, float y, float steps, Set<Modifier> modifiers) implements InputEvent {
        public Scroll {
            modifiers = Set.copyOf(modifiers);
        }
    }

    /**
     * A key went down, repeated or went up.
     *
     * @param name the character on the key in upper case, or Left, Right, Up, Down, PageUp, PageDown, Home, End, Space,
     *     Enter, Escape, Tab, Backspace, Delete, Insert, or F1 to F25
     */
    record Key(String name, boolean down, Set<Modifier> modifiers) implements InputEvent {
        public Key {
            modifiers = Set.copyOf(modifiers);
        }

        /** Tells whether this is a chord, written in any letter case and any order of its modifiers. */
        public boolean is(String chord) {
            return areSame(chord(), chord);
        }

        /** Compares two chords as {@link #is} does. */
        public static boolean areSame(String one, String other) {
            return parts(one).equals(parts(other));
        }

        private static Set<String> parts(String chord) {
            return new HashSet<>(List.of(chord.toUpperCase(Locale.ROOT).split("\\+(?=.)", -1)));
        }

        /** Returns the key as bindings write it, such as {@code Ctrl+Shift+Left}. */
        public String chord() {
            return (modifiers.contains(Modifier.CTRL) ? "Ctrl+" : "")
                    + (modifiers.contains(Modifier.ALT) ? "Alt+" : "")
                    + (modifiers.contains(Modifier.SHIFT) ? "Shift+" : "")
                    + name;
        }
    }

    /** Files were dropped on the window. Unless a listener takes the event, the view opens the first. */
    record Drop(List<Path> files) implements InputEvent {
        public Drop {
            files = List.copyOf(files);
        }
    }

    /** Files were dropped with Shift held. Unless a listener takes the event, the view adds them to its scene. */
    record AddingDrop(List<Path> files) implements InputEvent {
        public AddingDrop {
            files = List.copyOf(files);
        }
    }

    /** Text was typed. It follows the {@link Key} events that made it, and obeys the keyboard's layout. */
    record Text(String text) implements InputEvent {}

    /** The view gained or lost the keyboard. */
    record Focus(boolean gained) implements InputEvent {}
}
