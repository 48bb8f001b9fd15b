package org.vitrine.viewer.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vitrine.api.Subscription;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewExtension;
import org.vitrine.viewer.plugins.Fault;
import org.vitrine.viewer.plugins.Plugin;
import org.vitrine.viewer.plugins.Registry;

/** Keeps each extension plugin attached to one window for as long as both are there. Render thread only. */
final class Extensions {
    private final View view;
    private final Registry<ViewExtension> registry;
    private final Map<Plugin<ViewExtension>, Subscription> attached = new LinkedHashMap<>();

    Extensions(View view, Registry<ViewExtension> registry) {
        this.view = view;
        this.registry = registry;
    }

    void update() {
        List<Plugin<ViewExtension>> active = registry.active();
        keepOnly(active);
        for (Plugin<ViewExtension> plugin : active) {
            if (!attached.containsKey(plugin)) {
                plugin.attempt(extension -> extension.attach(view))
                        .ifPresent(subscription -> attached.put(plugin, subscription));
            }
        }
    }

    void keepOnly(List<Plugin<ViewExtension>> kept) {
        for (Plugin<ViewExtension> plugin : List.copyOf(attached.keySet())) {
            if (!kept.contains(plugin)) {
                Fault.contain(plugin, Objects.requireNonNull(attached.remove(plugin))::close);
            }
        }
    }
}
