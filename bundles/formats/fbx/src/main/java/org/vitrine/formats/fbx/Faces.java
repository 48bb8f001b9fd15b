package org.vitrine.formats.fbx;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.build.IntArray;
import org.vitrine.formats.common.mesh.CornerValues;
import org.vitrine.formats.common.mesh.MeshData;

/** The polygons of a mesh, and the way from their corners to the values of its layer elements. */
final class Faces {
    private final Document document;
    private final int[] corners;
    private final int[] starts;

    private Faces(Document document, int[] corners, int[] starts) {
        this.document = document;
        this.corners = corners;
        this.starts = starts;
    }

    /** Reads a list in which the last corner of each polygon has its bits inverted. */
    static Faces read(Document document, Element list, int positionCount) throws IOException {
        int[] corners = list.array().ints();
        int[] starts = new int[corners.length / 3 + 1];
        int faces = 0;
        for (int i = 0; i < corners.length; i++) {
            int corner = corners[i];
            if (corner < 0 || i == corners.length - 1) {
                corner = corner < 0 ? ~corner : corner;
                corners[i] = corner;
                if (++faces == starts.length) {
                    starts = Arrays.copyOf(starts, corners.length + 1);
                }
                starts[faces] = i + 1;
            }
            if (corner >= positionCount) {
                throw document.error(list, MeshData.noSuchVertex(corner, positionCount));
            }
        }
        return new Faces(document, corners, faces + 1 == starts.length ? starts : Arrays.copyOf(starts, faces + 1));
    }

    /** Takes each polygon as an open line, and returns its segments as faces of two corners. */
    Faces segments() {
        IntArray ends = new IntArray();
        for (int face = 0; face < count(); face++) {
            for (int corner = starts[face] + 1; corner < starts[face + 1]; corner++) {
                ends.add(corners[corner - 1], corners[corner]);
            }
        }
        return new Faces(
                document,
                ends.toArray(),
                IntStream.rangeClosed(0, ends.size() / 2).map(i -> 2 * i).toArray());
    }

    int count() {
        return starts.length - 1;
    }

    /** Returns the position index of each corner. */
    int[] corners() {
        return corners;
    }

    /** Returns the first corner of each face, and last the number of corners. */
    int[] starts() {
        return starts;
    }

    /** Reads a layer element that has {@code width} numbers for each value; null if it holds none. */
    @Nullable
    CornerValues values(Element layer, String valuesName, String indexName, int width) throws IOException {
        float[] values = layer.child(valuesName).array().floats();
        String mapping = layer.child("MappingInformationType").text(0);
        if (values.length < width) {
            return null;
        }
        int[] indices = layer.child("ReferenceInformationType").text(0).equals("Direct")
                ? new int[0]
                : layer.child(indexName).array().ints();
        int listed = indices.length > 0 ? indices.length : values.length / width;
        // Some exporters say "ByPolygon" of values that they give for each corner.
        if (mapping.equals("ByPolygonVertex") || (mapping.equals("ByPolygon") && listed == corners.length)) {
            if (listed < corners.length) {
                document.source().warn("a mesh has fewer " + valuesName + " values than corners");
            }
            return new CornerValues(values, width, indices.length == 0 ? null : padded(indices));
        }
        int[] byCorner = spread(mapping);
        if (byCorner == null) {
            document.omissions().add(valuesName + " lists that are mapped '" + mapping + "'");
            return null;
        }
        for (int i = 0; i < byCorner.length && indices.length > 0; i++) {
            byCorner[i] = byCorner[i] < indices.length ? indices[byCorner[i]] : -1;
        }
        return new CornerValues(values, width, byCorner);
    }

    private int[] padded(int[] indices) {
        if (indices.length >= corners.length) {
            return indices;
        }
        int[] longer = Arrays.copyOf(indices, corners.length);
        Arrays.fill(longer, indices.length, longer.length, -1);
        return longer;
    }

    private int @Nullable [] spread(String mapping) {
        return switch (mapping) {
            case "ByVertice", "ByVertex", "ByControlPoint" -> corners.clone();
            case "AllSame" -> new int[corners.length];
            case "ByPolygon" -> {
                int[] faces = new int[corners.length];
                for (int face = 0; face < count(); face++) {
                    Arrays.fill(faces, starts[face], starts[face + 1], face);
                }
                yield faces;
            }
            default -> null;
        };
    }

    /** Reads a layer element that gives each face a whole number. A list that is too short repeats its last one. */
    int[] numbers(Element layer, String valuesName) throws IOException {
        int[] values = layer.child(valuesName).array().ints();
        int[] byFace = Arrays.copyOf(values, count());
        if (values.length > 0) {
            boolean same = layer.child("MappingInformationType").text(0).equals("AllSame");
            int listed = Math.min(same ? 1 : values.length, count());
            Arrays.fill(byFace, listed, count(), values[Math.max(0, listed - 1)]);
        }
        return byFace;
    }
}
