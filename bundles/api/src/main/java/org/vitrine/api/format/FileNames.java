package org.vitrine.api.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What a location is, and which file it names. */
public final class FileNames {
    private static final String UNDECODED = "\uFFFD";

    private FileNames() {}

    public static boolean isWebAddress(String location) {
        return location.regionMatches(true, 0, "http://", 0, 7) || location.regionMatches(true, 0, "https://", 0, 8);
    }

    /** Tells a path from a URL, from {@code -} for standard input, and from nothing. */
    public static boolean isPath(String location) {
        return !location.isEmpty()
                && !location.equals("-")
                && !isWebAddress(location)
                && !location.regionMatches(true, 0, "file:/", 0, 6);
    }

    /**
     * Returns the file that a path names. A name in another encoding than the system's, such as Latin-1 from an old
     * archive, reaches Java without its odd bytes; it is found again in its folder, unless another reads the same.
     */
    public static Path file(String path) {
        Path typed = Path.of(path);
        if (!path.contains(UNDECODED) || Files.exists(typed)) {
            return typed;
        }
        Path found = Objects.requireNonNullElse(typed.getRoot(), Path.of(""));
        for (Path step : typed) {
            found = step.toString().contains(UNDECODED) ? only(found, step) : found.resolve(step);
        }
        return found;
    }

    private static Path only(Path folder, Path step) {
        try (Stream<Path> children = Files.list(folder)) {
            List<Path> alike = children.filter(
                            child -> String.valueOf(child.getFileName()).equals(step.toString()))
                    .toList();
            return alike.size() == 1 ? alike.get(0) : folder.resolve(step);
        } catch (IOException | UncheckedIOException unreadable) {
            return folder.resolve(step);
        }
    }
}
