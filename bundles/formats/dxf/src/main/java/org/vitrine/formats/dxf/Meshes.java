package org.vitrine.formats.dxf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vitrine.api.build.IntArray;
import org.vitrine.formats.common.mesh.MeshData;

/** Draws the three kinds of mesh: polyface meshes, polygon meshes, which are grids, and MESH entities. */
final class Meshes {
    private static final int CLOSED_ALONG_M = 1;
    private static final int CLOSED_ALONG_N = 32;
    private static final int POSITION = 64;

    private final Groups file;
    private final Block block;

    Meshes(Groups file, Block block) {
        this.file = file;
        this.block = block;
    }

    /** A vertex is a position, or else a face that numbers positions from 1, negated where its edge is invisible. */
    void polyface(Entity polyline, List<Entity> vertices) throws IOException {
        Points positions = new Points();
        List<Entity> faces = new ArrayList<>();
        for (Entity vertex : vertices) {
            if (vertex.flag(POSITION) || vertex.integer(71) == 0) {
                positions.add(vertex.point(10));
            } else {
                faces.add(vertex);
            }
        }
        Style style = Style.of(polyline);
        Map<Integer, IntArray> byInk = new LinkedHashMap<>();
        for (Entity face : faces) {
            IntArray polygons = byInk.computeIfAbsent(Ink.of(face, style.ink()), unused -> new IntArray());
            int start = polygons.size();
            polygons.add(0);
            for (int code = 71; code <= 74 && face.integer(code) != 0; code++) {
                int index = checked(face, Math.abs(face.number(code, 0)) - 1, positions);
                if (code < 74 || (index != polygons.get(start + 3) && index != polygons.get(start + 1))) {
                    polygons.add(index);
                }
            }
            polygons.set(start, polygons.size() - start - 1);
        }
        byInk.forEach((ink, polygons) ->
                new Pen(block, new Style(style.layer(), ink, style.opacity()), null).faces(positions, polygons));
    }

    void grid(Entity polyline, List<Entity> vertices) throws IOException {
        boolean fitted = polyline.flag(4) && (long) polyline.integer(73) * polyline.integer(74) == vertices.size();
        int rows = polyline.integer(fitted ? 73 : 71);
        int columns = polyline.integer(fitted ? 74 : 72);
        if (rows < 1 || columns < 1 || (long) rows * columns > vertices.size()) {
            throw file.error(
                    polyline.offset(),
                    "a polygon mesh of " + rows + " by " + columns + " has " + vertices.size() + " vertices");
        }
        Points positions = new Points();
        vertices.forEach(vertex -> positions.add(vertex.point(10)));
        IntArray quads = new IntArray();
        for (int row = 0; row < (polyline.flag(CLOSED_ALONG_M) ? rows : rows - 1); row++) {
            int nextRow = (row + 1) % rows;
            for (int column = 0; column < (polyline.flag(CLOSED_ALONG_N) ? columns : columns - 1); column++) {
                int nextColumn = (column + 1) % columns;
                quads.add(4, row * columns + column, nextRow * columns + column);
                quads.add(nextRow * columns + nextColumn, row * columns + nextColumn);
            }
        }
        new Pen(block, Style.of(polyline), null).faces(positions, quads);
    }

    void mesh(Entity mesh) throws IOException {
        int faceList = mesh.find(93, 0);
        Points positions = mesh.slice(0, faceList).points(10);
        double[] list = mesh.slice(faceList, mesh.find(94, faceList)).all(90);
        int length = Math.min(list.length, mesh.integer(93));
        IntArray polygons = new IntArray();
        for (int at = 0; at < length; ) {
            int corners = (int) list[at++];
            if (corners < 0 || corners > list.length - at) {
                throw file.error(mesh.offset(), "the face list of a mesh ends in the middle of a face");
            }
            polygons.add(corners);
            for (; corners > 0; corners--) {
                polygons.add(checked(mesh, list[at++], positions));
            }
        }
        if (mesh.slice(0, faceList).integer(91) > 0) {
            block.omit("subdivisions of control meshes");
        }
        new Pen(block, Style.of(mesh), null).faces(positions, polygons);
    }

    private int checked(Entity at, double index, Points positions) throws IOException {
        if (!MeshData.isIndex(index, positions.count())) {
            throw file.error(at.offset(), MeshData.noSuchVertex(index, positions.count()));
        }
        return (int) index;
    }
}
