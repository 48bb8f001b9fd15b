package org.vitrine.formats.vrml;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.formats.common.mesh.CornerMesh;
import org.vitrine.formats.common.mesh.CornerValues;
import org.vitrine.formats.common.mesh.Creases;
import org.vitrine.formats.common.mesh.Deformation;
import org.vitrine.formats.common.mesh.LocalPositions;
import org.vitrine.formats.common.mesh.MeshData;

/** The mesh of a set of faces, lines or points. */
final class IndexedSet {
    private final Element set;
    private final LocalPositions positions;
    /** For each corner, its place in the list of indices, and the number of its face or polyline. */
    private final IntArray places = new IntArray();

    private final IntArray owners = new IntArray();
    private final IntArray starts = IntArray.wrap(0);
    private final double[] indices;

    IndexedSet(Element set) {
        double[] points = set.node("coord").numbers("point");
        this.set = set;
        this.positions =
                new LocalPositions(points.length % 3 == 0 ? points : Arrays.copyOf(points, points.length / 3 * 3));
        boolean loose = set.type.equals("PointSet");
        this.indices =
                loose ? IntStream.range(0, positions.count()).asDoubleStream().toArray() : set.numbers("coordIndex");
        for (int from = 0, owner = 0, to; from < indices.length; from = loose ? to : to + 1) {
            to = loose ? from + 1 : endOfRun(from);
            if (set.type.equals("IndexedLineSet")) {
                for (int i = from; i + 1 < to; i++) {
                    add(i, i + 2, owner);
                }
            } else if (loose || to - from > 2) {
                add(from, to, owner);
            }
            owner += to > from ? 1 : 0;
        }
    }

    private int endOfRun(int from) {
        int to = from;
        while (to < indices.length && !(indices[to] < 0)) {
            to++;
        }
        return to;
    }

    private void add(int from, int to, int owner) {
        boolean forward = set.flag("ccw", true);
        for (int i = from; i < to; i++) {
            places.add(forward ? i : from + to - 1 - i);
            owners.add(owner);
        }
        starts.add(places.size());
    }

    Vector3dc origin() {
        return positions.origin();
    }

    List<Mesh> toMeshes(SceneSource source, boolean textured) throws IOException {
        int[] corners = new int[places.size()];
        for (int i = 0; i < corners.length; i++) {
            double index = indices[places.get(i)];
            if (!MeshData.isIndex(index, positions.count())) {
                throw new MalformedSceneException(source.name(), MeshData.noSuchVertex(index, positions.count()));
            }
            corners[i] = (int) index;
        }
        CornerMesh mesh = new CornerMesh(source, positions.offsets(), corners);
        if (set.node("color").numbers("color").length > 0) {
            mesh.set(Geometry.COLOR, values("color", "color", 3));
        }
        if (set.type.equals("IndexedFaceSet")) {
            if (set.node("normal").numbers("vector").length > 0) {
                mesh.set(Geometry.NORMAL, values("normal", "vector", 3));
            } else if (set.number("creaseAngle", 0) > 0) {
                mesh.set(
                        Geometry.NORMAL,
                        Creases.normals(positions.offsets(), corners, starts.toArray(), set.number("creaseAngle", 0)));
            }
            if (textured) {
                mesh.set(
                        Geometry.TEXCOORD_0,
                        set.node("texCoord").numbers("point").length > 0
                                ? values("texCoord", "point", 2)
                                : new CornerValues(projection(), 2, corners));
            }
        }
        return corners.length == 0
                ? List.of()
                : mesh.build(starts.toArray(), null, new Deformation(positions.count()), false).stream()
                        .map(piece -> piece.meshFor(null))
                        .toList();
    }

    private CornerValues values(String field, String list, int width) {
        double[] numbers = set.node(field).numbers(list);
        float[] values = new float[numbers.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) numbers[i];
        }
        boolean perVertex = set.flag(field + "PerVertex", true);
        double[] stated =
                set.numbers(field + "Index").length == 0 && perVertex ? indices : set.numbers(field + "Index");
        int[] picks = new int[places.size()];
        Arrays.setAll(picks, corner -> {
            int at = (perVertex ? places : owners).get(corner);
            return at < stated.length ? (int) stated[at] : at;
        });
        return new CornerValues(values, width, picks);
    }

    /** Without coordinates, s runs along the longest side of the box and t along the next, at the same scale. */
    private float[] projection() {
        float[] xyz = positions.offsets();
        Vector3f min = new Vector3f(Float.POSITIVE_INFINITY);
        Vector3f size = new Vector3f(Float.NEGATIVE_INFINITY);
        for (int at = 0; at < xyz.length; at += 3) {
            Vector3f point = new Vector3f(xyz[at], xyz[at + 1], xyz[at + 2]);
            min.min(point);
            size.max(point);
        }
        size.sub(min);
        List<Integer> axes = Stream.of(0, 1, 2)
                .sorted(Comparator.comparingDouble(axis -> -size.get(axis)))
                .toList();
        float[] uv = new float[2 * positions.count()];
        for (int i = 0; i < uv.length; i++) {
            uv[i] = (xyz[i / 2 * 3 + axes.get(i % 2)] - min.get(axes.get(i % 2))) / size.get(axes.get(0));
        }
        return uv;
    }
}
