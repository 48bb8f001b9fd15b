package org.vitrine.api.format;

import java.io.IOException;

/**
 * No format that is installed now takes a file, so trying again after {@link SceneLoader#onFormatsChanged} may work.
 * The message names the file and is safe to print.
 */
public final class UnknownFormatException extends IOException {
    private static final long serialVersionUID = 1L;

    /** Says why {@code file} found no format. */
    public UnknownFormatException(String file, String problem) {
        this(file + ": " + problem);
    }

    /** Takes a finished message, which should name the file. */
    public UnknownFormatException(String message) {
        super(Messages.printable(message));
    }
}
