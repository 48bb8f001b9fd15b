package org.vitrine.tools.measure;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3fc;
import org.joml.Vector4d;

/** A circle in the world: its centre, and two radii at right angles. */
record Circle(Vector3dc center, Vector3dc first, Vector3dc second) {
    private static final int FEWEST_POINTS = 5;

    /** Fewer points than this fit some circle by chance, so they must fit closely. A scan, which is rough, has more. */
    private static final int MANY_POINTS = 24;

    private static final double ROUND = 0.02;
    private static final double SPHERICAL = 0.001;

    /** How far points may stray from an arc, as a share of its bulge. Any straight row lies close to some huge circle. */
    private static final double BULGE = 0.1;

    /**
     * Fits a circle about an axis to some points by least squares (Kåsa, 1976), unless they do not lie on one. A CAD system
     * puts its vertices on the true circle, so this gives the true diameter and not that of the facets.
     *
     * @param near a point at the height where the circle is wanted
     */
    static Optional<Circle> fit(Collection<? extends Vector3fc> points, Vector3dc axis, Vector3fc near) {
        Vector3d u =
                new Vector3d().setComponent(axis.minComponent(), 1).cross(axis).normalize();
        Vector3d v = axis.cross(u, new Vector3d()).normalize();
        List<Vector3d> flat = points.stream()
                .map(point -> new Vector3d(point).sub(near))
                .map(point -> new Vector3d(point.dot(u), point.dot(v), 1))
                .toList();
        Matrix3d sums = new Matrix3d().zero();
        Vector3d right = new Vector3d();
        for (Vector3d row : flat) {
            sums.add(new Matrix3d(row.mul(row.x, new Vector3d()), row.mul(row.y, new Vector3d()), row));
            right.fma(row.x * row.x + row.y * row.y, row);
        }
        Vector3d solved = sums.invert().transform(right);
        double x = solved.x / 2;
        double y = solved.y / 2;
        double radius = Math.sqrt(solved.z + x * x + y * y);
        long places = flat.stream()
                .mapToLong(row -> Math.round(100 * Math.atan2(row.y - y, row.x - x)))
                .distinct()
                .count();
        double chord = flat.stream()
                .mapToDouble(row -> row.distance(flat.get(0)))
                .max()
                .orElse(0);
        double tolerance =
                Math.min(ROUND * radius, BULGE * chord * chord / (8 * radius)) / (places < MANY_POINTS ? 10 : 1);
        if (places < FEWEST_POINTS
                || !flat.stream().allMatch(row -> Math.abs(Math.hypot(row.x - x, row.y - y) - radius) <= tolerance)) {
            return Optional.empty();
        }
        return Optional.of(new Circle(new Vector3d(near).fma(x, u).fma(y, v), u.mul(radius), v.mul(radius)));
    }

    /** Returns the great circle, parallel to this one, of the sphere that some points near it lie on, if they do. */
    Optional<Circle> onSphere(Collection<? extends Vector3fc> points) {
        double scale = first.length();
        List<Vector3d> near = points.stream()
                .map(point -> new Vector3d(point).sub(center).div(scale))
                .toList();
        Matrix4d sums = new Matrix4d().zero();
        Vector4d right = new Vector4d(0);
        for (Vector3d point : near) {
            Vector4d row = new Vector4d(point, 1);
            sums.add(new Matrix4d(
                    row.mul(row.x, new Vector4d()),
                    row.mul(row.y, new Vector4d()),
                    row.mul(row.z, new Vector4d()),
                    row));
            right.fma(point.lengthSquared(), row);
        }
        Vector4d solved = sums.invert().transform(right);
        Vector3d middle = new Vector3d(solved.x, solved.y, solved.z).div(2);
        double radius = Math.sqrt(solved.w + middle.lengthSquared());
        if (!near.stream().allMatch(point -> Math.abs(point.distance(middle) - radius) <= SPHERICAL * radius)) {
            return Optional.empty();
        }
        return Optional.of(new Circle(
                middle.mul(scale).add(center), first.mul(radius, new Vector3d()), second.mul(radius, new Vector3d())));
    }

    /** Tells whether a point of the circle's plane could lie on one of its facets. The corners of a rectangle lie on a circle too. */
    boolean couldHold(Vector3fc point) {
        return new Vector3d(point).distance(center) >= Math.cos(Math.PI / FEWEST_POINTS) * (1 - ROUND) * first.length();
    }
}
