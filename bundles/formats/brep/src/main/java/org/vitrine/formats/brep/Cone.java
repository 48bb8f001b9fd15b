package org.vitrine.formats.brep;

import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** One nappe of a cone, or a cylinder. The angle about the axis is u, and the height along it is v. */
final class Cone extends Surface {
    private final Matrix4dc frame;
    private final double radius;
    private final double slope;
    private final boolean stated;
    private final Range heights;

    /** Takes the growth of the radius with height, and whether this is the nappe that the file describes. */
    Cone(Matrix4dc frame, double radius, double slope, boolean stated) {
        this.frame = frame;
        this.radius = radius;
        this.slope = slope;
        this.stated = stated;
        this.heights = new Range(
                slope > 0 ? -radius / slope : Double.NEGATIVE_INFINITY,
                slope < 0 ? -radius / slope : Double.POSITIVE_INFINITY,
                false);
    }

    @Override
    public Range range(int axis) {
        return axis == 0 ? Range.TURN : heights;
    }

    @Override
    Vector3d derive(double u, double v, Vector3d byU, Vector3d byV) {
        double cos = Math.cos(u);
        double sin = Math.sin(u);
        double reach = radius + slope * v;
        frame.transformDirection(byU.set(-reach * sin, reach * cos, 0));
        frame.transformDirection(byV.set(slope * cos, slope * sin, 1));
        return frame.transformPosition(new Vector3d(reach * cos, reach * sin, v));
    }

    @Override
    Vector2d project(Vector3dc point, @Nullable Vector2d hint, double gap) {
        Vector3d local = Curves.local(frame, point);
        double reach = Math.sqrt(local.x * local.x + local.y * local.y);
        return new Vector2d(Math.atan2(local.y, local.x), (local.z + slope * (reach - radius)) / (1 + slope * slope));
    }

    @Override
    Surface fittedTo(List<Vector3dc> boundary, boolean hasSeam) {
        double reach = 0;
        for (Vector3dc point : boundary) {
            reach += radius + slope * Curves.local(frame, point).z;
        }
        return reach < 0 ? new Cone(frame, -radius, -slope, false) : this;
    }

    @Override
    boolean hasCertainNormal() {
        return stated;
    }
}
