package org.vitrine.formats.common;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;

/** Reads a file into one array, on all cores. */
public final class WholeFile {
    private static final int PIECE_BYTES = 1 << 20;
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 16;

    private WholeFile() {}

    /** Returns the bytes, followed by {@code padding} zeros. */
    public static byte[] read(SceneSource source, int padding) throws IOException {
        if (source.size() > LONGEST_ARRAY - padding) {
            throw new MalformedSceneException(source.name(), "such a file cannot be read beyond 2 GB");
        }
        int length = (int) source.size();
        byte[] bytes = new byte[length + padding];
        Parallel.forEach(1 + length / PIECE_BYTES, piece -> {
            int from = piece * PIECE_BYTES;
            source.read(from, ByteBuffer.wrap(bytes, from, Math.min(PIECE_BYTES, length - from)));
        });
        return bytes;
    }
}
