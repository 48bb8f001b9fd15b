package org.vitrine.formats.assimp.child;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.lwjgl.assimp.AIFile;
import org.lwjgl.assimp.AIFileIO;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/** Assimp's file system during one import. Every file comes from the parent, so the loader's rules hold here too. */
final class ParentFiles implements AutoCloseable {
    private record Contents(long address, long size) {}

    private static final class Cursor {
        final Contents contents;
        long position;

        Cursor(Contents contents) {
            this.contents = contents;
        }
    }

    private final DataInputStream in;
    private final DataOutputStream out;
    private final Map<String, Contents> fetched = new HashMap<>();
    private final Map<Long, Cursor> open = new HashMap<>();
    private final AIFileIO system = AIFileIO.calloc()
            .OpenProc((io, name, mode) -> open(MemoryUtil.memUTF8(name)))
            .CloseProc((io, file) -> close(file));

    /** Each open file is a copy of this one, so that they share its callbacks. */
    private final AIFile pattern = AIFile.calloc()
            .ReadProc(this::read)
            .WriteProc((file, buffer, size, count) -> 0)
            .TellProc(file -> cursor(file).position)
            .FileSizeProc(file -> cursor(file).contents.size())
            .SeekProc(this::seek)
            .FlushProc(file -> {});

    ParentFiles(DataInputStream in, DataOutputStream out) {
        this.in = in;
        this.out = out;
    }

    AIFileIO system() {
        return system;
    }

    private long open(String name) {
        Contents contents = fetched.computeIfAbsent(name, this::fetch);
        if (contents.size() < 0) {
            return 0;
        }
        long file = AIFile.calloc().set(pattern).address();
        open.put(file, new Cursor(contents));
        return file;
    }

    private Contents fetch(String name) {
        try {
            out.writeInt(Protocol.OPEN);
            out.writeUTF(name.substring(0, Math.min(4096, name.length())));
            out.flush();
            long size = in.readLong();
            long address = MemoryUtil.nmemAllocChecked(Math.max(1, size));
            byte[] block = new byte[1 << 16];
            for (long done = 0; done < size; done += block.length) {
                int length = (int) Math.min(block.length, size - done);
                in.readFully(block, 0, length);
                MemoryUtil.memByteBuffer(address + done, length).put(block, 0, length);
            }
            return new Contents(address, size);
        } catch (IOException parentGone) {
            // No exception can pass through Assimp's frames, and nobody is left to tell.
            Runtime.getRuntime().halt(1);
            throw new UncheckedIOException(parentGone);
        }
    }

    private Cursor cursor(long file) {
        return Objects.requireNonNull(open.get(file));
    }

    private long read(long file, long buffer, long size, long count) {
        Cursor cursor = cursor(file);
        long items = size <= 0 || count < 0 ? 0 : Math.min(count, (cursor.contents.size() - cursor.position) / size);
        if (items > 0) {
            MemoryUtil.memCopy(cursor.contents.address() + cursor.position, buffer, items * size);
            cursor.position += items * size;
        }
        return items;
    }

    private int seek(long file, long offset, int origin) {
        Cursor cursor = cursor(file);
        long size = cursor.contents.size();
        long target =
                offset + (origin == Assimp.aiOrigin_CUR ? cursor.position : origin == Assimp.aiOrigin_END ? size : 0);
        if (target < 0 || target > size) {
            return Assimp.aiReturn_FAILURE;
        }
        cursor.position = target;
        return Assimp.aiReturn_SUCCESS;
    }

    private void close(long file) {
        if (open.remove(file) != null) {
            MemoryUtil.nmemFree(file);
        }
    }

    @Override
    public void close() {
        open.keySet().forEach(MemoryUtil::nmemFree);
        fetched.values().forEach(contents -> MemoryUtil.nmemFree(contents.address()));
        Stream.of(
                        pattern.ReadProc(),
                        pattern.WriteProc(),
                        pattern.TellProc(),
                        pattern.FileSizeProc(),
                        pattern.SeekProc(),
                        pattern.FlushProc(),
                        system.OpenProc(),
                        system.CloseProc())
                .forEach(callback -> callback.free());
        pattern.free();
        system.free();
    }
}
