package org.vitrine.api.view;

import java.util.List;
import java.util.function.Consumer;
import org.vitrine.api.option.Option;

/**
 * Something a key can do. The {@code keys} option rebinds it by name.
 *
 * @param keys chords such as {@code F}, {@code Ctrl+O} or {@code Shift+PageUp}
 * @param run is called on the render thread, so it must not wait
 */
public record Action(String name, String help, List<String> keys, Consumer<View> run) {
    /** The action that goes to the model before this one. The panels provide it, and a program may take its key. */
    public static final String PREVIOUS = "previous";

    /** The action that goes to the model after this one. */
    public static final String NEXT = "next";

    /** The action that backs out of whatever is going on. */
    public static final String CANCEL = "cancel";

    public Action {
        keys = List.copyOf(keys);
    }

    /** Returns an action with one key. */
    public static Action of(String name, String key, String help, Consumer<View> run) {
        return new Action(name, help, List.of(key), run);
    }

    /** Returns an action that flips a flag. */
    public static Action toggling(Option<Boolean> flag, String key, String help) {
        return of(
                flag.name(),
                key,
                help,
                view -> view.options().set(flag, !view.options().get(flag)));
    }
}
