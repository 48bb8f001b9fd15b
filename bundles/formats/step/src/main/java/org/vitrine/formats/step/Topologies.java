package org.vitrine.formats.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.formats.brep.BadShapeException;
import org.vitrine.formats.brep.Body;
import org.vitrine.formats.brep.Edge;
import org.vitrine.formats.brep.Face;
import org.vitrine.formats.brep.Surfaces;
import org.vitrine.formats.brep.Tessellator;

/** Reads the shells, faces, loops and edges of one body. */
final class Topologies {
    private final Body body;
    private final Geometries geometries;
    private final Styles styles;
    private final Tessellator tessellator;
    private final Map<Entity, Edge> edges = new HashMap<>();

    Topologies(Body body, Geometries geometries, Styles styles, Tessellator tessellator) {
        this.body = body;
        this.geometries = geometries;
        this.styles = styles;
        this.tessellator = tessellator;
    }

    void addShell(Entity shell) {
        boolean oriented = shell.type().startsWith("ORIENTED_");
        Entity base = oriented ? shell.values().entity(2) : shell;
        Color color = styles.of(shell, styles.of(base, null));
        for (Entity face : base.part("CONNECTED_FACE_SET", 1).list(0).entities()) {
            addFace(face, !oriented || shell.values().flag(3), color);
        }
    }

    void addFace(Entity face, boolean outwards, @Nullable Color inherited) {
        try {
            boolean oriented = face.is("ORIENTED_FACE");
            body.add(face(
                    oriented ? face.values().entity(2) : face,
                    outwards == (!oriented || face.values().flag(3)),
                    styles.of(face, inherited)));
        } catch (BadShapeException e) {
            tessellator.leaveOut("face " + face, e);
        }
    }

    private Face face(Entity face, boolean outwards, @Nullable Color color) {
        Values values = face.values();
        List<List<Edge.Use>> loops = new ArrayList<>();
        for (Entity bound : values.list(1).entities()) {
            List<Edge.Use> loop = loop(bound.values().entity(1));
            loops.add(bound.values().flag(2) == outwards ? loop : Edge.Use.reversed(loop));
        }
        if (values.isEntity(2)) {
            return new Face(
                    "face " + face,
                    geometries.surface(values.entity(2)),
                    values.flag(3) == outwards,
                    loops,
                    styles.of(face, color));
        }
        // A facet need not state its plane.
        List<Entity> bounds = values.list(1).entities();
        Values outer = bounds.stream()
                .filter(bound -> bound.is("FACE_OUTER_BOUND"))
                .findFirst()
                .orElse(values.list(1).entity(0))
                .values();
        return new Face(
                "face " + face,
                Surfaces.planeThrough(corners(outer.entity(1))),
                outer.flag(2) == outwards,
                loops,
                color);
    }

    private static List<Vector3d> corners(Entity polyLoop) {
        return polyLoop.values().entities().stream().map(Geometries::point).toList();
    }

    private List<Edge.Use> loop(Entity loop) {
        List<Edge.Use> uses = new ArrayList<>();
        switch (loop.type()) {
            case "EDGE_LOOP" -> {
                for (Entity use : loop.values().entities()) {
                    uses.add(new Edge.Use(
                            edges.computeIfAbsent(use.values().entity(3), this::edge),
                            use.values().flag(4)));
                }
            }
            case "POLY_LOOP" -> {
                List<Vector3d> corners = corners(loop);
                for (int i = 0; i < corners.size(); i++) {
                    uses.add(new Edge.Use(Edge.between(corners.get(i), corners.get((i + 1) % corners.size())), true));
                }
            }
            case "VERTEX_LOOP" -> {}
            default -> throw loop.unsupported();
        }
        return uses;
    }

    private Edge edge(Entity edge) {
        Values values = edge.values();
        return geometries.edge(values.entity(3), vertex(values.entity(1)), vertex(values.entity(2)), values.flag(4));
    }

    private static Vector3d vertex(Entity vertex) {
        return Geometries.point(vertex.values().entity(1));
    }
}
