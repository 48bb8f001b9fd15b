package org.vitrine.api.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class TransformTest {
    @Test
    void scalesThenRotatesThenTranslates() {
        Transform transform =
                Transform.scaling(2, 1, 1).rotated(new Vector3f(0, 0, 1), 90).withTranslation(new Vector3f(5, 0, 0));
        assertThat(transform
                        .matrix(new Matrix4f())
                        .transformPosition(new Vector3f(1, 0, 0))
                        .distance(5, 2, 0))
                .isLessThan(1e-6f);
    }

    @Test
    void anyTransformSurvivesDecompositionAndEulerAngles() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            Vector3f angles =
                    new Vector3f(random.nextFloat(-85, 85), random.nextFloat(-179, 179), random.nextFloat(-179, 179));
            Transform given = Transform.scaling(
                            random.nextFloat(-3, 3),
                            random.nextFloat(0.1f, 3),
                            i % 10 == 0 ? 0 : random.nextFloat(-3, 3))
                    .withEulerDegrees(angles.x, angles.y, angles.z)
                    .withTranslation(angles);
            Matrix4f matrix = given.matrix(new Matrix4f());
            assertThat(Transform.of(matrix).matrix(new Matrix4f()).equals(matrix, 1e-4f))
                    .as("%s", given)
                    .isTrue();
            assertThat(given.eulerDegrees().distance(angles)).isLessThan(0.02f);
            Vector3f pivot = Transform.rotatingAround(angles, given.scale(), angles.y)
                    .matrix(new Matrix4f())
                    .transformPosition(new Vector3f(angles));
            assertThat(pivot.distance(angles)).isLessThan(1e-3f);
        }
    }
}
