package org.vitrine.api.format;

import java.io.IOException;

/**
 * A format passes on a sound file that uses something it lacks. The loader tries the next format, and shows this
 * message only if there is none.
 */
public final class UnsupportedSceneException extends IOException {
    private static final long serialVersionUID = 1L;

    /** Says what {@code file} needs. */
    public UnsupportedSceneException(String file, String problem) {
        super(Messages.printable(file + ": " + problem));
    }
}
