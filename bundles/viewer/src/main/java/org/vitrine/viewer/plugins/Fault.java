package org.vitrine.viewer.plugins;

import java.util.Objects;
import org.vitrine.api.effect.ShaderException;
import org.vitrine.operations.Failures;

/** A failure together with who is to blame. It passes unchanged through the code of others. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Owner owner;
    private final Throwable failure;

    private Fault(Owner owner, Throwable failure) {
        super(describe(failure), failure, false, false);
        this.owner = owner;
        this.failure = failure;
    }

    /** Blames an owner, unless the failure already names another. */
    public static Fault of(Owner owner, Throwable failure) {
        return failure instanceof Fault known ? known : new Fault(owner, failure);
    }

    /** Runs foreign code, and disables whoever is to blame if it fails. Returns whether it ran to its end. */
    public static boolean contain(Owner owner, Runnable code) {
        try {
            code.run();
            return true;
        } catch (Throwable e) {
            of(owner, e).disableOwner();
            return false;
        }
    }

    /** Puts a failure in words for the user. */
    public static String describe(Throwable failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), "");
        if (failure instanceof ShaderException) {
            return message;
        }
        return "it threw " + failure.getClass().getSimpleName() + (message.isEmpty() ? "" : ": " + message)
                + Failures.place(failure);
    }

    public Owner owner() {
        return owner;
    }

    public void disableOwner() {
        owner.disable(failure);
    }

    /** Throws the failure as it first was. */
    public RuntimeException rethrow() {
        if (failure instanceof Error error) {
            throw error;
        }
        throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
    }
}
