package org.vitrine.viewer.plugins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;
import org.vitrine.api.plugin.PluginInfo;
import org.vitrine.api.view.Notice;
import org.vitrine.operations.Ranked;

/** The plugins of one service interface, in order of preference. Any thread may read it. */
public final class Registry<T> implements AutoCloseable {
    private final BundleContext context;
    private final String noun;
    private final Plugins plugins;
    private final ServiceTracker<T, Plugin<T>> tracker;
    private final Ranked<Plugin<T>> ranked = new Ranked<>(Plugin::offer);

    Registry(BundleContext context, Class<T> type, String noun, Plugins plugins) {
        this.context = context;
        this.noun = noun;
        this.plugins = plugins;
        tracker = new ServiceTracker<>(context, type, null) {
            @Override
            public @Nullable Plugin<T> addingService(ServiceReference<T> reference) {
                Bundle bundle = reference.getBundle();
                if (bundle == null) {
                    return null;
                }
                Plugin<T> plugin = new Plugin<>(Registry.this, reference, bundle);
                ranked.put(reference, plugin);
                changed();
                return plugin;
            }

            @Override
            public void removedService(ServiceReference<T> reference, Plugin<T> plugin) {
                ranked.put(reference, null);
                plugin.leave();
                plugins.retired(plugin);
            }
        };
    }

    void open() {
        tracker.open();
    }

    /** Returns the preferred working plugin of a name. */
    public Optional<Plugin<T>> find(String name) {
        return ranked.find(name, Plugin::isUsable);
    }

    /** Returns the working plugins that no other has overridden. */
    public List<Plugin<T>> active() {
        return ranked.active(Plugin::isUsable);
    }

    /** Returns every registered name, of faulty plugins too. */
    public Set<String> names() {
        Set<String> names = new TreeSet<>();
        ranked.all().forEach(plugin -> names.addAll(plugin.names()));
        return names;
    }

    /** Returns the word for this kind of plugin in messages. */
    public String noun() {
        return noun;
    }

    List<PluginInfo> infos(PluginInfo.Kind kind) {
        List<PluginInfo> infos = new ArrayList<>();
        for (Plugin<T> plugin : ranked.all()) {
            plugin.names()
                    .forEach(
                            name -> infos.add(plugin.info(kind, name, find(name).equals(Optional.of(plugin)))));
        }
        infos.sort(Comparator.comparing(PluginInfo::name));
        return infos;
    }

    BundleContext context() {
        return context;
    }

    void changed() {
        plugins.changed();
    }

    void failed(Plugin<T> plugin, String message) {
        plugins.report(Notice.error(message));
        plugins.retired(plugin);
    }

    @Override
    public void close() {
        tracker.close();
    }
}
