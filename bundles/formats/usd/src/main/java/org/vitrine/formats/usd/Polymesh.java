package org.vitrine.formats.usd;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.formats.common.mesh.CornerMesh;
import org.vitrine.formats.common.mesh.CornerValues;
import org.vitrine.formats.common.mesh.Creases;
import org.vitrine.formats.common.mesh.Deformation;
import org.vitrine.formats.common.mesh.MeshData;

/** The faces of a Mesh prim, or the points of a Points prim, with the primvars that its materials read. */
final class Polymesh {
    private static final List<String> COORDINATE_SETS =
            List.of(Geometry.TEXCOORD_0, Geometry.TEXCOORD_1, Geometry.TEXCOORD_2);

    private final SceneSource source;
    private final Prim prim;
    private final int[] starts;

    /** The number of each face that is no hole. */
    private final int[] drawn;

    private final int faceCount;
    /** For each corner: its point, its face, and its place in the file's order. */
    private final int[] points;

    private final int[] faces;
    private final int[] places;

    Polymesh(SceneSource source, Prim prim, int pointCount) throws IOException {
        this.source = source;
        this.prim = prim;
        boolean loose = prim.type().equals("Points");
        double[] indices = loose
                ? IntStream.range(0, pointCount).asDoubleStream().toArray()
                : prim.get("faceVertexIndices").numbers();
        double[] counts = loose
                ? DoubleStream.generate(() -> 1).limit(pointCount).toArray()
                : prim.get("faceVertexCounts").numbers();
        if (Arrays.stream(counts).anyMatch(count -> count < 0 || count != Math.rint(count))
                || Arrays.stream(counts).sum() != indices.length) {
            throw fault("its face sizes do not add up to its " + indices.length + " indices");
        }
        boolean reversed = prim.get("orientation").text("").equals("leftHanded");
        faceCount = counts.length;
        BitSet holes = new BitSet();
        Arrays.stream(prim.get("holeIndices").numbers())
                .filter(face -> MeshData.isIndex(face, faceCount))
                .forEach(face -> holes.set((int) face));
        drawn = IntStream.range(0, faceCount).filter(face -> !holes.get(face)).toArray();
        starts = new int[drawn.length + 1];
        points = new int[Arrays.stream(drawn).map(face -> (int) counts[face]).sum()];
        faces = new int[points.length];
        places = new int[points.length];
        for (int face = 0, first = 0, kept = 0; face < faceCount; first += (int) counts[face++]) {
            if (holes.get(face)) {
                continue;
            }
            int size = (int) counts[face];
            for (int i = 0, corner = starts[kept]; i < size; i++, corner++) {
                places[corner] = first + (reversed ? size - 1 - i : i);
                if (!MeshData.isIndex(indices[places[corner]], pointCount)) {
                    throw fault(MeshData.noSuchVertex(indices[places[corner]], pointCount));
                }
                points[corner] = (int) indices[places[corner]];
                faces[corner] = face;
            }
            starts[kept + 1] = starts[kept] + size;
            kept++;
        }
    }

    private MalformedSceneException fault(String problem) {
        return new MalformedSceneException(source.name(), "mesh " + prim.name + ": " + problem);
    }

    /** Returns the pieces. Slot 0 has the faces of no subset, and each subset has the next. */
    List<CornerMesh.Piece> build(
            float[] positions, List<Prim> subsets, List<String> coordinates, String colors, Deformation deformation)
            throws IOException {
        CornerMesh mesh = new CornerMesh(source, positions, points);
        String normals = prim.get("primvars:normals").hasValue() ? "primvars:normals" : "normals";
        if (prim.get(normals).numbers().length > 0) {
            mesh.set(Geometry.NORMAL, primvar(normals, 3, "vertex"));
        } else if (prim.type().equals("Mesh")
                && prim.get("subdivisionScheme").text("catmullClark").matches("catmullClark|loop")) {
            source.warn("subdivision surfaces are shown as their control meshes");
            mesh.set(Geometry.NORMAL, Creases.normals(positions, points, starts, Math.PI));
        }
        for (int set = 0; set < coordinates.size(); set++) {
            String attribute = COORDINATE_SETS.get(set);
            Stream.of(coordinates.get(set), "st")
                    .map(name -> "primvars:" + name)
                    .filter(name -> prim.inherited(name).hasValue())
                    .findFirst()
                    .ifPresent(name -> mesh.set(attribute, primvar(name, 2, "constant")));
        }
        if (prim.inherited("primvars:" + colors).hasValue()) {
            mesh.set(Geometry.COLOR, primvar("primvars:" + colors, 3, "constant"));
        }
        int[] slots = new int[faceCount];
        for (int subset = 0; subset < subsets.size(); subset++) {
            for (double face : subsets.get(subset).get("indices").numbers()) {
                if (MeshData.isIndex(face, slots.length)) {
                    slots[(int) face] = subset + 1;
                }
            }
        }
        return points.length == 0
                ? List.of()
                : mesh.build(
                        starts, Arrays.stream(drawn).map(face -> slots[face]).toArray(), deformation, true);
    }

    private CornerValues primvar(String name, int width, String usualInterpolation) {
        Property values = prim.inherited(name);
        String stated = values.stating("interpolation").text("interpolation");
        int[] elements = switch (stated.isEmpty() ? usualInterpolation : stated) {
            case "constant" -> new int[points.length];
            case "uniform" -> faces;
            case "faceVarying" -> places;
            default -> points;
        };
        double[] indices = prim.get(name + ":indices").numbers();
        return new CornerValues(
                Property.floats(values.numbers()),
                width,
                Arrays.stream(elements)
                        .map(element -> element < indices.length ? (int) indices[element] : element)
                        .toArray());
    }
}
