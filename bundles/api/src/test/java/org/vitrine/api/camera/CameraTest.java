package org.vitrine.api.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.api.Size;

class CameraTest {
    private final Camera camera = new Camera();

    private static void assertNear(Vector3fc actual, float x, float y, float z) {
        assertThat(actual.distance(x, y, z)).as("%s", actual).isLessThan(1e-4f);
    }

    private Vector3f seenBy(Eye eye, float x, float y, float z) {
        return camera.projectionMatrix(1, eye, new Matrix4f())
                .mul(camera.viewMatrix(eye, new Matrix4f()))
                .transformProject(new Vector3f(x, y, z));
    }

    @Test
    void hasTheDocumentedDefaults() {
        Lens lens = camera.lens();
        assertNear(camera.eye(), 0, 0, 10);
        assertNear(camera.center(), 0, 0, 0);
        assertNear(camera.up(), 0, 1, 0);
        assertNear(camera.motionAdjustment(), 0, 0, 1);
        assertThat(lens.isOrthographic()).isFalse();
        assertThat(new float[] {
                    lens.near(),
                    lens.far(),
                    lens.viewWidth(),
                    lens.viewHeight(),
                    lens.fieldOfViewDegrees(),
                    lens.eyeSeparation()
                })
                .containsExactly(5, 1000, 2, 2, 0, 0);
        assertThat(lens.withViewSize(0, -1).viewHeight()).isEqualTo(0.0001f);
        assertThat(lens.withMinViewSize(3).viewWidth()).isEqualTo(3);
    }

    @Test
    void theViewSizeGrowsAlongTheLongerSide() {
        assertNear(camera.nearPoint(0, 0, new Size(200, 100)), -2, 1, -5);
        assertNear(camera.nearPoint(0, 0, new Size(100, 200)), -1, 2, -5);
        camera.setLens(Lens.DEFAULT.withOrthographic(true));
        assertNear(camera.ray(0, 0, new Size(200, 100)).at(5), -2, 1, 0);
        camera.setLens(Lens.DEFAULT.withAspectAdjustment(false));
        assertNear(camera.nearPoint(0, 0, new Size(200, 100)), -1, 1, -5);
    }

    @ParameterizedTest
    @CsvSource({"0,125,50", "90,100,25", "180,75,50", "270,100,75"})
    void aScreenRotationTurnsThePictureWithoutStretchingIt(int degrees, float x, float y) {
        camera.setLens(Lens.DEFAULT.withScreenRotationDegrees(degrees));
        assertNear(camera.project(new Vector3f(1, 0, 0), new Size(200, 100)), x, y, 10);
    }

    @Test
    void turnsAndMoves() {
        assertNear(camera.copy().rotateAboutCenter(camera.pan(90)).eye(), 10, 0, 0);
        assertNear(camera.copy().rotateAboutEye(camera.tilt(90)).center(), 0, 10, 10);
        assertNear(camera.copy().rotateAboutEye(camera.roll(90)).up(), 1, 0, 0);
        assertNear(camera.copy().translateEye(camera.offset(1, 2, 3)).eye(), 1, 2, 7);
        assertNear(camera.copy().translateCenter(new Vector3f(1, 2, 3)).center(), 1, 2, 3);
        assertThatThrownBy(() -> camera.translateEye(new Vector3f(0, 0, -10))).hasMessageContaining("cannot look at");
    }

    @Test
    void headTrackingSwingsTheViewMatrixAndNotThePose() {
        camera.setMotionAdjustment(new Vector3f(7, 0, 0));
        assertNear(camera.viewMatrix(Eye.CENTER, new Matrix4f()).invert().transformPosition(new Vector3f()), 10, 0, 0);
        assertNear(camera.eye(), 0, 0, 10);
    }

    @ParameterizedTest
    @CsvSource({"false,false", "true,false", "false,true"})
    void theEyesAgreeAtTheCentreAndCrossInFrontOfIt(boolean orthographic, boolean toeIn) {
        camera.setLens(
                Lens.DEFAULT.withEyeSeparation(1).withOrthographic(orthographic).withToeIn(toeIn));
        assertThat(seenBy(Eye.LEFT, 0, 1, 0).distance(seenBy(Eye.RIGHT, 0, 1, 0)))
                .isLessThan(1e-5f);
        assertThat(seenBy(Eye.LEFT, 0, 0, 2).x)
                .isGreaterThan(0.01f)
                .isCloseTo(-seenBy(Eye.RIGHT, 0, 0, 2).x, within(1e-5f));
        assertThat(Math.abs(seenBy(Eye.LEFT, 1, 1, 0).y - seenBy(Eye.RIGHT, 1, 1, 0).y) > 1e-4)
                .as("keystone")
                .isEqualTo(toeIn);
        assertNear(
                camera.viewMatrix(Eye.LEFT, new Matrix4f()).invert().transformPosition(new Vector3f()), -0.5f, 0, 10);
    }

    @Test
    void viewAndProjectionListenersAreSeparate() {
        List<String> heard = new ArrayList<>();
        camera.onViewChange(() -> heard.add("view"));
        camera.onProjectionChange(() -> heard.add("projection"));
        camera.translate(new Vector3f(1)).setLens(Lens.DEFAULT).setMotionAdjustment(new Vector3f(1));
        assertThat(heard).containsExactly("view", "projection", "view");
    }

    @Test
    void anyPixelsRayProjectsBackOntoIt() {
        Random random = new Random(2);
        for (int i = 0; i < 500; i++) {
            camera.rotateAboutCenter(camera.pan(random.nextFloat(360)))
                    .rotateAboutEye(camera.tilt(random.nextFloat(9)));
            camera.setLens(Lens.DEFAULT
                    .withOrthographic(random.nextBoolean())
                    .withFieldOfViewDegrees(random.nextInt(3) * 40)
                    .withScreenRotationDegrees(90 * random.nextInt(4)));
            Size size = new Size(random.nextInt(50, 900), random.nextInt(50, 900));
            float x = random.nextFloat(size.width());
            float y = random.nextFloat(size.height());
            Vector3f back = camera.project(camera.ray(x, y, size).at(random.nextFloat(20)), size);
            assertThat(Math.hypot(back.x - x, back.y - y)).isLessThan(0.05);
        }
    }
}
