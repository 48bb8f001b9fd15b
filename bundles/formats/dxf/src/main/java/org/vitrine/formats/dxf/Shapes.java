package org.vitrine.formats.dxf;

import org.joml.Vector3d;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.geometry.Topology;

/** Points, lines or triangles of one style within a block. */
final class Shapes {
    private final Style style;
    private final Topology topology;
    private final Points vertices = new Points();
    private final IntArray indices = new IntArray();

    Shapes(Style style, Topology topology) {
        this.style = style;
        this.topology = topology;
    }

    /** Adds primitives whose indices count from the first of {@code points}. Only the points in use are kept. */
    void add(Points points, IntArray primitives) {
        Vector3d point = new Vector3d();
        // The faces of one mesh may come in many styles, so a few of them must not cost a table of all its points.
        int[] places = primitives.size() < points.count() / 8 ? null : new int[points.count()];
        for (int i = 0; i < primitives.size(); i++) {
            int index = primitives.get(i);
            int place = places == null ? 0 : places[index];
            if (place == 0) {
                place = vertices.add(points.get(index, point)).count();
            }
            if (places != null) {
                places[index] = place;
            }
            indices.add(place - 1);
        }
    }

    Style style() {
        return style;
    }

    Topology topology() {
        return topology;
    }

    Points vertices() {
        return vertices;
    }

    IntArray indices() {
        return indices;
    }
}
