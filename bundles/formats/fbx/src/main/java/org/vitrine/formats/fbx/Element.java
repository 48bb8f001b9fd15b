package org.vitrine.formats.fbx;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.vitrine.formats.common.text.Encodings;

/**
 * One entry of the file's syntax tree, which is the same for text and binary: a name, values and children. A value is
 * a {@code Long}, a {@code Double}, a {@code ByteBuffer} over a string or raw data, or a {@link NumberArray}.
 */
final class Element {
    /** Stands for a child that is not there. It has no values and no children. */
    static final Element ABSENT = new Element("", 0, List.of(), List.of());

    /** Version 6 has no array type, and writes these as a long list of single values. */
    static final Set<String> ARRAYS = Set.of(
            "Vertices",
            "PolygonVertexIndex",
            "Edges",
            "Normals",
            "NormalsIndex",
            "Binormals",
            "Tangents",
            "UV",
            "UVIndex",
            "Colors",
            "ColorIndex",
            "Materials",
            "TextureId",
            "Smoothing",
            "Indexes",
            "Weights",
            "BlendWeights",
            "FullWeights",
            "Transform",
            "TransformLink",
            "Points",
            "PointsIndex",
            "Hole",
            "Key");

    private final String name;
    private final int offset;
    private final List<Object> values;
    private final List<Element> children;

    Element(String name, int offset, List<Object> values, List<Element> children) {
        this.name = name;
        this.offset = offset;
        this.values = values;
        this.children = children;
    }

    String name() {
        return name;
    }

    /** Returns the place in the file, for messages. */
    int offset() {
        return offset;
    }

    boolean exists() {
        return !equals(ABSENT);
    }

    List<Object> values() {
        return values;
    }

    List<Element> children() {
        return children;
    }

    List<Element> children(String childName) {
        List<Element> found = new ArrayList<>();
        for (Element child : children) {
            if (child.name.equals(childName)) {
                found.add(child);
            }
        }
        return found;
    }

    /** Returns the first child of that name, or {@link #ABSENT}. */
    Element child(String childName) {
        for (Element child : children) {
            if (child.name.equals(childName)) {
                return child;
            }
        }
        return ABSENT;
    }

    /** Returns a value that is a finite number, or else the fallback. */
    double number(int index, double fallback) {
        return index < values.size() && values.get(index) instanceof Number n && Double.isFinite(n.doubleValue())
                ? n.doubleValue()
                : fallback;
    }

    /** Returns a value that is a string, or else an empty one. */
    String text(int index) {
        return index < values.size() && values.get(index) instanceof ByteBuffer bytes
                ? Encodings.name(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining())
                : "";
    }

    /** Returns the first value as a letter, which text files write bare and binary ones as its code. */
    char letter() {
        return text(0).isEmpty() ? (char) number(0, 0) : text(0).charAt(0);
    }

    /** Returns the array that is the first value, or an empty one. */
    NumberArray array() {
        return !values.isEmpty() && values.get(0) instanceof NumberArray array ? array : NumberArray.EMPTY;
    }
}
