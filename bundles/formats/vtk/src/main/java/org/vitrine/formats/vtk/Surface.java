package org.vitrine.formats.vtk;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.build.Triangulator;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.scene.Node;
import org.vitrine.formats.common.mesh.Positions;

/** Makes the meshes of a data set, each with only the points that it uses and with all fields. */
final class Surface {
    private final SceneSource source;
    private final DataSet data;
    private final int pointCount;
    private final CellShapes shapes;
    private final IdentityHashMap<DataSet.Array, DoubleSummaryStatistics> ranges = new IdentityHashMap<>();

    Surface(SceneSource source, DataSet data, int pointCount) throws IOException {
        this.source = source;
        this.data = data;
        this.pointCount = pointCount;
        boolean fits = data.points != null
                ? data.points.count() / 3 >= pointCount
                : data.size == null
                        || data.axes.isEmpty()
                        || (data.axes.size() == 3
                                && data.axes.get(0).count() >= data.size.x
                                && data.axes.get(1).count() >= data.size.y
                                && data.axes.get(2).count() >= data.size.z);
        if (!fits) {
            throw new MalformedSceneException(source.name(), "the grid's points are truncated");
        }
        shapes = new CellShapes(source, data, pointCount);
        DataSet.require(source, data.cellData, shapes.cellCount);
    }

    Node toNode() throws IOException {
        if (shapes.cellCount == 0) {
            data.cellData.clear();
            IntStream.range(0, pointCount).forEach(shapes.vertices.points::add);
            shapes.vertices.end(0);
        }
        List<Node> meshes = Stream.of(
                        mesh(shapes.faces, Topology.TRIANGLES),
                        mesh(shapes.lines, Topology.LINES),
                        mesh(shapes.vertices, Topology.POINTS))
                .flatMap(Optional::stream)
                .toList();
        Node node = new Node();
        meshes.forEach(node::add);
        return node;
    }

    private Optional<Node> mesh(Outlines outlines, Topology topology) throws IOException {
        IntArray used = new IntArray();
        Positions positions = renumber(outlines, used);
        IntArray indices = new IntArray();
        IntArray cells = new IntArray();
        Triangulator triangulator = new Triangulator();
        int[] points = outlines.points.array();
        for (int outline = 0; outline < outlines.cells.size(); outline++) {
            int start = outlines.starts.get(outline);
            int count = outlines.cells.get(outline) < 0 ? 0 : outlines.starts.get(outline + 1) - start;
            int before = indices.size();
            if (topology == Topology.TRIANGLES) {
                triangulator.triangulate(positions.offsets().array(), points, start, count, indices);
            }
            for (int i = 0;
                    topology != Topology.TRIANGLES && i < topology.corners() * (count + 1 - topology.corners());
                    i++) {
                indices.add(i / topology.corners() + i % topology.corners());
            }
            for (int i = before; i < indices.size(); i++) {
                indices.set(i, points[start + indices.get(i)]);
            }
            cells.resize(indices.size() / topology.corners(), outlines.cells.get(outline));
        }
        if (indices.isEmpty()) {
            return Optional.empty();
        }
        Geometry.Builder geometry =
                Geometry.builder().positions(positions.offsets().toArray()).indices(indices.toArray());
        for (DataSet.Array array : data.pointData) {
            Field field = field(array, Field.Domain.VERTEX, used);
            geometry.field(field);
            if (array.name().equals(data.normals) && array.components() == 3 && topology == Topology.TRIANGLES) {
                geometry.attribute(Geometry.NORMAL, field.values());
            }
        }
        data.cellData.forEach(array -> geometry.field(field(array, Field.Domain.PRIMITIVE, cells)));
        Vector3d origin = positions.origin();
        return Optional.of(new Node("", Mesh.of(geometry.build(), topology))
                .setPosition((float) origin.x, (float) origin.y, (float) origin.z));
    }

    /** NumberList the points of the outlines that are left from 0, and lists what they were. */
    private Positions renumber(Outlines outlines, IntArray used) throws IOException {
        Positions positions = new Positions();
        int[] places = new int[outlines.points.isEmpty() ? 0 : pointCount];
        Vector3d point = new Vector3d();
        for (int outline = 0; outline < outlines.cells.size(); outline++) {
            for (int i = outlines.starts.get(outline);
                    outlines.cells.get(outline) >= 0 && i < outlines.starts.get(outline + 1);
                    i++) {
                int old = outlines.points.get(i);
                if (places[old] == 0) {
                    if (!Float.isFinite((float) data.point(old, point).length())) {
                        throw new MalformedSceneException(source.name(), "point " + old + " is NaN or infinite");
                    }
                    positions.add(point.x, point.y, point.z);
                    used.add(old);
                    places[old] = used.size();
                }
                outlines.points.set(i, places[old] - 1);
            }
        }
        return positions;
    }

    private Field field(DataSet.Array array, Field.Domain domain, IntArray which) {
        DoubleSummaryStatistics range = ranges.computeIfAbsent(
                array,
                unused -> IntStream.range(0, array.tuples())
                        .mapToDouble(i -> array.values().scalar(i, array.components()))
                        .filter(Double::isFinite)
                        .summaryStatistics());
        return array.values()
                .toField(array.name(), domain, which.size(), array.components(), which::get)
                .withRange(range.getMin(), range.getMax());
    }
}
