package org.vitrine.formats.iges;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.vitrine.formats.brep.BadShapeException;
import org.vitrine.formats.brep.Body;
import org.vitrine.formats.brep.Edge;
import org.vitrine.formats.brep.Face;
import org.vitrine.formats.brep.Tessellator;

/** Reads the faces of one manifold solid, or of one shell, which share their edges. */
final class Solid {
    private final Body body;
    private final Matrix4dc matrix;
    private final Tessellator tessellator;
    private final Map<List<Object>, Edge> edges = new HashMap<>();

    Solid(Body body, Matrix4dc matrix, Tessellator tessellator) {
        this.body = body;
        this.matrix = matrix;
        this.tessellator = tessellator;
    }

    void add(Entry solid) {
        if (solid.type() == 514) {
            addShell(solid, true);
            return;
        }
        addShell(solid.entry(1), solid.integer(2) != 0);
        for (int i = 0; i < solid.count(3); i++) {
            addShell(solid.entry(4 + 2 * i), solid.integer(5 + 2 * i) != 0);
        }
    }

    private void addShell(Entry shell, boolean outwards) {
        for (int i = 0; i < shell.count(1); i++) {
            Entry face = shell.entry(2 + 2 * i);
            boolean sameSense = outwards == (shell.integer(3 + 2 * i) != 0);
            try {
                List<List<Edge.Use>> loops = IntStream.range(0, face.count(2))
                        .mapToObj(loop -> loop(face.entry(4 + loop)))
                        .map(loop -> sameSense ? loop : Edge.Use.reversed(loop))
                        .toList();
                body.add(new Face(
                        face.toString(),
                        SurfaceEntities.read(face.entry(1), matrix),
                        sameSense,
                        loops,
                        face.color(shell.color(null))));
            } catch (BadShapeException e) {
                tessellator.leaveOut(face.toString(), e);
            }
        }
    }

    private List<Edge.Use> loop(Entry loop) {
        List<Edge.Use> uses = new ArrayList<>();
        for (int left = loop.count(1), at = 2; left > 0; left--, at += 5 + 2 * loop.count(at + 4)) {
            // The other kind is a lone vertex, at a pole.
            if (loop.integer(at) == 0) {
                uses.add(new Edge.Use(edge(loop.entry(at + 1), loop.integer(at + 2)), loop.integer(at + 3) != 0));
            }
        }
        return uses;
    }

    private Edge edge(Entry list, int number) {
        int at = 5 * number - 3;
        return edges.computeIfAbsent(
                List.of(list, number),
                unused -> new Edge(
                        CurveEntities.read(list.entry(at), matrix), vertex(list, at + 1), vertex(list, at + 3), true));
    }

    private Vector3d vertex(Entry edgeList, int at) {
        return matrix.transformPosition(edgeList.entry(at).point(3 * edgeList.integer(at + 1) - 1));
    }
}
