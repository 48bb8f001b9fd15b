package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;
import org.vitrine.api.scene.SolidCheck;

class CapturedTest {
    @TempDir
    Path folder;

    private static Scene load(String name) throws IOException {
        return Formats.load(name, Captured.all().get(name));
    }

    private static List<Double> range(Scene scene, String name) {
        Field field = SceneFacts.of(scene).fields().get(name).get(0);
        return List.of(field.min(), field.max());
    }

    @ParameterizedTest
    @CsvSource({
        "a.las, 500000 4100000 7 500000.001 4100000 7, intensity, 0, 40000",
        "a.las, 500000 4100000 7 500000.001 4100000 7, classification, 2, 3",
        "a.pcd, 1 2 3 4 5 6, range, 8, 9",
        "a.ptx, 8 20 30 10 21 31, intensity, 0.25, 0.75",
        "a.e57, 96 0 0 103.5 0.5 0,,,",
        "a.vtu, 0 0 -1 1 1 1, heat flux, 1, 5",
        "a.nrrd, 3 20 30 10 26 33, value, 0, 63",
        "a.mha, 3 20 30 10 26 33, value, 0, 63",
        "a.nii, 3 20 30 10 26 33, value, 0, 63",
        "a.dcm, 0 0 5 1 2 5, value, -900, -900",
        "a.spz, 1 2 3 1 2 3,,,",
        "splats.ply, 1 2 3 1 2 3,,,"
    })
    void eachFileIsInItsPlaceWithItsValues(String name, String bounds, String field, Double min, Double max)
            throws IOException {
        Scene scene = load(name);
        assertThat(Looks.bounds(scene))
                .containsExactly(
                        Stream.of(bounds.split(" ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-5));
        assertThat(scene.warnings()).isEmpty();
        if (field != null) {
            assertThat(range(scene, field)).containsExactly(min, max);
        }
    }

    @ParameterizedTest
    @CsvSource({"a.las, red", "a.pcd, blue", "a.spz, red", "splats.ply, red"})
    void pointsKeepTheirColours(String name, String hue) throws IOException {
        assertThat(Looks.hue(Looks.at(Looks.first(load(name)).mesh(), Geometry.COLOR, 0)))
                .isEqualTo(hue);
    }

    /** lazrs compressed these, from points that follow the formulas below. The newer file changes channel every seventh point. */
    @ParameterizedTest
    @ValueSource(strings = {"older.laz", "newer.laz"})
    void everyCompressedPointComesBack(String name) throws IOException {
        Scene scene = load(name);
        Geometry points = Looks.first(scene).mesh().geometry();
        assertThat(points.vertexCount()).isEqualTo(60);
        for (int i = 0; i < 60; i++) {
            assertThat(scene.toFile(points.positions().get(i, new Vector3f()))
                            .distance(500_000 + i * 37 % 5000 / 1e3, 4_100_000 + i * i % 3001 / 1e3, i * 7 % 400 / 1e3))
                    .isLessThan(1e-5);
            assertThat(List.of(
                            points.fields().get(0).scalar(i),
                            points.fields().get(1).scalar(i)))
                    .containsExactly((double) (i * 131 % 4000), (double) (i % 5));
            assertThat(Math.round(255 * points.attribute(Geometry.COLOR).get(i, 1)))
                    .isEqualTo(i * 500 / 256);
        }
    }

    @ParameterizedTest
    @CsvSource({"a.vtu, 6, 0.33333", "a.vtk, 12, 1"})
    void solidCellsShowTheirOuterSurfaceAlone(String name, int triangles, double volume) throws IOException {
        Scene scene = load(name);
        SolidCheck check = SolidCheck.of(Placement.meshes(scene.root()));
        assertThat(SceneFacts.of(scene).triangles()).isEqualTo(triangles);
        assertThat(check.volume().orElseThrow()).isCloseTo(volume, within(1e-4));
        assertThat(check.count(SolidCheck.Defect.FLIPPED_FACE)).isZero();
    }

    @Test
    void aFolderOfSlicesIsOneVolumeInTheOrderOfTheirPlaces() throws IOException {
        Files.write(folder.resolve("a"), Captured.dicom(9, 30));
        Files.write(folder.resolve("b"), Captured.dicom(1, 10));
        Files.write(folder.resolve("c"), Captured.dicom(5, 20));
        Files.writeString(folder.resolve("notes.txt"), "no slice");
        Scene scene = Formats.load(folder);
        Field values = scene.root().content().fields().get(0);
        assertThat(Looks.bounds(scene)).containsExactly(0, 0, 1, 1, 2, 9);
        assertThat(IntStream.of(0, 6, 12).mapToObj(values::scalar)).containsExactly(-990.0, -980.0, -970.0);
        assertThat(scene.root().metadata() + scene.root().dump()).doesNotContain("Private");
    }

    @Test
    void aVolumeTooLongToDrawIsThinnedAndKeepsItsPlaceAndRange() throws IOException {
        Scene scene = Formats.load(
                "long.nrrd", "NRRD0004\ntype: uchar\nsizes: 3000 1 1\nencoding: raw\n\nAz" + "B".repeat(2998));
        assertThat(scene.warnings()).singleElement().asString().contains("one voxel in 2");
        assertThat(Looks.bounds(scene)[3]).isCloseTo(2999, within(1e-2));
        assertThat(range(scene, "value")).containsExactly(65.0, 122.0);
    }

    @Test
    void blocksInACycleAreRefused() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.vtm"), "<VTKFile type='m'><m><DataSet file='a.vtm'/></m></VTKFile>");
        assertThatThrownBy(() -> Formats.load(file)).hasMessageContainingAll("a.vtm", "cycle");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.ply", "a.glb"})
    void aTablesExtraColumnSurvivesExport(String name) throws IOException {
        Formats.LOADER.export(
                Formats.load("a.csv", "x,y,z,depth\n0,0,0,4.5\n1,0,0,\n0,1,0,7\n1,1,0,6\n"), folder.resolve(name));
        assertThat(range(Formats.load(folder.resolve(name)), "depth").get(1)).isEqualTo(7);
    }
}
