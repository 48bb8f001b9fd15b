package org.vitrine.api.effect;

/** A shader cannot run: it does not compile or link, or needs what the driver lacks. The message names file and line. */
public final class ShaderException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ShaderException(String message) {
        super(message);
    }
}
