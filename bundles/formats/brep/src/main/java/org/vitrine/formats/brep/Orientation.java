package org.vitrine.formats.brep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Turns sewn faces over until neighbours agree on the outside, since a loose face has whichever side its surface has. */
final class Orientation {
    private record Side(Vector3dc from, Vector3dc to) {}

    private record Neighbour(int patch, boolean agrees) {}

    /** A face at an edge, and whether its triangles run along that. */
    private record Passage(int patch, boolean along) {}

    /** Faces that hang together, and whether each must be turned to agree with the first. */
    private final class Shell {
        final Map<Integer, Boolean> turned = new LinkedHashMap<>();
        final Vector3d min = new Vector3d(Double.POSITIVE_INFINITY);
        final Vector3d max = new Vector3d(Double.NEGATIVE_INFINITY);
        Vector3dc sample = new Vector3d();
        boolean closed = true;
        double volume;
        double agreement;

        Shell(int first) {
            turned.put(first, false);
            for (Deque<Integer> pending = new ArrayDeque<>(List.of(first)); !pending.isEmpty(); ) {
                int patch = pending.remove();
                boolean own = Objects.requireNonNull(turned.get(patch));
                for (Neighbour next : neighbours.get(patch)) {
                    if (turned.putIfAbsent(next.patch, own == next.agrees) == null) {
                        pending.add(next.patch);
                    }
                }
                closed &= !open.get(patch);
                measure(patches.get(patch), own ? -1 : 1);
            }
        }

        private void measure(Patch patch, int sign) {
            if (!min.isFinite() && patch.triangles.length > 0) {
                sample = patch.corner(0);
            }
            for (int i = 0; i < patch.triangles.length; i += 3) {
                Vector3d a = patch.corner(i);
                Vector3d normal =
                        patch.corner(i + 1).sub(a).cross(patch.corner(i + 2).sub(a));
                min.min(a);
                max.max(a);
                agreement += sign * normal.length();
                volume += sign * normal.dot(a.sub(sample));
            }
        }

        /** Adds up the solid angles of its triangles from a point of the other shell (Van Oosterom and Strackee, 1983). */
        boolean surrounds(Shell other) {
            if (!closed
                    || !IntStream.range(0, 3)
                            .allMatch(axis ->
                                    min.get(axis) < other.min.get(axis) && max.get(axis) > other.max.get(axis))) {
                return false;
            }
            double angle = 0;
            for (Map.Entry<Integer, Boolean> face : turned.entrySet()) {
                Patch patch = patches.get(face.getKey());
                for (int i = 0; i < patch.triangles.length; i += 3) {
                    Vector3d a = patch.corner(i).sub(other.sample).normalize();
                    Vector3d b = patch.corner(i + 1).sub(other.sample).normalize();
                    Vector3d c = patch.corner(i + 2).sub(other.sample).normalize();
                    angle += (face.getValue() ? -2 : 2)
                            * Math.atan2(a.dot(b.cross(c, new Vector3d())), 1 + a.dot(b) + b.dot(c) + c.dot(a));
                }
            }
            return Math.abs(angle) > 3 * Math.PI;
        }
    }

    private final List<Patch> patches;
    private final List<List<Neighbour>> neighbours = new ArrayList<>();
    private final BitSet open = new BitSet();

    private Orientation(List<Patch> patches) {
        this.patches = patches;
    }

    /** Takes the faces, and the patch of each. */
    static void settle(List<Face> faces, List<Patch> patches, Tolerance tolerance) {
        Orientation orientation = new Orientation(patches);
        orientation.findNeighbours(faces, tolerance);
        List<Shell> shells = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int first = 0; first < patches.size(); first = seen.nextClearBit(first)) {
            Shell shell = orientation.new Shell(first);
            shell.turned.keySet().forEach(seen::set);
            shells.add(shell);
        }
        BitSet wrong = new BitSet();
        for (Shell shell : shells) {
            // Faces that all agree were meant so, and an open shell keeps the side of most of its area.
            // Any other faces outwards, unless it is a cavity.
            boolean inverse = shell.agreement < 0;
            if (shell.closed && shell.turned.containsValue(true)) {
                long around =
                        shells.stream().filter(other -> other.surrounds(shell)).count();
                inverse = around % 2 == 0 ? shell.volume < 0 : shell.volume > 0;
            }
            for (Map.Entry<Integer, Boolean> face : shell.turned.entrySet()) {
                wrong.set(face.getKey(), face.getValue() != inverse);
            }
        }
        wrong.stream().forEach(patch -> patches.get(patch).turnOver());
    }

    /** The triangles tell which way a face runs along an edge, where the file's loops often do not. */
    private void findNeighbours(List<Face> faces, Tolerance tolerance) {
        Map<Edge, Passage> waiting = new HashMap<>();
        for (int index = 0; index < patches.size(); index++) {
            neighbours.add(new ArrayList<>());
            List<Edge> edges = faces.get(index).loops().stream()
                    .flatMap(List::stream)
                    .map(Edge.Use::edge)
                    .toList();
            Set<Side> sides = sidesFrom(
                    patches.get(index),
                    edges.stream().map(edge -> edge.points(tolerance).get(0)).collect(Collectors.toSet()));
            for (Edge edge : edges) {
                boolean along = sides.contains(new Side(
                        edge.points(tolerance).get(0), edge.points(tolerance).get(1)));
                Passage other = waiting.remove(edge);
                if (other == null) {
                    waiting.put(edge, new Passage(index, along));
                } else if (other.patch != index) {
                    neighbours.get(index).add(new Neighbour(other.patch, other.along != along));
                    neighbours.get(other.patch).add(new Neighbour(index, other.along != along));
                }
            }
        }
        waiting.values().forEach(alone -> open.set(alone.patch));
    }

    private static Set<Side> sidesFrom(Patch patch, Set<Vector3dc> starts) {
        Set<Side> sides = new HashSet<>();
        for (int i = 0; i < patch.triangles.length; i++) {
            if (starts.contains(patch.corner(i))) {
                sides.add(new Side(patch.corner(i), patch.corner(i % 3 == 2 ? i - 2 : i + 1)));
            }
        }
        return sides;
    }
}
