package org.vitrine.loader;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.FormatInfo;
import org.vitrine.operations.Offer;

/** An installed format or writer, which is started only when a file needs it. */
public final class Plugin<T> {
    private final FormatInfo info;
    private final Offer offer;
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
        this(info, new Offer(List.copyOf(names), ranking, info.bundle(), ""), service);
    }

    Plugin(FormatInfo info, Offer offer, Supplier<@Nullable T> service) {
        this.info = info;
        this.offer = offer;
        this.service = service;
    }

    Offer offer() {
        return offer;
    }

    FormatInfo info() {
        return info;
    }

    int ranking() {
        return offer.ranking();
    }

    boolean isNamed(String name) {
        return offer.isNamed(name);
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
