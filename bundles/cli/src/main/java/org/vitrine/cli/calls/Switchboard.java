package org.vitrine.cli.calls;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** A folder of {@link Line}s, each of which takes one call at a time. */
public final class Switchboard implements Closeable {
    private static final int LINES = 32;
    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rwx------");

    private final Path folder;
    private final List<Line> lines = new ArrayList<>();

    /** Makes the folder anew, and returns when it takes calls. Each is answered on a thread of its own. */
    public Switchboard(Path folder, Consumer<Call> answer) throws IOException {
        this.folder = folder;
        delete(folder);
        List<String> command = new ArrayList<>(List.of("mkfifo"));
        for (int i = 0; i < LINES; i++) {
            Line line = new Line(folder.resolve("line-" + i), answer);
            line.pipes().forEach(pipe -> command.add(pipe.toString()));
            lines.add(line);
        }
        Process making = new ProcessBuilder(command).redirectErrorStream(true).start();
        String complaint = new String(making.getInputStream().readAllBytes(), Charset.defaultCharset());
        if (making.onExit().join().exitValue() != 0) {
            throw new IOException("cannot make pipes in " + folder + ": "
                    + complaint.lines().findFirst().orElse(""));
        }
        for (Line line : lines) {
            line.start();
        }
    }

    public static boolean isSupported() {
        return File.separatorChar == '/';
    }

    /** Returns the folder for this user's switchboards, making it if need be. {@code lib/call.sh} looks in the same. */
    public static Path home(Path cache) throws IOException {
        String runtime = System.getenv().getOrDefault("XDG_RUNTIME_DIR", "");
        Path home = runtime.startsWith("/") ? Path.of(runtime, "vitrine") : cache.resolve("run");
        Files.createDirectories(home, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
        PosixFileAttributes found = Files.readAttributes(home, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        // Java cannot name a user who has no account, as in a container, but a file of theirs can.
        Path probe = Files.createTempFile(home, "probe", "");
        try {
            if (!found.isDirectory()
                    || !found.permissions().equals(OWNER_ONLY)
                    || !found.owner().equals(Files.getOwner(probe))) {
                throw new IOException(home + " must be a folder of this user's that nobody else can enter");
            }
        } finally {
            Files.delete(probe);
        }
        return home;
    }

    /** Tells whether calls can still come, which they cannot once a logout has removed the folder. */
    public boolean isReachable() {
        return Files.isDirectory(folder);
    }

    /** Takes no more calls. Those under way go on. */
    @Override
    public synchronized void close() {
        if (!lines.isEmpty()) {
            lines.forEach(Line::retire);
            lines.clear();
            delete(folder);
        }
    }

    /** Deletes a switchboard's folder, as far as it can. */
    public static void delete(Path folder) {
        File[] children = Files.isSymbolicLink(folder) ? null : folder.toFile().listFiles();
        for (File child : children == null ? new File[0] : children) {
            delete(child.toPath());
        }
        folder.toFile().delete();
    }
}
