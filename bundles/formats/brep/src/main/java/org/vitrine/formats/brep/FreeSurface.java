package org.vitrine.formats.brep;

import java.util.Arrays;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A bounded surface with no formula for its nearest point, which is found by Newton's method. */
abstract class FreeSurface extends Surface {
    private static final int MOST_STEPS = 30;
    private static final int MOST_SEEDS = 1 << 16;
    private static final int SEEDS_TRIED = 6;
    private final double[][] stations;
    private final Range[] open;
    private volatile Range @Nullable [] ranges;
    private volatile Vector3d @Nullable [] seeds;

    /** Takes rising parameters from end to end, between which the surface bends little. */
    FreeSurface(double[] stationsU, double[] stationsV) {
        int stride = (int) Math.ceil(Math.sqrt((double) stationsU.length * stationsV.length / MOST_SEEDS));
        stations = new double[][] {thin(stationsU, stride), thin(stationsV, stride)};
        open = new Range[] {
            new Range(stationsU[0], stationsU[stationsU.length - 1], false),
            new Range(stationsV[0], stationsV[stationsV.length - 1], false)
        };
    }

    private static double[] thin(double[] values, int stride) {
        double[] kept = new double[(values.length - 2) / stride + 2];
        Arrays.setAll(kept, i -> values[Math.min(i * stride, values.length - 1)]);
        return kept;
    }

    /** Returns the point at parameters that lie within the bounds. */
    abstract Vector3d within(double u, double v);

    /** Does as {@link #derive} for parameters within the bounds; by differences, unless a subclass knows better. */
    Vector3d deriveWithin(double u, double v, Vector3d byU, Vector3d byV) {
        Vector3d point = within(u, v);
        double stepU = Math.copySign(1e-7 * open[0].length(), open[0].at(0.5) - u);
        double stepV = Math.copySign(1e-7 * open[1].length(), open[1].at(0.5) - v);
        within(u + stepU, v).sub(point).div(stepU, byU);
        within(u, v + stepV).sub(point).div(stepV, byV);
        return point;
    }

    @Override
    public final Vector3d at(double u, double v) {
        return within(range(0).inside(u), range(1).inside(v));
    }

    @Override
    final Vector3d derive(double u, double v, Vector3d byU, Vector3d byV) {
        return deriveWithin(range(0).inside(u), range(1).inside(v), byU, byV);
    }

    @Override
    public final Range range(int axis) {
        Range[] known = ranges;
        if (known == null) {
            known = new Range[] {
                new Range(open[0].min(), open[0].max(), closes(0)), new Range(open[1].min(), open[1].max(), closes(1))
            };
            ranges = known;
        }
        return known[axis];
    }

    @Override
    public final double[] stations(int axis) {
        return stations[axis].clone();
    }

    private boolean closes(int axis) {
        double gap = 0;
        double size = 0;
        for (double across : open[1 - axis].divide(4)) {
            Vector3d start = along(axis, 0, across);
            gap = Math.max(gap, start.distance(along(axis, 1, across)));
            size = Math.max(size, start.distance(along(axis, 0.43, across)));
        }
        return gap < 1e-4 * size;
    }

    private Vector3d along(int axis, double fraction, double across) {
        return axis == 0 ? within(open[0].at(fraction), across) : within(across, open[1].at(fraction));
    }

    @Override
    final Vector2d project(Vector3dc point, @Nullable Vector2d hint, double gap) {
        Vector2d best = hint == null ? new Vector2d(open[0].min(), open[1].min()) : new Vector2d(hint);
        double least = hint == null ? Double.POSITIVE_INFINITY : descend(point, best, gap);
        if (least <= gap) {
            return best;
        }
        Vector3d[] grid = seeds();
        double[] distances = new double[grid.length];
        Arrays.setAll(distances, i -> grid[i].distanceSquared(point));
        for (int tried = 0; tried < SEEDS_TRIED && least > gap; tried++) {
            int seed = 0;
            for (int i = 1; i < grid.length; i++) {
                seed = distances[i] < distances[seed] ? i : seed;
            }

            distances[seed] = Double.POSITIVE_INFINITY;
            Vector2d uv = seed(seed);
            double distance = descend(point, uv, gap);
            if (distance < 0.9 * least) {
                least = distance;
                best = uv;
            }
        }
        return best;
    }

    /** Seeds lie in the middles of the cells, because no step leads away from a pole. */
    private Vector2d seed(int index) {
        int row = index / (stations[1].length - 1);
        int column = index % (stations[1].length - 1);
        return new Vector2d(stations[0][row] + stations[0][row + 1], stations[1][column] + stations[1][column + 1])
                .mul(0.5);
    }

    private Vector3d[] seeds() {
        Vector3d[] known = seeds;
        if (known == null) {
            known = new Vector3d[(stations[0].length - 1) * (stations[1].length - 1)];
            Arrays.setAll(known, i -> {
                Vector2d uv = seed(i);
                return within(uv.x, uv.y);
            });
            seeds = known;
        }
        return known;
    }

    /** Moves {@code uv} towards the point by damped Gauss-Newton steps, and returns the distance that remains. */
    private double descend(Vector3dc point, Vector2d uv, double gap) {
        Vector3d byU = new Vector3d();
        Vector3d byV = new Vector3d();
        Vector3d miss = derive(uv.x, uv.y, byU, byV).sub(point);
        double distance = miss.length();
        for (int step = 0; step < MOST_STEPS && distance > gap / 1000; step++) {
            Vector2d move = newton(uv, miss, byU, byV);
            double before = distance;
            for (int halved = 0; halved < 6 && distance >= before; halved++, move.mul(0.5)) {
                double u = range(0).allowed(uv.x + move.x);
                double v = range(1).allowed(uv.y + move.y);
                miss = derive(u, v, byU, byV).sub(point);
                if (miss.length() < distance) {
                    distance = miss.length();
                    uv.set(u, v);
                }
            }
            if (!(distance < 0.9999 * before)) {
                break;
            }
        }
        return distance;
    }

    /** Returns one step, which slides along a bound that it would cross. */
    private Vector2d newton(Vector2d uv, Vector3d miss, Vector3d byU, Vector3d byV) {
        double uu = byU.lengthSquared() * (1 + 1e-10) + Double.MIN_NORMAL;
        double vv = byV.lengthSquared() * (1 + 1e-10) + Double.MIN_NORMAL;
        double both = byU.dot(byV);
        double pullU = -miss.dot(byU);
        double pullV = -miss.dot(byV);
        Vector2d move = new Vector2d(pullU * vv - pullV * both, pullV * uu - pullU * both).div(uu * vv - both * both);
        if (!move.isFinite()) {
            move.set(pullU / uu, pullV / vv);
        }
        double allowedU = range(0).allowed(uv.x + move.x);
        double allowedV = range(1).allowed(uv.y + move.y);
        if (allowedU != uv.x + move.x) {
            move.set(allowedU - uv.x, (pullV - both * (allowedU - uv.x)) / vv);
        } else if (allowedV != uv.y + move.y) {
            move.set((pullU - both * (allowedV - uv.y)) / uu, allowedV - uv.y);
        }
        double excess = Math.max(Math.abs(move.x) / open[0].length(), Math.abs(move.y) / open[1].length()) * 4;
        return excess > 1 ? move.div(excess) : move;
    }
}
