package org.vitrine.formats.brep;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3dc;

/** A point of a face, in space and in its surface's parameters. */
record Corner(double u, double v, Vector3dc point) {
    static Corner of(int axis, double along, double across, Vector3dc point) {
        return axis == 0 ? new Corner(along, across, point) : new Corner(across, along, point);
    }

    double get(int axis) {
        return axis == 0 ? u : v;
    }

    Corner moved(int axis, double distance) {
        return of(axis, get(axis) + distance, get(1 - axis), point);
    }

    static List<Corner> moved(List<Corner> corners, int axis, double distance) {
        List<Corner> moved = new ArrayList<>(corners.size());
        for (Corner corner : corners) {
            moved.add(corner.moved(axis, distance));
        }
        return moved;
    }

    /** Returns the least and the greatest value of one parameter. */
    static Range extent(List<Corner> corners, int axis) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (Corner corner : corners) {
            min = Math.min(min, corner.get(axis));
            max = Math.max(max, corner.get(axis));
        }
        return new Range(min, max, false);
    }

    /** Returns twice the area of a triangle in the parameters, which is positive if it runs anticlockwise. */
    static double turn(Corner a, Corner b, Corner c) {
        return (b.u - a.u) * (c.v - a.v) - (b.v - a.v) * (c.u - a.u);
    }

    /** Does as {@link #turn} for a polygon. */
    static double area(List<Corner> ring) {
        double sum = 0;
        for (int i = 2; i < ring.size(); i++) {
            sum += turn(ring.get(0), ring.get(i - 1), ring.get(i));
        }
        return sum;
    }

    boolean isInside(List<Corner> ring) {
        boolean inside = false;
        Corner before = ring.get(ring.size() - 1);
        for (Corner after : ring) {
            inside ^= (before.v > v) != (after.v > v) && (turn(before, after, this) > 0) == (after.v > v);
            before = after;
        }
        return inside;
    }
}
