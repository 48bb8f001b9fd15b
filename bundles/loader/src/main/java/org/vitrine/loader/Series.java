package org.vitrine.loader;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;

/** Finds the folders that are one model. */
final class Series {
    private Series() {}

    /** Lists a folder's files if it has nothing else, and they look like those of a format that reads series. Empty otherwise. */
    static List<Path> in(Path folder, Registry<SceneFormat> formats) {
        try (Stream<Path> listing = Files.list(folder)) {
            List<Path> files = listing.filter(
                            file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
            if (!files.stream().allMatch(Files::isRegularFile)) {
                return List.of();
            }
            List<SceneSource> heads = new ArrayList<>();
            for (int i = 0; i < 3 && !files.isEmpty(); i++) {
                Path file = files.get(i * (files.size() - 1) / 2);
                try (InputStream in = Files.newInputStream(file)) {
                    heads.add(SceneSource.of(file.toString(), in.readNBytes(SceneSource.HEAD_BYTES)));
                }
            }
            return !files.isEmpty() && formats.best().stream().anyMatch(plugin -> readsAll(plugin, heads))
                    ? files
                    : List.of();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    /** Notes and indexes lie among the slices, so two of the three are enough. */
    private static boolean readsAll(Plugin<SceneFormat> plugin, List<SceneSource> heads) {
        try {
            SceneFormat format = plugin.service();
            return format.readsSeries()
                    && heads.stream().filter(format::recognizes).count() >= 2;
        } catch (IOException | RuntimeException | LinkageError broken) {
            // Loading a file tells the user of a broken format.
            return false;
        }
    }

    /** Opens the middle file, which stands for all. */
    static Source open(Path folder, String name, Registry<SceneFormat> formats, Load load) throws IOException {
        List<Path> files = in(folder, formats);
        if (files.isEmpty()) {
            throw new IOException("it is a folder, not a file");
        }
        return Locations.open(files.get((files.size() - 1) / 2), name, load)
                .withSeries(files.stream()
                        .map(file -> String.valueOf(file.getFileName()))
                        .toList());
    }
}
