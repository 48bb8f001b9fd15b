package org.vitrine.api;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Enforces the thread rule of {@link Guarded} for a program that draws scenes. Applications never need one. */
public final class Guard implements AutoCloseable {
    private record Claim(Thread owner, Consumer<Guarded> onChange) {}

    private volatile @Nullable Claim claim;

    /** Creates a guard that lets only {@code owner} change its parts, and reports each change on that thread. */
    public Guard(Thread owner, Consumer<Guarded> onChange) {
        claim = new Claim(owner, onChange);
    }

    /**
     * Puts a part under this guard, taking it from any other guard of the same thread.
     *
     * @throws IllegalStateException if another thread's guard holds it
     */
    public void protect(Guarded part) {
        Guard other = part.guard;
        Claim theirs = other == null ? null : other.claim;
        Claim ours = claim;
        if (theirs != null && ours != null && !theirs.owner.equals(ours.owner)) {
            throw new IllegalStateException(part + " is on screen in another Vitrine: close that view first");
        }
        part.guard = this;
    }

    /** Frees one part, if it is under this guard. */
    public void release(Guarded part) {
        if (part.guard == this) {
            part.guard = null;
        }
    }

    /** Frees every part that is still under this guard. */
    @Override
    public void close() {
        claim = null;
    }

    void admit(Guarded part) {
        Claim current = claim;
        if (current == null) {
            return;
        }
        if (!Thread.currentThread().equals(current.owner)) {
            throw new IllegalStateException("%s is on screen: change it inside View.edit, not on thread '%s'"
                    .formatted(part, Thread.currentThread().getName()));
        }
        current.onChange.accept(part);
    }
}
