package org.vitrine.viewer.plugins;

/** Whoever supplied code or data that the viewer runs: it is charged for GPU objects, and blamed for failures. */
public interface Owner {
    /** Takes the owner out of use, and says why once. */
    void disable(Throwable cause);

    /** Tells whether this is a plugin, whose failure never reaches the program that asked for a picture. */
    default boolean isPlugin() {
        return false;
    }
}
