package org.vitrine.api.view;

import org.osgi.annotation.versioning.ConsumerType;
import org.vitrine.api.Subscription;
import org.vitrine.api.plugin.PluginName;

/** A service, named with {@link PluginName}, that adds layers and listeners to each window, as panels do. */
@FunctionalInterface
@ConsumerType
public interface ViewExtension {
    /** Called on the render thread. The result is closed there when the window closes or the plugin leaves. */
    Subscription attach(View view);
}
