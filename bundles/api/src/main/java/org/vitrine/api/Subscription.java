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
        AtomicBoolean open = new AtomicBoolean(true);
        return () -> {
            if (open.getAndSet(false)) {
                members.remove(member);
            }
        };
    }
}
