package org.vitrine.formats.dxf;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/** Finds the outlines of a hatch, in its own plane. */
final class Hatches {
    private static final int POLYLINE = 2;

    private Hatches() {}

    static List<Points> outlines(Entity hatch) {
        List<Points> outlines = new ArrayList<>();
        // The pattern and the seed points, which follow the paths, use the same codes.
        int from = hatch.find(91, 0);
        for (Entity path : hatch.slice(from, Math.min(hatch.find(75, from), hatch.find(98, from)))
                .split(92)) {
            if ((path.integer(92) & POLYLINE) != 0) {
                outlines.add(Arcs.polyline(path.split(10), true, 0));
            } else {
                path.split(72).forEach(edge -> outlines.add(edge(edge)));
            }
        }
        return outlines;
    }

    private static Points edge(Entity edge) {
        // A clockwise edge counts its angles clockwise too.
        boolean anticlockwise = edge.number(73, 1) != 0;
        double from = anticlockwise ? edge.number(50, 0) : -edge.number(51, 360);
        double to = anticlockwise ? edge.number(51, 360) : -edge.number(50, 0);
        Vector3d major = edge.point(11);
        double ratio = edge.number(40, 1);
        return switch (edge.integer(72)) {
            case 1 -> new Points().add(edge.point(10)).add(edge.point(11));
            case 2 -> Arcs.circle(edge.point(10), edge.number(40, 0), from, to);
            case 3 ->
                Arcs.ellipse(
                        edge.point(10),
                        major,
                        new Vector3d(-major.y, major.x, 0).mul(ratio),
                        parameter(from, ratio),
                        parameter(from, ratio) == parameter(to, ratio)
                                ? parameter(to, ratio) + Arcs.TURN
                                : parameter(to, ratio));
            default -> Splines.of(edge, 94, 42);
        };
    }

    /** Unlike an ellipse entity, an edge gives the true angles of its ends. */
    private static double parameter(double degrees, double ratio) {
        double radians = Math.toRadians(degrees % 360);
        return Math.atan2(Math.sin(radians) / ratio, Math.cos(radians));
    }
}
