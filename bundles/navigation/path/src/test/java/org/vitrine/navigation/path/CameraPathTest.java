package org.vitrine.navigation.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CameraPathTest {
    private static final Vector3dc UP = new Vector3d(0, 1, 0);
    private static final Vector3dc MAP_PLACE = new Vector3d(500_000.125, 40, 5_400_000.5);
    private static final double INSTANT = 1e-5;

    @TempDir
    Path folder;

    @Test
    void theCameraPassesThroughEveryKeyWithoutAJoltAndRestsAtBothEnds() {
        Random random = new Random(3);
        for (int round = 0; round < 50; round++) {
            CameraPath path = randomPath(random, new Vector3d());
            for (KeyView key : path.keys()) {
                Vector3dc before = path.at(key.seconds() - INSTANT).position();
                Vector3dc after = path.at(key.seconds() + INSTANT).position();
                Vector3d arriving = key.position().sub(before, new Vector3d()).div(INSTANT);
                Vector3d leaving = after.sub(key.position(), new Vector3d()).div(INSTANT);
                assertThat(arriving.distance(leaving)).as("round %d", round).isLessThan(0.01);
            }
        }
    }

    @Test
    void keysAroundAModelGiveAnArcTheShortWayRound() {
        CameraPath path = new CameraPath(List.of(around(0, 170), around(2, 230), around(4, 290)));
        for (double seconds = 0; seconds < 4; seconds += 0.1) {
            assertThat(path.at(seconds).position().length()).isCloseTo(10, within(1e-9));
            assertThat(path.at(seconds).up().distance(UP)).isLessThan(1e-9);
            assertThat(path.at(seconds).position().z()).isLessThan(3.5);
        }
    }

    @Test
    void keysFromOneSpotTurnTheHead() {
        CameraPath path = new CameraPath(List.of(
                new KeyView(0, MAP_PLACE, MAP_PLACE.add(5, 0, 0, new Vector3d()), UP, 30, 0),
                new KeyView(2, MAP_PLACE, MAP_PLACE.add(0, 0, 5, new Vector3d()), UP, 30, 0)));
        assertThat(path.at(0.7).position()).isEqualTo(MAP_PLACE);
    }

    @Test
    void aRepeatedKeyIsAPause() {
        CameraPath path = new CameraPath(List.of(around(0, 0), around(1, 60), around(3, 60), around(4, 120)));
        assertThat(path.at(1.5).position().distance(around(0, 60).position())).isLessThan(1e-9);
    }

    @Test
    void aSavedPathComesBackToTheLastDigit() throws IOException {
        CameraPath path = randomPath(new Random(5), MAP_PLACE);
        Path file = folder.resolve("new/tour.path");
        PathFile.write(path, file);

        assertThat(PathFile.read(file).keys()).isEqualTo(path.keys());
        assertThat(file).content().contains("version = 1");
        assertThat(file.getParent().toFile().list()).containsExactly("tour.path");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            version = 2                          | :1: this Vitrine reads version 1
            version = 1                          | holds no key views
            grid = true                          | :1: a camera path has only sections
            [key 1];speed = 3                    | :2: unknown option 'speed'
            [key 1];position = 1,2               | :2: '1,2' is no value for position
            [key 1];position = 1,2,3             | :2: [key 1]: focal-point is missing
            [key 1];KEY;position = 1,2,3         | :5: [key 1] has two values for position
            [key 1];KEY;[key 2];time = 0;KEY     | :6: [key 2]: its time must be later
            [key 1];position = +Y;focal-point = -Y;view-up = +Y | :2: [key 1]: position and focal-point must differ
            """)
    void aMistakeNamesItsLine(String lines, String message) throws IOException {
        String text = lines.replace("KEY", "position = 0,0,9;focal-point = 0,0,0;view-up = +Y")
                .replace(';', '\n');
        Path file = Files.writeString(folder.resolve("bad.path"), text);
        assertThatThrownBy(() -> PathFile.read(file))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("bad.path", message);
    }

    private static KeyView around(double seconds, double degrees) {
        return new KeyView(seconds, new Vector3d(0, 0, 10).rotateY(Math.toRadians(degrees)), new Vector3d(), UP, 30, 0);
    }

    private static CameraPath randomPath(Random random, Vector3dc place) {
        Supplier<Vector3d> point = () -> new Vector3d(random.doubles(3, -5, 5).toArray()).add(place);
        return new CameraPath(IntStream.range(0, 5)
                .mapToObj(i -> new KeyView(
                        2 * i + random.nextDouble(), point.get(), point.get(), UP, random.nextDouble(20, 80), i % 2))
                .toList());
    }
}
