package org.vitrine.formats.common.data;

import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Optional;

/** How a file stores one number. */
public enum NumberType {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    FLOAT32(4),
    FLOAT64(8);

    private final int bytes;

    NumberType(int bytes) {
        this.bytes = bytes;
    }

    /** Understands the names of C, of {@code stdint.h} and of the formats that follow those, in any case. */
    public static Optional<NumberType> named(String name) {
        String plain = name.toLowerCase(Locale.ROOT)
                .replaceAll("^vtktype|^met_|_t$|[ _]", "")
                .replace("unsigned", "u")
                .replace("signed", "");
        return Optional.ofNullable(
                switch (plain) {
                    case "char", "int8" -> INT8;
                    case "uchar", "uint8" -> UINT8;
                    case "short", "shortint", "int16" -> INT16;
                    case "ushort", "ushortint", "uint16" -> UINT16;
                    case "int", "int32", "vtkidtype" -> INT32;
                    case "uint", "uint32" -> UINT32;
                    case "long", "longlong", "longlongint", "int64" -> INT64;
                    case "ulong", "ulonglong", "ulonglongint", "uint64" -> UINT64;
                    case "float", "float32" -> FLOAT32;
                    case "double", "float64" -> FLOAT64;
                    default -> null;
                });
    }

    public int bytes() {
        return bytes;
    }

    /** Reads the number at a byte offset, in the buffer's byte order. */
    public double read(ByteBuffer in, int at) {
        return switch (this) {
            case INT8 -> in.get(at);
            case UINT8 -> in.get(at) & 0xFF;
            case INT16 -> in.getShort(at);
            case UINT16 -> in.getChar(at);
            case INT32 -> in.getInt(at);
            case UINT32 -> (double) Integer.toUnsignedLong(in.getInt(at));
            case INT64 -> (double) in.getLong(at);
            case UINT64 -> 2.0 * (double) (in.getLong(at) >>> 1) + (double) (in.getLong(at) & 1);
            case FLOAT32 -> in.getFloat(at);
            case FLOAT64 -> in.getDouble(at);
        };
    }
}
