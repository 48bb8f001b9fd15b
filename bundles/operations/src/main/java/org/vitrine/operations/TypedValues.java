package org.vitrine.operations;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vitrine.api.format.FileNames;

/** Finds what was meant by a value that was typed with quotes, a comment after it, or {@code ~} for the home folder. */
public final class TypedValues {
    private static final Pattern QUOTED =
            Pattern.compile("(?:\"([^\"]*)\"|'([^']*)'|\u201C([^\u201D]*)\u201D)(?:\\s+[#;].*)?");

    private TypedValues() {}

    /** Returns a value without the quotes around it and the comment after it. */
    public static String bare(String value) {
        Matcher quoted = QUOTED.matcher(value.strip());
        if (!quoted.matches()) {
            return value.strip().replaceFirst("\\s+[#;](\\s.*|$)", "");
        }
        return quoted.group(quoted.group(1) != null ? 1 : quoted.group(2) != null ? 2 : 3);
    }

    /**
     * Returns the location that a value names, where a relative path starts at {@code folder}. A file may have quotes,
     * {@code #} or spaces in its name, so one that exists as typed is taken as it is.
     */
    public static String location(String value, Path folder) {
        if (FileNames.isPath(value) && exists(folder, value)) {
            return folder.resolve(value).toString();
        }
        String bare = bare(value);
        if (!FileNames.isPath(bare)) {
            return bare;
        }
        String uncommented = bare.replaceFirst("\\s+#.*", "");
        String path = home(exists(folder, home(bare)) || !exists(folder, home(uncommented)) ? bare : uncommented);
        return folder.resolve(path).toString();
    }

    /** Returns the location on a line of a list, unless the line is a comment. */
    public static Optional<String> listed(String line) {
        Path here = Caller.file(".");
        if (FileNames.isPath(line) && exists(here, line)) {
            return Optional.of(line);
        }
        String bare = bare(line);
        return line.stripLeading().startsWith("#") && !exists(here, bare) ? Optional.empty() : Optional.of(home(bare));
    }

    /** Spells out a leading {@code ~}, unless there really is a folder of that name. */
    public static String home(String path) {
        if (!path.matches("(?s)~([/\\\\].*)?") || Files.isDirectory(Caller.file("~"))) {
            return path;
        }
        return Objects.requireNonNullElse(Caller.current().environment().get("HOME"), System.getProperty("user.home"))
                + path.substring(1);
    }

    private static boolean exists(Path folder, String path) {
        try {
            return Files.exists(folder.resolve(path));
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
