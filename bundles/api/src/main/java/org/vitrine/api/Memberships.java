package org.vitrine.api;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;

/** The collections that hold each plugin's listeners, so that those it forgets end with it. It keeps nothing alive. */
final class Memberships {
    private static final Map<ClassLoader, List<WeakReference<Collection<?>>>> BY_LOADER = new WeakHashMap<>();

    private Memberships() {}

    static synchronized void note(Collection<?> members, Object member) {
        ClassLoader loader = member.getClass().getClassLoader();
        if (loader != null && loader != Memberships.class.getClassLoader()) {
            List<WeakReference<Collection<?>>> known = BY_LOADER.computeIfAbsent(loader, unused -> new ArrayList<>());
            if (Integer.bitCount(known.size()) == 1) {
                known.removeIf(other -> other.refersTo(null) || other.refersTo(members));
            }
            known.add(new WeakReference<>(members));
        }
    }

    static void end(ClassLoader loader) {
        List<WeakReference<Collection<?>>> known;
        synchronized (Memberships.class) {
            known = Objects.requireNonNullElse(BY_LOADER.remove(loader), List.of());
        }
        for (WeakReference<Collection<?>> reference : known) {
            Collection<?> members = reference.get();
            if (members != null) {
                members.removeIf(member -> member.getClass().getClassLoader() == loader);
            }
        }
    }
}
