package org.vitrine.formats.brep;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;

/**
 * A region of a surface. Seen from outside, it lies to the left of each of its loops. With none, it is the whole surface.
 *
 * @param label what a warning calls it, such as "face #12"
 * @param sameSense whether the surface's normal points outwards
 * @param color null where it has the colour of its body
 */
public record Face(
        String label,
        Surface surface,
        boolean sameSense,
        List<List<Edge.Use>> loops,
        @Nullable Color color) {
    /** Tells whether the face meets itself along an edge. */
    boolean hasSeam() {
        Set<Edge> seen = new HashSet<>();
        for (List<Edge.Use> loop : loops) {
            for (Edge.Use use : loop) {
                if (!seen.add(use.edge())) {
                    return true;
                }
            }
        }
        return false;
    }
}
