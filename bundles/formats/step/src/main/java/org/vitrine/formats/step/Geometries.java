package org.vitrine.formats.step;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.vitrine.formats.brep.BadShapeException;
import org.vitrine.formats.brep.Curve;
import org.vitrine.formats.brep.Curves;
import org.vitrine.formats.brep.Edge;
import org.vitrine.formats.brep.Splines;
import org.vitrine.formats.brep.Surface;
import org.vitrine.formats.brep.Surfaces;

/** Reads the points, placements, curves and surfaces of ISO 10303-42. */
final class Geometries {
    private static final int DEEPEST = 16;
    private static final int MOST_LINKS = 100_000;
    private final double radians;
    private int links;

    /** Takes the size of the unit of angle. */
    Geometries(double radians) {
        this.radians = radians;
    }

    /** Reads a point or a direction. */
    static Vector3d point(Entity point) {
        return point.part(point.is("DIRECTION") ? "DIRECTION" : "CARTESIAN_POINT", 1)
                .list(0)
                .vector();
    }

    private static Vector3d vector(Entity vector) {
        return point(vector.values().entity(1)).normalize(vector.values().number(2));
    }

    private static Vector3d direction(Values values, int index, Vector3d usual) {
        return values.isEntity(index) ? point(values.entity(index)) : usual;
    }

    /** Reads a placement or a transformation operator. */
    static Matrix4d frame(Entity placement) {
        Values values = placement.values();
        Vector3d x = new Vector3d(1, 0, 0);
        Vector3d z = new Vector3d(0, 0, 1);
        if (placement.is("CARTESIAN_TRANSFORMATION_OPERATOR_3D")) {
            int first = values.size() - 5;
            Matrix4d frame = Surfaces.frame(
                    point(values.entity(first + 2)), direction(values, first + 4, z), direction(values, first, x));
            Vector3d y = frame.getColumn(1, new Vector3d());
            return frame.scale(1, direction(values, first + 1, y).dot(y) < 0 ? -1 : 1, 1)
                    .scale(values.isNumber(first + 3) ? values.number(first + 3) : 1);
        }
        boolean flat = placement.is("AXIS2_PLACEMENT_2D");
        return Surfaces.frame(
                point(values.entity(1)), flat ? z : direction(values, 2, z), direction(values, flat ? 2 : 3, x));
    }

    Curve curve(Entity curve) {
        links = 0;
        return curve(curve, 0);
    }

    /** Reads the curve of an edge, whose vertices do the trimming. */
    Edge edge(Entity curve, Vector3dc start, Vector3dc end, boolean sameSense) {
        Entity base = curve;
        boolean forward = sameSense;
        for (int depth = 0; depth < DEEPEST && (base.is("TRIMMED_CURVE") || isOnSurface(base)); depth++) {
            forward ^= base.is("TRIMMED_CURVE") && !base.values().flag(4);
            base = base.part("SURFACE_CURVE", 1).entity(0);
        }
        return base.is("LINE") ? Edge.between(start, end) : new Edge(curve(base), start, end, forward);
    }

    private static boolean isOnSurface(Entity curve) {
        return curve.is("SURFACE_CURVE")
                || curve.is("SEAM_CURVE")
                || curve.is("INTERSECTION_CURVE")
                || curve.is("BOUNDED_SURFACE_CURVE");
    }

    private Curve curve(Entity curve, int depth) {
        if (depth > DEEPEST || ++links > MOST_LINKS) {
            throw new BadShapeException("the curve " + curve + " contains itself");
        }
        if (isOnSurface(curve)) {
            return curve(curve.part("SURFACE_CURVE", 1).entity(0), depth + 1);
        }
        if (curve.type().isEmpty()) {
            return SplineEntities.curve(curve);
        }
        Values values = curve.values();
        return switch (curve.type()) {
            case "LINE" -> Curves.line(point(values.entity(1)), vector(values.entity(2)));
            case "CIRCLE" -> Curves.ellipse(frame(values.entity(1)), values.number(2), values.number(2));
            case "ELLIPSE" -> Curves.ellipse(frame(values.entity(1)), values.number(2), values.number(3));
            case "HYPERBOLA" -> Curves.hyperbola(frame(values.entity(1)), values.number(2), values.number(3));
            case "PARABOLA" -> Curves.parabola(frame(values.entity(1)), values.number(2));
            case "POLYLINE" ->
                Splines.polyline(
                        values.entities().stream().map(Geometries::point).toList());
            case "B_SPLINE_CURVE_WITH_KNOTS", "QUASI_UNIFORM_CURVE", "UNIFORM_CURVE", "BEZIER_CURVE" ->
                SplineEntities.curve(curve);
            case "TRIMMED_CURVE" -> {
                Curve base = curve(values.entity(1), depth + 1);
                double unit = values.entity(1).is("CIRCLE") || values.entity(1).is("ELLIPSE") ? radians : 1;
                yield Curves.arc(
                        base, trim(base, values.list(2), unit), trim(base, values.list(3), unit), values.flag(4));
            }
            case "COMPOSITE_CURVE" ->
                Curves.chain(values.entities().stream()
                        .map(segment -> segment(segment.values(), depth + 1))
                        .toList());
            default -> throw curve.unsupported();
        };
    }

    private static double trim(Curve base, Values trim, double unit) {
        return trim.entities().isEmpty()
                ? unit * trim.number(0)
                : base.parameterOf(point(trim.entities().get(0)));
    }

    private Curve segment(Values segment, int depth) {
        Curve curve = curve(segment.entity(2), depth);
        return segment.flag(1)
                ? curve
                : Curves.part(curve, curve.range().max(), curve.range().min());
    }

    Surface surface(Entity surface) {
        return surface(surface, 0);
    }

    private Surface surface(Entity surface, int depth) {
        if (depth > DEEPEST / 4) {
            throw new BadShapeException("the surface " + surface + " contains itself");
        }
        if (surface.type().isEmpty()) {
            return SplineEntities.surface(surface);
        }
        Values values = surface.values();
        return switch (surface.type()) {
            case "PLANE" -> Surfaces.plane(frame(values.entity(1)));
            case "CYLINDRICAL_SURFACE" -> Surfaces.cone(frame(values.entity(1)), values.number(2), 0);
            case "CONICAL_SURFACE" ->
                Surfaces.cone(frame(values.entity(1)), values.number(2), radians * values.number(3));
            case "SPHERICAL_SURFACE" -> Surfaces.torus(frame(values.entity(1)), 0, values.number(2));
            case "TOROIDAL_SURFACE", "DEGENERATE_TOROIDAL_SURFACE" ->
                Surfaces.torus(frame(values.entity(1)), values.number(2), values.number(3));
            case "SURFACE_OF_LINEAR_EXTRUSION" -> Surfaces.extrusion(curve(values.entity(1)), vector(values.entity(2)));
            case "SURFACE_OF_REVOLUTION" -> {
                Matrix4d axis = frame(values.entity(2));
                yield Surfaces.revolution(
                        curve(values.entity(1)), axis.getColumn(3, new Vector3d()), axis.getColumn(2, new Vector3d()));
            }
            case "OFFSET_SURFACE" -> Surfaces.offset(surface(values.entity(1), depth + 1), values.number(2));
            case "RECTANGULAR_TRIMMED_SURFACE" -> surface(values.entity(1), depth + 1);
            case "B_SPLINE_SURFACE_WITH_KNOTS", "QUASI_UNIFORM_SURFACE", "UNIFORM_SURFACE", "BEZIER_SURFACE" ->
                SplineEntities.surface(surface);
            default -> throw surface.unsupported();
        };
    }
}
