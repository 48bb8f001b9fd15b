package org.vitrine.formats.common.data;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntUnaryOperator;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.geometry.Field;

/** A list of numbers, left as the file stores them. */
public record NumberList(NumberType type, ByteBuffer bytes) {
    public int count() {
        return bytes.limit() / type.bytes();
    }

    public double get(int index) {
        return type.read(bytes, index * type.bytes());
    }

    /** Returns a field of {@code count} values, whose components follow each other here. */
    public Field toField(String name, Field.Domain domain, int count, int components) {
        if (components == 1 && type.bytes() <= 2 && bytes.order().equals(ByteOrder.LITTLE_ENDIAN)) {
            ComponentType stored = switch (type) {
                case INT8 -> ComponentType.BYTE;
                case UINT8 -> ComponentType.UNSIGNED_BYTE;
                case INT16 -> ComponentType.SHORT;
                default -> ComponentType.UNSIGNED_SHORT;
            };
            return Field.of(
                    name,
                    domain,
                    Attribute.of(DataBuffer.wrap(bytes.slice(0, count * type.bytes())), stored, 1, count));
        }
        return toField(name, domain, count, components, IntUnaryOperator.identity());
    }

    /** Returns a field of some of the values. Of more than four components, only the length is kept. */
    public Field toField(String name, Field.Domain domain, int count, int components, IntUnaryOperator which) {
        int width = components > 4 ? 1 : components;
        float[] values = new float[Math.multiplyExact(count, width)];
        for (int i = 0; i < values.length; i++) {
            int tuple = which.applyAsInt(i / width);
            values[i] = (float) (width == components ? get(tuple * width + i % width) : scalar(tuple, components));
        }
        return Field.of(name, domain, Attribute.of(width, values)).withComponents(components);
    }

    /** Returns a value of one component as it is, and the length of any other. */
    public double scalar(int tuple, int components) {
        double squares = 0;
        for (int i = 0; components > 1 && i < components; i++) {
            squares += Math.pow(get(tuple * components + i), 2);
        }
        return components > 1 ? Math.sqrt(squares) : get(tuple);
    }
}
