package org.vitrine.formats.brep;

import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;

/** The triangles of one face. */
public final class Patch {
    final double[] positions;
    final float[] normals;
    final int[] triangles;
    final @Nullable Color color;

    /** Takes over x, y and z of each position and normal, and checked indices. A normal of zero shades flat. */
    public Patch(double[] positions, float[] normals, int[] triangles, @Nullable Color color) {
        this.positions = positions;
        this.normals = normals;
        this.triangles = triangles;
        this.color = color;
    }

    /** Returns the point of a corner, counting through the triangles. */
    Vector3d corner(int index) {
        int at = 3 * triangles[index];
        return new Vector3d(positions[at], positions[at + 1], positions[at + 2]);
    }

    void turnOver() {
        for (int i = 0; i < normals.length; i++) {
            normals[i] = -normals[i];
        }
        for (int i = 0; i < triangles.length; i += 3) {
            int first = triangles[i];
            triangles[i] = triangles[i + 1];
            triangles[i + 1] = first;
        }
    }
}
