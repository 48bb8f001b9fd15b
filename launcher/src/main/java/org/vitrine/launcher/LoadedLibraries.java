package org.vitrine.launcher;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * A {@link Scratch} folder of native libraries on Windows, where a process cannot delete a library that it has loaded. It
 * deletes instead the folders of processes that have ended.
 */
final class LoadedLibraries {
    private static final String IN_USE = "libraries-in-use";

    private final Path folder;

    /** Windows lets nobody delete a file that is open like this, and closes it however the process ends. */
    @SuppressWarnings("UnusedVariable") // It must stay reachable.
    private final OutputStream mark;

    LoadedLibraries(Path folder) throws IOException {
        this.folder = folder;
        mark = new FileOutputStream(folder.resolve(IN_USE).toFile());
    }

    void deleteAbandoned() {
        File[] others = folder.toFile().getParentFile().listFiles((parent, name) -> name.startsWith(Scratch.PREFIX));
        for (File other : others == null ? new File[0] : others) {
            if (new File(other, IN_USE).delete()) {
                new Scratch(other.toPath()).delete();
            }
        }
    }
}
