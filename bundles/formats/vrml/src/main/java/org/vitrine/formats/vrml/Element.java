package org.vitrine.formats.vrml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.vitrine.api.Color;

/** A VRML node as it is written. Its fields have no declared types; a missing one is empty. */
final class Element {
    /** The value of a field: numbers, words or nodes. */
    static final class Field {
        double[] numbers = new double[0];
        final List<String> words = new ArrayList<>(0);
        final List<Element> nodes = new ArrayList<>(0);
    }

    private static final Field EMPTY = new Field();
    final String type;
    final Map<String, Field> fields = new HashMap<>();
    String name = "";

    Element(String type) {
        this.type = type;
    }

    Field field(String field) {
        return fields.computeIfAbsent(field, unused -> new Field());
    }

    private Field peek(String field) {
        return fields.getOrDefault(field, EMPTY);
    }

    Element with(String field, double... numbers) {
        field(field).numbers = numbers;
        return this;
    }

    Element with(String field, Element node) {
        field(field).nodes.add(node);
        return this;
    }

    Element with(String field, boolean flag) {
        field(field).words.add(flag ? "TRUE" : "FALSE");
        return this;
    }

    /** Returns an element of some type that starts with the same values. */
    Element as(String otherType) {
        Element other = new Element(otherType);
        other.fields.putAll(fields);
        return other;
    }

    double[] numbers(String field) {
        return peek(field).numbers;
    }

    List<String> words(String field) {
        return peek(field).words;
    }

    List<Element> nodes(String field) {
        return peek(field).nodes;
    }

    String word(String field, String usual) {
        return words(field).isEmpty() ? usual : words(field).get(0);
    }

    double number(String field, double usual) {
        return numbers(field).length == 0 ? usual : numbers(field)[0];
    }

    boolean flag(String field, boolean usual) {
        return words(field).isEmpty()
                ? number(field, usual ? 1 : 0) != 0
                : word(field, "").equals("TRUE");
    }

    /** Returns a field's node, or one with no type and no fields. */
    Element node(String field) {
        return nodes(field).isEmpty() ? new Element("") : nodes(field).get(0);
    }

    Vector3d vector(String field, double x, double y, double z) {
        return numbers(field).length < 3 ? new Vector3d(x, y, z) : new Vector3d(numbers(field));
    }

    Color color(String field, double grey) {
        Vector3f rgb = new Vector3f(vector(field, grey, grey, grey))
                .max(new Vector3f())
                .min(new Vector3f(1));
        return Color.of(rgb.x, rgb.y, rgb.z);
    }

    /** Returns one of a field's rotations, or the last if there are fewer. */
    Quaterniond rotation(String field, int index) {
        double[] values = numbers(field);
        int at = 4 * Math.min(index, values.length / 4 - 1);
        Quaterniond rotation = at < 0
                ? new Quaterniond()
                : new Quaterniond().rotationAxis(values[at + 3], values[at], values[at + 1], values[at + 2]);
        return rotation.isFinite() ? rotation : rotation.identity();
    }

    /** Returns the matrix of a transform of either version. */
    Matrix4d matrix() {
        if (numbers("matrix").length == 16) {
            return new Matrix4d().set(numbers("matrix"));
        }
        Vector3d center = vector("center", 0, 0, 0);
        Quaterniond axes = rotation("scaleOrientation", 0);
        return new Matrix4d()
                .translation(vector("translation", 0, 0, 0).add(center))
                .rotate(rotation("rotation", 0))
                .rotate(axes)
                .scale(vector(fields.containsKey("scale") ? "scale" : "scaleFactor", 1, 1, 1))
                .rotate(axes.conjugate())
                .translate(center.negate());
    }
}
