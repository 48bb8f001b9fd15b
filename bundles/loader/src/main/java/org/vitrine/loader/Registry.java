package org.vitrine.loader;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.vitrine.api.format.FormatInfo;
import org.vitrine.operations.Ranked;
import org.vitrine.operations.reserve.Needs;

/** The plugins of one kind that are installed now. Thread-safe. */
public final class Registry<T> {
    private final Ranked<Plugin<T>> plugins = new Ranked<>(Plugin::offer);
    private final Class<T> type;
    private final Runnable changed;
    private final Consumer<String> demand;

    /** Takes {@code demand}, which brings in the waiting bundles that meet one of the {@link Needs}. */
    Registry(Class<T> type, Runnable changed, Consumer<String> demand) {
        this.type = type;
        this.demand = demand;
        this.changed = changed;
    }

    /** Adds a plugin, or describes anew the one with this key. */
    public void put(Object key, Plugin<T> plugin) {
        plugins.put(key, plugin);
        changed.run();
    }

    /** Removes a plugin and fails the loads that are using it. */
    public void remove(Object key) {
        Plugin<T> plugin = plugins.put(key, null);
        if (plugin != null) {
            plugin.markRemoved();
            changed.run();
        }
    }

    List<Plugin<T>> best() {
        demand.accept(Needs.every(type));
        return plugins.all();
    }

    List<Plugin<T>> forSuffix(String suffix) {
        demand.accept(Needs.named(type, suffix));
        return plugins.all().stream()
                .filter(plugin -> plugin.info().suffixes().contains(suffix))
                .toList();
    }

    /** Describes the plugins by name, leaving out those that one of the same name overrides. */
    List<FormatInfo> describe() {
        demand.accept(Needs.every(type));
        return plugins.active(plugin -> true).stream()
                .map(Plugin::info)
                .sorted(Comparator.comparing(FormatInfo::name))
                .toList();
    }
}
