package org.vitrine.viewer.plugins;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.viewer.context.Devices;

/** The viewer's own options and those of the plugins that are there now. Any thread may use it. */
public final class OptionTable {
    private record Snapshot(long generation, Map<String, Option<?>> byName) {}

    private final Plugins plugins;
    private final Map<String, Option<?>> own = new HashMap<>();
    private volatile Snapshot snapshot = new Snapshot(-1, Map.of());

    public OptionTable(Plugins plugins) {
        this.plugins = plugins;
        ViewOptions.ALL.forEach(option -> own.put(option.name(), option));
        own.put(Devices.GPU.name(), Devices.GPU);
    }

    public List<Option<?>> all() {
        return List.copyOf(byName().values());
    }

    /** Refuses an unknown option, a value that does not suit it, and a plugin name that nobody provides. */
    public void check(String name, String text) {
        // Asking the plugins instantiates them, which the common options need not pay for.
        Option<?> option = own.containsKey(name) ? own.get(name) : byName().get(name);
        if (option == null) {
            List<String> near = byName().keySet().stream()
                    .filter(known -> !name.isEmpty() && (known.contains(name) || name.contains(known)))
                    .toList();
            throw new IllegalArgumentException("there is no option '" + name + "'"
                    + (near.isEmpty() ? "" : "; similar: " + String.join(", ", near)));
        }
        option.parse(text);
        if (option == ViewOptions.EFFECT) {
            checkPlugin(plugins.effects, text, false);
        } else if (option == ViewOptions.STEREO) {
            checkPlugin(plugins.stereoModes, text, true);
        } else if (option == ViewOptions.NAVIGATION) {
            checkPlugin(plugins.navigations, text, true);
        }
    }

    private static void checkPlugin(Registry<?> registry, String name, boolean mayBeNone) {
        Set<String> known = registry.names();
        if (mayBeNone) {
            known.add(ViewOptions.NONE);
        }
        if (!known.contains(name)) {
            throw new IllegalArgumentException(
                    "there is no %s '%s'; known: %s".formatted(registry.noun(), name, String.join(", ", known)));
        }
    }

    private Map<String, Option<?>> byName() {
        long generation = plugins.generation();
        Snapshot known = snapshot;
        if (known.generation != generation) {
            Map<String, Option<?>> table = new TreeMap<>(own);
            for (Plugin<OptionProvider> plugin : plugins.options.active()) {
                plugin.attempt(provider -> List.copyOf(provider.options()))
                        .ifPresent(options -> options.forEach(option -> table.putIfAbsent(option.name(), option)));
            }
            known = new Snapshot(generation, table);
            snapshot = known;
        }
        return known.byName;
    }
}
