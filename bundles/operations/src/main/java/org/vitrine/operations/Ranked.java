package org.vitrine.operations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The plugins of one kind, in the order of their {@link Offer}s. Any thread may use it. */
public final class Ranked<P> {
    private final Function<P, Offer> offers;
    private final Map<Object, P> byKey = new HashMap<>();
    private volatile List<P> all = List.of();

    public Ranked(Function<P, Offer> offers) {
        this.offers = offers;
    }

    /** Adds a plugin, replaces the one with this key or, with null, removes it. Returns the one before. */
    public synchronized @Nullable P put(Object key, @Nullable P plugin) {
        P before = plugin == null ? byKey.remove(key) : byKey.put(key, plugin);
        List<P> next = new ArrayList<>(byKey.values());
        next.sort((one, other) -> offers.apply(one).compareTo(offers.apply(other)));
        all = List.copyOf(next);
        return before;
    }

    public List<P> all() {
        return all;
    }

    /** Returns the preferred plugin of a name, among those that work. */
    public Optional<P> find(String name, Predicate<P> works) {
        for (P plugin : all) {
            if (offers.apply(plugin).isNamed(name) && works.test(plugin)) {
                return Optional.of(plugin);
            }
        }
        return Optional.empty();
    }

    /** Returns the plugins that work, but for those whose every name belongs to a preferred one. */
    public List<P> active(Predicate<P> works) {
        Set<String> taken = new HashSet<>();
        List<P> active = new ArrayList<>();
        for (P plugin : all) {
            if (works.test(plugin) && taken.addAll(offers.apply(plugin).names())) {
                active.add(plugin);
            }
        }
        return active;
    }
}
