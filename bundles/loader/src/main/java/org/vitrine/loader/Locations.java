package org.vitrine.loader;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.vitrine.api.format.FileNames;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.operations.Caller;

/** Opens what a user typed. */
final class Locations {
    private static final String STANDARD_INPUT = "-";

    private Locations() {}

    static String nameOf(String location) {
        return location.equals(STANDARD_INPUT) ? "standard input" : location;
    }

    static Source open(String location, Load load) throws IOException {
        if (location.equals(STANDARD_INPUT)) {
            return open(Caller.current().in(), nameOf(location), load);
        }
        return FileNames.isWebAddress(location) ? Web.download(location, load) : open(path(location), location, load);
    }

    /** Opens a model, which may be a folder that holds a series. */
    static Source openModel(String location, Registry<SceneFormat> formats, Load load) throws IOException {
        return location.equals(STANDARD_INPUT) || FileNames.isWebAddress(location)
                ? open(location, load)
                : openModel(path(location), location, formats, load);
    }

    static Source openModel(Path file, String name, Registry<SceneFormat> formats, Load load) throws IOException {
        return Files.isDirectory(file) ? Series.open(file, name, formats, load) : open(file, name, load);
    }

    static Source open(Path file, String name, Load load) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder, not a file");
        }
        return new Source(name, file.toString(), Content.of(file, name, load), Folder.around(file), load);
    }

    static Source open(InputStream in, String location, Load load) throws IOException {
        Content content = Content.drain(new WatchedStream(in, -1, load), location, load);
        if (FileNames.isWebAddress(location)) {
            URI address = Web.parse(location);
            return new Source(location, String.valueOf(address.getPath()), content, Web.around(address), load);
        }
        return new Source(location, content, Folder.around(path(location)), load);
    }

    private static Path path(String location) throws IOException {
        try {
            if (location.regionMatches(true, 0, "file:/", 0, 6)) {
                return Path.of(Web.parse(location.replaceFirst("(?i)^file://localhost/", "file:///")));
            } else if (location.matches("(?s)[A-Za-z][A-Za-z0-9+.-]+://.*")) {
                throw new IOException("only http, https and file addresses can be opened");
            }
            Path file = FileNames.file(location);
            if (location.contains("\uFFFD") && !Files.exists(file)) {
                throw new NoSuchFileException(
                        location, null, "its name is not in UTF-8, and no one file has it; rename the file");
            }
            return file;
        } catch (InvalidPathException e) {
            throw new NoSuchFileException(location, null, e.getReason());
        } catch (IllegalArgumentException e) {
            throw new IOException("not the address of a local file (" + e.getMessage() + ")", e);
        }
    }
}
