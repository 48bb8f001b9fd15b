package org.vitrine.loader;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** Bytes that can be read at any offset from any thread, until their load ends. */
sealed interface Content {
    /** Streams longer than this go to a temporary file. */
    int MEMORY_BYTES = 16 << 20;

    long size();

    void read(long offset, ByteBuffer dest) throws IOException;

    /** Returns the file that holds exactly these bytes, if there is one. */
    Optional<Path> file();

    static Content of(Path file, String name, Load load) throws IOException {
        if (file.getFileSystem() != FileSystems.getDefault() || !Files.isRegularFile(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                return drain(in, name, load);
            }
        }
        FileChannel channel = load.closeAtEnd(FileChannel.open(file));
        return new OnDisk(file, channel, channel.size());
    }

    /** Reads a stream to its end. */
    static Content drain(InputStream in, String name, Load load) throws IOException {
        long limit = load.options().limits().unpackedBytes();
        byte[] first = in.readNBytes((int) Math.min(MEMORY_BYTES - 1, limit) + 1);
        load.options().limits().checkUnpacked(name, first.length);
        return first.length < MEMORY_BYTES ? new InMemory(ByteBuffer.wrap(first)) : spill(first, in, name, load);
    }

    /** Writes {@code first} and then the stream to a temporary file. */
    static OnDisk spill(byte[] first, InputStream in, String name, Load load) throws IOException {
        Path file = Files.createTempFile("vitrine-", ".part");
        load.closeAtEnd(() -> Files.deleteIfExists(file));
        FileChannel channel =
                load.closeAtEnd(FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE));
        var out = Channels.newOutputStream(channel);
        out.write(first);
        byte[] block = new byte[1 << 16];
        long size = first.length;
        for (int count; (count = in.read(block)) >= 0; ) {
            size += count;
            load.options().limits().checkUnpacked(name, size);
            out.write(block, 0, count);
        }
        return new OnDisk(file, channel, size);
    }

    record InMemory(ByteBuffer bytes) implements Content {
        @Override
        public long size() {
            return bytes.limit();
        }

        @Override
        public void read(long offset, ByteBuffer dest) {
            dest.put(bytes.slice((int) offset, dest.remaining()));
        }

        @Override
        public Optional<Path> file() {
            return Optional.empty();
        }
    }

    /**
     * A file is read, not mapped: a mapping that a scene kept would crash the process when an exporter rewrote the
     * file, and on Windows would stop it from doing so.
     */
    record OnDisk(Path path, FileChannel channel, long size) implements Content {
        /** The JDK fills a heap buffer through a native one of the same size, so reads are kept short. */
        private static final int STEP_BYTES = 256 * 1024;

        @Override
        public void read(long offset, ByteBuffer dest) throws IOException {
            int limit = dest.limit();
            long shift = offset - dest.position();
            while (dest.position() < limit) {
                dest.limit((int) Math.min(limit, (long) dest.position() + STEP_BYTES));
                if (channel.read(dest, shift + dest.position()) < 0) {
                    throw new EOFException("it became shorter while it was read");
                }
            }
        }

        @Override
        public Optional<Path> file() {
            return Optional.of(path);
        }
    }
}
