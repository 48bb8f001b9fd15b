package org.vitrine.loader;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vitrine.api.format.FormatInfo;

/** The plugins of one kind that are installed now. Thread-safe. */
public final class Registry<T> {
    private final Map<Object, Plugin<T>> plugins = new HashMap<>();
    private final Runnable changed;

    Registry(Runnable changed) {
        this.changed = changed;
    }

    /** Adds a plugin, or describes anew the one with this key. */
    public void put(Object key, Plugin<T> plugin) {
        synchronized (this) {
            plugins.put(key, plugin);
        }
        changed.run();
    }

    /** Removes a plugin and fails the loads that are using it. */
    public void remove(Object key) {
        Plugin<T> plugin;
        synchronized (this) {
            plugin = plugins.remove(key);
        }
        if (plugin != null) {
            plugin.markRemoved();
            changed.run();
        }
    }

    /** Returns the plugins by ranking, then by name; never by when they came. */
    synchronized List<Plugin<T>> best() {
        return plugins.values().stream()
                .sorted(Comparator.<Plugin<T>>comparingInt(Plugin::ranking)
                        .reversed()
                        .thenComparing(plugin -> plugin.info().name())
                        .thenComparing(plugin -> plugin.info().bundle()))
                .toList();
    }

    List<Plugin<T>> forSuffix(String suffix) {
        return best().stream()
                .filter(plugin -> plugin.info().suffixes().contains(suffix))
                .toList();
    }

    /** Describes the plugins by name, leaving out those that one of the same name overrides. */
    List<FormatInfo> describe() {
        Set<String> seen = new HashSet<>();
        return best().stream()
                .map(Plugin::info)
                .filter(info -> seen.add(info.name()))
                .sorted(Comparator.comparing(FormatInfo::name))
                .toList();
    }
}
