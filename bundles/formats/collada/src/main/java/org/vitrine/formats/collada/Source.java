package org.vitrine.formats.collada;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A {@code <source>}: an array, and an accessor that divides it into items. Counts that it claims are not trusted. */
final class Source {
    private final Element element;
    private final Element array;
    private final int offset;
    private final int stride;
    private final int claimed;
    /** The places within an item that are in use. A parameter without a name is padding. */
    private final int[] columns;

    Source(Document document, Element element) {
        this.element = element;
        Element accessor = element.child("technique_common").child("accessor");
        array = element.children().stream()
                .filter(child -> child.name().endsWith("_array"))
                .findFirst()
                .orElse(document.find("float_array", accessor.get("source")));
        List<Element> parameters = accessor.children("param");
        offset = Math.max(0, (int) accessor.number("offset", 0));
        stride = Math.max(1, (int) accessor.number("stride", parameters.size() > 1 ? parameters.size() : 1));
        claimed = accessor.number("count", 0) >= 1 ? (int) accessor.number("count", 0) : Integer.MAX_VALUE;
        int[] named = IntStream.range(0, Math.min(stride, parameters.size()))
                .filter(i -> !parameters.get(i).get("name").isEmpty())
                .toArray();
        columns = named.length > 1
                ? named
                : IntStream.range(0, Math.min(stride, 16)).toArray();
    }

    Element element() {
        return element;
    }

    Element array() {
        return array;
    }

    /** Returns the numbers in an item. */
    int stride() {
        return stride;
    }

    /** Returns the array as it is. */
    double[] all() throws IOException {
        return array.doubles();
    }

    List<String> names() {
        return array.words();
    }

    /** Returns {@code width} numbers of each item. Those that an item lacks are {@code filler}. */
    float[] floats(int width, float filler) throws IOException {
        float[] values = array.floats();
        if (isPacked(width)) {
            return values;
        }
        float[] picked = new float[Math.multiplyExact(width, count(values.length))];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = i % width < columns.length ? values[place(i, width)] : filler;
        }
        return picked;
    }

    /** Returns x, y and z of each item. */
    double[] points() throws IOException {
        double[] values = array.doubles();
        if (isPacked(3) || stride == 1) {
            return values;
        }
        double[] picked = new double[3 * count(values.length)];
        Arrays.setAll(picked, i -> i % 3 < columns.length ? values[place(i, 3)] : 0);
        return picked;
    }

    private boolean isPacked(int width) {
        return offset == 0 && stride == width;
    }

    private int count(int length) {
        long room = (long) length - offset - columns[columns.length - 1];
        return (int) Math.min(claimed, room <= 0 ? 0 : 1 + (room - 1) / stride);
    }

    private int place(int i, int width) {
        return offset + i / width * stride + columns[i % width];
    }
}
