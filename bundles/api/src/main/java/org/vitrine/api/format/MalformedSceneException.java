package org.vitrine.api.format;

import java.io.IOException;

/** A file's content is wrong. The message names the file, the place and the cause, and is safe to print. */
public final class MalformedSceneException extends IOException {
    private static final long serialVersionUID = 1L;

    /** Describes a fault of the file as a whole. */
    public MalformedSceneException(String file, String problem) {
        this(file + ": " + problem);
    }

    /** Takes a finished message, which should name the file. */
    public MalformedSceneException(String message) {
        super(Messages.printable(message));
    }

    /** Describes a fault in a text file, whose first line is 1. */
    public static MalformedSceneException atLine(String file, long line, String problem) {
        return new MalformedSceneException(file + ", line " + line, problem);
    }

    /** Describes a fault in a binary file, whose first byte is 0. */
    public static MalformedSceneException atOffset(String file, long offset, String problem) {
        return new MalformedSceneException(file + ", byte " + offset, problem);
    }
}
