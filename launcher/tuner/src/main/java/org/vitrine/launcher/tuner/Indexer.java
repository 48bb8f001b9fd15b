package org.vitrine.launcher.tuner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vitrine.operations.reserve.Shelf;

/** Writes the index of the run set's bundles that wait until they are needed. The launcher starts the others. */
public final class Indexer {
    private static final Pattern CORE = Pattern.compile(
            "(org\\.osgi\\..*|org\\.apache\\.felix\\.scr|org\\.vitrine\\.(operations|loader|viewer|cli|workshop))-.*");

    private Indexer() {}

    /** Takes the index's path, which is in the run set's folder. */
    public static void main(String[] args) throws IOException {
        Path index = Path.of(args[0]);
        try (Stream<Path> files = Files.list(index.resolveSibling(""))) {
            List<Path> waiting = files.filter(file -> file.toString().endsWith(".jar"))
                    .filter(jar ->
                            !CORE.matcher(String.valueOf(jar.getFileName())).matches())
                    .toList();
            Files.writeString(index, String.join("\n", Shelf.index(waiting)) + "\n");
        }
    }
}
