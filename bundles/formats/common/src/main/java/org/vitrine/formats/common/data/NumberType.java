package org.vitrine.formats.common.data;

import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
        String lower = name.toLowerCase(Locale.ROOT);
        NumberType usual = ofPlainName(lower);
        return Optional.ofNullable(
                usual != null
                        ? usual
                        : ofPlainName(lower.replaceAll("^vtktype|^met_|_t$|[ _]", "")
                                .replace("unsigned", "u")
                                .replace("signed", "")));
    }

    private static @Nullable NumberType ofPlainName(String name) {
        return switch (name) {
            case "char", "int8" -> INT8;
            case "uchar", "uint8", "byte" -> UINT8;
            case "short", "shortint", "int16" -> INT16;
            case "ushort", "ushortint", "uint16" -> UINT16;
            case "int", "int32", "vtkidtype" -> INT32;
            case "uint", "uint32" -> UINT32;
            case "long", "longlong", "longlongint", "int64" -> INT64;
            case "ulong", "ulonglong", "ulonglongint", "uint64" -> UINT64;
            case "float", "float32" -> FLOAT32;
            case "double", "float64" -> FLOAT64;
            default -> null;
        };
    }

    public int bytes() {
        return bytes;
    }

    /** Reads the number at a byte offset, in the buffer's byte order. */
    public double read(ByteBuffer in, int at) {
        // The usual types come before the switch, which is slow until the optimising compiler has run.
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
            case UINT64 -> 2.0 * (double) (in.getLong(at) >>> 1) + (double) (in.getLong(at) & 1);
            default -> in.getDouble(at);
        };
    }
}
