package org.vitrine.api.geometry;

import org.joml.Matrix4fc;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** An immutable axis-aligned box. It is empty when a minimum exceeds its maximum. */
public record Bounds(float minX, float minY, float minZ, float maxX, float maxY, float maxZ) {
    private static final float INF = Float.POSITIVE_INFINITY;
    public static final Bounds EMPTY = new Bounds(INF, INF, INF, -INF, -INF, -INF);

    public static Bounds of(Vector3fc min, Vector3fc max) {
        return new Bounds(min.x(), min.y(), min.z(), max.x(), max.y(), max.z());
    }

    public boolean isEmpty() {
        return !(minX <= maxX && minY <= maxY && minZ <= maxZ);
    }

    public Vector3f min() {
        return new Vector3f(minX, minY, minZ);
    }

    public Vector3f max() {
        return new Vector3f(maxX, maxY, maxZ);
    }

    /** Returns the middle, or the origin for an empty box. */
    public Vector3f center() {
        return isEmpty() ? new Vector3f() : min().lerp(max(), 0.5f);
    }

    /** Returns half the diagonal, or 0 for an empty box. */
    public float radius() {
        return isEmpty() ? 0 : (float) (new Vector3d(max()).distance(minX, minY, minZ) / 2);
    }

    /** Stores corner 0 to 7 in {@code dest}; bits 0, 1 and 2 choose the maximum of x, y and z. */
    public Vector3f corner(int index, Vector3f dest) {
        return dest.set((index & 1) == 0 ? minX : maxX, (index & 2) == 0 ? minY : maxY, (index & 4) == 0 ? minZ : maxZ);
    }

    public Bounds union(Bounds other) {
        return new Bounds(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.min(minZ, other.minZ),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY),
                Math.max(maxZ, other.maxZ));
    }

    /** Returns the box around this one after an affine transform. */
    public Bounds transformed(Matrix4fc matrix) {
        if (isEmpty()) {
            return EMPTY;
        }
        Vector3f min = new Vector3f();
        Vector3f max = new Vector3f();
        matrix.transformAab(minX, minY, minZ, maxX, maxY, maxZ, min, max);
        return of(min, max);
    }
}
