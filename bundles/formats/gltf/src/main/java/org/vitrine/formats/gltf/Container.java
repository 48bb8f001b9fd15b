package org.vitrine.formats.gltf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.format.UnsupportedSceneException;

/** The JSON of a file, and the binary chunk if it is a GLB that has one. */
record Container(Json json, Optional<Span> binary) {
    static final int MAGIC = 0x46546C67;
    static final int JSON_CHUNK = 0x4E4F534A;
    static final int BINARY_CHUNK = 0x004E4942;

    static boolean isBinary(SceneSource source) {
        return source.size() >= 4 && source.head().getInt(0) == MAGIC;
    }

    static Container open(SceneSource source) throws IOException {
        if (!isBinary(source)) {
            if (source.size() < 4) {
                source.require(0, 12);
            }
            return new Container(JsonReader.read(source, 0, source.size()), Optional.empty());
        }
        ByteBuffer header = source.read(0, 20);
        if (header.getInt(4) == 1) {
            throw new UnsupportedSceneException(source.name(), "it is glTF 1.0, which needs the format assimp");
        } else if (header.getInt(4) != 2) {
            throw MalformedSceneException.atOffset(
                    source.name(), 4, "GLB version " + header.getInt(4) + " is not known");
        }
        long length = Integer.toUnsignedLong(header.getInt(8));
        source.require(0, length);
        if (header.getInt(16) != JSON_CHUNK) {
            throw MalformedSceneException.atOffset(source.name(), 16, "expected the JSON chunk");
        }
        long textLength = Integer.toUnsignedLong(header.getInt(12));
        for (long at = 20 + textLength; at + 8 <= source.size(); ) {
            ByteBuffer chunk = source.read(at, 8);
            long size = Integer.toUnsignedLong(chunk.getInt(0));
            if (chunk.getInt(4) == BINARY_CHUNK) {
                source.require(at + 8, size);
                return new Container(
                        JsonReader.read(source, 20, textLength), Optional.of(new Span(source, at + 8, size)));
            }
            at += 8 + size;
        }
        return new Container(JsonReader.read(source, 20, textLength), Optional.empty());
    }
}
