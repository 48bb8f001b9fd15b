package org.vitrine.formats.fbx;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vitrine.formats.common.mesh.CornerValues;
import org.vitrine.formats.common.mesh.Normals;

/** Computes the normals of a mesh that has none, but says which of its edges are soft or which faces go together. */
final class SmoothNormals {
    private final int[] corners;
    private final int[] starts;
    /** The corner after each one in its face. A corner stands for the edge that leaves it. */
    private final int[] next;
    /** A union-find forest of the corners that share a normal. */
    private final int[] leader;

    private SmoothNormals(Faces faces) {
        corners = faces.corners();
        starts = faces.starts();
        leader = IntStream.range(0, corners.length).toArray();
        next = IntStream.rangeClosed(1, corners.length).toArray();
        for (int face = 0; face < faces.count(); face++) {
            next[starts[face + 1] - 1] = starts[face];
        }
    }

    /** Returns null if the mesh asks for no smoothing. */
    static @Nullable CornerValues of(Element mesh, Faces faces, float[] positions) throws IOException {
        Element layer = mesh.child("LayerElementSmoothing");
        int[] values = layer.child("Smoothing").array().ints();
        if (IntStream.of(values).allMatch(value -> value == 0)) {
            return null;
        }
        SmoothNormals normals = new SmoothNormals(faces);
        int[] groups = new int[faces.corners().length];
        boolean byEdge = layer.child("MappingInformationType").text(0).equals("ByEdge");
        if (byEdge) {
            int[] edges = mesh.child("Edges").array().ints();
            for (int edge = 0; edge < Math.min(edges.length, values.length); edge++) {
                if (edges[edge] >= 0 && edges[edge] < groups.length) {
                    groups[edges[edge]] = values[edge];
                }
            }
        } else {
            int[] byFace = faces.numbers(layer, "Smoothing");
            for (int face = 0; face < byFace.length; face++) {
                Arrays.fill(groups, faces.starts()[face], faces.starts()[face + 1], byFace[face]);
            }
        }
        normals.joinAcrossEdges(groups, byEdge);
        return normals.sum(positions);
    }

    /** Either side can mark an edge as soft, whereas smoothing groups are bits that both faces must have. */
    private void joinAcrossEdges(int[] groups, boolean byEdge) {
        long[] edges = new long[corners.length];
        Arrays.setAll(edges, this::edgeKey);
        long[] sorted = edges.clone();
        Arrays.sort(sorted);
        int[] firstSide = new int[corners.length];
        Arrays.fill(firstSide, -1);
        for (int side = 0; side < corners.length; side++) {
            int edge = Arrays.binarySearch(sorted, edges[side]);
            int other = firstSide[edge];
            if (other < 0) {
                firstSide[edge] = side;
            } else if ((byEdge ? groups[side] | groups[other] : groups[side] & groups[other]) != 0) {
                boolean opposed = corners[side] != corners[other];
                leader[find(side)] = find(opposed ? next[other] : other);
                leader[find(next[side])] = find(opposed ? other : next[other]);
            }
        }
    }

    private long edgeKey(int corner) {
        int a = corners[corner];
        int b = corners[next[corner]];
        return (long) Math.min(a, b) << 32 | Math.max(a, b);
    }

    private int find(int corner) {
        int at = corner;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }

    /** Adds each face's normal, weighted by its area, to the groups of its corners. */
    private CornerValues sum(float[] positions) {
        int[] groups = IntStream.range(0, corners.length).map(this::find).toArray();
        float[] normals = new float[3 * corners.length];
        int[] triangle = new int[3];
        float[] part = new float[3];
        Vector3f whole = new Vector3f();
        for (int face = 0; face + 1 < starts.length; face++) {
            whole.zero();
            triangle[0] = corners[starts[face]];
            for (int corner = starts[face] + 2; corner < starts[face + 1]; corner++) {
                System.arraycopy(corners, corner - 1, triangle, 1, 2);
                Normals.ofTriangle(positions, triangle, 0, part);
                whole.add(part[0], part[1], part[2]);
            }
            for (int corner = starts[face]; corner < starts[face + 1]; corner++) {
                for (int axis = 0; axis < 3; axis++) {
                    normals[3 * groups[corner] + axis] += whole.get(axis);
                }
            }
        }
        return new CornerValues(normals, 3, groups);
    }
}
