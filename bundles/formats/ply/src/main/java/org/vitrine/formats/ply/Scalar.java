package org.vitrine.formats.ply;

import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Optional;

/** The types of number in a PLY file. */
enum Scalar {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    FLOAT32(4),
    FLOAT64(8);

    final int bytes;

    Scalar(int bytes) {
        this.bytes = bytes;
    }

    static Optional<Scalar> named(String name) {
        return Optional.ofNullable(
                switch (name.toLowerCase(Locale.ROOT)) {
                    case "char", "int8" -> INT8;
                    case "uchar", "uint8", "byte" -> UINT8;
                    case "short", "int16" -> INT16;
                    case "ushort", "uint16" -> UINT16;
                    case "int", "int32" -> INT32;
                    case "uint", "uint32" -> UINT32;
                    case "int64", "uint64" -> INT64;
                    case "float", "float32" -> FLOAT32;
                    case "double", "float64" -> FLOAT64;
                    default -> null;
                });
    }

    double read(ByteBuffer in, int at) {
        if (this == FLOAT32) {
            return in.getFloat(at);
        } else if (this == UINT8) {
            return in.get(at) & 0xFF;
        } else if (this == INT32) {
            return in.getInt(at);
        }
        return switch (this) {
            case INT8 -> in.get(at);
            case INT16 -> in.getShort(at);
            case UINT16 -> in.getChar(at);
            case UINT32 -> (double) Integer.toUnsignedLong(in.getInt(at));
            case INT64 -> (double) in.getLong(at);
            default -> in.getDouble(at);
        };
    }
}
