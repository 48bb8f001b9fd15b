package org.vitrine.formats.common.mesh;

/** Arithmetic on normals in flat arrays. */
public final class Normals {
    private Normals() {}

    /** Stores the normal of the triangle that starts at {@code corner}; its length is twice the triangle's area. */
    public static void ofTriangle(float[] positions, int[] triangles, int corner, float[] dest) {
        int a = 3 * triangles[corner];
        int b = 3 * triangles[corner + 1];
        int c = 3 * triangles[corner + 2];
        for (int axis = 0; axis < 3; axis++) {
            int u = (axis + 1) % 3;
            int v = (axis + 2) % 3;
            dest[axis] = (positions[b + u] - positions[a + u]) * (positions[c + v] - positions[a + v])
                    - (positions[b + v] - positions[a + v]) * (positions[c + u] - positions[a + u]);
        }
    }

    /** Scales normals {@code from} up to {@code to} to unit length. A broken one becomes zero, which shades flat. */
    public static void normalize(float[] normals, int from, int to) {
        for (int at = 3 * from; at < 3 * to; at += 3) {
            double x = normals[at];
            double y = normals[at + 1];
            double z = normals[at + 2];
            double length = Math.sqrt(x * x + y * y + z * z);
            boolean sound = length > 0 && Double.isFinite(length);
            normals[at] = sound ? (float) (x / length) : 0;
            normals[at + 1] = sound ? (float) (y / length) : 0;
            normals[at + 2] = sound ? (float) (z / length) : 0;
        }
    }
}
