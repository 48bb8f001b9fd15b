package org.vitrine.cli;

/** The command line or the config file is wrong, so nothing was done. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }

    UsageException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Runs a step in which a refused value is the user's mistake. */
    static void check(Runnable step) {
        try {
            step.run();
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e);
        }
    }
}
