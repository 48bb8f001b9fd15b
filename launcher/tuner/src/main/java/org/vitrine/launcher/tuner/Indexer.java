package org.vitrine.launcher.tuner;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vitrine.operations.reserve.Declaration;
import org.vitrine.operations.reserve.Descriptors;
import org.vitrine.operations.reserve.Needs;
import org.vitrine.operations.reserve.Shelf;

/**
 * Writes the index of the run set's bundles that wait until they are needed, and lists those of them that the core
 * imports from. The launcher starts the core.
 */
public final class Indexer {
    private static final Pattern CORE = Pattern.compile(
            "(org\\.osgi\\..*|org\\.apache\\.felix\\.scr|org\\.vitrine\\.(operations|loader|viewer|cli|workshop))-.*");

    private Indexer() {}

    /** Takes the index's path, which is in the run set's folder. */
    public static void main(String[] args) throws IOException {
        Path index = Path.of(args[0]);
        Map<Path, Declaration> waiting = new TreeMap<>();
        Set<String> importedByCore = new HashSet<>();
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(index.resolveSibling(""), "*.jar")) {
            for (Path jar : jars) {
                Declaration declared = Descriptors.read(jar);
                Set<String> imports =
                        declared.needs().stream().filter(Needs::isJavaPackage).collect(Collectors.toSet());
                if (CORE.matcher(name(jar)).matches()) {
                    importedByCore.addAll(imports);
                } else {
                    waiting.put(jar, new Declaration(declared.offers(), imports, declared.passive()));
                }
            }
        }
        Files.write(index, Shelf.index(List.copyOf(waiting.keySet())));
        Files.write(
                index.resolveSibling("imported.txt"),
                Declaration.take(waiting, importedByCore).stream()
                        .map(Indexer::name)
                        .toList());
    }

    private static String name(Path jar) {
        return String.valueOf(jar.getFileName());
    }
}
