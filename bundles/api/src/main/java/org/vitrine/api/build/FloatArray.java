package org.vitrine.api.build;

import java.util.Arrays;
import java.util.Objects;

/** A growable list of {@code float} values in one flat array. Not thread-safe. */
public final class FloatArray {
    private float[] values;
    private int size;

    /** Creates an empty list. */
    public FloatArray() {
        this(new float[0], 0);
    }

    private FloatArray(float[] values, int size) {
        this.values = values;
        this.size = size;
    }

    /** Returns a list over {@code values} with no copy. Changes show in both until the list outgrows the array. */
    public static FloatArray wrap(float... values) {
        return new FloatArray(values, values.length);
    }

    /** Returns the number of values. */
    public int size() {
        return size;
    }

    /** Tells whether there are no values. */
    public boolean isEmpty() {
        return size == 0;
    }

    /** Returns one value, or throws {@link IndexOutOfBoundsException}. */
    public float get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    /** Replaces one value, or throws {@link IndexOutOfBoundsException}. */
    public void set(int index, float value) {
        values[Objects.checkIndex(index, size)] = value;
    }

    /** Appends one value. */
    public void add(float value) {
        makeRoom(1);
        values[size++] = value;
    }

    /** Appends two values. */
    public void add(float a, float b) {
        makeRoom(2);
        values[size++] = a;
        values[size++] = b;
    }

    /** Appends three values. */
    public void add(float a, float b, float c) {
        makeRoom(3);
        values[size++] = a;
        values[size++] = b;
        values[size++] = c;
    }

    /** Appends {@code count} values of {@code source}, starting at {@code from}. */
    public void addAll(float[] source, int from, int count) {
        Objects.checkFromIndexSize(from, count, source.length);
        makeRoom(count);
        System.arraycopy(source, from, values, size, count);
        size += count;
    }

    /** Appends every value of {@code other}, which may be this list. */
    public void addAll(FloatArray other) {
        addAll(other.values, 0, other.size);
    }

    /** Cuts the list to {@code newSize} values, or pads it with {@code filler}. */
    public void resize(int newSize, float filler) {
        if (newSize < 0) {
            throw new IllegalArgumentException("negative size " + newSize);
        }
        if (newSize > size) {
            makeRoom(newSize - size);
            Arrays.fill(values, size, newSize, filler);
        }
        size = newSize;
    }

    /** Removes every value and keeps the storage. */
    public void clear() {
        size = 0;
    }

    /** Makes room for {@code capacity} values in all, so that adding up to that many copies nothing. */
    public void reserve(int capacity) {
        if (capacity > values.length) {
            values = Arrays.copyOf(values, capacity);
        }
    }

    /** Returns the storage itself, which may be longer than {@link #size()} and is replaced when the list grows. */
    public float[] array() {
        return values;
    }

    /** Returns a copy of exactly the values. */
    public float[] toArray() {
        return Arrays.copyOf(values, size);
    }

    private void makeRoom(int count) {
        if (count > values.length - size) {
            reserve(Growth.capacity(values.length, (long) size + count));
        }
    }
}
