package org.vitrine.formats.dxf;

import java.io.IOException;
import java.nio.ByteBuffer;

/** The groups of a file in order. Each is a code, which says what it means, and a value. */
interface Groups {
    /** Moves to the next group and returns its code, or -1 where the file ends before a whole group. */
    int next() throws IOException;

    /** Returns the value of a group whose code is that of a number. */
    double number() throws IOException;

    /** Returns the value of a group whose code is that of a string, as a view of the file. */
    ByteBuffer bytes();

    /** Returns the place of the group in the file. */
    int offset();

    IOException error(int offset, String problem);
}
