package org.vitrine.formats.collada;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.build.IntArray;
import org.vitrine.formats.common.mesh.MeshData;

/** The faces or lines of one {@code <triangles>}, {@code <polylist>} or the like, as a list of corners. */
final class Primitives {
    static final Set<String> KINDS =
            Set.of("triangles", "polylist", "polygons", "tristrips", "trifans", "lines", "linestrips");

    private final Document document;
    private final Element element;
    /** How many indices each corner has. */
    private final int width;

    private final Map<Integer, int[]> columns = new HashMap<>();
    private IntArray indices = new IntArray();
    private IntArray starts = IntArray.wrap(0);

    /** Reads the indices. The positions are needed to join holes to their outlines. */
    Primitives(Document document, Element element, float[] positions) throws IOException {
        this.document = document;
        this.element = element;
        int last = 0;
        for (Element input : element.children("input")) {
            last = Math.max(last, offsetOf(input));
        }
        width = last + 1;
        switch (element.name()) {
            case "triangles" -> readEven(3);
            case "lines" -> readEven(2);
            case "polylist" -> readCounted();
            default -> {
                for (Element child : element.children()) {
                    if (child.is("p")) {
                        add(child.ints());
                    } else if (child.is("ph")) {
                        addWithHoles(child, positions);
                    }
                }
            }
        }
    }

    private static int offsetOf(Element input) {
        return (int) Math.max(0, Math.min(255, input.number("offset", input.number("idx", 0))));
    }

    private int readLists() throws IOException {
        for (Element list : element.children("p")) {
            if (indices.isEmpty()) {
                indices = IntArray.wrap(list.ints());
            } else {
                indices.addAll(IntArray.wrap(list.ints()));
            }
        }
        return indices.size() / width;
    }

    private void readEven(int corners) throws IOException {
        int[] even = new int[readLists() / corners + 1];
        for (int face = 0; face < even.length; face++) {
            even[face] = corners * face;
        }
        starts = IntArray.wrap(even);
        noteShortfall(element.number("count", 0));
    }

    private void readCounted() throws IOException {
        int left = readLists();
        int[] counts = element.child("vcount").ints();
        for (int face = 0, start = 0; face < counts.length && counts[face] >= 0 && counts[face] <= left; face++) {
            left -= counts[face];
            start += counts[face];
            starts.add(start);
        }
        noteShortfall(Math.max(counts.length, element.number("count", 0)));
    }

    private void noteShortfall(double claimed) {
        if (claimed > starts.size() - 1) {
            document.source()
                    .warn("a <" + element.name() + "> claims " + (long) claimed + " primitives, but has indices for "
                            + (starts.size() - 1));
        }
    }

    private void add(int[] list) {
        int corners = list.length / width;
        switch (element.name()) {
            case "tristrips" -> {
                for (int i = 2; i < corners; i++) {
                    addFace(list, i - 2 + i % 2, i - 1 - i % 2, i);
                }
            }
            case "trifans" -> {
                for (int i = 2; i < corners; i++) {
                    addFace(list, 0, i - 1, i);
                }
            }
            case "linestrips" -> {
                for (int i = 1; i < corners; i++) {
                    addFace(list, i - 1, i);
                }
            }
            default -> {
                indices.addAll(list, 0, corners * width);
                starts.add(indices.size() / width);
            }
        }
    }

    private void addFace(int[] list, int... corners) {
        for (int corner : corners) {
            indices.addAll(list, corner * width, width);
        }
        starts.add(indices.size() / width);
    }

    private void addWithHoles(Element polygon, float[] positions) throws IOException {
        IntArray all = new IntArray();
        IntArray loopEnds = new IntArray();
        for (Element loop : polygon.children()) {
            int[] list = loop.ints();
            all.addAll(list, 0, list.length - list.length % width);
            loopEnds.add(all.size() / width);
        }
        FloatArray points = new FloatArray();
        for (int at = vertexOffset(); at < all.size(); at += width) {
            check(all.get(at), positions.length / 3);
            points.addAll(positions, 3 * all.get(at), 3);
        }
        addFace(all.array(), Holes.bridge(points.toArray(), loopEnds.toArray()));
    }

    private int vertexOffset() {
        return offsetOf(element.child("input", "semantic", "VERTEX"));
    }

    /** Returns the first corner of each face, and last the number of corners. */
    int[] starts() {
        return starts.size() == starts.array().length ? starts.array() : starts.toArray();
    }

    /** Returns the position index of each corner, checked. */
    int[] vertices(int positionCount) throws IOException {
        int[] vertices = column(vertexOffset());
        for (int vertex : vertices) {
            check(vertex, positionCount);
        }
        return vertices;
    }

    private void check(int vertex, int positionCount) throws IOException {
        if (vertex < 0 || vertex >= positionCount) {
            throw document.error(element, MeshData.noSuchVertex(vertex, positionCount));
        }
    }

    /** Returns the index that each corner has for an input. */
    int[] indicesOf(Element input) {
        return column(offsetOf(input));
    }

    private int[] column(int offset) {
        return columns.computeIfAbsent(offset, unused -> {
            int[] all = indices.array();
            int[] column = new int[starts.get(starts.size() - 1)];
            for (int corner = 0, at = offset; corner < column.length; corner++, at += width) {
                column[corner] = all[at];
            }
            return column;
        });
    }
}
