package org.vitrine.loader;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.FormatInfo;

/** An installed format or writer, which is started only when a file needs it. */
public final class Plugin<T> {
    private final FormatInfo info;
    private final List<String> names;
    private final int ranking;
    private final Supplier<@Nullable T> service;
    private final Set<Runnable> users = ConcurrentHashMap.newKeySet();
    private volatile boolean removed;

    /**
     * Describes a plugin.
     *
     * @param names what it answers to, the name in {@code info} among them
     * @param service gives the instance, or null if it cannot be started
     */
    public Plugin(FormatInfo info, List<String> names, int ranking, Supplier<@Nullable T> service) {
        this.info = info;
        this.names = List.copyOf(names);
        this.ranking = ranking;
        this.service = service;
    }

    FormatInfo info() {
        return info;
    }

    int ranking() {
        return ranking;
    }

    boolean isNamed(String name) {
        return names.stream().anyMatch(name::equalsIgnoreCase);
    }

    T service() throws IOException {
        T instance = removed ? null : service.get();
        if (instance == null) {
            throw new IOException("the format " + info.name() + " of " + info.bundle() + " could not be started");
        }
        return instance;
    }

    /** Has {@code onRemoval} run if the plugin leaves before {@link #release} is called with it. */
    void hold(Runnable onRemoval) {
        users.add(onRemoval);
        if (removed) {
            onRemoval.run();
        }
    }

    void release(Runnable onRemoval) {
        users.remove(onRemoval);
    }

    void markRemoved() {
        removed = true;
        users.forEach(Runnable::run);
    }
}
