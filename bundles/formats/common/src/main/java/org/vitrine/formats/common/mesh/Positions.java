package org.vitrine.formats.common.mesh;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.vitrine.api.build.FloatArray;

/**
 * Vertex positions as float offsets from a double-precision origin. The origin is zero unless the first vertex lies so
 * far out that floats would lose detail there, as with map coordinates.
 */
public final class Positions {
    private static final double FAR = 10_000;

    private final FloatArray offsets = new FloatArray();
    private double originX;
    private double originY;
    private double originZ;
    private boolean anchored;
    private boolean allFinite = true;

    /** Starts with no vertices. */
    public Positions() {}

    /** Returns the number of vertices. */
    public int count() {
        return offsets.size() / 3;
    }

    /** Makes room for {@code count} vertices in all. */
    public void reserve(long count) {
        offsets.reserve((int) Math.min(3 * count, Integer.MAX_VALUE - 8));
    }

    /** Appends a vertex, given in the file's coordinates. */
    public void add(double x, double y, double z) {
        if (!anchored) {
            anchor(x, y, z);
        }
        float dx = (float) (x - originX);
        float dy = (float) (y - originY);
        float dz = (float) (z - originZ);
        if (0 * dx + 0 * dy + 0 * dz != 0) {
            allFinite = false;
        }
        offsets.add(dx, dy, dz);
    }

    /** Tells whether a stored vertex is at a point, given in the file's coordinates. */
    public boolean isAt(int vertex, double x, double y, double z) {
        float[] values = offsets.array();
        return values[3 * vertex] == (float) (x - originX)
                && values[3 * vertex + 1] == (float) (y - originY)
                && values[3 * vertex + 2] == (float) (z - originZ);
    }

    /** Returns x, y and z of each vertex, relative to the origin. */
    public FloatArray offsets() {
        return offsets;
    }

    /** Returns the point of the file that offsets are measured from. */
    public Vector3d origin() {
        return new Vector3d(originX, originY, originZ);
    }

    boolean allFinite() {
        return allFinite;
    }

    boolean isFinite(int vertex) {
        float[] values = offsets.array();
        return 0 * values[3 * vertex] + 0 * values[3 * vertex + 1] + 0 * values[3 * vertex + 2] == 0;
    }

    private void anchor(double x, double y, double z) {
        anchored = Float.isFinite((float) x) && Float.isFinite((float) y) && Float.isFinite((float) z);
        if (anchored) {
            originX = originFor(x);
            originY = originFor(y);
            originZ = originFor(z);
        }
    }

    /** Returns the origin for data that starts at a point: zero along each axis on which that is near. */
    public static Vector3d originFor(Vector3dc point) {
        return new Vector3d(originFor(point.x()), originFor(point.y()), originFor(point.z()));
    }

    private static double originFor(double coordinate) {
        return Math.abs(coordinate) >= FAR && Double.isFinite(coordinate) ? Math.rint(coordinate) : 0;
    }
}
