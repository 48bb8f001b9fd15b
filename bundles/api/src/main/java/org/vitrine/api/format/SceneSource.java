package org.vitrine.api.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.vitrine.api.material.Image;

/**
 * The bytes that a format reads, already downloaded and unpacked, and its only way to other files.
 *
 * <p>A source may be used by several threads at once, and is valid until the format's {@code read} returns. Once the
 * load is cancelled, reading and reporting progress throw {@link java.io.InterruptedIOException}.
 */
@ProviderType
public interface SceneSource {
    /** The most that {@link #head()} holds. */
    int HEAD_BYTES = 4096;

    /** Returns a source over {@code bytes}, for testing a format: it has default options, and no side files or entries. */
    static SceneSource of(String name, byte[] bytes) {
        return new LoneSource(name, ByteBuffer.wrap(bytes));
    }

    /** Returns the file's name as the user knows it, for messages. */
    String name();

    /** Returns the suffix of the unpacked file in lower case, without the dot; empty if it has none. */
    String suffix();

    /** Returns the length in bytes, which may pass 2 GB. */
    long size();

    /** Returns a new little-endian, read-only view of the first bytes. */
    ByteBuffer head();

    /**
     * Fills what remains of {@code dest} with the bytes at {@code offset}, and moves its position to its limit.
     *
     * @throws MalformedSceneException saying that the file is truncated, if it ends too soon
     */
    void read(long offset, ByteBuffer dest) throws IOException;

    /**
     * Returns a range of bytes in a new little-endian heap buffer, which the caller owns.
     *
     * @throws MalformedSceneException saying that the file is truncated, before allocating, if it ends too soon
     */
    default ByteBuffer read(long offset, long length) throws IOException {
        require(offset, length);
        if (length > Integer.MAX_VALUE - 8) {
            throw MalformedSceneException.atOffset(name(), offset, length + " bytes are too many to hold in one piece");
        }
        ByteBuffer bytes = ByteBuffer.allocate((int) length).order(ByteOrder.LITTLE_ENDIAN);
        read(offset, bytes);
        return bytes.flip();
    }

    /**
     * Checks that a range of bytes is there. Call it with what a header claims before allocating for that.
     *
     * @throws MalformedSceneException saying that the file is truncated, if it ends too soon
     */
    default void require(long offset, long length) throws MalformedSceneException {
        if (offset < 0 || length < 0 || length > size() - offset) {
            throw new MalformedSceneException(
                    name(),
                    "the file is truncated: it ends at byte " + size() + ", but " + length
                            + " bytes should follow byte " + offset);
        }
    }

    /** Returns a new, unbuffered stream from the first byte. */
    default InputStream open() {
        return new SourceStream(this);
    }

    /** Returns what the user asked of this load. */
    LoadOptions options();

    /** Tells the user of something that is wrong but does not stop the load. Repeats are dropped. */
    void warn(String message);

    /** Reports how much is done, from 0 to 1. Long loops call it so that they can be cancelled. */
    void progress(double fraction) throws IOException;

    /**
     * Finds a file that this one names. Backslashes, quotes, percent-escapes, the wrong letter case and absolute paths
     * from another machine are all tried. A local model never reaches the network, nor a remote one the disk.
     *
     * @throws IOException naming the reference, if there is no such file or it may not be read
     */
    SceneSource sideFile(String reference) throws IOException;

    /** Lists the files of a folder that was opened as one model, as side files; this source is one of them. Empty for a single file. */
    default List<String> series() {
        return List.of();
    }

    /** Lists the files in this source if it is a zip archive, and nothing otherwise. A damaged archive throws. */
    List<String> entries() throws IOException;

    /**
     * Unpacks one file of this zip archive, within the {@link Limits}. Its side files are the archive's other files.
     *
     * @param path from the archive's root, in any letter case
     * @throws IOException naming the path, if there is no such file
     */
    SceneSource entry(String path) throws IOException;

    /** Returns a source in the same load and place over the remaining {@code bytes}, such as an embedded texture. */
    SceneSource embedded(String name, ByteBuffer bytes);

    /**
     * Decodes this source with the {@link ImageFormat} that recognises it. A side file is decoded once in a load.
     *
     * @throws IOException if it is no picture, a damaged one, or one beyond the {@link Limits}
     */
    Image image() throws IOException;

    /** Finds and decodes a texture. One that is missing or damaged becomes a warning, so the model still shows. */
    default Optional<Image> texture(String reference) {
        try {
            return Optional.of(sideFile(reference).image());
        } catch (IOException e) {
            warn("texture left out: " + e.getMessage());
            return Optional.empty();
        }
    }
}
