package org.vitrine.api.view;

/** One message for the user. */
public record Notice(Level level, String text) {
    /** How much it matters. Information is for windows; the rest also belongs on standard error. */
    public enum Level {
        INFO,
        WARNING,
        ERROR
    }

    public static Notice info(String text) {
        return new Notice(Level.INFO, text);
    }

    public static Notice warning(String text) {
        return new Notice(Level.WARNING, text);
    }

    public static Notice error(String text) {
        return new Notice(Level.ERROR, text);
    }
}
