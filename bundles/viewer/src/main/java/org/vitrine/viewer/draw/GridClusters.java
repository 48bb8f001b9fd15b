package org.vitrine.viewer.draw;

import org.joml.Vector3f;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Mesh;

/**
 * Simplifies a mesh in one pass, by moving the vertices in each cell of a grid onto one of them (Rossignac and Borrel,
 * 1993). It cannot aim at a count, as meshoptimizer does with many passes, but it gives that less to work on.
 */
final class GridClusters {
    private static final int CELLS_A_SIDE = 400;
    private static final int TABLE_BITS = 21;
    private static final int BLOCK = 4096;

    private GridClusters() {}

    /** Returns the corners of the triangles that keep three different vertices. */
    static int[] simplify(Mesh mesh) {
        int[] standIns = standIns(mesh.geometry().positions(), mesh.bounds());
        IntArray kept = new IntArray();
        for (int triangle = 0; triangle < mesh.primitiveCount(); triangle++) {
            int a = standIns[mesh.vertex(triangle, 0)];
            int b = standIns[mesh.vertex(triangle, 1)];
            int c = standIns[mesh.vertex(triangle, 2)];
            if (a != b && b != c && a != c) {
                kept.add(a, b, c);
            }
        }
        return kept.toArray();
    }

    /** A cell that loses its place in the table gets a second stand-in, which only keeps a few more triangles. */
    private static int[] standIns(Attribute positions, Bounds box) {
        Vector3f size = box.max().sub(box.min());
        float scale = CELLS_A_SIDE / size.get(size.maxComponent());
        int[] cells = new int[1 << TABLE_BITS];
        int[] vertices = new int[cells.length];
        int[] standIns = new int[positions.count()];
        float[] xyz = new float[3 * BLOCK];
        for (int vertex = 0; vertex < standIns.length; vertex++) {
            int at = 3 * (vertex % BLOCK);
            if (at == 0) {
                positions.read(vertex, Math.min(BLOCK, standIns.length - vertex), xyz);
            }
            int cell = 1
                    + (int) ((xyz[at] - box.minX()) * scale)
                    + ((int) ((xyz[at + 1] - box.minY()) * scale) << 10)
                    + ((int) ((xyz[at + 2] - box.minZ()) * scale) << 20);
            int slot = (cell * 0x9E3779B9) >>> (Integer.SIZE - TABLE_BITS);
            if (cells[slot] != cell) {
                cells[slot] = cell;
                vertices[slot] = vertex;
            }
            standIns[vertex] = vertices[slot];
        }
        return standIns;
    }
}
