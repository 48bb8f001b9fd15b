package org.vitrine.operations;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** A file that appears whole or not at all. It is written under another name, and takes its own at {@link #commit}. */
public final class WholeFile implements Closeable {
    private final Path destination;
    private final Path written;
    private final OutputStream stream;

    /** Makes the folder. A device or a pipe is written to directly, since it must never be replaced. */
    public WholeFile(Path file) throws IOException {
        destination = file.toAbsolutePath();
        Path folder = destination.getParent();
        if (folder == null || Files.isDirectory(destination)) {
            throw new IOException("it is a folder, not a file");
        } else if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        boolean special = Files.exists(destination) && !Files.isRegularFile(destination);
        // Not createTempFile: its owner-only permissions would stay with the finished file.
        written = special
                ? destination
                : folder.resolve(".vitrine-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        stream = new BufferedOutputStream(
                Files.newOutputStream(written, special ? StandardOpenOption.WRITE : StandardOpenOption.CREATE_NEW),
                1 << 16);
    }

    public static void write(Path file, byte[] bytes) throws IOException {
        try (WholeFile whole = new WholeFile(file)) {
            whole.stream.write(bytes);
            whole.commit();
        }
    }

    public Path destination() {
        return destination;
    }

    /** Returns where the bytes go until the commit, for another program to write them. */
    public Path draft() {
        return written;
    }

    public OutputStream stream() {
        return stream;
    }

    public void commit() throws IOException {
        stream.close();
        if (!written.equals(destination)) {
            Files.move(written, destination, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Deletes what was not committed. */
    @Override
    public void close() throws IOException {
        try {
            stream.close();
        } catch (IOException diskStillFull) {
            // The failure that brought us here is the one to report, and the draft must go regardless.
        }
        if (!written.equals(destination)) {
            Files.deleteIfExists(written);
        }
    }
}
