package org.vitrine.formats.brep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.build.IntArray;

/**
 * Cuts one face into triangles: it lays the loops out in the surface's parameters, triangulates that polygon, and splits
 * the sides that stray from the surface. It adds no point to an edge.
 *
 * <p>The parameters are scaled so that one cell holds about as much bending as the tolerance allows. Triangles that are
 * round in that plane are long on the surface where it is straight.
 */
final class FaceMesher {
    private static final double GRID = 1 << 24;
    private static final int MOST_VERTICES = 1 << 18;
    private static final double MOST_CELLS = 2000;
    private static final double LONGEST_CELLS = 2.5;
    private static final double SHORTEST_CELLS = 0.25;
    /** Inner sides run across cells, so they may bend this much more than edges. */
    private static final double SLACK = 1.4;

    private final Chart chart;
    private final Tolerance tolerance;
    private final List<Corner> vertices = new ArrayList<>();
    private final List<Vector3d> normals = new ArrayList<>();
    private final int[] sizes;
    private final Range[] extents;

    private FaceMesher(Chart chart, Tolerance tolerance, List<List<Corner>> rings) {
        this.chart = chart;
        this.tolerance = tolerance;
        rings.forEach(vertices::addAll);
        sizes = new int[rings.size()];
        Arrays.setAll(sizes, i -> rings.get(i).size());
        extents = new Range[] {Corner.extent(vertices, 0), Corner.extent(vertices, 1)};
        vertices.forEach(corner -> normals.add(normal(corner)));
    }

    static Patch mesh(Face face, Tolerance tolerance) {
        List<List<Vector3dc>> loops = new ArrayList<>();
        List<Vector3dc> boundary = new ArrayList<>();
        for (List<Edge.Use> loop : face.loops()) {
            List<Vector3dc> points = points(face.sameSense() ? loop : Edge.Use.reversed(loop), tolerance);
            if (points.size() > 1) {
                loops.add(points);
                boundary.addAll(points);
            }
        }
        Chart chart = new Chart(face.surface().fittedTo(boundary, face.hasSeam()), tolerance);
        Outline outline = new Outline(chart, loops);
        boolean inverted = outline.wasClockwise() && !chart.surface.hasCertainNormal();
        FaceMesher mesher = new FaceMesher(chart, tolerance, outline.rings());
        return mesher.toPatch(
                mesher.vertices.isEmpty() ? new IntArray() : mesher.triangulate(),
                face.sameSense() != inverted,
                face.color());
    }

    /** Returns each point of a loop once. An edge starts where the one before it ends, or near enough. */
    private static List<Vector3dc> points(List<Edge.Use> loop, Tolerance tolerance) {
        List<Vector3dc> points = new ArrayList<>();
        for (Edge.Use use : loop) {
            List<Vector3dc> along = use.edge().points(tolerance);
            for (int i = 0; i < along.size() - 1; i++) {
                Vector3dc point = along.get(use.forward() ? i : along.size() - 1 - i);
                if (!point.isFinite()) {
                    throw new BadShapeException("an edge has a point that is not finite");
                }
                if (points.isEmpty() || !point.equals(points.get(points.size() - 1), 0)) {
                    points.add(point);
                }
            }
        }
        if (points.size() > 1 && points.get(0).equals(points.get(points.size() - 1), 0)) {
            points.remove(points.size() - 1);
        }
        return points;
    }

    private IntArray triangulate() {
        boolean flat = chart.surface.isFlat();
        double[] cells = {flat ? extents[0].length() : cells(0), flat ? extents[1].length() : cells(1)};
        double cell = GRID / Math.max(cells[0], cells[1]);
        double[] xy = new double[2 * vertices.size()];
        for (int i = 0; i < xy.length; i++) {
            Range extent = extents[i % 2];
            xy[i] = extent.length() > 0
                    ? Math.rint((vertices.get(i / 2).get(i % 2) - extent.min()) / extent.length() * cells[i % 2] * cell)
                    : 0;
        }
        Delaunay mesh = new Delaunay(xy, Ears.cut(xy, sizes));
        if (!flat) {
            refine(mesh, cell);
        }
        return mesh.corners();
    }

    private double cells(int axis) {
        double most = 0;
        Range along = extents[axis];
        for (double across : extents[1 - axis].divide(2)) {
            most = Math.max(
                    most,
                    axis == 0
                            ? chart.segments(along.min(), across, along.max(), across, 11)
                            : chart.segments(across, along.min(), across, along.max(), 11));
        }
        return most > 0.5 ? Math.min(most, MOST_CELLS) : 0.5;
    }

    /** Splits long sides before short ones, which keeps the triangles even. */
    private void refine(Delaunay mesh, double cell) {
        // Each small square is looked at once, which ends the splitting at a crease or a stray edge.
        Set<Long> seen = new HashSet<>();
        for (double shortest = GRID; shortest >= SHORTEST_CELLS * cell; ) {
            int before = vertices.size();
            for (int side = 0; side < mesh.corners().size(); side++) {
                if (mesh.isInner(side)
                        && mesh.length(side) > shortest
                        && mesh.canSplit(side, SHORTEST_CELLS / 8 * cell)
                        && seen.add(mesh.square(side, SHORTEST_CELLS / 2 * cell))
                        && addMiddle(mesh.from(side), mesh.to(side), mesh.length(side) > LONGEST_CELLS * cell)) {
                    mesh.split(side);
                }
            }
            shortest *= vertices.size() == before ? 0.6 : 1;
        }
    }

    /** Adds the vertex between two others if the surface there strays from their chord, and tells whether it did. */
    private boolean addMiddle(int from, int to, boolean regardless) {
        Corner a = vertices.get(from);
        Corner b = vertices.get(to);
        Corner middle = chart.at((a.u() + b.u()) / 2, (a.v() + b.v()) / 2);
        double sag = Tolerance.sag(a.point(), middle.point(), b.point());
        boolean bends =
                sag > tolerance.gap() && normals.get(from).distance(normals.get(to)) > SLACK * tolerance.radians();
        if (!regardless && !bends && !(sag > SLACK * tolerance.chord())) {
            return false;
        }
        if (vertices.size() >= MOST_VERTICES) {
            throw new BadShapeException("it needs more than " + MOST_VERTICES + " vertices");
        }
        vertices.add(middle);
        normals.add(normal(middle));
        return true;
    }

    /** The normal is taken a hair inside the face, because a pole has none. */
    private Vector3d normal(Corner corner) {
        return chart.surface.normal(
                corner.u() + 1e-5 * (extents[0].at(0.5) - corner.u()),
                corner.v() + 1e-5 * (extents[1].at(0.5) - corner.v()));
    }

    private Patch toPatch(IntArray corners, boolean outwards, @Nullable Color color) {
        double[] positions = new double[3 * vertices.size()];
        float[] directions = new float[positions.length];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = vertices.get(i / 3).point().get(i % 3);
            directions[i] = (float) (normals.get(i / 3).get(i % 3) * (outwards ? 1 : -1));
            if (!Float.isFinite((float) positions[i])) {
                throw new BadShapeException("it has a point that is not finite");
            }
        }
        IntArray triangles = new IntArray();
        for (int i = 0; i < corners.size(); i += 3) {
            int a = corners.get(i);
            int b = corners.get(i + (outwards ? 1 : 2));
            int c = corners.get(i + (outwards ? 2 : 1));
            if (differ(a, b) && differ(b, c) && differ(c, a)) {
                triangles.add(a, b, c);
            }
        }
        return new Patch(positions, directions, triangles.toArray(), color);
    }

    private boolean differ(int a, int b) {
        return !vertices.get(a).point().equals(vertices.get(b).point(), 0);
    }
}
