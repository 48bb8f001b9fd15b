package org.vitrine.formats.gltf;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.vitrine.api.format.SceneSource;

/** A range of bytes that is known to be there, and has not been read yet. */
record Span(SceneSource source, long offset, long length) {
    static Span of(SceneSource source) {
        return new Span(source, 0, source.size());
    }

    Span slice(long from, long count) {
        if (count > length - from) {
            throw new Fault("it needs " + count + " bytes from byte " + from + ", but its data has only " + length);
        }
        return new Span(source, offset + from, count);
    }

    ByteBuffer read() throws IOException {
        return source.read(offset, length);
    }
}
