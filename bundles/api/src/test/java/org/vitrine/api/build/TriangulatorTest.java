package org.vitrine.api.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;

class TriangulatorTest {
    private final Triangulator triangulator = new Triangulator();

    private int[] cut(float[] xyz) {
        int count = xyz.length / 3;
        return triangulator
                .triangulate(xyz, IntStream.range(0, count).toArray(), 0, count, new IntArray())
                .toArray();
    }

    /** Returns the area covered, counting overlaps twice. It equals the outline's only if no triangle strays. */
    private double covered(float[] xyz) {
        int[] triangles = cut(xyz);
        assertThat(triangles).hasSize(xyz.length - 6);
        return SceneFacts.of(new Scene(new Node(
                        "",
                        Mesh.triangles(Geometry.builder()
                                .positions(xyz)
                                .indices(triangles)
                                .build()))))
                .area();
    }

    private static float[] flat(float... xy) {
        float[] xyz = new float[xy.length / 2 * 3];
        for (int i = 0; i < xy.length; i++) {
            xyz[i / 2 * 3 + i % 2] = xy[i];
        }
        return xyz;
    }

    @Test
    void aConvexOutlineGivesAFan() {
        assertThat(cut(flat(0, 0, 2, 0, 3, 1, 1, 3, 0, 2))).containsExactly(0, 1, 2, 0, 2, 3, 0, 3, 4);
    }

    @Test
    void reachesAHoleOverADoubledEdge() {
        assertThat(covered(flat(0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 1, 3, 3, 3, 3, 1, 1, 1)))
                .isEqualTo(12);
    }

    @Test
    void copesWithCornersInALineAndRepeatedOnes() {
        assertThat(covered(flat(0, 0, 1, 0, 2, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2, 0, 1)))
                .isEqualTo(3);
    }

    @Test
    void anyStarInAnyPlaneIsFilledExactly() {
        Random random = new Random(7);
        for (int round = 0; round < 300; round++) {
            int count = 4 + random.nextInt(round % 50 == 0 ? 2000 : 30);
            double step = 2 * Math.PI / count;
            double[] radii = random.doubles(count, 0.1, 1).toArray();
            Quaternionf tilt = new Quaternionf().rotationXYZ(7 * random.nextFloat(), 7 * random.nextFloat(), 0);
            VertexList star = new VertexList();
            double area = 0;
            for (int i = 0; i < count; i++) {
                star.add(tilt.transform(
                        new Vector3f((float) Math.cos(i * step), (float) Math.sin(i * step), 0).mul((float) radii[i])));
                area += radii[i] * radii[(i + 1) % count] * Math.sin(step) / 2;
            }
            assertThat(covered(star.values(Geometry.POSITION).toArray()))
                    .as("round %d", round)
                    .isCloseTo(area, withinPercentage(0.01));
        }
    }

    @Test
    void anyTangleStillGivesTheRightNumberOfTriangles() {
        Random random = new Random(11);
        for (int round = 0; round < 500; round++) {
            float[] xyz = new float[3 * (3 + random.nextInt(20))];
            for (int i = 0; i < xyz.length; i++) {
                xyz[i] = random.nextInt(200) == 0 ? Float.NaN : random.nextInt(4);
            }
            assertThat(cut(xyz)).hasSize(xyz.length - 6);
        }
    }
}
