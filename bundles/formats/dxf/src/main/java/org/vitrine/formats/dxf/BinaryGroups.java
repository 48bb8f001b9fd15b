package org.vitrine.formats.dxf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.WholeFile;

/** Groups in binary. A code has one byte up to release 12 and two since, and decides the type of the value. */
final class BinaryGroups implements Groups {
    static final String MAGIC = "AutoCAD Binary DXF";

    private static final int HEADER_BYTES = 22;
    private static final int LONG_CODE = 255;
    private static final int STRING = 0;
    private static final int CHUNK = -1;

    private final SceneSource source;
    private final byte[] file;
    private final ByteBuffer in;
    private final boolean wideCodes;
    private int at = HEADER_BYTES;
    private int from = HEADER_BYTES;
    private int size;

    BinaryGroups(SceneSource source) throws IOException {
        this.source = source;
        source.require(0, HEADER_BYTES + 2);
        file = WholeFile.read(source, 0);
        in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        wideCodes = in.get(HEADER_BYTES + 1) == 0 || in.getShort(HEADER_BYTES) == 999;
    }

    @Override
    public int next() {
        if (in.limit() - at < 3) {
            return -1;
        }
        int code = wideCodes ? LONG_CODE : in.get(at++) & 0xFF;
        if (code == LONG_CODE) {
            code = in.getShort(at) & 0xFFFF;
            at += 2;
        }
        from = at;
        size = sizeOf(code);
        if (size == STRING) {
            while (at < in.limit() && in.get(at) != 0) {
                at++;
            }
            at++;
        } else {
            at += size != CHUNK ? size : at < in.limit() ? 1 + (in.get(at) & 0xFF) : 1;
        }
        return at > in.limit() ? -1 : code;
    }

    private static int sizeOf(int code) {
        return switch (code / 10) {
            case 1, 2, 3, 4, 5, 11, 12, 13, 14, 16, 21, 22, 23, 46, 101, 102, 103, 104, 105 -> 8;
            case 6, 7, 17, 27, 28, 37, 38, 40, 106 -> 2;
            case 9, 42, 44, 45 -> 4;
            case 107 -> code == 1070 ? 2 : 4;
            case 29 -> 1;
            case 31 -> CHUNK;
            default -> code == 1004 ? CHUNK : STRING;
        };
    }

    @Override
    public double number() {
        return switch (size) {
            case 8 -> in.getDouble(from);
            case 4 -> in.getInt(from);
            case 2 -> in.getShort(from);
            default -> 0;
        };
    }

    @Override
    public ByteBuffer bytes() {
        return ByteBuffer.wrap(file, from, at - 1 - from);
    }

    @Override
    public int offset() {
        return from;
    }

    @Override
    public IOException error(int offset, String problem) {
        return MalformedSceneException.atOffset(source.name(), offset, problem);
    }
}
