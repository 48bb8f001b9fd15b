package org.vitrine.api;

import java.util.Collection;
import java.util.concurrent.atomic.AtomicBoolean;
import org.osgi.annotation.versioning.ConsumerType;

/** A registration that lasts until it is closed. Closing twice is harmless, and any thread may do it. */
@FunctionalInterface
@ConsumerType
public interface Subscription extends AutoCloseable {
    @Override
    void close();

    /** Adds {@code member} to a thread-safe collection, until the result is closed. */
    static <T> Subscription adding(Collection<T> members, T member) {
        members.add(member);
        Memberships.note(members, member);
        AtomicBoolean open = new AtomicBoolean(true);
        return () -> {
            if (open.getAndSet(false)) {
                members.remove(member);
            }
        };
    }

    /**
     * Takes the members whose classes came from a loader out of the collections that {@link #adding} put them in. The
     * viewer calls it when a plugin stops; a plugin has no need to.
     */
    static void endAllFrom(ClassLoader stopped) {
        Memberships.end(stopped);
    }
}
