package org.vitrine.formats.dxf;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Turns circles, ellipses and the bulges of polylines into short lines. */
final class Arcs {
    static final double TURN = 2 * Math.PI;

    /** A chord of 5 degrees strays from its arc by less than 0.1% of the radius. */
    private static final double STEP_RADIANS = TURN / 72;

    private Arcs() {}

    /** Returns the points {@code center + major cos t + minor sin t}, with t rising from one angle to the other. */
    static Points ellipse(Vector3dc center, Vector3dc major, Vector3dc minor, double fromRadians, double toRadians) {
        double sweep = ((toRadians - fromRadians) % TURN + TURN) % TURN;
        // Files round a whole turn to either side. Only angles that are the same make no arc at all.
        sweep = sweep < 1e-6 && toRadians != fromRadians ? TURN : sweep;
        Points points = new Points();
        Vector3d point = new Vector3d();
        for (int step = 0, steps = stepsFor(sweep); step <= steps; step++) {
            double angle = fromRadians + sweep * step / steps;
            points.add(point.set(center).fma(Math.cos(angle), major).fma(Math.sin(angle), minor));
        }
        return points;
    }

    /** Returns an anticlockwise arc that is parallel to the xy plane. */
    static Points circle(Vector3dc center, double radius, double fromDegrees, double toDegrees) {
        return ellipse(
                center,
                new Vector3d(radius, 0, 0),
                new Vector3d(0, radius, 0),
                Math.toRadians(fromDegrees),
                Math.toRadians(toDegrees));
    }

    /**
     * Returns the course of a flat polyline. Each vertex may have a bulge: the tangent of a quarter of the angle through
     * which the way to the next one turns.
     */
    static Points polyline(List<Entity> vertices, boolean closed, double elevation) {
        Points points = new Points();
        for (int i = 0; i < vertices.size(); i++) {
            Vector3d from = vertices.get(i).point(10).setComponent(2, elevation);
            double bulge = vertices.get(i).number(42, 0);
            points.add(from);
            if (Math.abs(bulge) > 1e-6 && (closed || i + 1 < vertices.size())) {
                addBulge(from, vertices.get((i + 1) % vertices.size()).point(10), bulge, points);
            }
        }
        return closed && vertices.size() > 1 ? points.add(points.get(0)) : points;
    }

    private static void addBulge(Vector3d from, Vector3d to, double bulge, Points dest) {
        double sweep = 4 * Math.atan(bulge);
        double aside = (1 / bulge - bulge) / 4;
        Vector3d center = new Vector3d(
                (from.x + to.x) / 2 - aside * (to.y - from.y), (from.y + to.y) / 2 + aside * (to.x - from.x), from.z);
        Vector3d point = new Vector3d();
        for (int step = 1, steps = stepsFor(sweep); step < steps; step++) {
            dest.add(from.sub(center, point).rotateZ(sweep * step / steps).add(center));
        }
    }

    private static int stepsFor(double sweep) {
        return Math.max(2, (int) Math.ceil(Math.abs(sweep) / STEP_RADIANS - 1e-6));
    }
}
