package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.format.ExportOptions;
import org.vitrine.api.format.FormatInfo;
import org.vitrine.api.format.SceneWriter;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;
import org.vitrine.api.scene.Skin;
import org.vitrine.api.scene.Track;
import org.vitrine.api.scene.Transform;
import org.vitrine.loader.Loader;
import org.vitrine.loader.Plugin;

class ExportTest {
    @TempDir
    Path folder;

    private Scene roundTrip(Scene scene, String suffix) throws IOException {
        Path file = folder.resolve("new folder/out put." + suffix);
        Formats.LOADER.export(scene, file);
        Scene back = Formats.load(file);
        assertThat(back.warnings()).isEmpty();
        return back;
    }

    static Stream<Arguments> trips() {
        return Stream.of(
                        "3mf-nested-components-inch/assembly.3mf",
                        "glb-negative-scale-no-normals/mirrored.glb",
                        "gltf-strip-fan-loop/modes.gltf",
                        "obj-mixed-faces-lines-points/mixed.obj",
                        "obj-map-kd-options/lawn.obj",
                        "ply-face-texcoords/textured.ply",
                        "off-coff-comments/dyed.off")
                .flatMap(
                        path -> Stream.of("glb", "obj", "ply", "STL", "3mf").map(suffix -> Arguments.of(path, suffix)));
    }

    @ParameterizedTest
    @MethodSource("trips")
    void whatIsNotReportedLostComesBack(String path, String suffix) throws IOException {
        Scene scene = Formats.load(Samples.CASES.resolve(path));
        List<String> lost = Formats.LOADER.export(scene, folder.resolve("a." + suffix));
        Scene back = roundTrip(scene, suffix);
        SceneFacts before = SceneFacts.of(scene);
        assertThat(Looks.counts(back))
                .isEqualTo(
                        "%d triangles, %d lines, %d points",
                        before.triangles(),
                        lost.contains("lines") ? 0 : before.lines(),
                        lost.contains("points") ? 0 : before.points());
        assertThat(SceneFacts.of(back).area()).isCloseTo(before.area(), withinPercentage(1e-4));
        if (!lost.contains("lines") && !lost.contains("points")) {
            assertThat(Looks.bounds(back)).containsExactly(Looks.bounds(scene), within(1e-6));
        }
        if (Collections.disjoint(lost, List.of("textures", "materials", "vertex colours"))) {
            assertThat(Looks.hue(back)).isEqualTo(Looks.hue(scene));
        }
    }

    @Test
    void glbKeepsEverything() throws IOException {
        Scene scene = Formats.load("a.gltf", Gltf.everything());
        assertThat(Formats.LOADER.export(scene, folder.resolve("a.glb"))).isEmpty();
        GltfTest.assertHasEverything(roundTrip(scene, "glb"));
    }

    @Test
    void glbGetsRealNormalsWhereTheSceneHadNone() throws IOException {
        Mesh mesh = Looks.first(
                        roundTrip(Formats.load(Samples.CASES.resolve("obj-mixed-faces-lines-points/mixed.obj")), "glb"),
                        3)
                .mesh();
        assertThat(Looks.at(mesh, Geometry.NORMAL, 0).z).isEqualTo(-1);
    }

    @Test
    void objBakesTheTextureTransformAndSaysWhatItLoses() throws IOException {
        Scene scene = Formats.load("a.gltf", Gltf.everything());
        assertThat(Looks.hue(roundTrip(scene, "obj"))).isEqualTo("blue");
        assertThat(Formats.LOADER.export(scene, folder.resolve("a.obj")))
                .contains("animations", "cameras", "lights", "skins and morph targets");
    }

    @ParameterizedTest
    @ValueSource(strings = {"glb", "obj", "ply"})
    void mapCoordinatesAndPointCloudsSurvive(String suffix) throws IOException {
        for (String path : List.of("ply-double-georeferenced/site.ply", "ply-point-cloud/cloud.ply")) {
            Scene scene = Formats.load(Samples.CASES.resolve(path));
            Scene back = roundTrip(scene, suffix);
            assertThat(Looks.counts(back)).isEqualTo(Looks.counts(scene));
            assertThat(Looks.bounds(back)).containsExactly(Looks.bounds(scene), within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"obj", "ply", "stl"})
    void aBakedMirrorKeepsItsFacesOutwards(String suffix) throws IOException {
        Mesh mesh = Looks.first(roundTrip(new Scene(Shapes.box(2).setTransform(Transform.scaling(-1, 1, 1))), suffix))
                .mesh();
        for (int i = 0; i < mesh.count(); i += 3) {
            assertThat(Looks.at(mesh, Geometry.POSITION, i)
                            .cross(Looks.at(mesh, Geometry.POSITION, i + 1))
                            .dot(Looks.at(mesh, Geometry.POSITION, i + 2)))
                    .isPositive();
        }
    }

    @Test
    void aFailedExportLeavesTheOldFileAndNothingElse() throws IOException {
        Loader loader = new Loader();
        SceneWriter failing = (scene, target) -> {
            target.stream().write(new byte[1 << 20]);
            target.sideFile("side.bin").write(1);
            throw new IOException("the disk is full");
        };
        loader.sceneWriters()
                .put("x", new Plugin<>(new FormatInfo("x", "x", List.of("x"), "test"), List.of("x"), 0, () -> failing));
        Path file = Files.writeString(folder.resolve("a.x"), "old");
        assertThatThrownBy(() -> loader.export(new Scene(), file)).hasMessage(file + ": the disk is full");
        assertThatThrownBy(() -> loader.export(new Scene(), folder.resolve("a.y")))
                .hasMessageEndingWith("the suffix can be .x");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.x");
    }

    @Test
    void anExportCanTurnAndScale() throws IOException {
        Scene scene = new Scene(Shapes.box(2).setPosition(0, 0, 10))
                .setUp(new Vector3f(0, 0, 1))
                .setMetersPerUnit(0.01)
                .setOrigin(new Vector3d(0, 1e6, 0));
        Path file = folder.resolve("a.glb");
        assertThat(Formats.LOADER.export(scene, file).toString()).contains("--export-up +Y", "--export-unit m ");
        ExportOptions options =
                ExportOptions.defaults().withUp(new Vector3f(0, 1, 0)).withMetersPerUnit(1);
        assertThat(Formats.LOADER.export(scene, file, options)).isEmpty();
        assertThat(Looks.bounds(Formats.load(file)))
                .containsExactly(new double[] {-0.01, 0.09, -10000.01, 0.01, 0.11, -9999.99}, within(2e-3));
        assertThat(scene.root().parents()).isEmpty();
    }

    /** glTF allows a node no shear, so a matrix goes as translations, rotations and scales. */
    @Test
    void glbKeepsAnyMatrixWithoutWritingOne() throws IOException {
        Random random = new Random(11);
        for (int round = 0; round < 60; round++) {
            Matrix4f matrix = new Matrix4f();
            for (int i = 0; i < 12; i++) {
                matrix.set(i / 3, i % 3, i / 3 < round % 6 - 2 ? 0 : 4 * random.nextFloat() - 2);
            }
            Scene back = roundTrip(new Scene(Shapes.box(2).setLocalMatrix(matrix)), "glb");
            assertThat(Looks.first(back).worldMatrix().equals(matrix, 1e-4f))
                    .as("%s", matrix)
                    .isTrue();
            assertThat(Files.readString(folder.resolve("new folder/out put.glb"), StandardCharsets.ISO_8859_1))
                    .doesNotContain("\"matrix\"");
        }
    }

    @Test
    void glbGetsInfluencesAndKeysThatItsRulesAllow() throws IOException {
        Node bone = new Node("bone");
        Geometry geometry = Geometry.builder()
                .positions(0, 0, 0, 1, 0, 0, 0, 1, 0)
                .attribute(Geometry.JOINTS, Attribute.of(4, 1, 1, 0, 9, 0, 0, 0, 0, 0, 1, 0, 0))
                .attribute(Geometry.WEIGHTS, Attribute.of(4, 1, 2, 1, 0, 0, 0, 0, 0, -1, 5, 0, 0))
                .build();
        Node body = new Node("body", Mesh.triangles(geometry))
                .setSkin(new Skin(List.of(bone, bone), List.of(new Matrix4f(), new Matrix4f())));
        Track track = new Track(
                bone, Track.Property.ROTATION, Track.Interpolation.LINEAR, new float[] {-1, 0, 0}, new float[] {
                    0, 0, 0, 2, 0, 0, 0, 0, 3, 0, 0, 0
                });
        Scene back = roundTrip(
                new Scene(new Node().add(body).add(bone)).add(new Clip("turn", List.of(track, track))), "glb");
        Placement placed = Looks.first(back);
        assertThat(placed.node().skin().joints()).hasSize(2).doesNotHaveDuplicates();
        assertThat(placed.mesh().geometry().attribute(Geometry.WEIGHTS).read(0, 3, new float[12]))
                .containsExactly(0.75f, 0.25f, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0);
        assertThat(back.clips().get(0).tracks()).singleElement().satisfies(written -> {
            assertThat(written.seconds()).containsExactly(0, 1, Math.nextUp(1f));
            assertThat(written.values()).containsExactly(0, 0, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0);
        });
    }
}
