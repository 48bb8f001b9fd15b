package org.vitrine.api.geometry;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Objects;
import org.joml.Vector3f;

/** An immutable typed view of a buffer: {@code count} elements of 1 to 4 components, a stride apart. */
public final class Attribute {
    private final DataBuffer buffer;
    private final ComponentType type;
    private final int components;
    private final int count;
    private final long offsetBytes;
    private final int strideBytes;
    private final boolean normalized;
    private final int divisor;

    private Attribute(
            DataBuffer buffer,
            ComponentType type,
            int components,
            int count,
            long offsetBytes,
            int strideBytes,
            boolean normalized,
            int divisor) {
        if (components < 1 || components > 4) {
            throw new IllegalArgumentException("an attribute has 1 to 4 components, not " + components);
        }
        if (count < 0 || offsetBytes < 0 || strideBytes < components * type.bytes() || divisor < 0) {
            throw new IllegalArgumentException("bad attribute of %d x %s: count %d, offset %d, stride %d, divisor %d"
                    .formatted(components, type, count, offsetBytes, strideBytes, divisor));
        }
        this.buffer = buffer;
        this.type = type;
        this.components = components;
        this.count = count;
        this.offsetBytes = offsetBytes;
        this.strideBytes = strideBytes;
        this.normalized = normalized;
        this.divisor = divisor;
    }

    /** Views tightly packed elements at the start of a buffer. */
    public static Attribute of(DataBuffer buffer, ComponentType type, int components, int count) {
        return new Attribute(buffer, type, components, count, 0, components * type.bytes(), false, 0);
    }

    /** Wraps a whole array without a copy. */
    public static Attribute of(int components, float... values) {
        if (components < 1 || values.length % components != 0) {
            throw new IllegalArgumentException(values.length + " floats do not make elements of " + components);
        }
        return of(DataBuffer.wrap(values), ComponentType.FLOAT, components, values.length / components);
    }

    /** Wraps indices without a copy. */
    public static Attribute indices(int... values) {
        return of(DataBuffer.wrap(values), ComponentType.UNSIGNED_INT, 1, values.length);
    }

    /** Places the view within interleaved data. A stride of 0 means tightly packed. */
    public Attribute at(long offset, int stride) {
        int step = stride == 0 ? components * type.bytes() : stride;
        return new Attribute(buffer, type, components, count, offset, step, normalized, divisor);
    }

    /** Reads integers as fractions: 0 to 1, or -1 to 1 when signed. */
    public Attribute normalized() {
        return new Attribute(buffer, type, components, count, offsetBytes, strideBytes, true, divisor);
    }

    /** Advances once every {@code instances} instances instead of once a vertex. */
    public Attribute perInstance(int instances) {
        return new Attribute(buffer, type, components, count, offsetBytes, strideBytes, normalized, instances);
    }

    public DataBuffer buffer() {
        return buffer;
    }

    public ComponentType type() {
        return type;
    }

    public int components() {
        return components;
    }

    public int count() {
        return count;
    }

    public long offsetBytes() {
        return offsetBytes;
    }

    public int strideBytes() {
        return strideBytes;
    }

    public boolean isNormalized() {
        return normalized;
    }

    /** Returns the instances that share one element, or 0 for a vertex attribute. */
    public int divisor() {
        return divisor;
    }

    /** Reads one component as a shader sees it. A missing component is 0, and a missing fourth one is 1. */
    public float get(int index, int component) {
        if (component >= components) {
            return component == 3 ? 1 : 0;
        }
        if (type == ComponentType.FLOAT) {
            long at = place(index, component);
            Buffer data = buffer.data();
            return data instanceof FloatBuffer floats
                    ? floats.get((int) (at >> 2))
                    : ((ByteBuffer) data).getFloat((int) at);
        }
        int stored = getInt(index, component);
        float value = type == ComponentType.UNSIGNED_INT ? (float) Integer.toUnsignedLong(stored) : (float) stored;
        return normalized ? Math.max(value / type.fullScale(), -1) : value;
    }

    /** Stores the first three components in {@code dest}. */
    public Vector3f get(int index, Vector3f dest) {
        return dest.set(get(index, 0), get(index, 1), get(index, 2));
    }

    /** Reads one component as the integer that is stored; a float is truncated. */
    public int getInt(int index, int component) {
        long at = place(index, component);
        Buffer data = buffer.data();
        if (data instanceof IntBuffer ints) {
            return ints.get((int) (at >> 2));
        }
        return switch (type) {
            case BYTE -> ((ByteBuffer) data).get((int) at);
            case UNSIGNED_BYTE -> ((ByteBuffer) data).get((int) at) & 0xFF;
            case SHORT -> ((ByteBuffer) data).getShort((int) at);
            case UNSIGNED_SHORT -> ((ByteBuffer) data).getShort((int) at) & 0xFFFF;
            case INT, UNSIGNED_INT -> ((ByteBuffer) data).getInt((int) at);
            case FLOAT -> (int) get(index, component);
        };
    }

    /** Copies {@code length} elements, tightly packed, to the start of {@code dest}. Fast for packed floats. */
    public float[] read(int first, int length, float[] dest) {
        Objects.checkFromIndexSize(first, length, count);
        if (type == ComponentType.FLOAT && isPacked() && length > 0) {
            Buffer data = buffer.data();
            long at = place(first, 0);
            if (data instanceof FloatBuffer floats) {
                floats.get((int) (at >> 2), dest, 0, length * components);
            } else {
                bytes(data, at, length).asFloatBuffer().get(dest, 0, length * components);
            }
            return dest;
        }
        for (int i = 0, out = 0; i < length; i++) {
            for (int c = 0; c < components; c++) {
                dest[out++] = get(first + i, c);
            }
        }
        return dest;
    }

    /** Copies {@code length} elements as integers to the start of {@code dest}. Fast for packed indices. */
    public int[] read(int first, int length, int[] dest) {
        Objects.checkFromIndexSize(first, length, count);
        if (type != ComponentType.FLOAT && type.bytes() == 4 && isPacked() && length > 0) {
            Buffer data = buffer.data();
            long at = place(first, 0);
            if (data instanceof IntBuffer ints) {
                ints.get((int) (at >> 2), dest, 0, length * components);
            } else {
                bytes(data, at, length).asIntBuffer().get(dest, 0, length * components);
            }
            return dest;
        } else if (type == ComponentType.UNSIGNED_SHORT
                && isPacked()
                && length > 0
                && buffer.data() instanceof ByteBuffer data) {
            short[] narrow = new short[length * components];
            bytes(data, place(first, 0), length).asShortBuffer().get(narrow);
            for (int i = 0; i < narrow.length; i++) {
                dest[i] = narrow[i] & 0xFFFF;
            }
            return dest;
        }
        for (int i = 0, out = 0; i < length; i++) {
            for (int c = 0; c < components; c++) {
                dest[out++] = getInt(first + i, c);
            }
        }
        return dest;
    }

    /** Tells whether elements follow each other with no gap. */
    public boolean isPacked() {
        return strideBytes == components * type.bytes();
    }

    private ByteBuffer bytes(Buffer data, long at, int length) {
        return ((ByteBuffer) data).slice((int) at, length * strideBytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private long place(int index, int component) {
        return offsetBytes + (long) Objects.checkIndex(index, count) * strideBytes + (long) component * type.bytes();
    }

    /** Throws unless the view lies within its buffer and suits the kind of data there. */
    void check(String name) {
        Buffer data = buffer.data();
        boolean wholeWords = type.bytes() == 4 && offsetBytes % 4 == 0 && strideBytes % 4 == 0;
        if (!(data instanceof ByteBuffer)
                && (!wholeWords || data instanceof FloatBuffer != (type == ComponentType.FLOAT))) {
            throw new IllegalArgumentException("attribute '%s' cannot read %s from a buffer of %s"
                    .formatted(name, type, data instanceof FloatBuffer ? "floats" : "ints"));
        }
        long end = count == 0 ? 0 : place(count - 1, components);
        if (end > buffer.sizeBytes()) {
            throw new IllegalArgumentException(
                    "attribute '%s' needs %d bytes, but its buffer has %d".formatted(name, end, buffer.sizeBytes()));
        }
    }
}
