package org.vitrine.viewer.gl;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The resources that stand for one kind of API object. It does not keep those objects alive. */
final class Ledger<K, R extends Resource> {
    private record Entry<K, R>(WeakReference<K> key, R resource) {}

    /** Data that a callback makes afresh for each frame must not wait for the garbage collector. */
    private static final int IDLE_FRAMES = 60;

    private final Map<K, R> byKey = new WeakHashMap<>();
    private final List<Entry<K, R>> entries = new ArrayList<>();

    @Nullable
    R find(K key) {
        return byKey.get(key);
    }

    R add(K key, R resource) {
        byKey.put(key, resource);
        entries.add(new Entry<>(new WeakReference<>(key), resource));
        return resource;
    }

    /** Takes an owner off the resources whose keys pass a test, and frees those that have no owner left. */
    void disown(Object owner, Predicate<? super K> which) {
        freeIf((key, resource) -> which.test(key) && resource.owners.remove(owner) && resource.owners.isEmpty());
    }

    /** Frees what was collected, and what has lain idle unless {@code keeper} owns it. */
    void sweep(long frame, Object keeper) {
        freeIf((key, resource) -> frame - resource.lastFrame > IDLE_FRAMES
                && resource.isReplaceable()
                && !resource.owners.contains(keeper));
    }

    void freeIf(BiPredicate<K, R> test) {
        int kept = 0;
        for (int i = 0; i < entries.size(); i++) {
            Entry<K, R> entry = entries.get(i);
            K key = entry.key.get();
            if (key == null || test.test(key, entry.resource)) {
                byKey.remove(key);
                entry.resource.free();
            } else {
                entries.set(kept++, entry);
            }
        }
        entries.subList(kept, entries.size()).clear();
    }
}
