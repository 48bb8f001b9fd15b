package org.vitrine.viewer.gl;

import static org.lwjgl.opengl.GL43C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL43C.glBufferSubData;
import static org.lwjgl.opengl.GL43C.nglBufferData;

import java.lang.ref.Reference;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.lwjgl.system.MemoryUtil;

/** Hands any NIO buffer to OpenGL, which needs native memory, without a second whole copy. */
final class Staging {
    private static final int CHUNK_BYTES = 1 << 18;

    private Staging() {}

    /** Fills the buffer that is bound to a target. */
    static void upload(int target, Buffer data) {
        int elementBytes = data instanceof ByteBuffer ? 1 : 4;
        long size = (long) data.remaining() * elementBytes;
        try {
            nglBufferData(target, size, data.isDirect() ? MemoryUtil.memAddress(data) : 0, GL_STATIC_DRAW);
        } finally {
            Reference.reachabilityFence(data);
        }
        if (!data.isDirect()) {
            update(target, data, 0, size);
        }
    }

    /** Sends some bytes of the buffer that is bound to a target again. */
    static void update(int target, Buffer data, long offsetBytes, long lengthBytes) {
        int elementBytes = data instanceof ByteBuffer ? 1 : 4;
        long start = offsetBytes - offsetBytes % elementBytes;
        long size = (offsetBytes + lengthBytes + elementBytes - 1) / elementBytes * elementBytes;
        if (size == start) {
            return;
        }
        ByteBuffer chunk = MemoryUtil.memAlloc((int) Math.min(CHUNK_BYTES, size - start));
        try {
            for (long done = start; done < size; done += chunk.limit()) {
                chunk.limit((int) Math.min(chunk.capacity(), size - done));
                int from = (int) (done / elementBytes);
                int count = chunk.limit() / elementBytes;
                if (data instanceof FloatBuffer floats) {
                    chunk.asFloatBuffer().put(0, floats, from, count);
                } else if (data instanceof IntBuffer ints) {
                    chunk.asIntBuffer().put(0, ints, from, count);
                } else {
                    chunk.put(0, (ByteBuffer) data, from, count);
                }
                glBufferSubData(target, done, chunk);
            }
        } finally {
            MemoryUtil.memFree(chunk);
        }
    }

    /** Copies the rows of an image, in order or bottom first. */
    static void copyRows(ByteBuffer from, int fromOffset, ByteBuffer to, int rows, int rowBytes, boolean flip) {
        for (int row = 0; row < rows; row++) {
            to.put((flip ? rows - 1 - row : row) * rowBytes, from, fromOffset + row * rowBytes, rowBytes);
        }
    }
}
