package org.vitrine.formats.assimp;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import org.joml.Matrix4f;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.text.Encodings;

/** Reads the lists and blocks that the child sends. The child has handled a stranger's file, so counts are checked. */
record Wire(DataInputStream in, SceneSource source, Runnable heard) {
    int count() throws IOException {
        int count = in.readInt();
        source.options().limits().checkElements(source.name(), Integer.toUnsignedLong(count), "items");
        return count;
    }

    ByteBuffer block() throws IOException {
        int length = in.readInt();
        byte[] bytes = in.readNBytes(Math.max(0, length));
        if (bytes.length != length) {
            throw new EOFException();
        }
        heard.run();
        return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    }

    float[] floats() throws IOException {
        FloatBuffer block = block().asFloatBuffer();
        float[] floats = new float[block.limit()];
        block.get(floats);
        return floats;
    }

    String text() throws IOException {
        byte[] bytes = block().array();
        return Encodings.name(bytes, 0, bytes.length);
    }

    /** Reads one of Assimp's matrices, which are stored row by row. */
    Matrix4f matrix() throws IOException {
        return new Matrix4f().set(floats()).transpose().determineProperties();
    }
}
