package org.vitrine.tools.compare;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;

/**
 * How far the second of two models lies from the first.
 *
 * @param distances for each vertex of each of the second's meshes
 * @param largest of either model from the other, so that what was removed counts too
 * @param mean over the second model's surface, or its points if it has none
 */
record Deviation(Map<NodePath, float[]> distances, double largest, double mean) {
    private static final int BLOCK = 4096;

    /** A surface with fewer triangles than this is also probed inside them, at about so many points. */
    private static final int PROBES = 20_000;

    /** The largest distance of one model from the other, and the mean over its surface. */
    private record Summary(double largest, double mean) {}

    /**
     * Returns the meshes of each of a scene's two models.
     *
     * @throws IllegalArgumentException if it has another number of them
     */
    static List<List<Placement>> sides(Scene scene, List<Placement> placements) {
        if (scene.models().size() != 2) {
            throw new IllegalArgumentException(
                    "comparing needs two models in one scene: name both, with --multi-file-mode all");
        }
        return scene.models().stream()
                .map(model -> placements.stream()
                        .filter(placement -> placement.path().nodes().contains(model.root())
                                && placement.mesh().geometry().isReadable())
                        .toList())
                .toList();
    }

    static Deviation of(List<List<Placement>> sides) {
        Map<NodePath, float[]> distances = new HashMap<>();
        Summary before = summarize(sides.get(0), sides.get(1), new HashMap<>());
        Summary after = summarize(sides.get(1), sides.get(0), distances);
        return new Deviation(distances, Math.max(before.largest, after.largest), after.mean);
    }

    private static Summary summarize(List<Placement> side, List<Placement> other, Map<NodePath, float[]> distances) {
        double whole = side.stream()
                .flatMapToDouble(
                        placement -> IntStream.range(0, placement.mesh().primitiveCount())
                                .mapToDouble(primitive -> weight(placement, primitive)))
                .sum();
        Nearest nearest = new Nearest(other);
        double largest = 0;
        double sum = 0;
        for (Placement placement : side) {
            float[] own = measure(placement, other);
            distances.put(placement.path(), own);
            largest = Math.max(largest, largest(placement, own));
            Mesh mesh = placement.mesh();
            int corners = mesh.topology().corners();
            for (int primitive = 0; primitive < mesh.primitiveCount(); primitive++) {
                double weight = weight(placement, primitive);
                int cuts = corners == 3 ? (int) Math.sqrt(PROBES * weight / whole) : 0;
                if (cuts > 1) {
                    DoubleSummaryStatistics inside = probe(placement, primitive, cuts, nearest);
                    largest = Math.max(largest, inside.getMax());
                    sum += weight * inside.getAverage();
                } else if (weight > 0) {
                    for (int corner = 0; corner < corners; corner++) {
                        sum += weight * own[mesh.vertex(primitive, corner)] / corners;
                    }
                }
            }
        }
        return new Summary(largest, sum / whole);
    }

    /** Cuts each side of a triangle into equal lengths, and measures from the middles of the small triangles that this makes. */
    private static DoubleSummaryStatistics probe(Placement placement, int triangle, int cuts, Nearest nearest) {
        Vector3f origin = corner(placement, triangle, 0);
        Vector3f u = corner(placement, triangle, 1).sub(origin).div(cuts);
        Vector3f v = corner(placement, triangle, 2).sub(origin).div(cuts);
        Vector3f point = new Vector3f();
        DoubleSummaryStatistics found = new DoubleSummaryStatistics();
        for (int i = 0; i < cuts; i++) {
            for (int j = 0; i + j < cuts; j++) {
                for (int thirds = 1; thirds <= Math.min(2, cuts - i - j); thirds++) {
                    float distance = nearest.distance(
                            point.set(origin).fma(i + thirds / 3f, u).fma(j + thirds / 3f, v));
                    if (Float.isFinite(distance)) {
                        found.accept(distance);
                    }
                }
            }
        }
        return found;
    }

    private static Vector3f corner(Placement placement, int primitive, int corner) {
        return placement.position(placement.mesh().vertex(primitive, corner), new Vector3f());
    }

    /** Returns how much a primitive counts: a triangle by its area, and others alike. */
    private static double weight(Placement placement, int primitive) {
        if (placement.mesh().topology().corners() != 3) {
            return 1;
        }
        Vector3f origin = corner(placement, primitive, 0);
        float area = corner(placement, primitive, 1)
                .sub(origin)
                .cross(corner(placement, primitive, 2).sub(origin))
                .length();
        return Float.isFinite(area) ? area : 0;
    }

    private static double largest(Placement placement, float[] distances) {
        return IntStream.range(0, placement.mesh().count())
                .mapToDouble(i -> distances[placement.mesh().vertex(i)])
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static float[] measure(Placement placement, List<Placement> other) {
        float[] distances = new float[placement.mesh().geometry().vertexCount()];
        BitSet used = new BitSet();
        IntStream.range(0, placement.mesh().count())
                .forEach(i -> used.set(placement.mesh().vertex(i)));
        other.forEach(target -> target.mesh().tree());
        IntStream.rangeClosed(0, distances.length / BLOCK).parallel().forEach(block -> {
            Nearest nearest = new Nearest(other);
            Vector3f point = new Vector3f();
            for (int vertex = used.nextSetBit(block * BLOCK);
                    vertex >= 0 && vertex / BLOCK == block;
                    vertex = used.nextSetBit(vertex + 1)) {
                distances[vertex] = nearest.distance(placement.position(vertex, point));
            }
        });
        return distances;
    }
}
