package org.vitrine.formats.dxf;

import java.util.Arrays;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A growable list of points in double precision, in one flat array. */
final class Points {
    private double[] xyz = new double[12];
    private int count;

    int count() {
        return count;
    }

    Points add(double x, double y, double z) {
        if (3 * count == xyz.length) {
            xyz = Arrays.copyOf(xyz, Math.multiplyExact(6, count));
        }
        xyz[3 * count] = x;
        xyz[3 * count + 1] = y;
        xyz[3 * count++ + 2] = z;
        return this;
    }

    Points add(Vector3dc point) {
        return add(point.x(), point.y(), point.z());
    }

    Vector3d get(int index) {
        return get(index, new Vector3d());
    }

    Vector3d get(int index, Vector3d dest) {
        return dest.set(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2]);
    }

    /** Returns new points that are these after a transform. */
    Points transformed(Matrix4dc matrix) {
        Points moved = new Points();
        Vector3d point = new Vector3d();
        for (int i = 0; i < count; i++) {
            moved.add(matrix.transformPosition(get(i, point)));
        }
        return moved;
    }
}
