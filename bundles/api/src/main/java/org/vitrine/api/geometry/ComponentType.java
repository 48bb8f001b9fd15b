package org.vitrine.api.geometry;

/** How one component of an attribute is stored. Bytes are little-endian. */
public enum ComponentType {
    BYTE(1),
    UNSIGNED_BYTE(1),
    SHORT(2),
    UNSIGNED_SHORT(2),
    INT(4),
    UNSIGNED_INT(4),
    FLOAT(4);

    private final int bytes;

    ComponentType(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }

    /** Returns the stored value that a normalized attribute maps to 1. */
    float fullScale() {
        return switch (this) {
            case BYTE -> 127f;
            case UNSIGNED_BYTE -> 255f;
            case SHORT -> 32767f;
            case UNSIGNED_SHORT -> 65535f;
            case INT -> 0x1p31f;
            case UNSIGNED_INT -> 0x1p32f;
            case FLOAT -> 1f;
        };
    }
}
