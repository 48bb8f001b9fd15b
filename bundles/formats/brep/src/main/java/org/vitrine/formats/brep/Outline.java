package org.vitrine.formats.brep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3dc;

/** Turns the loops of a face into one polygon with holes in the parameters, cutting open a face that goes round. */
final class Outline {
    private static final int BRIDGES_TRIED = 64;
    private final Chart chart;
    private final List<List<Corner>> rings = new ArrayList<>();
    /** Loops that go round the surface. Each ends a period from where it starts. */
    private final List<List<Corner>> belts = new ArrayList<>();

    private final List<Corner> outer;
    private final boolean clockwise;

    /** Takes loops that have the face on their left, seen against the surface's normal. */
    Outline(Chart chart, List<List<Vector3dc>> loops) {
        this.chart = chart;
        for (List<Vector3dc> loop : loops) {
            List<Corner> corners = chart.trace(loop);
            if (advance(corners, 0) != 0 || advance(corners, 1) != 0) {
                belts.add(corners);
            } else if (corners.size() > 3) {
                rings.add(corners.subList(0, corners.size() - 1));
            }
        }
        List<Corner> largest = rings.stream()
                .max(Comparator.comparingDouble(ring -> Math.abs(Corner.area(ring))))
                .orElse(List.of());
        if (!belts.isEmpty()) {
            outer = band();
        } else if (loops.isEmpty() || (Corner.area(largest) < 0 && isHoleInClosedSurface(largest))) {
            outer = whole(largest);
        } else {
            outer = largest;
            rings.removeIf(ring -> ring == largest);
        }
        clockwise = Corner.area(outer) < 0;
    }

    /** Tells whether the outer loop was given against the surface's normal. */
    boolean wasClockwise() {
        return clockwise;
    }

    /** Returns the outer ring, anticlockwise, and then the holes, clockwise. A face of no area has none. */
    List<List<Corner>> rings() {
        List<List<Corner>> all = new ArrayList<>();
        if (!outer.isEmpty()) {
            all.add(clockwise ? reversed(outer) : outer);
            for (List<Corner> ring : rings) {
                all.add(movedInside(Corner.area(ring) > 0 ? reversed(ring) : ring));
            }
        }
        return all;
    }

    private Range range(int axis) {
        return chart.surface.range(axis);
    }

    private boolean isHoleInClosedSurface(List<Corner> ring) {
        for (int axis = 0; axis < 2; axis++) {
            boolean capped =
                    range(1 - axis).closed() || (chart.pole(axis, true) != null && chart.pole(axis, false) != null);
            if (range(axis).closed() && capped) {
                return chart.surface.hasCertainNormal()
                        && Corner.extent(ring, 0).length() < 0.999 * range(0).length()
                        && Corner.extent(ring, 1).length() < 0.999 * range(1).length();
            }
        }
        return false;
    }

    /** Returns the outline of the whole surface, with its seams away from a hole. */
    private List<Corner> whole(List<Corner> hole) {
        if (!range(0).isBounded() || !range(1).isBounded()) {
            throw new BadShapeException("an endless surface has no boundary");
        }
        int axis = range(0).closed() || !range(1).closed() ? 0 : 1;
        Range across = range(1 - axis);
        double level = across.closed() && !hole.isEmpty()
                ? Corner.extent(hole, 1 - axis).at(0.5) - across.length() / 2
                : across.min();
        List<Corner> low = side(axis, level, false);
        List<Corner> high = reversed(
                across.closed() ? Corner.moved(low, 1 - axis, across.length()) : side(axis, across.max(), true));
        if (range(axis).closed()) {
            return axis == 0 ? join(0, low, high) : join(1, reversed(high), reversed(low));
        }
        List<Corner> ring = new ArrayList<>(low);
        ring.addAll(chart.between(low.get(low.size() - 1), high.get(0)));
        ring.addAll(high);
        ring.addAll(chart.between(high.get(high.size() - 1), low.get(0)));
        return ring;
    }

    private List<Corner> side(int axis, double level, boolean high) {
        Range range = range(axis);
        Chart.Pole pole = chart.pole(axis, high);
        if (pole != null) {
            return chart.row(pole, pole.point(), range.min(), range.max());
        }
        Corner start = Corner.of(axis, range.min(), level, chart.surface.at(axis, range.min(), level));
        Corner end = Corner.of(
                axis, range.max(), level, range.closed() ? start.point() : chart.surface.at(axis, range.max(), level));
        List<Corner> side = new ArrayList<>(List.of(start));
        side.addAll(chart.between(start, end));
        side.add(end);
        return side;
    }

    /** Returns the outline of what lies between two belts, or between one and a pole. */
    private List<Corner> band() {
        List<Corner> first = belts.get(0);
        int axis = advance(first, 0) != 0 ? 0 : 1;
        boolean rising = advance(first, axis) > 0;
        boolean faceAbove = rising == (axis == 0);
        if (belts.size() > 2) {
            throw new BadShapeException("more than two of its loops go round its surface");
        }
        List<Corner> second;
        if (belts.size() == 2) {
            second = belts.get(1);
            Range across = range(1 - axis);
            double level = level(second, 1 - axis);
            if (across.closed()) {
                second = Corner.moved(
                        second,
                        1 - axis,
                        across.near(
                                        level,
                                        level(first, 1 - axis) + (faceAbove ? 0.500001 : -0.500001) * across.length())
                                - level);
            }
        } else {
            Chart.Pole pole = chart.pole(axis, faceAbove);
            pole = pole == null ? chart.pole(axis, !faceAbove) : pole;
            if (pole == null) {
                throw new BadShapeException("its one loop goes round an open surface");
            }
            second = chart.row(
                    pole,
                    pole.point(),
                    first.get(0).get(axis),
                    first.get(first.size() - 1).get(axis));
        }
        second = (advance(second, axis) > 0) == rising ? reversed(second) : second;
        return rising ? join(axis, first, second) : join(axis, second, first);
    }

    private static double level(List<Corner> belt, int axis) {
        return Corner.extent(belt, axis).at(0.5);
    }

    /** Joins a rising belt and a falling one by a bridge that crosses no loop, and by its twin a period further on. */
    private List<Corner> join(int axis, List<Corner> rising, List<Corner> falling) {
        List<List<Corner>> obstacles = new ArrayList<>(rings);
        obstacles.add(rising);
        obstacles.add(falling);
        Range range = range(axis);
        int count = rising.size() - 1;
        for (int tried = 0; tried < Math.min(count, BRIDGES_TRIED); tried++) {
            int foot = tried * count / Math.min(count, BRIDGES_TRIED);
            Corner from = rising.get(foot);
            int head = 0;
            for (int i = 1; i < falling.size() - 1; i++) {
                head = offset(falling.get(i), from, axis) < offset(falling.get(head), from, axis) ? i : head;
            }
            double shift = range.near(falling.get(head).get(axis), from.get(axis))
                    - falling.get(head).get(axis);
            Corner to = falling.get(head).moved(axis, shift);
            if (obstacles.stream()
                    .noneMatch(loop -> crosses(from, to, loop, axis, loop != rising && loop != falling))) {
                List<Corner> bridge = chart.between(from, to);
                List<Corner> ring = startingAt(rising, foot);
                ring.addAll(Corner.moved(bridge, axis, range.length()));
                ring.addAll(Corner.moved(startingAt(falling, head), axis, shift + range.length()));
                ring.addAll(reversed(bridge));
                return ring;
            }
        }
        return joinThroughHole(axis, rising, falling);
    }

    /** Where holes block every bridge, makes the one that is nearest to the rising belt part of it, and tries again. */
    private List<Corner> joinThroughHole(int axis, List<Corner> rising, List<Corner> falling) {
        double level = level(rising, 1 - axis);
        List<Corner> hole = rings.stream()
                .min(Comparator.comparingDouble(ring -> Math.abs(level(ring, 1 - axis) - level)))
                .orElseThrow(() -> new BadShapeException("its loops cross each other"));
        rings.removeIf(ring -> ring == hole);
        List<Corner> detour = Corner.area(hole) * (level(falling, 1 - axis) - level) * (axis == 0 ? 1 : -1) > 0
                ? reversed(hole)
                : new ArrayList<>(hole);
        Corner door =
                Collections.min(detour, Comparator.comparingDouble(corner -> Math.abs(corner.get(1 - axis) - level)));
        Collections.rotate(detour, -detour.indexOf(door));
        detour.add(door);
        double side = Math.signum(door.get(1 - axis) - level);
        Corner foot = Collections.min(
                rising.subList(0, rising.size() - 1),
                Comparator.comparingDouble(corner -> offset(corner, door, axis) - 1e-9 * side * corner.get(1 - axis)));
        List<Corner> placed =
                Corner.moved(detour, axis, range(axis).near(door.get(axis), foot.get(axis)) - door.get(axis));
        List<Corner> bridge = chart.between(foot, placed.get(0));
        int at = rising.indexOf(foot);
        List<Corner> longer = new ArrayList<>(rising.subList(0, at + 1));
        longer.addAll(bridge);
        longer.addAll(placed);
        longer.addAll(reversed(bridge));
        longer.addAll(rising.subList(at, rising.size()));
        return join(axis, longer, falling);
    }

    private double offset(Corner corner, Corner other, int axis) {
        return Math.abs(range(axis).near(corner.get(axis), other.get(axis)) - other.get(axis));
    }

    private boolean crosses(Corner from, Corner to, List<Corner> loop, int axis, boolean isRing) {
        Corner middle = new Corner((from.u() + to.u()) / 2, (from.v() + to.v()) / 2, from.point());
        for (int i = 0; i < loop.size() - (isRing ? 0 : 1); i++) {
            Corner start = loop.get(i);
            Corner end = loop.get((i + 1) % loop.size());
            Corner a = isRing
                    ? chart.near(start, middle)
                    : start.moved(axis, range(axis).near(start.get(axis), middle.get(axis)) - start.get(axis));
            Corner b = new Corner(end.u() + a.u() - start.u(), end.v() + a.v() - start.v(), end.point());
            boolean touches = !isRing && (isEither(a, from, to) || isEither(b, from, to));
            double margin = 1e-7 * range(axis).length() * Math.abs(to.get(1 - axis) - from.get(1 - axis));
            double sideA = Corner.turn(from, to, a);
            double sideB = Corner.turn(from, to, b);
            if (!touches
                    && Math.min(sideA, sideB) <= margin
                    && Math.max(sideA, sideB) >= -margin
                    && Corner.turn(a, b, from) * Corner.turn(a, b, to) < 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean isEither(Corner corner, Corner one, Corner other) {
        return corner.point().equals(one.point(), 0) || corner.point().equals(other.point(), 0);
    }

    private static List<Corner> startingAt(List<Corner> belt, int start) {
        List<Corner> turned = new ArrayList<>(belt.subList(start, belt.size() - 1));
        turned.addAll(Corner.moved(Corner.moved(belt.subList(0, start + 1), 0, advance(belt, 0)), 1, advance(belt, 1)));
        return turned;
    }

    /** Moves a hole by whole periods to where the outer ring is. */
    private List<Corner> movedInside(List<Corner> hole) {
        List<Corner> moved = hole;
        for (int axis = 0; axis < 2; axis++) {
            if (range(axis).closed()) {
                double level = level(moved, axis);
                moved = Corner.moved(moved, axis, range(axis).near(level, level(outer, axis)) - level);
                for (int periods : new int[] {0, -1, 1}) {
                    List<Corner> other =
                            Corner.moved(moved, axis, periods * range(axis).length());
                    if (other.get(0).isInside(outer)) {
                        moved = other;
                        break;
                    }
                }
            }
        }
        return moved;
    }

    private static double advance(List<Corner> loop, int axis) {
        return loop.get(loop.size() - 1).get(axis) - loop.get(0).get(axis);
    }

    private static List<Corner> reversed(List<Corner> corners) {
        List<Corner> reversed = new ArrayList<>(corners);
        Collections.reverse(reversed);
        return reversed;
    }
}
