package org.vitrine.formats.brep;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Carries loops from space into a surface's parameters, across its seams and through its poles. */
final class Chart {
    private static final int MOST_PIECES = 1024;

    /**
     * A side of the parameters' rectangle that is one point in space.
     *
     * @param axis the parameter that makes no difference there
     * @param level the value of the other parameter
     * @param high whether that is its greatest value
     */
    record Pole(int axis, double level, boolean high, Vector3dc point) {}

    final Surface surface;
    private final Tolerance tolerance;
    private final List<Pole> poles = new ArrayList<>();

    Chart(Surface surface, Tolerance tolerance) {
        this.surface = surface;
        this.tolerance = tolerance;
        for (int axis = 0; axis < 2; axis++) {
            Range across = surface.range(1 - axis);
            if (surface.range(axis).isBounded() && !across.closed()) {
                findPole(axis, across.min(), false);
                findPole(axis, across.max(), true);
            }
        }
    }

    private void findPole(int axis, double level, boolean high) {
        if (!Double.isFinite(level)) {
            return;
        }
        Vector3d point = surface.at(axis, surface.range(axis).min(), level);
        for (double along : surface.range(axis).divide(3)) {
            if (!(surface.at(axis, along, level).distance(point) < tolerance.gap())) {
                return;
            }
        }
        poles.add(new Pole(axis, level, high, point));
    }

    @Nullable
    Pole pole(int axis, boolean high) {
        return poles.stream()
                .filter(pole -> pole.axis == axis && pole.high == high)
                .findFirst()
                .orElse(null);
    }

    private @Nullable Pole poleAt(Vector3dc point) {
        for (Pole pole : poles) {
            if (pole.point.distance(point) < tolerance.gap()) {
                return pole;
            }
        }
        return null;
    }

    /**
     * Returns the corners of a loop, with the first again at the end. The two differ by a period if the loop goes round
     * the surface. A point on a pole becomes a row of corners.
     */
    List<Corner> trace(List<Vector3dc> loop) {
        int count = loop.size();
        int first = 0;
        for (int i = 0; i < count; i++) {
            if (poleAt(loop.get(i)) != null && poleAt(loop.get((i + 1) % count)) == null) {
                first = (i + 1) % count;
                break;
            }
        }
        List<Corner> corners = new ArrayList<>();
        Vector2d hint = null;
        Pole passed = null;
        Vector3dc onPole = loop.get(0);
        for (int i = 0; i < count; i++) {
            Vector3dc point = loop.get((first + i) % count);
            Pole pole = corners.isEmpty() ? null : poleAt(point);
            if (pole != null) {
                passed = pole;
                onPole = point;
                continue;
            }
            Vector2d uv = surface.project(point, passed == null ? hint : null, tolerance.gap());
            if (!uv.isFinite()) {
                throw new BadShapeException("its edges do not lie on its surface");
            }
            Corner corner = new Corner(uv.x, uv.y, point);
            if (!corners.isEmpty()) {
                Corner last = corners.get(corners.size() - 1);
                corner = near(corner, last);
                if (passed != null) {
                    corner = beyond(passed, last, corner);
                    cross(passed, onPole, last, corner, corners);
                }
            }
            corners.add(corner);
            hint = uv;
            passed = null;
        }
        if (passed != null) {
            cross(passed, onPole, corners.get(corners.size() - 1), corners.get(0), corners);
        }
        corners.add(passed != null ? corners.get(0) : near(corners.get(0), corners.get(corners.size() - 1)));
        return corners;
    }

    Corner near(Corner corner, Corner other) {
        return new Corner(
                surface.range(0).near(corner.u(), other.u()),
                surface.range(1).near(corner.v(), other.v()),
                corner.point());
    }

    /** Chooses the period in which a loop leaves a pole, so that the face stays on its left. */
    private Corner beyond(Pole pole, Corner before, Corner after) {
        Range range = surface.range(pole.axis);
        boolean rising = pole.high == (pole.axis == 1);
        double way = (after.get(pole.axis) - before.get(pole.axis)) * (rising ? 1 : -1);
        return range.closed() && way < 1e-6 * range.length()
                ? after.moved(pole.axis, rising ? range.length() : -range.length())
                : after;
    }

    private void cross(Pole pole, Vector3dc point, Corner before, Corner after, List<Corner> dest) {
        dest.addAll(row(pole, point, before.get(pole.axis), after.get(pole.axis)));
    }

    /** Returns corners along a pole, as many as a circle near it has. */
    List<Corner> row(Pole pole, Vector3dc point, double from, double to) {
        Range range = surface.range(pole.axis);
        double turn = Math.abs(to - from) / range.length() * (range.closed() ? 2 * Math.PI : 1);
        List<Corner> row = new ArrayList<>();
        for (double along : new Range(from, to, false).divide(pieces(turn / tolerance.radians()))) {
            row.add(Corner.of(pole.axis, along, pole.level, point));
        }
        return row;
    }

    /** Returns the corners strictly between two, along the straight line in the parameters. */
    List<Corner> between(Corner from, Corner to) {
        int pieces = pieces(segments(from.u(), from.v(), to.u(), to.v(), 32));
        List<Corner> corners = new ArrayList<>();
        for (int i = 1; i < pieces; i++) {
            corners.add(at(from.u() + (to.u() - from.u()) * i / pieces, from.v() + (to.v() - from.v()) * i / pieces));
        }
        return corners;
    }

    Corner at(double u, double v) {
        return new Corner(u, v, surface.at(u, v));
    }

    /** Estimates from some arcs how many segments a straight line in the parameters needs in space. */
    double segments(double fromU, double fromV, double toU, double toV, int arcs) {
        double stepU = (toU - fromU) / arcs;
        double stepV = (toV - fromV) / arcs;
        double sum = 0;
        Vector3d before = surface.at(fromU, fromV);
        for (int i = 1; i <= arcs; i++) {
            Vector3d after = surface.at(fromU + i * stepU, fromV + i * stepV);
            sum += tolerance.segments(before, surface.at(fromU + (i - 0.5) * stepU, fromV + (i - 0.5) * stepV), after);
            before = after;
        }
        return sum;
    }

    private static int pieces(double needed) {
        return Math.max(1, (int) Math.min(MOST_PIECES, Math.ceil(needed)));
    }
}
