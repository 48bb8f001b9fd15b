package org.vitrine.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.vitrine.lwjgl.host.UserFolders;

/** A private folder that one owner fills and deletes, so that instances running at once share nothing. */
record Scratch(Path path) {
    static final String PREFIX = "vitrine-";

    private static final boolean POSIX = File.separatorChar == '/';
    private static final File MEMORY = new File("/dev/shm");
    private static final long ROOMY_BYTES = 1L << 30;

    /**
     * Makes a folder from which native libraries can be loaded: in memory, where Felix's many small files cost least,
     * unless the user has chosen a temporary folder; else in the temporary folder; else in the cache.
     */
    static Scratch create(UserFolders folders) throws IOException {
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        List<Path> parents = temporary.equals(Path.of("/tmp")) && MEMORY.getUsableSpace() > ROOMY_BYTES
                ? List.of(MEMORY.toPath(), temporary, folders.cache())
                : List.of(temporary, folders.cache());
        IOException failure = new IOException(
                "cannot write and run files in " + temporary + " or " + folders.cache() + ": set TMPDIR");
        for (Path parent : POSIX ? parents : loadableOnWindows(parents)) {
            try {
                return createIn(parent.equals(folders.cache()) ? Files.createDirectories(parent) : parent);
            } catch (IOException e) {
                failure.addSuppressed(e);
            }
        }
        throw failure;
    }

    /** Java loads libraries, and reads its command line, in the ANSI code page, which an account's name may not fit. */
    private static List<Path> loadableOnWindows(List<Path> parents) {
        Path system = Path.of(Objects.requireNonNullElse(System.getenv("SystemRoot"), "C:\\Windows"), "Temp");
        CharsetEncoder ansi =
                Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder();
        return Stream.concat(parents.stream(), Stream.of(system))
                .filter(parent -> ansi.canEncode(parent.toString()))
                .toList();
    }

    private static Scratch createIn(Path parent) throws IOException {
        // Files.createTempDirectory would seed a SecureRandom, which start-up cannot afford. Creation is exclusive.
        Path path = parent.resolve(
                PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        if (!POSIX) {
            return new Scratch(Files.createDirectory(path));
        }
        var ownerOnly = PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));
        Scratch scratch = new Scratch(Files.createDirectory(path, ownerOnly));
        if (!Files.isExecutable(Files.createFile(path.resolve("probe"), ownerOnly))) {
            scratch.delete();
            throw new IOException(parent + " is mounted without the right to execute");
        }
        return scratch;
    }

    /** Deletes as much as the system allows. */
    void delete() {
        delete(path.toFile());
    }

    private static void delete(File file) {
        if (file.delete()) {
            return;
        }
        File[] children = file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
            file.delete();
        }
    }
}
