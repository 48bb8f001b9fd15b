package org.vitrine.itests.benchmark;

/** A closed, bumpy surface, as a 3D scan would be: a grid of quads, each of two triangles. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Torus(float[] xyz, int rings, int sides) {
    static Torus of(int triangles, double phase) {
        int rings = (int) Math.round(Math.sqrt(triangles));
        int sides = triangles / (2 * rings);
        float[] xyz = new float[3 * rings * sides];
        for (int vertex = 0; vertex < rings * sides; vertex++) {
            int ring = vertex / sides;
            double u = 2 * Math.PI * ring / rings;
            double w = 2 * Math.PI * (vertex % sides) / sides;
            double r = 0.4 + 0.04 * Math.sin(13 * u + phase) * Math.cos(7 * w) + 0.004 * Math.sin(171 * u + 93 * w);
            xyz[3 * vertex] = (float) ((1 + r * Math.cos(w)) * Math.cos(u));
            xyz[3 * vertex + 1] = (float) ((1 + r * Math.cos(w)) * Math.sin(u));
            xyz[3 * vertex + 2] = (float) (r * Math.sin(w));
        }
        return new Torus(xyz, rings, sides);
    }

    /** Returns the number of vertices, which is also that of quads. */
    int vertices() {
        return rings * sides;
    }

    int triangles() {
        return 2 * vertices();
    }

    int quadCorner(int quad, int corner) {
        int ring = quad / sides + (corner == 1 || corner == 2 ? 1 : 0);
        return ring % rings * sides + (quad % sides + corner / 2) % sides;
    }

    int corner(int triangle, int corner) {
        return quadCorner(triangle / 2, corner == 0 ? 0 : corner + triangle % 2);
    }
}
