package org.vitrine.formats.vtk;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.joml.Vector3i;
import org.joml.Vector3ic;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.data.NumberList;
import org.vitrine.formats.common.mesh.MeshData;

/** Takes cells apart into points, lines and faces. */
final class CellShapes {
    private static final int POLYHEDRON = 42;
    /** The faces of each solid, wound outwards, with a hexadecimal digit for each corner. */
    private static final Map<Integer, List<String>> SOLIDS = Map.of(
            10, List.of("013", "123", "203", "021"),
            11, List.of("0462", "1375", "0154", "2673", "0231", "4576"),
            12, List.of("0473", "1265", "0154", "3762", "0321", "4567"),
            13, List.of("012", "354", "0341", "1452", "2530"),
            14, List.of("0321", "014", "124", "234", "304"),
            15, List.of("04321", "56789", "0165", "1276", "2387", "3498", "4059"),
            16, List.of("054321", "6789ab", "0176", "1287", "2398", "34a9", "45ba", "506b"));
    /** The straight cell that has the same corners as each curved one. */
    private static final Map<Integer, Integer> CURVED = Map.ofEntries(
            Map.entry(21, 3),
            Map.entry(22, 5),
            Map.entry(23, 9),
            Map.entry(24, 10),
            Map.entry(25, 12),
            Map.entry(26, 13),
            Map.entry(27, 14),
            Map.entry(28, 9),
            Map.entry(29, 12),
            Map.entry(30, 9),
            Map.entry(31, 13),
            Map.entry(32, 13),
            Map.entry(33, 12),
            Map.entry(34, 5),
            Map.entry(35, 3),
            Map.entry(68, 3),
            Map.entry(69, 5),
            Map.entry(70, 9),
            Map.entry(71, 10),
            Map.entry(72, 12),
            Map.entry(73, 13));

    final Outlines vertices = new Outlines();
    final Outlines lines = new Outlines();
    final Outlines faces = new Outlines();
    int cellCount;

    private final SceneSource source;
    private final int pointCount;

    CellShapes(SceneSource source, DataSet data, int pointCount) throws IOException {
        this.source = source;
        this.pointCount = pointCount;
        for (DataSet.Cells cells : data.cells) {
            if (cells.type() == 0
                    && (data.types == null || data.types.count() < cells.ends().size())) {
                throw new MalformedSceneException(source.name(), "the cells' types are missing or truncated");
            }
            int faceStart = 0;
            for (int i = 0, start = 0;
                    i < cells.ends().size();
                    start = cells.ends().get(i++), cellCount++) {
                int type = cells.type() > 0 || data.types == null ? cells.type() : (int) data.types.get(i);
                if (type == POLYHEDRON && data.faces != null && data.polyhedra != null) {
                    addPolyhedron(data.polyhedra, i, data.faces);
                } else if (type == POLYHEDRON
                        && data.faces != null
                        && i < data.faces.ends().size()) {
                    addPolyhedron(
                            data.faces.points(), faceStart, data.faces.ends().get(i));
                    faceStart = data.faces.ends().get(i);
                } else {
                    add(type, cells.points(), start, cells.ends().get(i));
                }
            }
        }
        if (data.size != null) {
            addGrid(data.size);
        }
    }

    private void add(int stated, NumberList points, int start, int end) throws IOException {
        int type = CURVED.getOrDefault(stated, stated);
        if (type != stated) {
            source.warn("curved cells are drawn straight between their corners");
        }
        switch (type) {
            case 0 -> {}
            case 1, DataSet.VERTICES -> copy(points, start, end, end, vertices).end(cellCount);
            case 3 -> pick("01", points, start, end, lines).end(cellCount);
            case DataSet.POLYLINE -> copy(points, start, end, end, lines).end(cellCount);
            case 5, 8, 9 ->
                pick(type == 5 ? "012" : type == 8 ? "0132" : "0123", points, start, end, faces)
                        .end(cellCount);
            case DataSet.POLYGON -> copy(points, start, end, end, faces).end(cellCount);
            case DataSet.STRIP -> {
                for (int i = start; i + 2 < end; i++) {
                    pick((i - start) % 2 == 0 ? "012" : "102", points, i, end, faces)
                            .end(cellCount);
                }
            }
            case POLYHEDRON -> addPolyhedron(points, start, end);
            default -> {
                if (!SOLIDS.containsKey(type)) {
                    source.warn("cells of type " + type + " are left out");
                }
                for (String face : SOLIDS.getOrDefault(type, List.of())) {
                    pick(face, points, start, end, faces).endFace(cellCount);
                }
            }
        }
    }

    /** After the number of faces, each has its size and its points. */
    private void addPolyhedron(NumberList stream, int start, int end) throws IOException {
        for (int at = start + 1; at < end; ) {
            int next = at + 1 + value(stream, at, end, end - at);
            copy(stream, at + 1, next, end, faces).endFace(cellCount);
            at = next;
        }
    }

    private void addPolyhedron(DataSet.Cells polyhedra, int cell, DataSet.Cells listed) throws IOException {
        if (cell >= polyhedra.ends().size()) {
            throw new MalformedSceneException(source.name(), "the faces of cell " + cell + " are missing or truncated");
        }
        int end = polyhedra.ends().get(cell);
        for (int at = cell == 0 ? 0 : polyhedra.ends().get(cell - 1); at < end; at++) {
            int face = value(polyhedra.points(), at, end, listed.ends().size());
            int faceEnd = listed.ends().get(face);
            copy(listed.points(), face == 0 ? 0 : listed.ends().get(face - 1), faceEnd, faceEnd, faces)
                    .endFace(cellCount);
        }
    }

    /** Adds the cells' outer faces alone. A flat grid has one side, and one of a single row is a line. */
    private void addGrid(Vector3ic size) {
        Vector3i cells = size.sub(1, 1, 1, new Vector3i()).max(new Vector3i(1));
        Vector3i step = new Vector3i(1, size.x(), size.x() * size.y());
        Vector3i cellStep = new Vector3i(1, cells.x, cells.x * cells.y);
        cellCount = cellStep.z * cells.z;
        for (int axis = 0; axis < 3; axis++) {
            int u = (axis + 1) % 3;
            int v = (axis + 2) % 3;
            for (int side = size.get(axis) > 1 ? 0 : 1; side < 2; side++) {
                for (int i = 0; i < (size.get(u) - 1) * (size.get(v) - 1); i++) {
                    int a = i % cells.get(u);
                    int b = i / cells.get(u);
                    int corner = side * (size.get(axis) - 1) * step.get(axis) + a * step.get(u) + b * step.get(v);
                    faces.points.add(corner, corner + step.get(side == 1 ? u : v));
                    faces.points.add(corner + step.get(u) + step.get(v), corner + step.get(side == 1 ? v : u));
                    faces.end(side * (cells.get(axis) - 1) * cellStep.get(axis)
                            + a * cellStep.get(u)
                            + b * cellStep.get(v));
                }
            }
        }
        for (int i = 0; faces.cells.isEmpty() && i + 1 < pointCount; i++) {
            lines.points.add(i, i + 1);
            lines.end(i);
        }
    }

    private Outlines copy(NumberList points, int from, int to, int end, Outlines dest) throws IOException {
        for (int i = from; i < to; i++) {
            dest.points.add(value(points, i, end, pointCount));
        }
        return dest;
    }

    private Outlines pick(String corners, NumberList points, int start, int end, Outlines dest) throws IOException {
        for (int i = 0; i < corners.length(); i++) {
            dest.points.add(value(points, start + Character.digit(corners.charAt(i), 16), end, pointCount));
        }
        return dest;
    }

    private int value(NumberList list, int at, int end, int limit) throws IOException {
        if (at < 0 || at >= Math.min(end, list.count())) {
            throw new MalformedSceneException(
                    source.name(), "cell " + cellCount + " has too few points; the file may be truncated");
        } else if (!MeshData.isIndex(list.get(at), limit)) {
            throw new MalformedSceneException(
                    source.name(), "cell " + cellCount + ": " + MeshData.noSuchVertex(list.get(at), limit));
        }
        return (int) list.get(at);
    }
}
