package org.vitrine.api.effect;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.vitrine.api.geometry.Bounds;

/** The plane that a view's options cut the scene with. Immutable, and in world coordinates. */
public final class SectionPlane {
    private final Vector3fc normal;
    private final Bounds box;
    private final float position;

    private SectionPlane(Vector3fc normal, Bounds box, float position) {
        this.normal = normal;
        this.box = box;
        this.position = position;
    }

    /** Makes the plane that lies at a position from 0 to 1 across a box, and cuts away the side that it faces. */
    public static SectionPlane across(Bounds box, Vector3fc normal, float position) {
        return new SectionPlane(normal.normalize(new Vector3f()), box, position);
    }

    /** Returns the unit vector towards what is cut away. */
    public Vector3fc normal() {
        return normal;
    }

    /** Returns the box that the plane moves across. */
    public Bounds box() {
        return box;
    }

    /** Returns the vector that spans the box along a unit vector. */
    public Vector3f span(Vector3fc direction) {
        return direction.mul(box.max().sub(box.min()).dot(direction.absolute(new Vector3f())), new Vector3f());
    }

    /** Returns the point of the plane that is nearest to the middle of the box. */
    public Vector3f center() {
        // A little more than the box, so that both ends of the range are clear of the surface.
        return box.center().fma(1.0001f * (position - 0.5f), span(normal));
    }

    /** Returns the plane as a vector whose product with (x, y, z, 1) is positive on the side that is kept. */
    public Vector4f equation() {
        return new Vector4f(normal.negate(new Vector3f()), normal.dot(center()));
    }
}
