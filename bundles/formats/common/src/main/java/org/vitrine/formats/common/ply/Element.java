package org.vitrine.formats.common.ply;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vitrine.formats.common.data.NumberType;

/** A table that the header declares: {@code count} rows with the same properties. Names are in lower case. */
public record Element(String name, long count, List<Property> properties) {
    /** A column, which holds a list in each row if it has a {@code lengthType}. */
    public record Property(
            String name, NumberType type, @Nullable NumberType lengthType) {
        public boolean isList() {
            return lengthType != null;
        }
    }

    /** Returns the column of the first single value that has one of the names, or -1. */
    public int scalar(String... names) {
        return find(false, names);
    }

    /** Returns the column of the first list that has one of the names, or -1. */
    public int list(String... names) {
        return find(true, names);
    }

    /** Returns the least that a binary row can take. */
    public long smallestRowBytes() {
        long bytes = 0;
        for (Property property : properties) {
            NumberType lengthType = property.lengthType();
            bytes += lengthType == null ? property.type().bytes() : lengthType.bytes();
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
