package org.vitrine.formats.vtk;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3i;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.scene.Node;
import org.vitrine.formats.common.data.Grid;
import org.vitrine.formats.common.data.NumberList;

/** One piece of a VTK file, whichever syntax it came in. A reader fills what its kind has. */
final class DataSet {
    /** Named values for each point or cell. */
    record Array(String name, int components, NumberList values) {
        int tuples() {
            return values.count() / components;
        }
    }

    /** Cells, each ending where the next begins. Their type is the same for all, or else 0, and the data set has one for each. */
    record Cells(int type, IntArray ends, NumberList points) {}

    static final int VERTICES = 2;
    static final int POLYLINE = 4;
    static final int STRIP = 6;
    static final int POLYGON = 7;

    final List<Array> pointData = new ArrayList<>();
    final List<Array> cellData = new ArrayList<>();
    /** In the order in which cell data counts them. */
    final List<Cells> cells = new ArrayList<>();
    /** The coordinates along each axis of a rectilinear grid. */
    final List<NumberList> axes = new ArrayList<>();
    /** Takes the indices of an image's point to its place. */
    final Matrix4d toFile = new Matrix4d();

    @Nullable
    NumberList points;

    @Nullable
    NumberList types;
    /** The faces of polyhedra, and where each cell's end, if they are not in the cells themselves. */
    @Nullable
    Cells faces;
    /** The numbers of each cell's faces, as VTK writes them from 9.4 on. Each of {@link #faces} is then one face. */
    @Nullable
    Cells polyhedra;

    /** The points along each axis, for any kind of grid. */
    @Nullable
    Vector3i size;

    String normals = "";
    String scalars = "";

    /** Makes the node of a volume or a surface, or an empty one. */
    Node toNode(SceneSource source) throws IOException {
        Grid grid = size == null ? null : new Grid(size.x, size.y, size.z, toFile);
        int count = grid != null ? grid.count(source) : points == null ? 0 : points.count() / 3;
        require(source, pointData, count);
        pointData.sort(Comparator.comparing(array -> !array.name.equals(scalars)));
        if (grid == null || points != null || !axes.isEmpty() || pointData.isEmpty()) {
            return new Surface(source, this, count).toNode();
        } else if (!cellData.isEmpty()) {
            source.warn("the cell data of an image is left out");
        }
        return grid.toNode(
                source,
                pointData.stream()
                        .map(array -> array.values.toField(array.name, Field.Domain.SAMPLE, count, array.components))
                        .toList());
    }

    static void require(SceneSource source, List<Array> arrays, long count) throws IOException {
        for (Array array : arrays) {
            if (array.tuples() < count) {
                throw new MalformedSceneException(
                        source.name(),
                        "the array '" + array.name + "' is truncated after " + array.tuples() + " of " + count
                                + " values");
            }
        }
    }

    /** Stores a point in {@code dest}. */
    Vector3d point(int index, Vector3d dest) {
        if (points != null) {
            return dest.set(points.get(3 * index), points.get(3 * index + 1), points.get(3 * index + 2));
        }
        Vector3i grid = Objects.requireNonNull(size);
        int x = index % grid.x;
        int y = index / grid.x % grid.y;
        int z = index / grid.x / grid.y;
        return axes.isEmpty()
                ? toFile.transformPosition(dest.set(x, y, z))
                : dest.set(axes.get(0).get(x), axes.get(1).get(y), axes.get(2).get(z));
    }
}
