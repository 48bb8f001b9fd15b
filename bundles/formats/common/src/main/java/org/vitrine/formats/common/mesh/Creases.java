package org.vitrine.formats.common.mesh;

import java.util.Arrays;
import org.joml.Vector3d;

/** Makes normals for polygons that are to look smooth, except where they meet at a sharp angle. */
public final class Creases {
    /** How many of the faces at a position are looked at, which bounds the work at the hub of a large fan. */
    private static final int MOST_NEIGHBOURS = 256;

    private Creases() {}

    /** Returns a normal for each corner. The arrays are those of a {@link CornerMesh}. */
    public static CornerValues normals(float[] positions, int[] corners, int[] faceStarts, double creaseRadians) {
        Vector3d[] faces = new Vector3d[faceStarts.length - 1];
        int[] faceOf = new int[corners.length];
        int[] earlier = new int[corners.length];
        int[] latest = new int[positions.length / 3];
        Arrays.fill(latest, -1);
        for (int face = 0; face < faces.length; face++) {
            faces[face] = normal(positions, corners, faceStarts[face], faceStarts[face + 1]);
            for (int corner = faceStarts[face]; corner < faceStarts[face + 1]; corner++) {
                faceOf[corner] = face;
                earlier[corner] = latest[corners[corner]];
                latest[corners[corner]] = corner;
            }
        }
        double least = Math.cos(Math.min(Math.PI, creaseRadians)) - 1e-9;
        float[] normals = new float[3 * corners.length];
        for (int corner = 0; corner < corners.length; corner++) {
            int other = latest[corners[corner]];
            for (int seen = 0; other >= 0 && seen < MOST_NEIGHBOURS; other = earlier[other], seen++) {
                Vector3d normal = faces[faceOf[other]];
                if (normal.dot(faces[faceOf[corner]]) >= least) {
                    for (int axis = 0; axis < 3; axis++) {
                        normals[3 * corner + axis] += (float) normal.get(axis);
                    }
                }
            }
        }
        Normals.normalize(normals, 0, corners.length);
        return new CornerValues(normals, 3, null);
    }

    private static Vector3d normal(float[] positions, int[] corners, int from, int to) {
        Vector3d sum = new Vector3d();
        Vector3d before = new Vector3d();
        Vector3d after = new Vector3d();
        for (int corner = from + 1; corner < to; corner++) {
            int at = 3 * corners[corner];
            int first = 3 * corners[from];
            after.set(
                    positions[at] - positions[first],
                    positions[at + 1] - positions[first + 1],
                    positions[at + 2] - positions[first + 2]);
            sum.add(before.cross(after));
            before.set(after);
        }
        return sum.normalize().isFinite() ? sum : sum.zero();
    }
}
