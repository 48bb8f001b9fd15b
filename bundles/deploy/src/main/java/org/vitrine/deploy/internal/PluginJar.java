package org.vitrine.deploy.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** The bytes of a whole, undamaged bundle. They are read once, so what is checked is what gets installed. */
final class PluginJar {
    private static final int END_RECORD = 0x06054b50;
    private static final int END_RECORD_BYTES = 22;
    private static final int LONGEST_COMMENT_BYTES = 0xffff;
    private static final long LARGEST_BYTES = 1L << 30;

    /** The system would not hand over the bytes. Unlike a fault in them, that can pass with no change to the file. */
    static final class UnreadableException extends IOException {
        private static final long serialVersionUID = 1;

        UnreadableException(@Nullable String reason, IOException cause) {
            super("cannot be read: " + reason, cause);
        }
    }

    private final Path file;
    private final byte[] bytes;
    private final String symbolicName;
    private final Version version;

    /** @throws IOException whose message says, after the file's name, what is wrong with it */
    PluginJar(Path file, byte[] bytes) throws IOException {
        this.file = file;
        this.bytes = bytes;
        if (bytes.length >= 2 && (bytes[0] != 'P' || bytes[1] != 'K')) {
            throw new IOException("is not a jar file");
        }
        if (!hasEndRecord(bytes)) {
            throw new IOException("is incomplete: it was cut short, or is still being copied");
        }
        Attributes headers = verify(bytes).getMainAttributes();
        String header = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
        if (header == null) {
            throw new IOException("is not a bundle: its manifest has no Bundle-SymbolicName; build it with bnd");
        }
        this.symbolicName = header.split(";", -1)[0].strip();
        try {
            this.version = Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION));
        } catch (IllegalArgumentException e) {
            throw new IOException("is not a valid bundle: " + e.getMessage(), e);
        }
    }

    Version version() {
        return version;
    }

    Path file() {
        return file;
    }

    String symbolicName() {
        return symbolicName;
    }

    InputStream open() {
        return new ByteArrayInputStream(bytes);
    }

    static boolean canRead(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            in.read();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    static byte[] read(Path file) throws IOException {
        if (!Files.isRegularFile(file) && Files.exists(file)) {
            throw new IOException("is not a jar file");
        }
        if (file.toFile().length() > LARGEST_BYTES) {
            throw new IOException("is larger than 1 GiB");
        }
        try {
            return Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            throw new IOException("does not exist", e);
        } catch (AccessDeniedException e) {
            throw new UnreadableException("permission denied", e);
        } catch (IOException e) {
            throw new UnreadableException(
                    e instanceof FileSystemException named ? named.getReason() : e.getMessage(), e);
        }
    }

    /** A zip file is written front to back, and this record comes last. */
    private static boolean hasEndRecord(byte[] bytes) {
        ByteBuffer zip = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int last = bytes.length - END_RECORD_BYTES;
        for (int at = last; at >= Math.max(0, last - LONGEST_COMMENT_BYTES); at--) {
            if (zip.getInt(at) == END_RECORD && Short.toUnsignedInt(zip.getShort(at + 20)) == last - at) {
                return true;
            }
        }
        return false;
    }

    /** Reads every entry, which checks its checksum, and returns the manifest. */
    private static Manifest verify(byte[] bytes) throws IOException {
        Manifest manifest = new Manifest();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().equalsIgnoreCase(JarFile.MANIFEST_NAME)) {
                    manifest.read(zip);
                }
                zip.transferTo(OutputStream.nullOutputStream());
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException("is corrupt: " + e.getMessage(), e);
        }
        return manifest;
    }
}
