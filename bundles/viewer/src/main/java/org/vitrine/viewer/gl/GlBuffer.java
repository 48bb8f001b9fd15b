package org.vitrine.viewer.gl;

import static org.lwjgl.opengl.GL43C.GL_COPY_READ_BUFFER;
import static org.lwjgl.opengl.GL43C.GL_COPY_WRITE_BUFFER;
import static org.lwjgl.opengl.GL43C.GL_SHADER_STORAGE_BUFFER;
import static org.lwjgl.opengl.GL43C.glBindBuffer;
import static org.lwjgl.opengl.GL43C.glBindBufferBase;
import static org.lwjgl.opengl.GL43C.glDeleteBuffers;
import static org.lwjgl.opengl.GL43C.glGenBuffers;
import static org.lwjgl.opengl.GL43C.glGetBufferSubData;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import org.vitrine.api.geometry.DataBuffer;

/** A {@link DataBuffer} on the GPU. */
public final class GlBuffer extends Resource {
    private final Gpu gpu;
    private final int name = glGenBuffers();
    private long revision = -1;
    private long sizeBytes;
    private boolean onlyCopy;

    GlBuffer(Gpu gpu) {
        this.gpu = gpu;
        gpu.counters().objects++;
    }

    int name() {
        return name;
    }

    GlBuffer update(DataBuffer buffer) {
        if (revision != buffer.revision()) {
            glBindBuffer(GL_COPY_WRITE_BUFFER, name);
            Optional<List<DataBuffer.Range>> changes = onlyCopy ? Optional.empty() : buffer.changesSince(revision);
            if (changes.isPresent()) {
                changes.get()
                        .forEach(range -> Staging.update(
                                GL_COPY_WRITE_BUFFER, buffer.contents(), range.offsetBytes(), range.lengthBytes()));
            } else {
                Staging.upload(GL_COPY_WRITE_BUFFER, buffer.contents());
            }
            revision = buffer.revision();
            sizeBytes = buffer.sizeBytes();
            onlyCopy = !buffer.keepsClientCopy();
            gpu.counters().uploads++;
            if (onlyCopy) {
                buffer.release();
            }
        }
        return this;
    }

    /** Binds it where shaders may write, after which the client's copy is out of date. */
    void bindForStorage(int binding) {
        onlyCopy = true;
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, binding, name);
    }

    public ByteBuffer read() {
        ByteBuffer bytes = ByteBuffer.allocateDirect(Math.toIntExact(sizeBytes)).order(ByteOrder.LITTLE_ENDIAN);
        glBindBuffer(GL_COPY_READ_BUFFER, name);
        glGetBufferSubData(GL_COPY_READ_BUFFER, 0, bytes);
        return bytes;
    }

    @Override
    boolean isReplaceable() {
        return !onlyCopy;
    }

    @Override
    void free() {
        gpu.vertices().forget();
        glDeleteBuffers(name);
        gpu.counters().objects--;
    }
}
