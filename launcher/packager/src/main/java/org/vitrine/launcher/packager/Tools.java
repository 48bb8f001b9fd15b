package org.vitrine.launcher.packager;

import java.io.IOException;
import java.nio.file.Path;

/** The programs of the JDK and of the system. */
interface Tools {
    boolean has(String program);

    /** Runs a program in a folder and returns its standard output. A word may be a list of words. Throws if it fails. */
    String run(Path folder, Object... words) throws IOException;
}
