package org.vitrine.formats.iges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.formats.brep.BadShapeException;
import org.vitrine.formats.brep.Curve;
import org.vitrine.formats.brep.Curves;
import org.vitrine.formats.brep.Edge;
import org.vitrine.formats.brep.Face;
import org.vitrine.formats.brep.Range;
import org.vitrine.formats.brep.Surface;

/** Reads the faces that stand alone: trimmed, bounded and whole surfaces. The file does not say which edges they share. */
final class TrimmedSurfaces {
    private final Surface surface;
    private final Matrix4dc matrix;
    private final List<List<Edge.Use>> loops = new ArrayList<>();

    private TrimmedSurfaces(Surface surface, Matrix4dc matrix) {
        this.surface = surface;
        this.matrix = matrix;
    }

    static boolean reads(Entry entry) {
        return entry.type() == 143
                || entry.type() == 144
                || SurfaceEntities.BOUNDED.contains(entry.type())
                || (entry.type() == 108 && entry.form() == 1);
    }

    static Face read(Entry entry, Matrix4dc outer, @Nullable Color inherited) {
        Matrix4d matrix = entry.matrix(outer);
        Entry base = entry.type() == 144 ? entry.entry(1) : entry.type() == 143 ? entry.entry(2) : entry;
        TrimmedSurfaces face =
                new TrimmedSurfaces(SurfaceEntities.read(base, base.equals(entry) ? outer : matrix), matrix);
        switch (entry.type()) {
            case 108 -> face.loops.add(uses(CurveEntities.links(entry.entry(5), matrix)));
            case 143 -> entry.entries(3).forEach(face::addBoundary);
            case 144 -> {
                if (entry.integer(4) != 0) {
                    face.addTrim(entry.entry(4), true);
                } else {
                    face.addRim(base);
                }
                for (int hole = 0; hole < entry.count(3); hole++) {
                    face.addTrim(entry.entry(5 + hole), false);
                }
            }
            default -> face.addRim(base);
        }
        return new Face(entry.toString(), face.surface, true, face.loops, entry.color(base.color(inherited)));
    }

    private static List<Edge.Use> uses(List<Curve> curves) {
        return curves.stream().map(curve -> new Edge.Use(Edge.of(curve), true)).toList();
    }

    /** The curve in space gives the shape where there is one, and that in the parameters tells which way it runs. */
    private void addTrim(Entry trim, boolean outer) {
        List<Curve> flat = trim.integer(3) == 0 ? List.of() : CurveEntities.links(trim.entry(3), new Matrix4d());
        List<Edge.Use> loop = uses(
                trim.integer(4) != 0
                        ? CurveEntities.links(trim.entry(4), trim.matrix(matrix))
                        : flat.stream().map(this::lifted).toList());
        double area = 0;
        for (Curve curve : flat) {
            double[] stations = curve.stations();
            for (int i = 1; i < stations.length; i++) {
                area += curve.at(stations[i - 1]).cross(curve.at(stations[i])).z;
            }
        }
        loops.add((outer ? area < 0 : area > 0) ? Edge.Use.reversed(loop) : loop);
    }

    private Curve lifted(Curve flat) {
        if (!surface.range(0).isBounded() || !surface.range(1).isBounded()) {
            throw new BadShapeException("its boundary has no curve in space");
        }
        return Curves.mapped(flat, uv -> surface.at(uv.x, uv.y));
    }

    /** Adds the loops round all of the surface. Where that closes on itself, they leave out the seam. */
    private void addRim(Entry base) {
        Range u = SurfaceEntities.stated(base, surface, 0);
        Range v = SurfaceEntities.stated(base, surface, 1);
        List<Vector3d> corners = List.of(
                new Vector3d(u.min(), v.min(), 0),
                new Vector3d(u.max(), v.min(), 0),
                new Vector3d(u.max(), v.max(), 0),
                new Vector3d(u.min(), v.max(), 0));
        List<Edge.Use> sides = new ArrayList<>();
        for (int side = 0; side < 4; side++) {
            if (!(side % 2 == 0 ? v : u).closed()) {
                Vector3d from = corners.get(side);
                Vector3d to = corners.get((side + 1) % 4);
                int axis = side % 2;
                double[] joints = Arrays.stream(surface.stations(axis))
                        .map(t -> (t - from.get(axis)) / (to.get(axis) - from.get(axis)))
                        .sorted()
                        .toArray();
                sides.add(new Edge.Use(
                        Edge.of(lifted(Curves.of(t -> from.lerp(to, t, new Vector3d()), 0, 1, joints))), true));
            }
        }
        if (sides.size() == 4) {
            loops.add(sides);
        } else {
            sides.forEach(belt -> loops.add(List.of(belt)));
        }
    }

    private void addBoundary(Entry boundary) {
        List<Edge.Use> loop = new ArrayList<>();
        for (int left = boundary.count(4), at = 5; left > 0; left--, at += 3 + boundary.count(at + 2)) {
            List<Edge.Use> part = uses(CurveEntities.links(boundary.entry(at), matrix));
            loop.addAll(boundary.integer(at + 1) == 2 ? Edge.Use.reversed(part) : part);
        }
        loops.add(loop);
    }
}
