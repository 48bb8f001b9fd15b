package org.vitrine.loader;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;

/** A folder on disk. Nothing named from here reaches the network. */
final class Folder implements Place {
    private final Path path;
    private final Path modelFolder;
    private final Map<Path, Map<String, Path>> listings;

    private Folder(Path path, Path modelFolder, Map<Path, Map<String, Path>> listings) {
        this.path = path;
        this.modelFolder = modelFolder;
        this.listings = listings;
    }

    /** Returns the folder that holds a model. */
    static Folder around(Path model) {
        Path folder = parent(model);
        return new Folder(folder, folder, new ConcurrentHashMap<>());
    }

    private static Path parent(Path file) {
        Path parent = file.toAbsolutePath().getParent();
        return parent == null ? file.toAbsolutePath() : parent;
    }

    @Override
    public Optional<Source> find(SideName reference, Load load) throws IOException {

        List<String> candidates = new ArrayList<>(absolutePaths(reference));
        candidates.addAll(reference.allCandidates());
        for (String candidate : candidates) {
            Optional<Path> file = locate(candidate);
            if (file.isEmpty()) {
                continue;
            }
            Path real = file.get().toRealPath();
            if (!load.options().confined() || real.startsWith(modelFolder.toRealPath())) {
                String name = String.valueOf(file.get().getFileName());
                Folder folder = new Folder(parent(file.get()), modelFolder, listings);
                return Optional.of(
                        load.sideFile(real, () -> new Source(name, Content.of(real, name, load), folder, load)));
            }
        }
        // The same answer whether or not it exists, so that a confined model learns nothing of the disk.
        if (load.options().confined()
                && (reference.isAbsolute()
                        || SideName.unescaped(reference.text()).contains("../"))) {
            throw new AccessDeniedException(null, null, "it is outside the model's folder");
        } else if (reference.isWebAddress()) {
            throw new AccessDeniedException(null, null, "a local model may not reach the network");
        }
        return Optional.empty();
    }

    /** Leaves out paths that start with two slashes, which Windows would fetch from another machine. */
    private static List<String> absolutePaths(SideName reference) {
        return reference.spellings().stream()
                .map(spelling -> spelling.replaceFirst("(?i)^file:(//(localhost)?)?(/(?=[a-z]:))?", ""))
                .filter(spelling -> spelling.matches("(?s)([A-Za-z]:)?/[^/?].*"))
                .toList();
    }

    private Optional<Path> locate(String candidate) {
        try {
            Path exact = path.resolve(candidate);
            if (Files.isRegularFile(exact)) {
                return Optional.of(exact);
            } else if (path.getFileSystem().getPath(candidate).isAbsolute()) {
                return Optional.empty();
            }
        } catch (InvalidPathException notOnThisSystem) {
            return Optional.empty();
        }
        Path at = path;
        for (String step : candidate.split("/+", -1)) {
            boolean moves = step.equals(".") || step.equals("..");
            at = moves
                    ? at.resolve(step)
                    : listings.computeIfAbsent(at, Folder::list).get(SideName.fold(step));
            if (at == null) {
                return Optional.empty();
            }
        }
        return Optional.of(at).filter(Files::isRegularFile);
    }

    private static Map<String, Path> list(Path folder) {
        Map<String, Path> children = new HashMap<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            for (Path child : listing) {
                String name = SideName.fold(String.valueOf(child.getFileName()));
                children.merge(name, child, BinaryOperator.minBy(Comparator.naturalOrder()));
            }
        } catch (IOException | DirectoryIteratorException unreadable) {
            return Map.of();
        }
        return children;
    }
}
