package org.vitrine.formats.brep;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A surface with parameters u and v, which are axes 0 and 1. All threads may use one. */
public abstract class Surface {
    Surface() {}

    /** Returns a new vector with the point at these parameters. */
    public Vector3d at(double u, double v) {
        return derive(u, v, new Vector3d(), new Vector3d());
    }

    /** Returns the values of u for axis 0, and of v for axis 1. */
    public abstract Range range(int axis);

    /** Returns rising values of one parameter between which the surface bends little, or none if it bends evenly. */
    public double[] stations(int axis) {
        return new double[0];
    }

    /** Returns a point, and stores the derivatives there. */
    abstract Vector3d derive(double u, double v, Vector3d byU, Vector3d byV);

    /**
     * Returns the parameters of the surface's point that is nearest to {@code point}.
     *
     * @param hint parameters nearby, if any are known
     * @param gap how near is near enough to look no further
     */
    abstract Vector2d project(Vector3dc point, @Nullable Vector2d hint, double gap);

    /** Returns the same shape with the parameters that best suit a face, or the sheet of it on which the face lies. */
    Surface fittedTo(List<Vector3dc> boundary, boolean hasSeam) {
        return this;
    }

    /** Tells whether exporters agree on which side the normal is. */
    boolean hasCertainNormal() {
        return true;
    }

    boolean isFlat() {
        return false;
    }

    /** Returns the point at {@code along} on one axis and {@code across} on the other. */
    final Vector3d at(int axis, double along, double across) {
        return axis == 0 ? at(along, across) : at(across, along);
    }

    /** Returns the unit normal, or zero where there is none. */
    final Vector3d normal(double u, double v) {
        Vector3d byU = new Vector3d();
        Vector3d byV = new Vector3d();
        derive(u, v, byU, byV);
        return byU.cross(byV).normalize().isFinite() ? byU : byU.zero();
    }
}
