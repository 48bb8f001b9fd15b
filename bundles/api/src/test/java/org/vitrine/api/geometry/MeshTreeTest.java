package org.vitrine.api.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeshTreeTest {
    private static final int POINTS = 50_000;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSearchFindsAllThatIsThereAndLittleElse(boolean scattered) {
        Random random = new Random(7);
        float[] xyz = new float[3 * POINTS];
        for (int i = 0; i < xyz.length; i++) {
            xyz[i] = scattered ? random.nextFloat() : i / (float) xyz.length;
        }
        MeshTree tree = Mesh.of(Geometry.builder().positions(xyz).build(), Topology.POINTS)
                .tree();
        for (int round = 0; round < 50; round++) {
            int sought = random.nextInt(POINTS);
            float x = xyz[3 * sought];
            float y = xyz[3 * sought + 1];
            float z = xyz[3 * sought + 2];
            List<Integer> found = new ArrayList<>();
            tree.search(
                    (x0, y0, z0, x1, y1, z1) -> x0 <= x && x <= x1 && y0 <= y && y <= y1 && z0 <= z && z <= z1
                            ? MeshTree.Overlap.PART
                            : MeshTree.Overlap.NONE,
                    (first, count) -> IntStream.range(first, first + count)
                            .map(tree::primitive)
                            .forEach(found::add));
            assertThat(found).contains(sought).doesNotHaveDuplicates().hasSizeLessThan(POINTS / 25);
        }
    }
}
