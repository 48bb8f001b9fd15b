package org.vitrine.formats.fbx;

import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The order in which Euler angles turn about the fixed axes, listed as the file numbers them. */
enum RotationOrder {
    XYZ(0, 1, 2),
    XZY(0, 2, 1),
    YZX(1, 2, 0),
    YXZ(1, 0, 2),
    ZXY(2, 0, 1),
    ZYX(2, 1, 0);

    private final int first;
    private final int second;
    private final int third;

    RotationOrder(int first, int second, int third) {
        this.first = first;
        this.second = second;
        this.third = third;
    }

    static RotationOrder numbered(double number) {
        return number >= 0 && number < values().length ? values()[(int) number] : XYZ;
    }

    Quaterniond rotation(Vector3dc degrees) {
        return about(third, degrees).mul(about(second, degrees)).mul(about(first, degrees));
    }

    private static Quaterniond about(int axis, Vector3dc degrees) {
        double half = Math.toRadians(degrees.get(axis)) / 2;
        double sin = Math.sin(half);
        return new Quaterniond(axis == 0 ? sin : 0, axis == 1 ? sin : 0, axis == 2 ? sin : 0, Math.cos(half));
    }

    /** Returns angles that give a rotation (Shoemake, "Euler angle conversion", 1994). */
    Vector3d degrees(Quaterniondc rotation) {
        Matrix3d m = new Matrix3d().set(rotation);
        double sign = (first + 1) % 3 == second ? 1 : -1;
        double cos = Math.hypot(m.get(first, first), m.get(first, second));
        Vector3d radians = new Vector3d().setComponent(second, Math.atan2(-sign * m.get(first, third), cos));
        if (cos > 1e-9) {
            radians.setComponent(first, Math.atan2(sign * m.get(second, third), m.get(third, third)));
            radians.setComponent(third, Math.atan2(sign * m.get(first, second), m.get(first, first)));
        } else {
            radians.setComponent(first, Math.atan2(-sign * m.get(third, second), m.get(second, second)));
        }
        return radians.mul(180 / Math.PI);
    }
}
