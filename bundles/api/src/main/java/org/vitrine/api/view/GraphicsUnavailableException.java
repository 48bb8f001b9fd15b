package org.vitrine.api.view;

/** There is no usable OpenGL driver, or no display for a window. The message says what to install or do. */
public final class GraphicsUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public GraphicsUnavailableException(String message) {
        super(message);
    }
}
