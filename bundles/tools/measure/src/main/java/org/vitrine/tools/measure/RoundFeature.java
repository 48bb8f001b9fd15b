package org.vitrine.tools.measure;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.geometry.MeshTree;
import org.vitrine.api.pick.Pick;
import org.vitrine.api.scene.Placement;

/** Finds the circle of a hole, a shaft or a ball from a click on its wall, or on the flat face beside its rim. */
final class RoundFeature {
    private static final int MOST_TRIANGLES = 300_000;
    private static final double SMOOTH = Math.cos(Math.toRadians(46));
    private static final double FLAT = Math.cos(Math.toRadians(0.5));

    /** A ball is judged by the facets that lean no further than this from the clicked one. */
    private static final double CAP = Math.cos(Math.toRadians(60));

    private record Edge(Vector3fc from, Vector3fc to) {}

    private final Placement placement;
    private final Pick pick;
    private final Map<Edge, Integer> triangles = new HashMap<>();

    private RoundFeature(Placement placement, Pick pick) {
        this.placement = placement;
        this.pick = pick;
    }

    static Optional<Circle> at(Placement placement, Pick pick) {
        if (pick.primitive() < 0 || placement.mesh().topology().corners() != 3) {
            return Optional.empty();
        }
        RoundFeature feature = new RoundFeature(placement, pick);
        feature.gather();
        return feature.wall().map(band -> feature.ball(band).orElse(band)).or(feature::rim);
    }

    /** Takes the triangles nearest to the click, as many as there is time for. */
    private void gather() {
        MeshTree tree = placement.mesh().tree();
        Vector3f local = placement.worldMatrix().invert(new Matrix4f()).transformPosition(new Vector3f(pick.point()));
        tree.search(
                local,
                (x0, y0, z0, x1, y1, z1) ->
                        triangles.size() < 3 * MOST_TRIANGLES ? MeshTree.Overlap.PART : MeshTree.Overlap.NONE,
                (first, count) -> IntStream.range(first, first + count)
                        .map(tree::primitive)
                        .forEach(triangle -> edges(triangle).forEach(edge -> triangles.put(edge, triangle))));
    }

    private List<Edge> edges(int triangle) {
        List<Vector3f> corners = IntStream.range(0, 3)
                .mapToObj(i -> placement
                        .position(placement.mesh().vertex(triangle, i), new Vector3f())
                        .add(0, 0, 0))
                .toList();
        return IntStream.range(0, 3)
                .mapToObj(i -> new Edge(corners.get(i), corners.get((i + 1) % 3)))
                .toList();
    }

    private Vector3d normal(int triangle) {
        return areaVector(triangle).normalize();
    }

    /** Returns a triangle's normal, as long as twice its area. */
    private Vector3d areaVector(int triangle) {
        List<Edge> edges = edges(triangle);
        Edge first = edges.get(0);
        return new Vector3d(first.to).sub(first.from).cross(new Vector3d(edges.get(1).to).sub(first.from));
    }

    /** Returns the triangles that hang on the clicked one, across the edges where a test of both normals holds. */
    private Set<Integer> patch(BiPredicate<Vector3d, Vector3d> joins) {
        Set<Integer> found = new LinkedHashSet<>(List.of(pick.primitive()));
        for (Deque<Integer> pending = new ArrayDeque<>(found); !pending.isEmpty(); ) {
            int triangle = pending.remove();
            for (Edge edge : edges(triangle)) {
                Integer next = triangles.get(new Edge(edge.to, edge.from));
                if (next != null && !found.contains(next) && joins.test(normal(triangle), normal(next))) {
                    found.add(next);
                    pending.add(next);
                }
            }
        }
        return found;
    }

    /** Each gentle bend next to the clicked facet suggests an axis, and the wall is what keeps at right angles to it. */
    private Optional<Circle> wall() {
        Vector3d own = normal(pick.primitive());
        return patch((a, b) -> a.dot(own) > FLAT && a.dot(b) > SMOOTH).stream()
                .map(this::normal)
                .filter(other -> other.dot(own) <= FLAT)
                .limit(8)
                .map(other -> other.cross(own).normalize())
                .flatMap(axis -> Circle.fit(
                        corners(patch((a, b) -> a.dot(b) > SMOOTH && Math.abs(b.dot(axis)) < 0.02)), axis, pick.point())
                        .stream())
                .filter(circle -> circle.couldHold(pick.point()))
                .findFirst();
    }

    /** A band of facets round a ball passes for a wall, but is no true circle. The ball's own is returned in its place. */
    private Optional<Circle> ball(Circle band) {
        Vector3d own = normal(pick.primitive());
        Set<Integer> cap = patch((a, b) -> a.dot(b) > SMOOTH && b.dot(own) > CAP);
        Vector3d axis = band.first().cross(band.second(), new Vector3d()).normalize();
        // The rims of a wall and its chamfers may lie on a sphere too, but little of that surface leans along the axis.
        double whole =
                cap.stream().mapToDouble(each -> areaVector(each).length()).sum();
        double leaning = cap.stream()
                .filter(each -> Math.abs(normal(each).dot(axis)) > 0.2)
                .mapToDouble(each -> areaVector(each).length())
                .sum();
        return leaning > whole / 2 ? band.onSphere(corners(cap)) : Optional.empty();
    }

    private Set<Vector3fc> corners(Set<Integer> patch) {
        return patch.stream()
                .flatMap(triangle -> edges(triangle).stream())
                .map(Edge::from)
                .collect(Collectors.toSet());
    }

    /** Follows the border of the flat face from its corner nearest to the click. */
    private Optional<Circle> rim() {
        Vector3d own = normal(pick.primitive());
        Set<Integer> face = patch((a, b) -> b.dot(own) > FLAT);
        Map<Vector3fc, Vector3fc> border = new HashMap<>();
        face.stream()
                .flatMap(triangle -> edges(triangle).stream())
                .filter(edge -> !face.contains(triangles.get(new Edge(edge.to, edge.from))))
                .forEach(edge -> border.put(edge.from, edge.to));
        Set<Vector3fc> loop = new LinkedHashSet<>();
        Vector3fc corner = border.keySet().stream()
                .min(Comparator.comparingDouble(pick.point()::distance))
                .orElse(null);
        while (corner != null && loop.add(corner)) {
            corner = border.get(corner);
        }
        return Circle.fit(loop, own, pick.point())
                .filter(circle -> loop.stream()
                        .allMatch(from ->
                                circle.couldHold(from.lerp(border.getOrDefault(from, from), 0.5f, new Vector3f()))));
    }
}
