package org.vitrine.tools.compare;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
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
 * @param largest of any vertex of either model from the other, so that what was removed counts too
 * @param mean over the second model's surface, or its points if it has none
 */
record Deviation(Map<NodePath, float[]> distances, double largest, double mean) {
    private static final int BLOCK = 4096;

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
        double largest = 0;
        double sum = 0;
        double weights = 0;
        for (Placement placement : sides.get(0)) {
            largest = Math.max(largest, largest(placement, measure(placement, sides.get(1))));
        }
        for (Placement placement : sides.get(1)) {
            float[] own = measure(placement, sides.get(0));
            distances.put(placement.path(), own);
            largest = Math.max(largest, largest(placement, own));
            Mesh mesh = placement.mesh();
            for (int primitive = 0; primitive < mesh.primitiveCount(); primitive++) {
                double weight = mesh.topology().corners() == 3 ? area(placement, primitive) : 1;
                for (int corner = 0; corner < mesh.topology().corners() && Double.isFinite(weight); corner++) {
                    sum += weight * own[mesh.vertex(primitive, corner)];
                    weights += weight;
                }
            }
        }
        return new Deviation(distances, largest, sum / weights);
    }

    private static double area(Placement placement, int triangle) {
        IntFunction<Vector3f> corner = i -> placement.position(placement.mesh().vertex(triangle, i), new Vector3f());
        return corner.apply(1)
                .sub(corner.apply(0))
                .cross(corner.apply(2).sub(corner.apply(0)))
                .length();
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
