package org.vitrine.formats.ply;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table that the header declares: {@code count} rows with the same properties. Names are in lower case. */
record Element(String name, long count, List<Property> properties) {
    /** A column, which holds a list in each row if it has a {@code lengthType}. */
    record Property(String name, Scalar type, @Nullable Scalar lengthType) {
        boolean isList() {
            return lengthType != null;
        }
    }

    /** Returns the column of the first single value that has one of the names, or -1. */
    int scalar(String... names) {
        return find(false, names);
    }

    /** Returns the column of the first list that has one of the names, or -1. */
    int list(String... names) {
        return find(true, names);
    }

    /** Returns the least that a binary row can take. */
    long smallestRowBytes() {
        long bytes = 0;
        for (Property property : properties) {
            Scalar lengthType = property.lengthType();
            bytes += lengthType == null ? property.type().bytes : lengthType.bytes;
        }
        return bytes;
    }

    private int find(boolean list, String... names) {
        for (String wanted : names) {
            for (int column = 0; column < properties.size(); column++) {
                if (properties.get(column).isList() == list
                        && properties.get(column).name().equals(wanted)) {
                    return column;
                }
            }
        }
        return -1;
    }
}
