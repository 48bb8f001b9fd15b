package org.vitrine.tools.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.pick.Pick;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;

class RoundFeatureTest {
    private static final int CLICKS = 20;

    /** Clicks the middles of triangles all over a shape, and returns the diameters that are found. */
    private static List<Double> diameters(Node shape) {
        Placement placement = Placement.meshes(shape).get(0);
        int count = placement.mesh().primitiveCount();
        return IntStream.range(0, CLICKS)
                .map(click -> (int) ((count - 1L) * click / (CLICKS - 1)))
                .mapToObj(triangle -> RoundFeature.at(placement, middle(placement, triangle)))
                .flatMap(Optional::stream)
                .map(circle -> 2 * circle.first().length())
                .toList();
    }

    private static Pick middle(Placement placement, int triangle) {
        Vector3f point = new Vector3f();
        for (int corner = 0; corner < 3; corner++) {
            point.fma(1 / 3f, placement.position(placement.mesh().vertex(triangle, corner), new Vector3f()));
        }
        return new Pick(placement.path(), point, point.normalize(new Vector3f()), triangle, 1);
    }

    @ParameterizedTest
    @CsvSource({"12,7", "32,16", "33,17", "64,32"})
    void aBallHasItsTrueDiameterWhateverItsFacets(int slices, int stacks) {
        assertThat(diameters(Shapes.sphere(2, slices, stacks).setPosition(3, 0, 1)))
                .isNotEmpty()
                .allSatisfy(diameter -> assertThat(diameter).isCloseTo(2, within(1e-5)));
    }

    /** All four rims of a roller that is as long as it is thick lie on one sphere. */
    @ParameterizedTest
    @CsvSource({"1,0.1", "0.2,0.0005"})
    void aChamferedShaftIsNotTakenForTheBallThroughItsRims(float halfLength, float chamfer) {
        int slices = 24;
        float[] radii = {1 - chamfer, 1, 1, 1 - chamfer};
        float[] heights = {-halfLength, chamfer - halfLength, halfLength - chamfer, halfLength};
        FloatArray positions = new FloatArray();
        for (int quad = 0; quad < 3 * slices; quad++) {
            for (int corner : new int[] {0, 1, 3, 0, 3, 2}) {
                int ring = quad / slices + corner / 2;
                double angle = 2 * Math.PI * ((quad + corner % 2) % slices) / slices;
                positions.add(
                        radii[ring] * (float) Math.cos(angle), radii[ring] * (float) Math.sin(angle), heights[ring]);
            }
        }
        Placement shaft = Placement.of(new Node(
                "",
                Mesh.triangles(Geometry.builder().positions(positions.toArray()).build())));

        Circle found = RoundFeature.at(shaft, middle(shaft, 2 * slices)).orElseThrow();
        assertThat(found.first().length()).isCloseTo(1, within(1e-5));
    }
}
