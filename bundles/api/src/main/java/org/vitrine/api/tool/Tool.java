package org.vitrine.api.tool;

import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.view.View;

/**
 * A service, named with {@link PluginName}, that a user opens from the toolbar, with a key or by {@code perform NAME}. While
 * it is open it has a panel, the pointer and marks in the scene. It works in headless views too.
 *
 * <p>Keep what should outlast a session in options: flags then set it, and saved views keep it.
 */
@ConsumerType
public interface Tool {
    /** Returns what its button and panel are called. */
    String title();

    /** Returns the key that opens and closes it, such as {@code Shift+R}, or an empty string. */
    default String key() {
        return "";
    }

    /**
     * Returns its icon as strokes on a grid of 16 by 16, parted by commas: {@code 2 8 14 8} is a line through points and
     * {@code o 8 8 6} a circle. A tool with an icon has a place on the toolbar; the others are in its menu.
     */
    default String icon() {
        return "";
    }

    /** Tells whether these options put the tool to use even though nobody opened it, so that a window should. */
    default boolean isInUse(Options options) {
        return false;
    }

    /** Starts a session, on the render thread. */
    Session open(View view);

    /** One opening of a tool in one view. Every call is on the render thread; one that throws turns the tool off. */
    @FunctionalInterface
    @ConsumerType
    interface Session {
        /** Describes the panel as it is now. After a change that no option shows, call {@link View#requestOverlay}. */
        void describe(Panel panel);

        /** Sees each event that no panel has taken, before keys and navigation do; returns true to keep it from them. */
        default boolean handle(InputEvent event) {
            return false;
        }

        /** Gives the marks to draw while the tool is open. */
        default void mark(Consumer<Mark> marks) {}

        /** Called when the user puts the tool away, before {@link #close}: the time to undo what it shows. */
        default void dismiss() {}

        /** Called when the session ends for any reason. */
        default void close() {}
    }
}
