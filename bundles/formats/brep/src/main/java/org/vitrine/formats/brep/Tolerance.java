package org.vitrine.formats.brep;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * How far segments and triangles may stray from the true shape.
 *
 * @param chord the greatest distance
 * @param radians the greatest turn from one segment to the next
 */
record Tolerance(double chord, double radians) {
    /** Returns the distance below which two points count as one. */
    double gap() {
        return chord / 50;
    }

    /** Returns how far a point lies from the segment between two others. */
    static double sag(Vector3dc from, Vector3dc middle, Vector3dc to) {
        Vector3d along = to.sub(from, new Vector3d());
        double share = middle.sub(from, new Vector3d()).dot(along) / along.lengthSquared();
        return along.mul(share > 0 ? Math.min(share, 1) : 0).add(from).distance(middle);
    }

    /** Returns how many segments the arc through three points needs, as a fraction. */
    double segments(Vector3dc from, Vector3dc middle, Vector3dc to) {
        double sag = sag(from, middle, to);
        double length = from.distance(middle) + middle.distance(to);
        // An arc that turns by a small angle sags by an eighth of that angle times its length.
        return Math.max(Math.sqrt(sag / chord), length > gap() ? 8 * sag / length / radians : 0);
    }
}
