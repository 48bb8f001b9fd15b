package org.vitrine.formats.common.habits;

import java.util.Arrays;
import java.util.BitSet;
import org.joml.Vector3f;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.formats.common.mesh.Normals;

/**
 * Tells which triangles have a face on their back. That is so if a triangle of the opposite normal meets each of its
 * corners, which also holds where the two sides of a polygon were cut along different diagonals.
 */
final class TwinFaces {
    private static final float OPPOSITE = -0.999f;
    /** How many of the corners at one point are compared. It keeps the middle of a huge fan from taking forever. */
    private static final int MOST_COMPARED = 256;

    private final FloatArray corners = new FloatArray();
    private final Vector3f point = new Vector3f();

    void add(Mesh mesh, int triangle) {
        for (int corner = 0; corner < 3; corner++) {
            mesh.geometry().positions().get(mesh.vertex(triangle, corner), point);
            corners.add(point.x, point.y, point.z);
        }
    }

    static int hash(float[] xyz, int at) {
        int hash = 0;
        for (int axis = 0; axis < 3; axis++) {
            // Adding zero makes -0 and 0 one place.
            hash = (Integer.rotateLeft(hash, 15) ^ Float.floatToRawIntBits(xyz[at + axis] + 0f)) * 0x9E3779B1;
        }
        return (hash ^ hash >>> 15) * 0x85EBCA6B;
    }

    /** Returns the numbers of the backed triangles, in the order they were added. */
    BitSet backed() {
        float[] xyz = corners.array();
        int count = corners.size() / 3;
        float[] normals = normals(xyz, count / 3);
        int shift = Integer.numberOfLeadingZeros(count | 1);
        int[] newest = new int[1 << (32 - shift)];
        int[] older = new int[count];
        Arrays.fill(newest, -1);
        BitSet opposed = new BitSet(count);
        for (int corner = 0; corner < count; corner++) {
            int bucket = hash(xyz, 3 * corner) >>> shift;
            int other = newest[bucket];
            for (int compared = 0; other >= 0 && compared < MOST_COMPARED; compared++, other = older[other]) {
                if (dot(normals, corner - corner % 3, other - other % 3) < OPPOSITE
                        && xyz[3 * corner] == xyz[3 * other]
                        && xyz[3 * corner + 1] == xyz[3 * other + 1]
                        && xyz[3 * corner + 2] == xyz[3 * other + 2]) {
                    opposed.set(corner);
                    opposed.set(other);
                }
            }
            older[corner] = newest[bucket];
            newest[bucket] = corner;
        }
        BitSet backed = new BitSet();
        for (int corner = 0; corner < count; corner += 3) {
            backed.set(corner / 3, opposed.get(corner) && opposed.get(corner + 1) && opposed.get(corner + 2));
        }
        return backed;
    }

    private static float[] normals(float[] xyz, int triangles) {
        float[] normals = new float[3 * triangles];
        float[] normal = new float[3];
        int[] triangle = new int[3];
        for (int first = 0; first < normals.length; first += 3) {
            for (int corner = 0; corner < 3; corner++) {
                triangle[corner] = first + corner;
            }
            Normals.ofTriangle(xyz, triangle, 0, normal);
            System.arraycopy(normal, 0, normals, first, 3);
        }
        Normals.normalize(normals, 0, triangles);
        return normals;
    }

    private static float dot(float[] vectors, int a, int b) {
        return vectors[a] * vectors[b] + vectors[a + 1] * vectors[b + 1] + vectors[a + 2] * vectors[b + 2];
    }
}
