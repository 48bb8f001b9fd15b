package org.vitrine.formats.common.draco;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;

/** Reads the header and the plain numbers of a Draco stream. Running out of bytes throws unchecked. */
final class DracoStream {
    private static final int HAS_METADATA = 0x8000;
    /** A flat, regular grid takes about a byte for each hundred faces; nothing real comes near this. */
    private static final int MOST_ELEMENTS_A_BYTE = 20_000;

    final ByteBuffer bytes;
    private final SceneSource source;
    private final int version;
    private final boolean mesh;
    private final boolean sequential;

    /** Reads up to the geometry. */
    DracoStream(ByteBuffer data, SceneSource source) throws IOException {
        this.bytes = data.slice().order(ByteOrder.LITTLE_ENDIAN);
        this.source = source;
        if (!DracoData.hasMagic(bytes) && bytes.limit() >= 5) {
            throw new MalformedSceneException(source.name(), "expected Draco data, which starts with DRACO");
        }
        bytes.position(5);
        version = 10 * unsignedByte() + unsignedByte();
        mesh = unsignedByte() != 0;
        sequential = unsignedByte() == 0;
        if (version > 23 || (isTreeOfPoints() && version < 23)) {
            throw new MalformedSceneException(
                    source.name(), "this kind of Draco " + version / 10 + "." + version % 10 + " is not supported");
        }
        if ((bytes.getShort() & HAS_METADATA) != 0) {
            for (int left = varint(); left > 0; left--) {
                varint();
                skipMetadata();
            }
            skipMetadata();
        }
    }

    boolean isTreeOfPoints() {
        return !mesh && !sequential;
    }

    /** Reads the counts of vertices and faces, and refuses those that the file cannot or may not hold. */
    void checkCounts() throws IOException {
        if (mesh && !sequential) {
            unsignedByte();
            if (version < 22) {
                checked(version < 20 ? bytes.getInt() : varint());
            }
        }
        boolean fixed = !mesh || version < (sequential ? 22 : 20);
        for (int i = 0; i < (mesh ? 2 : 1); i++) {
            checked(fixed ? bytes.getInt() : varint());
        }
    }

    int checked(int count) throws IOException {
        long claimed = Integer.toUnsignedLong(count);
        source.options().limits().checkElements(source.name(), claimed, "vertices or faces");
        if (claimed > (long) MOST_ELEMENTS_A_BYTE * bytes.limit()) {
            throw new MalformedSceneException(
                    source.name(), "the Draco data is truncated: it is too short for " + claimed + " elements");
        }
        return count;
    }

    int unsignedByte() {
        return bytes.get() & 0xFF;
    }

    int varint() {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            int next = unsignedByte();
            value |= (next & 0x7F) << shift;
            if (next < 0x80) {
                return value;
            }
        }
    }

    ByteBuffer take(int length) {
        ByteBuffer taken = bytes.slice(bytes.position(), length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.position(bytes.position() + length);
        return taken;
    }

    /** Metadata is named values and then named metadata, to any depth. */
    private void skipMetadata() {
        for (long pending = 1; pending > 0; pending--) {
            for (int entries = varint(); entries > 0; entries--) {
                take(unsignedByte());
                take(varint());
            }
            pending += Integer.toUnsignedLong(varint());
            if (pending > 1) {
                take(unsignedByte());
            }
        }
    }
}
