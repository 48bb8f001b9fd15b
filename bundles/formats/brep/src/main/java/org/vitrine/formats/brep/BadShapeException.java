package org.vitrine.formats.brep;

/** A piece of a model makes no sense, or is of a kind that cannot be drawn. The rest of the model may be sound. */
public final class BadShapeException extends RuntimeException {
    private static final long serialVersionUID = 1;
    /** Takes the cause, worded to follow a colon. */
    public BadShapeException(String problem) {
        super(problem);
    }
    /** Returns the cause. */
    public String problem() {
        return String.valueOf(getMessage());
    }
}
