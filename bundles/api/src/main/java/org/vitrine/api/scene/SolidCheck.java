package org.vitrine.api.scene;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.joml.Vector3d;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;

/**
 * Whether some triangles enclose a solid, and what is wrong if not. Vertices are joined by their position. It takes time in
 * proportion to the triangles, so make it off the render thread where you can.
 */
public final class SolidCheck {
    /** What can be wrong. Later releases may add defects. */
    public enum Defect {
        /** An edge of one triangle alone. */
        OPEN_EDGE,
        /** An edge of more than two. */
        NON_MANIFOLD_EDGE,
        /** A triangle that is wound against most of its shell. */
        FLIPPED_FACE,
        /** A triangle with no area. */
        DEGENERATE_FACE
    }

    private final Map<Defect, FloatArray> places = new EnumMap<>(Defect.class);
    private boolean closed = true;
    private int shells;
    private double volume;

    private SolidCheck() {}

    /** Checks the triangles among these meshes as one body. */
    public static SolidCheck of(List<Placement> meshes) {
        SolidCheck check = new SolidCheck();
        JoinedTriangles triangles = new JoinedTriangles(meshes);
        Shells shells = new Shells(triangles);
        check.walkEdges(triangles, shells);
        shells.settle(
                triangle -> check.note(Defect.FLIPPED_FACE, triangles, 3 * triangle, 3),
                triangle -> check.note(Defect.DEGENERATE_FACE, triangles, 3 * triangle, 3));
        check.shells = shells.count();
        check.closed &= check.shells > 0;
        check.volume = shells.volume(check.count(Defect.NON_MANIFOLD_EDGE) == 0);
        return check;
    }

    /** Counts each corner's edge in under its lower vertex, and then compares the few that each vertex has. */
    private void walkEdges(JoinedTriangles triangles, Shells joined) {
        int[] corners = triangles.corners;
        int[] ends = new int[triangles.pointCount() + 1];
        for (int corner = 0; corner < corners.length; corner++) {
            ends[Math.min(corners[corner], corners[next(corner)]) + 1] += joined.isCollapsed(corner / 3) ? 0 : 1;
        }
        Arrays.parallelPrefix(ends, Integer::sum);
        long[] edges = new long[ends[ends.length - 1]];
        for (int corner = 0; corner < corners.length; corner++) {
            if (!joined.isCollapsed(corner / 3)) {
                edges[ends[Math.min(corners[corner], corners[next(corner)])]++] =
                        ((long) Math.max(corners[corner], corners[next(corner)]) << 32) | corner;
            }
        }
        for (int vertex = 0, from = 0; vertex < triangles.pointCount(); vertex++) {
            Arrays.sort(edges, from, ends[vertex]);
            for (int to = from; from < ends[vertex]; from = to) {
                while (to < ends[vertex] && edges[to] >> 32 == edges[from] >> 32) {
                    to++;
                }
                int first = (int) edges[from];
                closed &= (to - from) % 2 == 0;
                if (to - from == 2) {
                    int second = (int) edges[from + 1];
                    joined.join(first / 3, second / 3, corners[first] == corners[second]);
                } else {
                    note(to - from == 1 ? Defect.OPEN_EDGE : Defect.NON_MANIFOLD_EDGE, triangles, first, 2);
                }
            }
        }
    }

    private static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    private void note(Defect defect, JoinedTriangles triangles, int first, int count) {
        FloatArray found = places.computeIfAbsent(defect, unused -> new FloatArray());
        for (int i = 0, corner = first; i < count; i++, corner = next(corner)) {
            Vector3d point = triangles.point(corner, new Vector3d());
            found.add((float) point.x, (float) point.y, (float) point.z);
        }
    }

    /** Tells whether there are triangles, and they leave no gap: every edge has an even number of them. */
    public boolean isClosed() {
        return closed;
    }

    /** Returns what is enclosed, less any cavities, if the triangles are closed. */
    public OptionalDouble volume() {
        return closed ? OptionalDouble.of(volume) : OptionalDouble.empty();
    }

    /** Returns the number of surfaces that hang together. A cavity is one of its own. */
    public int shells() {
        return shells;
    }

    public int count(Defect defect) {
        return places.getOrDefault(defect, new FloatArray()).size() / (isEdge(defect) ? 6 : 9);
    }

    /** Returns the edges or triangles that have a defect, in world coordinates. */
    public Mesh mesh(Defect defect) {
        return Mesh.of(
                Geometry.builder()
                        .positions(places.getOrDefault(defect, new FloatArray()).toArray())
                        .build(),
                isEdge(defect) ? Topology.LINES : Topology.TRIANGLES);
    }

    private static boolean isEdge(Defect defect) {
        return defect == Defect.OPEN_EDGE || defect == Defect.NON_MANIFOLD_EDGE;
    }
}
