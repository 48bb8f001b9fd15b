package org.vitrine.api.geometry;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Guarded;

/**
 * Flat data behind attributes, or behind a uniform or storage block. It wraps the caller's memory without a copy.
 *
 * <p>A view uploads it once, and again only after {@link #set} or {@link #update}.
 */
public final class DataBuffer extends Guarded {
    private static final int RANGES_KEPT = 32;

    /** A run of bytes. */
    public record Range(long offsetBytes, long lengthBytes) {}

    /** What each of the latest revisions changed, if all of those were partial. */
    private List<Range> ranges = List.of();

    private volatile CompletableFuture<Buffer> pending;
    private volatile @Nullable Buffer contents;
    private @Nullable BufferGenerator generator;
    private volatile boolean keepsClientCopy = true;
    private volatile boolean released;

    private DataBuffer() {
        pending = new CompletableFuture<>();
    }

    /**
     * Wraps the remaining elements of a {@code ByteBuffer} (heap, direct or mapped; read as little-endian), a {@code
     * FloatBuffer} or an {@code IntBuffer}.
     */
    public static DataBuffer wrap(Buffer data) {
        DataBuffer buffer = new DataBuffer();
        buffer.set(data);
        return buffer;
    }

    public static DataBuffer wrap(float[] data) {
        return wrap(FloatBuffer.wrap(data));
    }

    public static DataBuffer wrap(int[] data) {
        return wrap(IntBuffer.wrap(data));
    }

    public static DataBuffer wrap(byte[] data) {
        return wrap(ByteBuffer.wrap(data));
    }

    /** Returns a buffer whose generator has started. Meshes that use it are drawn once it has finished. */
    public static DataBuffer generated(BufferGenerator generator) {
        DataBuffer buffer = new DataBuffer();
        buffer.generate(generator);
        return buffer;
    }

    /** Returns a number that grows whenever any buffer's contents change after its creation. Caches compare it. */
    public static long epoch() {
        return EditLog.epoch();
    }

    /** Tells whether a buffer whose {@link #serial} lies in a range may have changed since an {@link #epoch}. */
    public static boolean mayHaveChanged(long firstSerial, long lastSerial, long sinceEpoch) {
        return sinceEpoch != epoch()
                && firstSerial <= lastSerial
                && EditLog.mayHaveChanged(firstSerial, lastSerial, sinceEpoch);
    }

    /** Replaces the contents. */
    public synchronized void set(Buffer data) {
        Buffer slice = slice(data);
        replacing();
        generator = null;
        contents = slice;
        pending = CompletableFuture.completedFuture(slice);
    }

    /** Runs {@code change}, which writes into the wrapped memory, and marks the buffer for upload. */
    public synchronized void update(Runnable change) {
        data();
        replacing();
        change.run();
    }

    /** Runs {@code change}, which writes only into these bytes, so that only they are uploaded. */
    public synchronized void update(long offsetBytes, long lengthBytes, Runnable change) {
        Objects.checkFromIndexSize(offsetBytes, lengthBytes, sizeBytes());
        List<Range> latest = new ArrayList<>(ranges.subList(Math.max(0, ranges.size() - RANGES_KEPT), ranges.size()));
        latest.add(new Range(offsetBytes, lengthBytes));
        replacing();
        ranges = latest;
        change.run();
    }

    /** Returns the bytes that have changed since a {@link #revision}, or nothing if it may be all of them. */
    public synchronized Optional<List<Range>> changesSince(long revision) {
        long count = revision() - revision;
        return count < 0 || count > ranges.size()
                ? Optional.empty()
                : Optional.of(List.copyOf(ranges.subList(ranges.size() - (int) count, ranges.size())));
    }

    /** Replaces the contents with a generator's result, unless the current generator is equal. */
    public synchronized void generate(BufferGenerator next) {
        if (next.equals(generator)) {
            return;
        }
        replacing();
        generator = next;
        contents = null;
        pending = CompletableFuture.supplyAsync(() -> accept(next, slice(next.generate())), task -> {
            Thread thread = new Thread(task, "vitrine-generator");
            thread.setDaemon(true);
            thread.start();
        });
    }

    private synchronized Buffer accept(BufferGenerator source, Buffer result) {
        if (source.equals(generator)) {
            contents = result;
            EditLog.note(serial());
        }
        return result;
    }

    private void replacing() {
        changing();
        released = false;
        ranges = List.of();
        if (revision() > 1) {
            EditLog.note(serial());
        }
    }

    /** Completes when the generator has run, or with its failure. It is already complete for any other buffer. */
    public CompletableFuture<Void> ready() {
        return pending.thenAccept(unused -> {});
    }

    /** Tells whether the contents can be read now: they are neither still being generated nor released. */
    public boolean isReadable() {
        return contents != null;
    }

    /**
     * Returns a view of the whole contents, of the kind that was wrapped. Waits for a generator.
     *
     * @throws IllegalStateException if the client copy was released
     */
    public Buffer contents() {
        return slice(data());
    }

    /** Returns the length of {@link #contents} in bytes. */
    public long sizeBytes() {
        Buffer data = data();
        return (long) data.limit() * (data instanceof ByteBuffer ? 1 : 4);
    }

    public boolean keepsClientCopy() {
        return keepsClientCopy;
    }

    /**
     * With {@code false}, the first view that uploads this buffer releases the client copy. Its meshes keep their
     * bounds, but can no longer be picked, exported or shown in another view.
     */
    public void setKeepsClientCopy(boolean keep) {
        keepsClientCopy = keep;
    }

    /** Drops the client copy now. */
    public synchronized void release() {
        released = true;
        contents = null;
        pending = CompletableFuture.completedFuture(ByteBuffer.allocate(0));
    }

    public boolean isReleased() {
        return released;
    }

    Buffer data() {
        Buffer data = contents;
        if (data != null) {
            return data;
        }
        if (released) {
            throw new IllegalStateException(this + " has released its client copy");
        }
        return pending.join();
    }

    private static Buffer slice(Buffer data) {
        if (data instanceof ByteBuffer bytes) {
            return bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
        }
        if (data instanceof FloatBuffer || data instanceof IntBuffer) {
            return data.slice();
        }
        throw new IllegalArgumentException("a buffer wraps bytes, floats or ints, not " + data);
    }

    @Override
    public String toString() {
        return "buffer " + serial();
    }
}
