package org.vitrine.shell.internal;

import java.io.File;

/** The {@code ~/} that people type for their home folder, which Gogo does not know. */
final class HomeFolder {
    private HomeFolder() {}

    /** Spells out a leading {@code ~/}, unless there really is a folder of that name. */
    static String expand(String path) {
        if (!path.startsWith("~/") || new File("~").isDirectory()) {
            return path;
        }
        return System.getenv().getOrDefault("HOME", System.getProperty("user.home")) + path.substring(1);
    }
}
