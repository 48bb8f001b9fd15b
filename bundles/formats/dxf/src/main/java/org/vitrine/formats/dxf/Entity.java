package org.vitrine.formats.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** An entity, table entry or section heading: the groups from one code 0 to the next, or a run of them. */
final class Entity {
    private final String type;
    private final int offset;
    private int[] codes;
    private double[] numbers;
    /** The number of a group that holds a string is its place in this list. */
    private final List<String> strings;

    private int size;

    Entity(String type, int offset) {
        this(type, offset, new int[16], new double[16], new ArrayList<>(2), 0);
    }

    private Entity(String type, int offset, int[] codes, double[] numbers, List<String> strings, int size) {
        this.type = type;
        this.offset = offset;
        this.codes = codes;
        this.numbers = numbers;
        this.strings = strings;
        this.size = size;
    }

    void add(int code, double number) {
        if (size == codes.length) {
            codes = Arrays.copyOf(codes, 2 * size);
            numbers = Arrays.copyOf(numbers, 2 * size);
        }
        codes[size] = code;
        numbers[size++] = number;
    }

    void add(int code, String string) {
        add(code, strings.size());
        strings.add(string);
    }

    String type() {
        return type;
    }

    /** Returns the place in the file, for messages. */
    int offset() {
        return offset;
    }

    int size() {
        return size;
    }

    /** Returns the place of the first group with a code at or after {@code from}, or else the size. */
    int find(int code, int from) {
        int at = Math.min(from, size);
        while (at < size && codes[at] != code) {
            at++;
        }
        return at;
    }

    boolean has(int code) {
        return find(code, 0) < size;
    }

    double number(int code, double fallback) {
        int at = find(code, 0);
        return at < size ? numbers[at] : fallback;
    }

    int integer(int code) {
        return (int) number(code, 0);
    }

    /** Tells whether a bit of the flags, which have code 70, is set. */
    boolean flag(int bit) {
        return (integer(70) & bit) != 0;
    }

    String text(int code) {
        return has(code) ? strings.get(integer(code)) : "";
    }

    /** Returns the point whose x has a code; y and z have codes 10 and 20 higher. */
    Vector3d point(int code) {
        return new Vector3d(number(code, 0), number(code + 10, 0), number(code + 20, 0));
    }

    /** Returns the numbers of all groups with a code. */
    double[] all(int code) {
        return IntStream.range(0, size)
                .filter(at -> codes[at] == code)
                .mapToDouble(at -> numbers[at])
                .toArray();
    }

    /** Returns all points whose x has a code. */
    Points points(int code) {
        Points points = new Points();
        for (int at = find(code, 0); at < size; at = find(code, at + 1)) {
            points.add(numbers[at], numberAt(at + 1, code + 10), numberAt(at + 2, code + 20));
        }
        return points;
    }

    private double numberAt(int at, int code) {
        return at < size && codes[at] == code ? numbers[at] : 0;
    }

    Entity slice(int from, int to) {
        return new Entity(
                type,
                offset,
                Arrays.copyOfRange(codes, from, to),
                Arrays.copyOfRange(numbers, from, to),
                strings,
                to - from);
    }

    /** Returns the runs of groups that each start with a code, such as the vertices of a polyline. */
    List<Entity> split(int code) {
        List<Entity> runs = new ArrayList<>();
        for (int from = find(code, 0), to; from < size; from = to) {
            to = find(code, from + 1);
            runs.add(slice(from, to));
        }
        return runs;
    }

    /** Returns the matrix from the plane of a flat entity to its block, by AutoCAD's arbitrary axis algorithm. */
    Matrix4d plane() {
        Vector3d z = normal();
        boolean nearPole = Math.abs(z.x) < 1.0 / 64 && Math.abs(z.y) < 1.0 / 64;
        Vector3d x =
                new Vector3d(0, nearPole ? 1 : 0, nearPole ? 0 : 1).cross(z).normalize();
        return new Matrix4d(new Matrix3d(x, z.cross(x, new Vector3d()), z));
    }

    /** Returns the extrusion direction as a unit vector. */
    Vector3d normal() {
        Vector3d normal = new Vector3d(number(210, 0), number(220, 0), number(230, 1)).normalize();
        return normal.isFinite() ? normal : normal.set(0, 0, 1);
    }
}
