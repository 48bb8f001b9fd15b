package org.vitrine.ui.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.vitrine.api.format.FormatInfo;
import org.vitrine.operations.Models;

/** The models in a folder, in order of name. */
final class Folder {
    private Folder() {}

    /** Returns the model so many places from a file, going round; or, for a folder, the first model in it. */
    static Optional<Path> step(Path from, int places, List<FormatInfo> formats) throws IOException {
        boolean isFolder = Files.isDirectory(from);
        Path folder = isFolder ? from : Objects.requireNonNullElse(from.getParent(), Path.of(""));
        List<Path> models;
        try (Stream<Path> files = Files.list(folder)) {
            models = files.filter(file ->
                            Models.isModel(String.valueOf(file.getFileName()), formats) && !Files.isDirectory(file))
                    .sorted()
                    .toList();
        }
        if (models.isEmpty()) {
            return Optional.empty();
        }
        // The file itself may be gone, or have no model's name: then it lies between two.
        int found = isFolder ? -1 : Collections.binarySearch(models, from);
        int index = found >= 0 ? found + places : -found - 1 + (places > 0 ? places - 1 : places);
        return Optional.of(models.get(Math.floorMod(index, models.size()))).filter(next -> !next.equals(from));
    }
}
