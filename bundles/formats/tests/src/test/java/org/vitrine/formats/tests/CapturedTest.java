package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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
import org.vitrine.api.format.MalformedSceneException;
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
        "jpeg.dcm, 0 0 5 1 2 5, value, 31771, 31780",
        "a.spz, 1 2 3 1 2 3,,,",
        "a.splat, 1 2 3 1 2 3,,,",
        "a.sog, 1 2 3 1 2 3,,,",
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
    @CsvSource({"a.las, red", "a.pcd, blue", "a.spz, red", "a.splat, red", "splats.ply, red"})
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
        assertThat(points.fields())
                .extracting(Field::name)
                .containsExactly("intensity", "classification", "height", "lean");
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
            assertThat(points.fields().get(2).scalar(i)).isEqualTo(100 + 0.25 * (i * i * 5 % 1001 - 500));
            assertThat(points.fields().get(3).values().get(i, new Vector3f()))
                    .isEqualTo(new Vector3f(i * 11 % 256, 7, 255 - i));
        }
    }

    @ParameterizedTest
    @CsvSource({"a.vtu, 6, 0.33333", "a.vtk, 12, 1", "polyhedron.vtu, 6, 1"})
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

    @Test
    void extraBytesKeepTheirPlaceAndMayHoldNoValue() throws IOException {
        ByteBuffer las = ByteBuffer.allocate(227 + 54 + 2 * 192 + 2 * 29).order(ByteOrder.LITTLE_ENDIAN);
        las.put(Captured.las(), 0, 227).putInt(96, 665).putInt(100, 1).putShort(105, (short) 29);
        las.put(229, Formats.utf8("LASF_Spec")).putShort(245, (short) 4).putShort(247, (short) 384);
        // One byte of no type, and then a short whose -1 stands for no value.
        las.put(284, (byte) 1)
                .put(475, (byte) 4)
                .put(476, (byte) 1)
                .put(477, Formats.utf8("intensity"))
                .putLong(513, -1);
        las.putShort(665 + 27, (short) -1).putShort(694 + 27, (short) -7);

        Scene scene = Formats.load("a.las", las.array());

        assertThat(range(scene, "intensity 2")).containsExactly(-7.0, -7.0);
        assertThat(scene.warnings()).containsExactly("extra bytes of no stated type are left out (1 a point)");
    }

    @Test
    void baselineJpegPixelsAreDecoded() throws IOException {
        Scene scene = Formats.load("a.dcm", Captured.dicom("4.50", 8, Samples.picture("jpeg", 3, 2, 0x808080)));
        assertThat(range(scene, "value")).containsExactly(-872.0, -872.0);
    }

    @ParameterizedTest
    @CsvSource({"4.90, JPEG 2000", "4.80, JPEG-LS", "4.51, JPEG Extended", "1.99, Deflated", "4.999, transfer syntax"})
    void otherCompressionIsRefusedByName(String syntax, String name) {
        assertThatThrownBy(() -> Formats.load("a.dcm", Captured.dicom(syntax, 16, new byte[16])))
                .hasMessageContainingAll("a.dcm", name, "1.2.840.10008.1.2." + syntax);
    }

    @Test
    void aDescriptionOfSplatsThatIsNoTextIsRefused() {
        assertThatThrownBy(() -> Formats.load("a.sog", Captured.sog(new byte[] {0, 0, '{', 0, 1})))
                .isInstanceOf(MalformedSceneException.class)
                .hasMessageContaining("expected JSON");
    }
}
