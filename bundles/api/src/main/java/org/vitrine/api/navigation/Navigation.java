package org.vitrine.api.navigation;

import org.osgi.annotation.versioning.ConsumerType;
import org.vitrine.api.plugin.PluginName;

/** The service of a navigation plugin, named with {@link PluginName}. */
@FunctionalInterface
@ConsumerType
public interface Navigation {
    /**
     * Starts to steer one view from wherever its camera is, without moving it. Called on the render thread; the controller
     * is dropped when the user chooses another or the plugin leaves.
     */
    Controller start(NavigationContext context);
}
