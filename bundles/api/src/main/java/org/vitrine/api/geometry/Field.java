package org.vitrine.api.geometry;

import org.jspecify.annotations.Nullable;

/** Named values on the vertices or primitives of a geometry, or in a volume: a temperature, a class, a velocity. Immutable. */
public final class Field {
    /** What has one value each. */
    public enum Domain {
        VERTEX,
        /** Each triangle, segment or point of the whole geometry, in the order of its indices. */
        PRIMITIVE,
        /** Each sample of a node's {@code Content}, such as the voxels of a volume. */
        SAMPLE
    }

    private record Range(long revision, double min, double max) {}

    private final String name;
    private final Domain domain;
    private final Attribute values;
    private final double scale;
    private final double offset;
    private final int components;
    private final @Nullable Range stated;
    private volatile @Nullable Range measured;

    private Field(
            String name,
            Domain domain,
            Attribute values,
            double scale,
            double offset,
            int components,
            @Nullable Range stated) {
        this.name = name;
        this.domain = domain;
        this.values = values;
        this.scale = scale;
        this.offset = offset;
        this.components = components;
        this.stated = stated;
    }

    /** Makes a field of any name. Its values may be of any type, so that a class number takes one byte. */
    public static Field of(String name, Domain domain, Attribute values) {
        return new Field(name, domain, values, 1, 0, values.components(), null);
    }

    /** Makes each value {@code scale} times what is stored, plus {@code offset}. A time then keeps its precision. */
    public Field withScale(double newScale, double newOffset) {
        return new Field(name, domain, values, newScale, newOffset, components, stated);
    }

    /** States the range, where the file has more values than are kept, such as those inside a solid. */
    public Field withRange(double min, double max) {
        return new Field(name, domain, values, scale, offset, components, new Range(0, min, max));
    }

    /** States how many components the file has, where that is more than four and only their length is stored. */
    public Field withComponents(int count) {
        return new Field(name, domain, values, scale, offset, count, stated);
    }

    /** Returns this field with other values of the same meaning, as for a part of the geometry. */
    public Field withValues(Attribute newValues) {
        return new Field(name, domain, newValues, scale, offset, components, stated);
    }

    public String name() {
        return name;
    }

    public Domain domain() {
        return domain;
    }

    /** Returns what is stored, before {@link #scale} and {@link #offset}. */
    public Attribute values() {
        return values;
    }

    public double scale() {
        return scale;
    }

    public double offset() {
        return offset;
    }

    /** Returns how many components the file has, which may be more than are stored in {@link #values}. */
    public int components() {
        return components;
    }

    /** Returns one stored component, after {@link #scale} and {@link #offset}. */
    public double get(int index, int component) {
        boolean whole =
                values.type() != ComponentType.FLOAT && !values.isNormalized() && component < values.components();
        double stored = !whole
                ? values.get(index, component)
                : values.type() == ComponentType.UNSIGNED_INT
                        ? (double) Integer.toUnsignedLong(values.getInt(index, component))
                        : values.getInt(index, component);
        return stored * scale + offset;
    }

    /** Returns a scalar as it is, and the length of a vector. */
    public double scalar(int index) {
        if (values.components() == 1) {
            return get(index, 0);
        }
        double squares = 0;
        for (int component = 0; component < values.components(); component++) {
            squares += Math.pow(get(index, component), 2);
        }
        return Math.sqrt(squares);
    }

    /** Returns the least finite {@link #scalar}, or positive infinity if there is none. */
    public double min() {
        return range().min;
    }

    /** Returns the greatest finite {@link #scalar}, or negative infinity if there is none. */
    public double max() {
        return range().max;
    }

    private Range range() {
        if (stated != null) {
            return stated;
        }
        Range known = measured;
        long revision = values.buffer().revision();
        if (known == null || known.revision != revision) {
            double min = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < values.count(); i++) {
                double value = scalar(i);
                if ((value < min || value > max) && Double.isFinite(value)) {
                    min = Math.min(min, value);
                    max = Math.max(max, value);
                }
            }
            known = new Range(revision, min, max);
            measured = known;
        }
        return known;
    }

    @Override
    public String toString() {
        return "field '" + name + "'";
    }
}
