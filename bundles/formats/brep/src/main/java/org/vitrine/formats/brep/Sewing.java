package org.vitrine.formats.brep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.vitrine.api.format.SceneSource;

/**
 * Finds which edges of loose faces are one edge, so that the faces share its points.
 *
 * <p>The reach grows from round to round, and each round sees only the edges that are still free. So the two sides of a
 * thin wall have found their true neighbours before they come within reach of each other.
 */
final class Sewing {
    /** As shares of the body's size. */
    private static final double[] REACHES = {1e-7, 1e-6, 1e-5, 1e-4, 5e-4};

    /** No real model has more edges that end in one place. */
    private static final int MOST_CANDIDATES = 256;

    /** Ends are sorted along this direction, at right angles to which few models have a face. */
    private static final Vector3dc SLANT = new Vector3d(0.61, 0.47, 0.83).normalize();

    private record End(double height, Vector3dc point, Border border, boolean isStart) {}

    private final SceneSource source;
    private List<Border> free = new ArrayList<>();
    private List<End> ends = List.of();
    private double reach;

    private Sewing(SceneSource source) {
        this.source = source;
    }

    /** Returns the faces with shared edges. Each of their edges must be all of its curve. */
    static List<Face> sew(SceneSource source, List<Face> faces, double size) throws IOException {
        Sewing sewing = new Sewing(source);
        List<List<List<Border>>> borders = new ArrayList<>();
        for (Face face : faces) {
            borders.add(face.loops().stream()
                    .map(loop -> sewing.add(borders.size(), loop, size * REACHES[REACHES.length - 1]))
                    .toList());
        }
        sewing.joinTouchingEnds(REACHES[0] * size);
        for (double share : REACHES) {
            sewing.reach = share * size;
            sewing.pair();
            sewing.cutAtEnds();
            sewing.pair();
        }
        List<Face> sewn = new ArrayList<>();
        for (Face face : faces) {
            List<List<Edge.Use>> loops = borders.get(sewn.size()).stream()
                    .map(loop -> loop.stream()
                            .flatMap(border -> border.uses().stream())
                            .toList())
                    .toList();
            // A face that has shrunk to nothing must not be taken for all of its surface.
            boolean vanished = loops.stream().allMatch(List::isEmpty) && !isClosed(face.surface());
            sewn.add(vanished ? face : new Face(face.label(), face.surface(), face.sameSense(), loops, face.color()));
        }
        return sewn;
    }

    private static boolean isClosed(Surface surface) {
        return surface.range(0).closed() || surface.range(1).closed();
    }

    private List<Border> add(int face, List<Edge.Use> loop, double widestGap) {
        List<Border> borders = loop.stream()
                .map(use -> new Border(face, use.edge().curve(), use.forward()))
                .toList();
        for (int i = 0; i < borders.size(); i++) {
            borders.get(i).leadTo(borders.get((i + 1) % borders.size()), widestGap);
        }
        free.addAll(borders);
        return borders;
    }

    private void sortEnds() {
        free.removeIf(border -> !border.isFree());
        ends = new ArrayList<>();
        for (Border border : free) {
            ends.add(new End(SLANT.dot(border.start), border.start, border, true));
            ends.add(new End(SLANT.dot(border.end), border.end, border, false));
        }
        ends.sort(Comparator.comparingDouble(End::height));
    }

    /** A hole may touch the outline of its face at a vertex, without an edge that would join the two. */
    private void joinTouchingEnds(double gap) {
        sortEnds();
        for (int i = 1; i < ends.size(); i++) {
            End before = ends.get(i - 1);
            if (before.point.distance(ends.get(i).point) <= gap) {
                before.border.vertex(before.isStart).join(ends.get(i).border.vertex(ends.get(i).isStart));
            }
        }
    }

    private List<End> endsBetween(double low, double high) {
        int first = firstAbove(low - reach);
        return ends.subList(first, Math.max(first, firstAbove(high + reach)));
    }

    private int firstAbove(double height) {
        int low = 0;
        int high = ends.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ends.get(middle).height <= height) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void pair() throws IOException {
        sortEnds();
        for (Border border : free) {
            source.progress(Tessellator.READ_SHARE);
            if (border.isFree() && isPoint(border)) {
                border.shrink();
            } else if (border.isFree()) {
                joinBest(border);
            }
        }
    }

    private boolean isPoint(Border border) {
        return border.end.distance(border.start) <= reach / 2
                && border.at(0.3).distance(border.start) <= reach / 2
                && border.at(0.6).distance(border.start) <= reach / 2;
    }

    /** Where solids touch, more than two faces meet. The neighbour runs the other way, and is near in the file. */
    private void joinBest(Border border) {
        Border best = null;
        boolean bestWay = false;
        long least = Long.MAX_VALUE;
        int tried = 0;
        double height = SLANT.dot(border.start);
        for (End end : endsBetween(height, height)) {
            Border other = end.border;
            if (other == border || !other.isFree() || end.point.distance(border.start) > reach) {
                continue;
            } else if (++tried > MOST_CANDIDATES) {
                break;
            }
            boolean sameWay = end.isStart;
            long cost =
                    Math.abs(border.face - other.face) + (sameWay == (border.forward == other.forward) ? 1L << 32 : 0);
            if (cost < least
                    && border.end.distance(sameWay ? other.end : other.start) <= reach
                    && runsAlong(border, other, sameWay)) {
                best = other;
                bestWay = sameWay;
                least = cost;
            }
        }
        if (best != null) {
            border.join(best, bestWay);
        }
    }

    private boolean runsAlong(Border border, Border other, boolean sameWay) {
        double before = Double.NEGATIVE_INFINITY;
        for (double share : new double[] {0.23, 0.52, 0.79}) {
            Vector3d point = border.at(share);
            // Most exporters write the very same curve twice.
            double there = other.curve.range().at(sameWay ? share : 1 - share);
            there = other.curve.at(there).distance(point) <= reach ? there : other.curve.parameterOf(point);
            if (!(other.curve.at(there).distance(point) <= reach) || (sameWay ? there : -there) < before) {
                return false;
            }
            before = sameWay ? there : -there;
        }
        return true;
    }

    /** Cuts each free edge where another ends on it, since one face may have as one edge what its neighbours have as two. */
    private void cutAtEnds() throws IOException {
        sortEnds();
        List<Border> all = new ArrayList<>();
        for (Border border : free) {
            source.progress(Tessellator.READ_SHARE);
            double[] cuts = cuts(border);
            all.addAll(cuts.length == 0 ? List.of(border) : border.cut(cuts));
            source.options().limits().checkElements(source.name(), all.size(), "edges");
        }
        free = all;
    }

    private double[] cuts(Border border) {
        Vector3d[] line = Arrays.stream(border.curve.stations())
                .mapToObj(border.curve::at)
                .toArray(Vector3d[]::new);
        List<Vector3dc> taken = new ArrayList<>(List.of(border.start, border.end));
        DoubleStream.Builder cuts = DoubleStream.builder();
        for (int i = 1; i < line.length; i++) {
            double bulge = line[i - 1].distance(line[i]) / 4;
            double from = SLANT.dot(line[i - 1]);
            double to = SLANT.dot(line[i]);
            for (End end : endsBetween(Math.min(from, to) - bulge, Math.max(from, to) + bulge)) {
                if (end.point.distance(line[i]) <= 5 * bulge + reach
                        && Tolerance.sag(line[i - 1], end.point, line[i]) <= bulge + reach
                        && taken.size() < MOST_CANDIDATES
                        && taken.stream().allMatch(point -> point.distance(end.point) > reach)) {
                    double there = border.curve.parameterOf(end.point);
                    if (border.curve.at(there).distance(end.point) <= reach) {
                        taken.add(end.point);
                        cuts.add(there);
                    }
                }
            }
        }
        Range range = border.curve.range();
        return cuts.build()
                .filter(t -> t > range.min() && t < range.max())
                .sorted()
                .distinct()
                .toArray();
    }
}
