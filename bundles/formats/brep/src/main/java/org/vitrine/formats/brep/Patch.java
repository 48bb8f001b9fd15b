package org.vitrine.formats.brep;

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
}
