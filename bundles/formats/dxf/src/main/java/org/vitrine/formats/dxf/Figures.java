package org.vitrine.formats.dxf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Draws each kind of entity into a block. */
final class Figures {
    private static final int CLOSED = 1;
    private static final int SPATIAL = 8;
    private static final int GRID = 16;
    private static final int POLYFACE = 64;
    /** Of a vertex that only steers a fitted curve or surface. */
    private static final int CONTROL_POINT = 16;

    private final Groups file;
    private final Block block;

    Figures(Groups file, Block block) {
        this.file = file;
        this.block = block;
    }

    /** Takes an entity and, for a polyline, the vertices that follow it. */
    void draw(Entity entity, List<Entity> vertices) throws IOException {
        switch (entity.type()) {
            case "3DFACE" -> new Pen(block, Style.of(entity), null).face(corners(entity, 12, 13));
            case "SOLID", "TRACE" -> pen(entity).face(corners(entity, 13, 12).transformed(entity.plane()));
            case "LINE" -> pen(entity).line(new Points().add(entity.point(10)).add(entity.point(11)));
            case "POINT" -> point(entity);
            case "CIRCLE", "ARC" ->
                flat(
                        entity,
                        Arcs.circle(
                                entity.point(10), entity.number(40, 0), entity.number(50, 0), entity.number(51, 360)));
            case "ELLIPSE" -> ellipse(entity);
            case "SPLINE" -> spline(entity);
            case "HELIX" -> spline(entity.slice(0, entity.find(90, 0)));
            case "LWPOLYLINE" -> polyline(entity, entity.split(10), entity.number(38, 0));
            case "POLYLINE" -> polyline(entity, vertices);
            case "LEADER" -> pen(entity).line(entity.points(10));
            case "MLINE" -> multiline(entity);
            case "MESH" -> new Meshes(file, block).mesh(entity);
            case "HATCH" -> hatch(entity);
            case "INSERT", "DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION", "ACAD_TABLE" ->
                block.add(new Insert(entity));
            case "TEXT", "MTEXT" -> block.omit("texts");
            case "ATTRIB" -> {
                if (!entity.flag(1)) {
                    block.omit("texts");
                }
            }
            case "3DSOLID",
                    "BODY",
                    "REGION",
                    "SURFACE",
                    "EXTRUDEDSURFACE",
                    "LOFTEDSURFACE",
                    "NURBSURFACE",
                    "PLANESURFACE",
                    "REVOLVEDSURFACE",
                    "SWEPTSURFACE" -> block.omit("ACIS solids, regions and surfaces");
            case "XLINE", "RAY" -> block.omit("construction lines");
            case "ATTDEF", "SEQEND", "VERTEX", "VIEWPORT" -> {}
            default -> block.omit(entity.type() + " entities");
        }
    }

    private Pen pen(Entity entity) {
        double thickness = entity.number(39, 0);
        return new Pen(
                block, Style.of(entity), thickness == 0 ? null : entity.normal().mul(thickness));
    }

    /** Draws a line that is given in the entity's own plane. */
    private void flat(Entity entity, Points course) {
        pen(entity).line(course.transformed(entity.plane()));
    }

    /** Returns three or four corners. A triangle repeats one, or has no fourth. */
    private static Points corners(Entity entity, int third, int fourth) {
        Points corners = new Points().add(entity.point(10)).add(entity.point(11));
        boolean triangle = !entity.has(13)
                || entity.point(13).equals(entity.point(12))
                || entity.point(13).equals(entity.point(10));
        return triangle
                ? corners.add(entity.point(12))
                : corners.add(entity.point(third)).add(entity.point(fourth));
    }

    /** The points on the layer "Defpoints" are the anchors of dimensions, and are never plotted. */
    private void point(Entity entity) {
        if (!entity.text(8).equalsIgnoreCase("Defpoints")) {
            pen(entity).point(entity.point(10));
        }
    }

    private void ellipse(Entity entity) {
        Vector3d major = entity.point(11);
        Vector3d minor = entity.normal().cross(major).mul(entity.number(40, 1));
        double from = entity.number(41, 0);
        double to = entity.number(42, Arcs.TURN);
        pen(entity).line(Arcs.ellipse(entity.point(10), major, minor, from, to == from ? from + Arcs.TURN : to));
    }

    private void spline(Entity entity) {
        Points course = Splines.of(entity, 71, 41);
        if (course.count() == 0) {
            block.omit("splines whose points and knots do not fit together");
        }
        pen(entity).line(course);
    }

    private void polyline(Entity entity, List<Entity> all) throws IOException {
        List<Entity> shown =
                all.stream().filter(vertex -> !vertex.flag(CONTROL_POINT)).toList();
        List<Entity> vertices = shown.isEmpty() ? all : shown;
        if (entity.flag(POLYFACE)) {
            new Meshes(file, block).polyface(entity, all);
        } else if (entity.flag(GRID)) {
            new Meshes(file, block).grid(entity, vertices);
        } else if (entity.flag(SPATIAL)) {
            Points course = new Points();
            vertices.forEach(vertex -> course.add(vertex.point(10)));
            pen(entity).line(entity.flag(CLOSED) && course.count() > 2 ? course.add(course.get(0)) : course);
        } else {
            double elevation = entity.number(30, 0) != 0 || vertices.isEmpty()
                    ? entity.number(30, 0)
                    : vertices.get(0).number(30, entity.number(38, 0));
            polyline(entity, vertices, elevation);
        }
    }

    private void polyline(Entity entity, List<Entity> vertices, double elevation) {
        flat(entity, Arcs.polyline(vertices, entity.flag(CLOSED), elevation));
        if (entity.number(43, 0) > 0 || hasWidth(entity) || vertices.stream().anyMatch(Figures::hasWidth)) {
            block.omit("widths of polylines");
        }
    }

    private static boolean hasWidth(Entity entity) {
        return entity.number(40, 0) > 0 || entity.number(41, 0) > 0;
    }

    /** Each vertex has the direction of its mitre, and for each parallel line how far along that it passes. */
    private void multiline(Entity entity) {
        List<Points> lines = new ArrayList<>();
        for (Entity vertex : entity.split(11)) {
            List<Entity> elements = vertex.split(74);
            for (int i = 0; i < elements.size(); i++) {
                if (i == lines.size()) {
                    lines.add(new Points());
                }
                lines.get(i).add(vertex.point(11).fma(elements.get(i).number(41, 0), vertex.point(13)));
            }
        }
        boolean closed = (entity.integer(71) & 2) != 0;
        lines.forEach(line -> pen(entity).line(closed ? line.add(line.get(0)) : line));
    }

    private void hatch(Entity entity) {
        Matrix4d plane = entity.plane().translate(0, 0, entity.number(30, 0));
        Hatches.outlines(entity).forEach(outline -> pen(entity).line(outline.transformed(plane)));
        block.omit("fills of hatches");
    }
}
