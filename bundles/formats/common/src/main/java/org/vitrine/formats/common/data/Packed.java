package org.vitrine.formats.common.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;

/** Unpacks compressed data within the limits. Memory grows with what comes out, never with what a header claims. */
public final class Packed {
    /** Puts a decompressor round a stream. */
    public interface Codec {
        InputStream open(InputStream packed) throws IOException;
    }

    private Packed() {}

    /** Unpacks the first {@code length} bytes of gzip or zlib data. */
    public static ByteBuffer inflate(SceneSource source, ByteBuffer packed, long length) throws IOException {
        boolean gzip = packed.hasRemaining() && packed.get(packed.position()) == 0x1F;
        return unpack(source, packed, length, gzip ? GZIPInputStream::new : InflaterInputStream::new);
    }

    /** Unpacks the first {@code length} bytes, into a little-endian buffer. */
    public static ByteBuffer unpack(SceneSource source, ByteBuffer packed, long length, Codec codec)
            throws IOException {
        check(source, length);
        byte[] bytes;
        try (InputStream in = codec.open(new ByteArrayInputStream(
                packed.array(), packed.arrayOffset() + packed.position(), packed.remaining()))) {
            bytes = in.readNBytes((int) length);
        } catch (IOException | RuntimeException e) {
            throw new MalformedSceneException(
                    source.name(), "the compressed data is damaged or truncated (" + e.getMessage() + ")");
        }
        if (bytes.length < length) {
            throw new MalformedSceneException(
                    source.name(),
                    "the compressed data is truncated after " + bytes.length + " of " + length + " bytes");
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Refuses a length that is beyond the limits, or beyond one buffer. */
    public static void check(SceneSource source, long length) throws IOException {
        source.options().limits().checkUnpacked(source.name(), length);
        if (length < 0 || length > Integer.MAX_VALUE - 16) {
            throw new MalformedSceneException(source.name(), "one block of its data is larger than 2 GB");
        }
    }
}
