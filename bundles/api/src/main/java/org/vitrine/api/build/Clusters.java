package org.vitrine.api.build;

import java.util.Arrays;
import org.joml.Vector3f;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Geometry;

/** Groups near-equal positions in linear time, through a hashed grid (Teschner et al., 2003). */
final class Clusters {
    /** Positions are equal if no coordinate differs by more than this part of the longest side of their box. */
    private static final double TOLERANCE = 1e-6;

    /** Cells this many tolerances wide make it rare that a neighbouring cell has to be searched too. */
    private static final double CELL = 32;

    /** Shifts the grid, so that round coordinates do not all fall on its walls. */
    private static final double PHASE = 0.382;

    private final float[] xyz;
    private final double tolerance;
    private final double cellsPerUnit;
    private final Vector3f corner;
    private final int[] newestInBucket;

    /** For each cluster: its first vertex, and the cluster that was in its bucket before it. */
    private final IntArray clusters = new IntArray();

    Clusters(VertexList vertices) {
        Bounds bounds = vertices.bounds();
        Vector3f size = bounds.max().sub(bounds.min());
        double longest = size.get(size.maxComponent());
        xyz = vertices.values(Geometry.POSITION).array();
        tolerance = Double.isFinite(longest) ? TOLERANCE * longest : 0;
        cellsPerUnit = tolerance > 0 ? 1 / (CELL * tolerance) : 1;
        corner = tolerance > 0 ? bounds.min() : new Vector3f();
        newestInBucket = new int[Integer.highestOneBit(vertices.count() / 2 + 8)];
        Arrays.fill(newestInBucket, -1);
    }

    int count() {
        return clusters.size() / 2;
    }

    /** Returns a new cluster that no other vertex will join. */
    int alone(int vertex) {
        clusters.add(vertex, -1);
        return count() - 1;
    }

    /** Returns the cluster of a vertex, starting one if it is near no other. */
    int of(int vertex) {
        double x = (double) xyz[3 * vertex] - corner.x;
        double y = (double) xyz[3 * vertex + 1] - corner.y;
        double z = (double) xyz[3 * vertex + 2] - corner.z;
        for (long i = cell(x - tolerance); i <= cell(x + tolerance); i++) {
            for (long j = cell(y - tolerance); j <= cell(y + tolerance); j++) {
                for (long k = cell(z - tolerance); k <= cell(z + tolerance); k++) {
                    int found = search(bucket(i, j, k), vertex);
                    if (found >= 0) {
                        return found;
                    }
                }
            }
        }
        int home = bucket(cell(x), cell(y), cell(z));
        clusters.add(vertex, newestInBucket[home]);
        newestInBucket[home] = count() - 1;
        return count() - 1;
    }

    private int search(int bucket, int vertex) {
        for (int cluster = newestInBucket[bucket]; cluster >= 0; cluster = clusters.get(2 * cluster + 1)) {
            if (Welder.agree(xyz, 3, vertex, clusters.get(2 * cluster), tolerance)) {
                return cluster;
            }
        }
        return -1;
    }

    private int cell(double coordinate) {
        return (int) (coordinate * cellsPerUnit + PHASE);
    }

    private int bucket(long i, long j, long k) {
        long mixed = (i + (j << 21) + (k << 42)) * 0x9E3779B97F4A7C15L;
        return (int) (((mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 33) & (newestInBucket.length - 1);
    }
}
