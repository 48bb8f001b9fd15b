package org.vitrine.api.geometry;

/** How a run of vertices forms points, segments or triangles. */
public enum Topology {
    POINTS(1),
    LINES(2),
    LINE_STRIP(2),
    LINE_LOOP(2),
    TRIANGLES(3),
    TRIANGLE_STRIP(3),
    TRIANGLE_FAN(3);

    private final int corners;

    Topology(int corners) {
        this.corners = corners;
    }

    /** Returns the vertices of one primitive: 1, 2 or 3. */
    public int corners() {
        return corners;
    }

    /** Returns how many primitives a run of that many vertices makes. */
    public int primitiveCount(int length) {
        return switch (this) {
            case POINTS, LINES, TRIANGLES -> length / corners;
            case LINE_LOOP -> length < 2 ? 0 : length;
            case LINE_STRIP, TRIANGLE_STRIP, TRIANGLE_FAN -> Math.max(0, length - corners + 1);
        };
    }

    /** Returns the place in the run of one corner of a primitive. Strips keep one winding throughout. */
    int element(int primitive, int corner, int length) {
        return switch (this) {
            case POINTS, LINES, TRIANGLES -> primitive * corners + corner;
            case LINE_STRIP -> primitive + corner;
            case LINE_LOOP -> (primitive + corner) % length;
            case TRIANGLE_STRIP -> primitive + (primitive % 2 == 1 && corner < 2 ? 1 - corner : corner);
            case TRIANGLE_FAN -> corner == 0 ? 0 : primitive + corner;
        };
    }
}
