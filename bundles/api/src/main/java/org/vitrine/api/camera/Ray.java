package org.vitrine.api.camera;

import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A half-line. The arguments are copied, and the direction is made a unit vector. */
public record Ray(Vector3fc origin, Vector3fc direction) {
    public Ray {
        origin = new Vector3f(origin);
        direction = new Vector3f().set(new Vector3d(direction).normalize());
        if (!origin.isFinite() || !direction.isFinite()) {
            throw new IllegalArgumentException("a ray needs a finite origin and a direction");
        }
    }

    /** Returns the point at that distance from the origin. */
    public Vector3f at(float distance) {
        return origin.fma(distance, direction, new Vector3f());
    }
}
