package org.vitrine.api;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A mutable part of a scene: the scene itself, a node, material, palette, texture or buffer.
 *
 * <p><b>The thread rule.</b> While a part is on screen, only the render thread may change it: inside {@code
 * View.edit}, or in a callback of the view. Any other thread gets an {@link IllegalStateException}. A part that is not
 * on screen is an ordinary Java object, for one thread at a time.
 */
@ProviderType
public abstract class Guarded {
    private static final AtomicLong SERIALS = new AtomicLong();

    private final long serial = SERIALS.incrementAndGet();
    private final AtomicLong revision = new AtomicLong();
    volatile @Nullable Guard guard;

    protected Guarded() {}

    /** Returns a number that is unique in this JVM and grows with the order of creation. */
    public final long serial() {
        return serial;
    }

    /** Returns a number that grows with every change of this object itself. */
    public final long revision() {
        return revision.get();
    }

    /** Enforces the thread rule and counts a change. Call it before changing anything. */
    protected final void changing() {
        Guard current = guard;
        if (current != null) {
            current.admit(this);
        }
        revision.incrementAndGet();
    }
}
