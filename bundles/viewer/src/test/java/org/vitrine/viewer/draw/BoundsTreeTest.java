package org.vitrine.viewer.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.FrustumIntersection;
import org.joml.Matrix4f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.api.geometry.Bounds;

class BoundsTreeTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(ints = {1, 8, 9, 64, 65, 1000})
    void agreesWithGoingThroughEveryBoxAfterEachChange(int count) {
        Bounds[] boxes = Stream.generate(this::box).limit(count).toArray(Bounds[]::new);
        BoundsTree tree = new BoundsTree(count, i -> boxes[i]);
        FrustumIntersection frustum = new FrustumIntersection(new Matrix4f().ortho(0, 40, 0, 60, -100, 100));
        for (int round = 0; round < 30; round++) {
            int changed = random.nextInt(count);
            boxes[changed] = box();
            tree.changed(changed);
            List<Integer> found = new ArrayList<>();
            tree.search(frustum, found::add);
            assertThat(found)
                    .isEqualTo(IntStream.range(0, count)
                            .filter(i -> boxes[i].minX() <= 40 && boxes[i].minY() <= 60)
                            .boxed()
                            .toList());
            assertThat(tree.union()).isEqualTo(Stream.of(boxes).reduce(Bounds.EMPTY, Bounds::union));
        }
    }

    private Bounds box() {
        float x = 100 * random.nextFloat();
        float y = 100 * random.nextFloat();
        return new Bounds(x, y, 0, x + 1, y + 1, 1);
    }
}
