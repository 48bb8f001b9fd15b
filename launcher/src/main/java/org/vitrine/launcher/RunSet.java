package org.vitrine.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Finds the bundles that the build resolved: inside the launcher's jar from Maven, beside it in the distribution. */
final class RunSet {
    private static final String PACKED = "org/vitrine/launcher/bundles/";

    private RunSet() {}

    /** Returns the bundles' folder, unpacking them into {@code scratch} if need be. */
    static File folder(Scratch scratch) throws IOException {
        Optional<File> home = home();
        if (home.isPresent()) {
            return new File(home.get(), "bundles");
        }
        URL packed = Objects.requireNonNull(RunSet.class.getResource("/" + PACKED));
        return packed.openConnection() instanceof JarURLConnection connection
                ? unpack(connection, scratch.path().resolve("bundles")).toFile()
                : file(packed);
    }

    /** Returns the index, which starts a line with each bundle that can wait until it is needed. */
    static Path index(File folder) {
        return folder.toPath().resolve("offers.tsv");
    }

    static Set<String> waiting(File folder) throws IOException {
        Set<String> names = new HashSet<>();
        for (String line : Files.readAllLines(index(folder))) {
            names.add(line.substring(0, line.indexOf('\t')));
        }
        return names;
    }

    /** Returns the waiting bundles that the others import from, which must be installed all the same. */
    static List<String> imported(File folder) throws IOException {
        return Files.readAllLines(folder.toPath().resolve("imported.txt"));
    }

    /** Returns the bundles' files in order of name. */
    static List<File> jars(File folder) throws IOException {
        File[] jars = folder.listFiles((parent, name) -> name.endsWith(".jar"));
        if (jars == null) {
            throw new IOException("the installation is incomplete: " + folder + " is missing");
        }
        Arrays.sort(jars);
        return List.of(jars);
    }

    /** Returns the folder of the distribution, unless the launcher came from Maven. */
    static Optional<File> home() throws IOException {
        // Searching the launcher alone spares a search through the JDK's modules.
        File launcher = placeOf(RunSet.class);
        return holdsBundles(launcher)
                ? Optional.empty()
                : Optional.of(launcher.getParentFile().getParentFile());
    }

    private static boolean holdsBundles(File launcher) throws IOException {
        if (launcher.isDirectory()) {
            return new File(launcher, PACKED).exists();
        }
        try (JarFile jar = new JarFile(launcher, false)) {
            return jar.getEntry(PACKED) != null;
        }
    }

    private static Path unpack(JarURLConnection connection, Path folder) throws IOException {
        Files.createDirectory(folder);
        connection.setUseCaches(false);
        try (JarFile launcher = connection.getJarFile()) {
            for (JarEntry entry : Collections.list(launcher.entries())) {
                if (entry.getName().startsWith(PACKED) && !entry.isDirectory()) {
                    try (InputStream in = launcher.getInputStream(entry)) {
                        Files.copy(in, folder.resolve(Path.of(entry.getName()).getFileName()));
                    }
                }
            }
        }
        return folder;
    }

    /** Returns the jar or folder that a class came from. */
    static File placeOf(Class<?> type) throws IOException {
        return file(type.getProtectionDomain().getCodeSource().getLocation());
    }

    private static File file(URL url) throws IOException {
        try {
            // Unlike File, Path takes the server of a network path.
            return Path.of(url.toURI()).toFile();
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new IOException("cannot find the bundles from " + url, e);
        }
    }
}
