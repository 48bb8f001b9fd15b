package org.vitrine.api.build;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.Color;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.geometry.Geometry;

/**
 * Vertices under construction: a growable list for each field, and optional indices. Fields are named as the
 * attributes of a {@link Geometry} are, and hold 1 to 4 floats a vertex.
 *
 * <p>Fields may be filled in any order. Whatever needs whole vertices throws {@link IllegalStateException}, naming the
 * fields, if their lengths differ. Not thread-safe.
 */
public final class VertexList {
    private record Field(int components, FloatArray values) {
        int count() {
            return values.size() / components;
        }
    }

    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final IntArray indices = new IntArray();

    /** Creates a list with no fields. */
    public VertexList() {}

    /** Returns a list of positions that wraps {@code xyz} without a copy. */
    public static VertexList of(float... xyz) {
        return new VertexList().set(Geometry.POSITION, 3, FloatArray.wrap(xyz));
    }

    /** Copies the vertex attributes and indices of a geometry. Colours become sRGB. */
    public static VertexList copyOf(Geometry geometry) {
        VertexList list = new VertexList();
        geometry.attributes().forEach((name, attribute) -> {
            if (attribute.divisor() == 0) {
                int width = attribute.components();
                float[] values = attribute.read(0, attribute.count(), new float[width * attribute.count()]);
                for (int i = 0; name.equals(Geometry.COLOR) && geometry.hasLinearColors() && i < values.length; i++) {
                    values[i] = i % width < 3 ? Color.encode(values[i]) : values[i];
                }
                list.set(name, width, FloatArray.wrap(values));
            }
        });
        Attribute indices = geometry.indices();
        return indices == null ? list : list.addIndices(indices.read(0, indices.count(), new int[indices.count()]));
    }

    /** Appends a position. */
    public VertexList add(float x, float y, float z) {
        field(Geometry.POSITION, 3).add(x, y, z);
        return this;
    }

    /** Appends a position. */
    public VertexList add(Vector3fc position) {
        return add(position.x(), position.y(), position.z());
    }

    /** Appends a normal. */
    public VertexList addNormal(float x, float y, float z) {
        field(Geometry.NORMAL, 3).add(x, y, z);
        return this;
    }

    /** Appends a coordinate of the first texture set. */
    public VertexList addTexCoord(float u, float v) {
        field(Geometry.TEXCOORD_0, 2).add(u, v);
        return this;
    }

    /** Appends a colour. */
    public VertexList addColor(Color color) {
        return addTo(Geometry.COLOR, color.red(), color.green(), color.blue(), color.alpha());
    }

    /**
     * Appends one value to any field, standard or custom.
     *
     * @throws IllegalArgumentException if the field has another number of components
     */
    public VertexList addTo(String name, float... components) {
        field(name, components.length).addAll(components, 0, components.length);
        return this;
    }

    /** Appends indices. */
    public VertexList addIndices(int... more) {
        indices.addAll(more, 0, more.length);
        return this;
    }

    /** Adds or replaces a whole field. The list uses {@code values} itself, not a copy. */
    public VertexList set(String name, int components, FloatArray values) {
        if (components < 1 || components > 4 || values.size() % components != 0) {
            throw new IllegalArgumentException(
                    "'" + name + "' cannot have " + values.size() + " floats in vertices of " + components);
        } else if (components != 3 && (name.equals(Geometry.POSITION) || name.equals(Geometry.NORMAL))) {
            throw new IllegalArgumentException("'" + name + "' has 3 components, not " + components);
        }
        fields.put(name, new Field(components, values));
        return this;
    }

    /** Drops a field, if it is there. */
    public VertexList remove(String name) {
        fields.remove(name);
        return this;
    }

    /** Returns the names of the fields. */
    public Set<String> fields() {
        return Collections.unmodifiableSet(fields.keySet());
    }

    /** Tells whether there is such a field. */
    public boolean has(String name) {
        return fields.containsKey(name);
    }

    /** Returns the floats in each value of a field, or throws {@link NoSuchElementException}. */
    public int components(String name) {
        return existing(name).components();
    }

    /** Returns a field's own storage, or throws {@link NoSuchElementException}. */
    public FloatArray values(String name) {
        return existing(name).values();
    }

    /** Returns the list's own indices, which are empty for loose vertices. */
    public IntArray indices() {
        return indices;
    }

    /** Returns the number of vertices. */
    public int count() {
        int count = -1;
        for (Field field : fields.values()) {
            if (count >= 0 && field.count() != count) {
                StringJoiner lengths = new StringJoiner(", ", "the fields differ in length: ", "");
                fields.forEach((name, each) -> lengths.add("'" + name + "' has " + each.count()));
                throw new IllegalStateException(lengths.toString());
            }
            count = field.count();
        }
        return Math.max(0, count);
    }

    /** Stores a position in {@code dest}. */
    public Vector3f position(int vertex, Vector3f dest) {
        FloatArray xyz = values(Geometry.POSITION);
        return dest.set(xyz.get(3 * vertex), xyz.get(3 * vertex + 1), xyz.get(3 * vertex + 2));
    }

    /** Appends one vertex of another list. Only the fields that both have remain, unless this list is empty. */
    public VertexList append(VertexList other, int vertex) {
        Objects.checkIndex(vertex, other.count());
        return appendRange(other, vertex, 1);
    }

    /**
     * Appends another list. Only the fields that both have remain, unless this list is empty. If either has indices, so
     * does the result, and the other's vertices count in order.
     */
    public VertexList append(VertexList other) {
        int before = count();
        int added = other.count();
        int[] theirs = other.indices.toArray();
        if (added == 0) {
            return this;
        }
        appendRange(other, 0, added);
        if (theirs.length > 0 && indices.isEmpty()) {
            IntStream.range(0, before).forEach(indices::add);
        } else if (theirs.length == 0 && !indices.isEmpty()) {
            IntStream.range(before, before + added).forEach(indices::add);
        }
        Arrays.stream(theirs).forEach(index -> indices.add(before + index));
        return this;
    }

    /** Returns an independent copy. */
    public VertexList copy() {
        VertexList copy = new VertexList().addIndices(indices.toArray());
        fields.forEach((name, field) -> copy.set(
                name, field.components(), FloatArray.wrap(field.values().toArray())));
        return copy;
    }

    /** Returns a copy with every position moved. */
    public VertexList translated(float x, float y, float z) {
        VertexList copy = copy();
        float[] by = {x, y, z};
        float[] xyz = copy.field(Geometry.POSITION, 3).array();
        for (int i = 0; i < xyz.length; i++) {
            xyz[i] += by[i % 3];
        }
        return copy;
    }

    /** Returns a copy that runs backwards, indices too, so that its faces turn the other way. Normals stay as given. */
    public VertexList reversed() {
        int count = count();
        VertexList reversed = new VertexList();
        for (int vertex = count - 1; vertex >= 0; vertex--) {
            reversed.append(this, vertex);
        }
        for (int i = indices.size() - 1; i >= 0; i--) {
            reversed.indices.add(count - 1 - indices.get(i));
        }
        return reversed;
    }

    /** Returns vertices from this list and the other in turn, for as long as both last, in the fields that both have. */
    public VertexList interleavedWith(VertexList other) {
        VertexList both = new VertexList();
        for (int vertex = 0, count = Math.min(count(), other.count()); vertex < count; vertex++) {
            both.append(this, vertex).append(other, vertex);
        }
        return both;
    }

    /** Scales the normals to unit length. A zero normal stays zero. */
    public VertexList normalizeNormals() {
        FloatArray normals = has(Geometry.NORMAL) ? values(Geometry.NORMAL) : new FloatArray();
        for (int at = 0; at < normals.size(); at += 3) {
            normalize(normals.array(), at);
        }
        return this;
    }

    /**
     * Sets the first texture coordinates from the distance along the positions: u runs from 0 at the first to 1 at the
     * last. Use v = 0 for the bottom edge of an extrusion and v = 1 for its top.
     */
    public VertexList setTexCoordsByPathLength(float v) {
        int count = has(Geometry.POSITION) ? existing(Geometry.POSITION).count() : 0;
        double[] distances = new double[count];
        Vector3f from = new Vector3f();
        Vector3f to = new Vector3f();
        for (int i = 1; i < count; i++) {
            distances[i] = distances[i - 1] + position(i - 1, from).distance(position(i, to));
        }
        FloatArray uv = new FloatArray();
        for (double distance : distances) {
            uv.add(distance == 0 ? 0 : (float) (distance / distances[count - 1]), v);
        }
        return set(Geometry.TEXCOORD_0, 2, uv);
    }

    /** Returns the box around the positions. */
    public Bounds bounds() {
        Vector3f min = Bounds.EMPTY.min();
        Vector3f max = Bounds.EMPTY.max();
        Vector3f point = new Vector3f();
        for (int vertex = 0, count = count(); vertex < count; vertex++) {
            min.min(position(vertex, point));
            max.max(point);
        }
        return Bounds.of(min, max);
    }

    /** Returns the mean of the positions, or throws {@link IllegalStateException} if there are none. */
    public Vector3f centroid() {
        int count = count();
        if (count == 0) {
            throw new IllegalStateException("an empty vertex list has no centroid");
        }
        Vector3d sum = new Vector3d();
        Vector3f point = new Vector3f();
        for (int vertex = 0; vertex < count; vertex++) {
            sum.add(position(vertex, point));
        }
        return new Vector3f().set(sum.div(count));
    }

    /** Returns a geometry with a copy of each field in a buffer of its own. */
    public Geometry toGeometry() {
        Geometry.Builder geometry = startGeometry();
        fields.forEach((name, field) -> geometry.attribute(
                name, Attribute.of(field.components(), field.values().toArray())));
        return geometry.build();
    }

    /** Returns a geometry with a copy of all fields side by side in one buffer. */
    public Geometry toInterleavedGeometry() {
        Geometry.Builder geometry = startGeometry();
        int count = count();
        int stride = fields.values().stream().mapToInt(Field::components).sum();
        float[] packed = new float[Math.multiplyExact(stride, count)];
        DataBuffer buffer = DataBuffer.wrap(packed);
        int offset = 0;
        for (Map.Entry<String, Field> entry : fields.entrySet()) {
            int width = entry.getValue().components();
            for (int vertex = 0; vertex < count; vertex++) {
                System.arraycopy(
                        entry.getValue().values().array(), width * vertex, packed, stride * vertex + offset, width);
            }
            geometry.attribute(
                    entry.getKey(),
                    Attribute.of(buffer, ComponentType.FLOAT, width, count).at(4L * offset, 4 * stride));
            offset += width;
        }
        return geometry.build();
    }

    @Override
    public String toString() {
        return "vertex list " + fields.keySet();
    }

    static void normalize(float[] xyz, int at) {
        double length = Vector3d.length(xyz[at], xyz[at + 1], xyz[at + 2]);
        for (int i = at; i < at + 3 && length > 0; i++) {
            xyz[i] = (float) (xyz[i] / length);
        }
    }

    private Geometry.Builder startGeometry() {
        count();
        return indices.isEmpty() ? Geometry.builder() : Geometry.builder().indices(indices.toArray());
    }

    private VertexList appendRange(VertexList other, int first, int length) {
        if (count() == 0) {
            fields.clear();
            other.fields.forEach((name, field) -> field(name, field.components()));
        }
        fields.entrySet()
                .removeIf(own -> !other.has(own.getKey())
                        || other.components(own.getKey()) != own.getValue().components());
        fields.forEach((name, field) -> field.values()
                .addAll(other.values(name).array(), first * field.components(), length * field.components()));
        return this;
    }

    /** Returns a field's storage, starting the field if it is new. */
    FloatArray field(String name, int components) {
        Field field = fields.get(name);
        if (field == null) {
            return set(name, components, new FloatArray()).values(name);
        } else if (field.components() != components) {
            throw new IllegalArgumentException(
                    "'" + name + "' has " + field.components() + " components, not " + components);
        }
        return field.values();
    }

    private Field existing(String name) {
        Field field = fields.get(name);
        if (field == null) {
            throw new NoSuchElementException(this + " has no field '" + name + "'");
        }
        return field;
    }
}
