package org.vitrine.formats.vtk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3i;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.data.Cursor;
import org.vitrine.formats.common.data.NumberList;
import org.vitrine.formats.common.data.NumberType;
import org.vitrine.formats.common.data.Tag;

/** Reads the pieces of one VTK XML file. */
final class XmlReader {
    private final SceneSource source;
    private final XmlArrays arrays;
    private final Cursor words;

    XmlReader(SceneSource source, XmlArrays arrays) {
        this.source = source;
        this.arrays = arrays;
        words = new Cursor(source.name(), ByteBuffer.allocate(0));
    }

    DataSet read(Tag set, Tag piece) throws IOException {
        DataSet data = new DataSet();
        if (piece.child("Points").child("DataArray").exists()) {
            data.points = arrays.read(piece.child("Points").child("DataArray"));
        }
        for (Tag axis : piece.child("Coordinates").children("DataArray")) {
            data.axes.add(arrays.read(axis));
        }
        if (piece.attributes().containsKey("Extent")) {
            double[] extent = numbers(piece, "Extent", "0 0 0 0 0 0");
            data.size = new Vector3i((int) (extent[1] - extent[0] + 1), (int) (extent[3] - extent[2] + 1), (int)
                    (extent[5] - extent[4] + 1));
            data.toFile
                    .set(new Matrix3d()
                            .set(numbers(set, "Direction", "1 0 0 0 1 0 0 0 1"))
                            .transpose())
                    .setTranslation(new Vector3d(numbers(set, "Origin", "0 0 0")))
                    .scale(new Vector3d(numbers(set, "Spacing", "1 1 1")))
                    .translate(extent[0], extent[2], extent[4]);
        }
        addCells(piece.child("Verts"), DataSet.VERTICES, data);
        addCells(piece.child("Lines"), DataSet.POLYLINE, data);
        addCells(piece.child("Polys"), DataSet.POLYGON, data);
        addCells(piece.child("Strips"), DataSet.STRIP, data);
        Tag cells = piece.child("Cells");
        addCells(cells, 0, data);
        data.types = named(cells, "types");
        data.faces = new DataSet.Cells(0, ends(named(cells, "faceoffsets")), named(cells, "faces"));
        if (named(cells, "polyhedron_offsets").count() > 0) {
            data.faces = new DataSet.Cells(0, ends(named(cells, "face_offsets")), named(cells, "face_connectivity"));
            data.polyhedra =
                    new DataSet.Cells(0, ends(named(cells, "polyhedron_offsets")), named(cells, "polyhedron_to_faces"));
        }
        addArrays(piece.child("PointData"), data.pointData);
        addArrays(piece.child("CellData"), data.cellData);
        data.normals = piece.child("PointData").get("Normals", "");
        data.scalars = piece.child("PointData").get("Scalars", "");
        return data;
    }

    private double[] numbers(Tag tag, String attribute, String usual) throws IOException {
        double[] found = words.numbers(tag.get(attribute, usual));
        if (found.length != words.numbers(usual).length) {
            throw new MalformedSceneException(source.name(), attribute + " has the wrong number of values");
        }
        return found;
    }

    private void addCells(Tag list, int type, DataSet data) throws IOException {
        if (list.exists()) {
            data.cells.add(new DataSet.Cells(type, ends(named(list, "offsets")), named(list, "connectivity")));
        }
    }

    private static IntArray ends(NumberList offsets) {
        return IntArray.wrap(IntStream.range(0, offsets.count())
                .map(i -> (int) offsets.get(i))
                .toArray());
    }

    private NumberList named(Tag list, String name) throws IOException {
        return arrays.read(list.children().stream()
                .filter(array -> array.get("Name", "").equals(name))
                .findFirst()
                .orElse(list.child("")));
    }

    private void addArrays(Tag list, List<DataSet.Array> dest) throws IOException {
        for (Tag array : list.children()) {
            String name = array.get("Name", "value");
            if (NumberType.named(array.get("type", "")).isPresent()) {
                dest.add(new DataSet.Array(
                        name, Math.max(1, words.count(array.get("NumberOfComponents", "1"))), arrays.read(array)));
            } else {
                source.warn("the array '" + name + "' holds no numbers, and is left out");
            }
        }
    }
}
