package org.vitrine.formats.brep;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A curve in space. Curves are immutable, and all threads may use one. */
public interface Curve {
    /** Returns a new vector with the point at a parameter. */
    Vector3d at(double t);

    /** Returns the values of the parameter. */
    Range range();

    /** Returns rising parameters from end to end, between which the curve bends little. It must be bounded. */
    default double[] stations() {
        return range().divide(32);
    }

    /** Returns the rising parameters at which the curve may have a corner, or change its character. */
    default double[] joints() {
        return new double[0];
    }

    /** Returns the parameter of the curve's point that is nearest to {@code point}. */
    default double parameterOf(Vector3dc point) {
        return NearestPoint.on(this, point);
    }
}
