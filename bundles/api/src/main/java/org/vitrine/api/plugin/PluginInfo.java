package org.vitrine.api.plugin;

import org.osgi.annotation.versioning.ProviderType;

/** A snapshot of one named plugin that the viewer tracks. It holds nothing of the plugin's own. */
@ProviderType
public interface PluginInfo {
    /** The service that the plugin provides. Later releases may add kinds. */
    enum Kind {
        EFFECT,
        STEREO,
        NAVIGATION,
        LAYER,
        EXTENSION,
        TOOL,
        STYLE,
        CONTENT_DRAWER
    }

    /** Whether it can be used. */
    enum State {
        READY,
        /** Another plugin of the same name ranks higher. */
        OVERRIDDEN,
        /** It failed, and is left alone until it is registered again. */
        FAULTY
    }

    Kind kind();

    String name();

    /** Returns its {@link PluginTitle}, or else its name. */
    String title();

    /** Returns the symbolic name of the providing bundle. */
    String bundle();

    long bundleId();

    String version();

    State state();

    /** Returns why the plugin is faulty, in plain words, or an empty string. */
    String problem();
}
