package org.vitrine.api.scene;

import java.util.Arrays;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Directions that are up, and the turns between them. */
public final class Axes {
    private Axes() {}

    /** Returns a direction as {@code +Z} or the like if it is an axis, and otherwise as {@code X,Y,Z}. */
    public static String name(Vector3fc direction) {
        Vector3f unit = direction.normalize(new Vector3f());
        int axis = unit.maxComponent();
        return Math.abs(unit.get(axis)) < 1 - 1e-6f
                ? unit.x + "," + unit.y + "," + unit.z
                : (unit.get(axis) < 0 ? "-" : "+") + "XYZ".charAt(axis);
    }

    /** Returns the shortest rotation from one direction to another. Between two axes it is exact. */
    public static Matrix4d turn(Vector3fc from, Vector3fc to) {
        Vector3d start = new Vector3d(from).normalize();
        Vector3d end = new Vector3d(to).normalize();
        Vector3d axis = start.cross(end, new Vector3d());
        if (axis.lengthSquared() < 1e-18) {
            axis.zero().setComponent(Math.abs(start.x) < 0.9 ? 0 : 2, 1);
            axis.fma(-axis.dot(start), start);
        }
        double[] cells = new Matrix4d()
                .rotation(Math.acos(Math.max(-1, Math.min(1, start.dot(end)))), axis.normalize())
                .get(new double[16]);
        Arrays.setAll(cells, i -> Math.abs(cells[i] - Math.rint(cells[i])) < 1e-7 ? Math.rint(cells[i]) : cells[i]);
        return new Matrix4d().set(cells);
    }
}
