package org.vitrine.api.view;

import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.vitrine.api.Subscription;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginInfo;

/** The service that owns the render thread, tracks plugins and opens views. Any thread may call it. */
@ProviderType
public interface Viewer {
    /**
     * Opens a view that needs no display. The options are checked and copied.
     *
     * @throws IllegalArgumentException for an unknown option, value or plugin name; the message lists the known ones
     * @throws GraphicsUnavailableException without a usable driver
     */
    View openHeadless(Options options);

    default View openHeadless() {
        return openHeadless(new Options());
    }

    /**
     * Opens a window and returns at once; {@link View#awaitClose} waits for it.
     *
     * @throws IllegalArgumentException as {@link #openHeadless(Options)} does
     * @throws GraphicsUnavailableException without a display or a usable driver
     */
    View openWindow(Options options);

    default View openWindow() {
        return openWindow(new Options());
    }

    /** Opens a view that draws with no window of its own, and behaves as one in a host. It throws as a headless one does. */
    View openHosted(Options options, ViewHost host);

    /** Returns the open views, oldest first. */
    List<View> views();

    /**
     * Returns the view that was opened last, which a plugin's shell command acts on.
     *
     * @throws IllegalStateException if none is open
     */
    default View newestView() {
        List<View> views = views();
        if (views.isEmpty()) {
            throw new IllegalStateException("no view is open");
        }
        return views.get(views.size() - 1);
    }

    /** Returns the option table as it is now, plugins' options included, sorted by name. It needs no OpenGL. */
    List<Option<?>> options();

    /** Returns the plugins that are registered now, by kind and name. Formats are the scene loader's. */
    List<PluginInfo> plugins();

    /** Calls the listener, on any thread, after a plugin arrives, leaves or fails. */
    Subscription onPluginsChanged(Runnable listener);

    /** Tells the user something, in every view and through {@link #onNotice}. */
    void post(Notice notice);

    /** Receives every notice once, on any thread. While nobody listens, warnings and errors go to standard error. */
    Subscription onNotice(Consumer<Notice> listener);
}
