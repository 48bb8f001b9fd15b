package org.vitrine.formats.images;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryUtil;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;

/** Moves bytes to and from native memory. Pictures end up on the heap, where the collector sees what they cost. */
final class NativeCopy {
    private NativeCopy() {}

    /** Returns the whole source in memory that the caller must free. */
    static ByteBuffer of(SceneSource source) throws IOException {
        if (source.size() > Integer.MAX_VALUE) {
            throw new MalformedSceneException(source.name(), "a picture file cannot be larger than 2 GB");
        }
        ByteBuffer bytes = MemoryUtil.memAlloc((int) source.size());
        try {
            source.read(0, bytes);
            return bytes.flip();
        } catch (IOException e) {
            MemoryUtil.memFree(bytes.clear());
            throw e;
        }
    }

    static Image toImage(SceneSource source, long address, int width, int height, PixelFormat format)
            throws IOException {
        ByteBuffer pixels = allocate(source, width, height, format);
        pixels.put(MemoryUtil.memByteBuffer(address, pixels.capacity()));
        return Image.wrap(width, height, format, pixels.flip());
    }

    static ByteBuffer allocate(SceneSource source, int width, int height, PixelFormat format) throws IOException {
        long size = (long) width * height * format.bytes();
        if (size <= 0 || size > Integer.MAX_VALUE - 8) {
            throw new MalformedSceneException(
                    source.name(), "a picture cannot have " + width + " by " + height + " pixels");
        }
        return ByteBuffer.allocate((int) size);
    }
}
