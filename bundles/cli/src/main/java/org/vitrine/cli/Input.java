package org.vitrine.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vitrine.api.format.FileNames;
import org.vitrine.api.format.Messages;

/**
 * One model to read.
 *
 * @param location a path, a URL or {@code -}, as it was typed or found
 * @param folder its folder below the one that was named, ending in a slash, or empty
 */
record Input(String location, String folder) {

    private static final Pattern SUFFIX = Pattern.compile("(?i)(?<=.)\\.[^.]+(\\.gz)?$");

    /**
     * Replaces each folder by the models in it, in order of name.
     *
     * @param isModel judges a file's name
     * @param isSeries judges a folder, which stays if it is one model
     * @param problems hears of folders that give nothing
     */
    static List<Input> expand(
            List<String> arguments,
            boolean recursive,
            Predicate<String> isModel,
            Predicate<Path> isSeries,
            Consumer<String> problems) {
        List<Input> inputs = new ArrayList<>();
        for (String argument : arguments) {
            int before = inputs.size();
            if (!argument.equals("-") && isFolder(argument) && !isSeries.test(FileNames.file(argument))) {
                collect(FileNames.file(argument), "", recursive, isModel, isSeries, inputs, problems);
            } else {
                inputs.add(new Input(argument, ""));
            }
            if (inputs.size() == before) {
                problems.accept(argument + " holds no model files" + (recursive ? "" : "; --recursive looks below it"));
            }
        }
        return inputs;
    }

    private static boolean isFolder(String location) {
        try {
            return FileNames.isPath(location) && Files.isDirectory(FileNames.file(location));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static void collect(
            Path folder,
            String below,
            boolean recursive,
            Predicate<String> isModel,
            Predicate<Path> isSeries,
            List<Input> inputs,
            Consumer<String> problems) {
        List<Path> children;
        try (Stream<Path> listing = Files.list(folder)) {
            children = listing.filter(
                            child -> !String.valueOf(child.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            problems.accept(folder + " cannot be read");
            return;
        }
        for (Path child : children) {
            String name = String.valueOf(child.getFileName());
            if (!Files.isDirectory(child)) {
                if (isModel.test(name)) {
                    inputs.add(new Input(child.toString(), below));
                }
            } else if (recursive && isSeries.test(child)) {
                inputs.add(new Input(child.toString(), below));
            } else if (recursive && !Files.isSymbolicLink(child)) {
                collect(child, below + name + "/", true, isModel, isSeries, inputs, problems);
            }
        }
    }

    /** Returns the location to print: as it was typed, but for the password of a URL. */
    String shown() {
        return FileNames.isWebAddress(location) ? Messages.printable(location) : location;
    }

    /** Returns the local file, unless this is a web address, standard input or a name that no file can have. */
    Optional<Path> file() {
        if (location.equals("-") || FileNames.isWebAddress(location)) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    location.regionMatches(true, 0, "file:/", 0, 6)
                            ? Path.of(URI.create(location.replaceFirst("(?i)^file://localhost/", "file:///")
                                    .replace(" ", "%20")))
                            : FileNames.file(location));
        } catch (IllegalArgumentException noPath) {
            // The loader says what is wrong with it, when its turn comes.
            return Optional.empty();
        }
    }

    /** Returns a name that a file can have on this system. */
    String fileName() {
        if (location.equals("-")) {
            return "stdin";
        }
        String path = FileNames.isWebAddress(location)
                ? location.replaceFirst("[?#].*", "").replaceFirst("//[^/]*@", "//")
                : location;
        String name = new File(path).getName();
        try {
            return name.replace(".", "").isEmpty() ? "model" : Path.of(name).toString();
        } catch (InvalidPathException e) {
            return name.replaceAll("[^\\w.-]", "_");
        }
    }

    /** Returns the file's name without its suffix. */
    String stem() {
        return SUFFIX.matcher(fileName()).replaceFirst("");
    }
}
