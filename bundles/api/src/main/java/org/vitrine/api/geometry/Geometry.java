package org.vitrine.api.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Named attributes with optional indices and morph targets. The set is immutable; the buffers behind it can change. A
 * shader receives each attribute in the input of the same name.
 */
public final class Geometry {
    public static final String POSITION = "position";
    public static final String NORMAL = "normal";
    /** Three or four components; see {@link #hasLinearColors}. */
    public static final String COLOR = "color";

    public static final String TEXCOORD_0 = "texCoord0";
    public static final String TEXCOORD_1 = "texCoord1";
    public static final String TEXCOORD_2 = "texCoord2";
    /** A direction, and the bitangent's sign as the fourth component. */
    public static final String TANGENT = "tangent";
    /** Four places in the joint list of the node's skin. */
    public static final String JOINTS = "joints";
    /** The weights of the four joints. */
    public static final String WEIGHTS = "weights";
    /** Four more places in the joint list, for vertices that follow up to eight joints. */
    public static final String JOINTS_1 = "joints1";
    /** The weights of the second four joints. */
    public static final String WEIGHTS_1 = "weights1";

    private final Map<String, Attribute> attributes;
    private final Attribute positions;
    private final @Nullable Attribute indices;
    private final List<Map<String, Attribute>> morphTargets;
    private final List<Field> fields;
    private final boolean linearColors;
    private final List<DataBuffer> buffers;
    private volatile long checkedIndices = -1;
    private volatile long checkedRevision = -1;
    private volatile boolean usesEveryVertex;

    private Geometry(Builder builder) {
        attributes = Collections.unmodifiableMap(new LinkedHashMap<>(builder.attributes));
        Attribute position = attributes.get(POSITION);
        if (position == null) {
            throw new IllegalArgumentException("geometry needs a 'position' attribute; it has " + attributes.keySet());
        }
        positions = position;
        indices = builder.indices;
        morphTargets = List.copyOf(builder.morphTargets);
        linearColors = builder.linearColors;
        fields = List.copyOf(builder.fields);
        for (Field field : fields) {
            if (field.domain() == Field.Domain.VERTEX && field.values().count() != position.count()) {
                throw new IllegalArgumentException("%s has %d values, but 'position' has %d"
                        .formatted(field, field.values().count(), position.count()));
            }
        }
        Set<DataBuffer> all = new LinkedHashSet<>();
        forEachAttribute((name, attribute) -> {
            if (attribute.divisor() == 0 && attribute.count() != position.count()) {
                throw new IllegalArgumentException("'%s' has %d elements, but 'position' has %d"
                        .formatted(name, attribute.count(), position.count()));
            }
            all.add(attribute.buffer());
        });
        if (indices != null) {
            all.add(indices.buffer());
        }
        buffers = List.copyOf(all);
        check();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts with this geometry's attributes, sharing their buffers. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.attributes.putAll(attributes);
        builder.indices = indices;
        builder.morphTargets.addAll(morphTargets);
        builder.linearColors = linearColors;
        builder.fields.addAll(fields);
        return builder;
    }

    public Map<String, Attribute> attributes() {
        return attributes;
    }

    public @Nullable Attribute attribute(String name) {
        return attributes.get(name);
    }

    public boolean has(String name) {
        return attributes.containsKey(name);
    }

    public Attribute positions() {
        return positions;
    }

    public @Nullable Attribute indices() {
        return indices;
    }

    /** Returns, for each morph target, the offsets of position and optionally normal and tangent. */
    public List<Map<String, Attribute>> morphTargets() {
        return morphTargets;
    }

    /** Returns the named values on the vertices and primitives. They are data to look at; shaders do not get them. */
    public List<Field> fields() {
        return fields;
    }

    /** Tells whether colours are in linear light, as glTF's are, instead of sRGB. */
    public boolean hasLinearColors() {
        return linearColors;
    }

    public int vertexCount() {
        return positions.count();
    }

    /** Returns the number of indices, or of vertices where there are none. */
    public int elementCount() {
        return indices == null ? positions.count() : indices.count();
    }

    /** Returns each buffer once. */
    public List<DataBuffer> buffers() {
        return buffers;
    }

    /** Tells whether every buffer can be read now. */
    public boolean isReadable() {
        for (int i = 0; i < buffers.size(); i++) {
            if (!buffers.get(i).isReadable()) {
                return false;
            }
        }
        return true;
    }

    /** Returns a number that grows when any of the buffers changes. */
    public long revision() {
        long sum = 0;
        for (int i = 0; i < buffers.size(); i++) {
            sum += buffers.get(i).revision();
        }
        return sum;
    }

    /** Returns a number that grows when the positions or the indices change. */
    long shapeRevision() {
        return positions.buffer().revision()
                + (indices == null ? 0 : indices.buffer().revision());
    }

    /**
     * Checks the attributes against the buffers' present contents, if those are readable and have changed.
     *
     * @throws IllegalArgumentException naming an attribute that overruns its buffer, or an index out of range
     */
    public void check() {
        long revision = revision();
        if (revision == checkedRevision || !isReadable()) {
            return;
        }
        forEachAttribute((name, attribute) -> attribute.check(name));
        if (indices != null && indices.buffer().revision() != checkedIndices) {
            indices.check("indices");
            usesEveryVertex = Scans.checkIndices(indices, vertexCount());
            checkedIndices = indices.buffer().revision();
        }
        checkedRevision = revision;
    }

    /** Tells what the last {@link #check} found. */
    boolean usesEveryVertex() {
        return usesEveryVertex;
    }

    private void forEachAttribute(BiConsumer<String, Attribute> action) {
        attributes.forEach(action);
        for (Map<String, Attribute> target : morphTargets) {
            target.forEach((name, attribute) -> action.accept("morph target " + name, attribute));
        }
    }

    @Override
    public String toString() {
        return vertexCount() + " vertices " + attributes.keySet();
    }

    /** Collects attributes. Nothing is copied. */
    public static final class Builder {
        private final Map<String, Attribute> attributes = new LinkedHashMap<>();
        private final List<Map<String, Attribute>> morphTargets = new ArrayList<>();
        private final List<Field> fields = new ArrayList<>();
        private @Nullable Attribute indices;
        private boolean linearColors;

        private Builder() {}

        /** Adds or replaces an attribute, standard or custom. */
        public Builder attribute(String name, Attribute attribute) {
            attributes.put(name, attribute);
            return this;
        }

        public Builder positions(float... xyz) {
            return attribute(POSITION, Attribute.of(3, xyz));
        }

        public Builder normals(float... xyz) {
            return attribute(NORMAL, Attribute.of(3, xyz));
        }

        public Builder texCoords(float... uv) {
            return attribute(TEXCOORD_0, Attribute.of(2, uv));
        }

        public Builder without(String name) {
            attributes.remove(name);
            return this;
        }

        public Builder indices(int... values) {
            return indices(Attribute.indices(values));
        }

        /** Sets the indices: single, tightly packed unsigned integers. */
        public Builder indices(Attribute values) {
            ComponentType type = values.type();
            boolean unsigned = type == ComponentType.UNSIGNED_BYTE
                    || type == ComponentType.UNSIGNED_SHORT
                    || type == ComponentType.UNSIGNED_INT;
            if (!unsigned || values.components() != 1 || !values.isPacked()) {
                throw new IllegalArgumentException("indices are single, tightly packed unsigned integers, not %d x %s"
                        .formatted(values.components(), type));
            }
            indices = values;
            return this;
        }

        /** Adds a field, or replaces the one of that name and domain. */
        public Builder field(Field field) {
            fields.removeIf(other -> other.name().equals(field.name()) && other.domain() == field.domain());
            fields.add(field);
            return this;
        }

        public Builder withoutFields() {
            fields.clear();
            return this;
        }

        /** Adds a morph target: offsets by attribute name. */
        public Builder morphTarget(Map<String, Attribute> offsets) {
            morphTargets.add(Map.copyOf(offsets));
            return this;
        }

        public Builder linearColors(boolean linear) {
            linearColors = linear;
            return this;
        }

        /**
         * Checks and returns the geometry.
         *
         * @throws IllegalArgumentException naming fields of unequal length, or an index out of range
         */
        public Geometry build() {
            return new Geometry(this);
        }
    }
}
