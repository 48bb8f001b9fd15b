package org.vitrine.viewer.view;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * Decides when a watched file is to be loaded again. On Windows an exporter, a sync client or a virus scanner may hold a
 * file for a while, and letting go changes neither its size nor its time.
 */
final class FileWatch {
    /** How many looks pass before each further try of a file that has not changed. */
    private static final int[] PAUSES = {1, 8, 32};

    private final Predicate<Path> isReadable;
    private String loadedStamp = "";
    private String seenStamp = "";
    private int failures;
    private int looksUntilRetry = -1;

    FileWatch() {
        this(FileWatch::canRead);
    }

    FileWatch(Predicate<Path> isReadable) {
        this.isReadable = isReadable;
    }

    /** Notes that a load starts. */
    void loading(String file) {
        String stamp = stamp(file);
        failures = stamp.equals(loadedStamp) ? failures : 0;
        loadedStamp = stamp;
        looksUntilRetry = -1;
    }

    /** Notes that the load has failed. Where the loader has no fault to find with the file, a side file may be held. */
    void failed(Throwable failure) {
        if (failure.getClass() == IOException.class && failures < PAUSES.length) {
            looksUntilRetry = PAUSES[failures++];
        }
    }

    /** Takes one of the regular looks. A changed file is due once it has stayed the same since the last look. */
    boolean isDue(String file) {
        String now = stamp(file);
        boolean settled = !now.isEmpty() && now.equals(seenStamp);
        seenStamp = now;
        looksUntilRetry -= looksUntilRetry > 0 ? 1 : 0;
        return settled && (!now.equals(loadedStamp) || looksUntilRetry == 0) && isReadable.test(Path.of(file));
    }

    /** Returns what changes when a file does, or nothing for a URL, a pipe or a file that is away. */
    private static String stamp(String file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(Path.of(file), BasicFileAttributes.class);
            return attributes.isRegularFile()
                    ? attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " " + attributes.size()
                    : "";
        } catch (IOException | InvalidPathException e) {
            return "";
        }
    }

    private static boolean canRead(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            in.read();
            return true;
        } catch (IOException held) {
            return false;
        }
    }
}
