package org.vitrine.formats._3ds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.joml.Vector3f;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.build.IntArray;
import org.vitrine.formats.common.mesh.Normals;
import org.vitrine.formats.common.mesh.Positions;

/** Works out which faces of a mesh touch, and from that their winding and their normals. */
final class Surface {
    /** The cosine below which {@link MeshOption#CORRECT_ACUTE} keeps an edge sharp: that of 87 degrees. */
    private static final float ACUTE = 0.05f;

    private final float[] positions;
    private final int[] triangles;
    private final int faceCount;
    private final Set<MeshOption> options;

    /** For each vertex, the first one at its position. 3DS splits vertices at texture seams. */
    private final int[] joined;

    Surface(Positions vertices, int[] triangles, Set<MeshOption> options) {
        this.positions = vertices.offsets().array();
        this.triangles = triangles;
        this.faceCount = triangles.length / 3;
        this.options = options;
        Map<Vector3f, Integer> firstAt = new HashMap<>();
        joined = new int[vertices.count()];
        Arrays.setAll(
                joined,
                vertex -> options.contains(MeshOption.NATIVE_INDICES)
                        ? vertex
                        : firstAt.computeIfAbsent(
                                new Vector3f(
                                                positions[3 * vertex],
                                                positions[3 * vertex + 1],
                                                positions[3 * vertex + 2])
                                        .add(0, 0, 0),
                                unused -> vertex));
    }

    /** Makes neighbours run the same way round. In each connected piece the majority keeps its winding. */
    void correctWinding() {
        Map<Long, IntArray> cornersByEdge = new HashMap<>();
        for (int corner = 0; corner < triangles.length; corner++) {
            cornersByEdge
                    .computeIfAbsent(edge(corner), unused -> new IntArray())
                    .add(corner);
        }
        int[] side = new int[faceCount];
        BitSet turned = new BitSet();
        for (int seed = 0; seed < faceCount; seed++) {
            if (side[seed] == 0) {
                int[] piece = spread(seed, side, cornersByEdge);
                int majority = Arrays.stream(piece).map(face -> side[face]).sum() >= 0 ? 1 : -1;
                Arrays.stream(piece).filter(face -> side[face] != majority).forEach(turned::set);
            }
        }
        turned.stream().forEach(face -> {
            int second = triangles[3 * face + 1];
            triangles[3 * face + 1] = triangles[3 * face + 2];
            triangles[3 * face + 2] = second;
        });
    }

    /** Marks the faces connected to the seed with 1 if they run as it does and -1 if not, and returns them. */
    private int[] spread(int seed, int[] side, Map<Long, IntArray> cornersByEdge) {
        IntArray piece = IntArray.wrap(seed);
        side[seed] = 1;
        for (int i = 0; i < 3 * piece.size(); i++) {
            int corner = 3 * piece.get(i / 3) + i % 3;
            IntArray sharing = Objects.requireNonNull(cornersByEdge.get(edge(corner)));
            int other = sharing.size() == 2 ? sharing.get(0) + sharing.get(1) - corner : corner;
            if (side[other / 3] == 0) {
                // Faces that agree go along their common edge in opposite directions.
                side[other / 3] =
                        joined[triangles[other]] == joined[triangles[corner]] ? -side[corner / 3] : side[corner / 3];
                piece.add(other / 3);
            }
        }
        return piece.toArray();
    }

    private long edge(int corner) {
        int from = joined[triangles[corner]];
        int to = joined[triangles[corner % 3 == 2 ? corner - 2 : corner + 1]];
        return Math.min(from, to) * 0x10001L + Math.max(from, to);
    }

    /**
     * Appends normals and returns the index of each corner's. A corner's normal is the mean, by area, of the faces at
     * its position that share a smoothing group with its own.
     *
     * @param groups a bit for each group, by face
     */
    int[] addNormals(int[] groups, FloatArray normals) {
        Vector3f[] faces = new Vector3f[faceCount];
        float[] face = new float[3];
        Arrays.setAll(faces, i -> {
            Normals.ofTriangle(positions, triangles, 3 * i, face);
            return new Vector3f(face);
        });
        IntArray[] facesAt = new IntArray[joined.length];
        Arrays.setAll(facesAt, unused -> new IntArray());
        for (int corner = 0; corner < triangles.length; corner++) {
            facesAt[joined[triangles[corner]]].add(corner / 3);
        }
        boolean acute = options.contains(MeshOption.CORRECT_ACUTE);
        Map<List<Integer>, Integer> known = new HashMap<>();
        Map<Vector3f, Integer> numbers = new HashMap<>();
        int[] corners = new int[triangles.length];
        Arrays.setAll(corners, corner -> {
            int own = corner / 3;
            int vertex = joined[triangles[corner]];
            return known.computeIfAbsent(List.of(vertex, groups[own], acute || groups[own] == 0 ? own : -1), unused -> {
                Vector3f sum = groups[own] == 0 ? faces[own] : sum(facesAt[vertex], own, faces, groups, acute);
                return numbers.computeIfAbsent(sum, normal -> {
                    normals.add(normal.x, normal.y, normal.z);
                    return normals.size() / 3 - 1;
                });
            });
        });
        return corners;
    }

    private static Vector3f sum(IntArray around, int own, Vector3f[] faces, int[] groups, boolean acute) {
        Vector3f sum = new Vector3f();
        for (int i = 0; i < around.size(); i++) {
            int other = around.get(i);
            if ((groups[other] & groups[own]) != 0 && !(acute && faces[other].angleCos(faces[own]) < ACUTE)) {
                sum.add(faces[other]);
            }
        }
        return sum;
    }
}
