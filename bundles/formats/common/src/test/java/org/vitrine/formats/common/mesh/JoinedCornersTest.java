package org.vitrine.formats.common.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JoinedCornersTest {
    @Test
    void cornersShareAVertexIfAndOnlyIfAllTheirValuesAgree() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        int count = 100_000;
        int[] positions = random.ints(count, 0, 20_000).toArray();
        float[] listed = {0, 1, 0};
        int[] indices = random.ints(count, 0, listed.length).toArray();
        float[] direct = new float[count];
        Map<List<Number>, Integer> numbers = new HashMap<>();
        int[] expected = new int[count];
        for (int i = 0; i < count; i++) {
            direct[i] = random.nextInt(2);
            expected[i] = numbers.computeIfAbsent(
                    List.of(positions[i], listed[indices[i]], direct[i]), key -> numbers.size());
        }

        JoinedCorners joined = new JoinedCorners(
                20_000, positions, List.of(new CornerValues(listed, 1, indices), new CornerValues(direct, 1, null)));

        assertThat(joined.vertices()).isEqualTo(expected);
        assertThat(IntStream.of(joined.samples())
                        .map(corner -> positions[corner])
                        .toArray())
                .isEqualTo(joined.positions());
    }
}
