package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.scene.Scene;

class FbxTest {
    private static Scene load(Fbx file) throws IOException {
        return Formats.load("a.fbx", file.text());
    }

    private static void assertBounds(Scene scene, String box) {
        double[] expected =
                Stream.of(box.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
        assertThat(Looks.bounds(scene)).containsExactly(expected, within(1e-3));
    }

    private static Material material(String properties) throws IOException {
        return Looks.first(load(new Fbx()
                        .mesh(2, 0, "")
                        .add("Material", 3, "paint", "", Fbx.properties(properties))
                        .link(3, 2)))
                .material();
    }

    @Test
    void textAndEveryBinaryLayoutGiveTheSameScene() throws IOException {
        Fbx file = Fbx.everything();
        for (byte[] bytes : List.of(
                file.text(),
                file.binary(7400, ByteOrder.LITTLE_ENDIAN),
                file.binary(7100, ByteOrder.BIG_ENDIAN),
                file.binary(7700, ByteOrder.LITTLE_ENDIAN))) {
            Scene scene = Formats.load("download", bytes);
            assertThat(scene.format()).isEqualTo("fbx");
            assertThat(scene.up().z()).isEqualTo(1);
            assertThat(scene.metersPerUnit()).hasValue(0.0254);
            assertThat(scene.root().find("m2::m3")).isPresent();
            assertThat(scene.warnings()).isEmpty();
            assertThat(Looks.hue(scene)).isEqualTo("green");
            assertBounds(scene, "-1 0 0 0 1 2");
            scene.clips().get(0).pose(2);
            assertBounds(scene, "-1 0 0 0 8 2");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                    | Lcl Rotation=0,0,90; RotationPivot=1,0,0              | 0 -1 0 1 0 0
            ''                    | Lcl Scaling=3,3,3; ScalingPivot=1,0,0                 | -2 0 0 1 3 0
            ''                    | Lcl Rotation=90,0,90                                  | 0 0 0 0 1 1
            ''                    | Lcl Rotation=90,0,90; RotationOrder=5                 | -1 0 0 0 0 1
            ''                    | PreRotation=0,0,90; PostRotation=90,0,0               | 0 0 -1 0 1 0
            GeometricScaling=9,9,9 | GeometricTranslation=0,0,2                           | 0 0 2 1 1 2
            Lcl Scaling=2,1,1     | Lcl Translation=1,0,0; Lcl Rotation=0,0,90; InheritType=1 | 0 0 0 2 1 0
            Lcl Scaling=2,1,1     | Lcl Translation=1,0,0; Lcl Rotation=0,0,90; InheritType=0 | 1 0 0 2 2 0
            Lcl Scaling=2,1,1     | Lcl Translation=1,0,0; Lcl Rotation=0,0,90; InheritType=2 | 1 0 0 2 1 0
            Lcl Translation=512000.001,5403000.002,0 | '' | 512000.001 5403000.002 0 512001.001 5403001.002 0
            """)
    void pivotsOrdersAndInheritancePlaceAModel(String parent, String own, String box) throws IOException {
        Scene scene = load(new Fbx().model(2, 0, parent).mesh(3, 2, own));
        assertBounds(scene, box);
        assertThat(scene.root().find("m2::m3")).isPresent();
    }

    @Test
    void onlyVisibleModelsAndTheFinestLevelShow() throws IOException {
        Scene scene = load(new Fbx()
                .model(2, 0, "Visibility=0")
                .mesh(3, 2, "Lcl Translation=9,0,0")
                .model(4, 0, "")
                .add("NodeAttribute", 5, "", "LodGroup")
                .link(5, 4)
                .mesh(6, 4, "")
                .mesh(7, 4, "Lcl Translation=0,9,0"));
        assertBounds(scene, "0 0 0 1 1 0");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "25, 2", "50, 4", "75, 5", "100, 6"})
    void aBlendShapePassesThroughItsInBetween(double percent, double height) throws IOException {
        assertBounds(load(new Fbx().mesh(2, 0, "").blendShape(percent)), "0 0 0 1 1 " + height);
        Scene scene = load(new Fbx().mesh(2, 0, "").blendShape(0).animate(71, "DeformPercent", 0x4, 100));
        scene.clips().get(0).pose(percent / 50);
        assertBounds(scene, "0 0 0 1 1 " + height);
    }

    @ParameterizedTest
    @CsvSource({"0x2, 0", "0x102, 8", "0x4, 2", "0x408, 1.25"})
    void keysAreConstantLinearOrCubic(int flags, double x) throws IOException {
        Scene scene = load(new Fbx().mesh(2, 0, "").animate(2, "Lcl Translation", flags, 8));
        scene.clips().get(0).pose(0.5);
        assertThat(Looks.bounds(scene)[0]).isCloseTo(x, within(1e-3));
    }

    @Test
    void wholeTurnsBetweenTwoKeysAreKept() throws IOException {
        Scene scene = load(new Fbx().mesh(2, 0, "").animate(2, "Lcl Rotation", 0x4, 720));
        scene.clips().get(0).pose(0.25);
        assertBounds(scene, "0 0 0 1 0 1");
    }

    @Test
    void versionSixHasItsKeysInTakes() throws IOException {
        Scene scene = Formats.load("a.fbx", """
                ; FBX 6.1.0 project file
                Objects: { Model: "Model::m", "Mesh" { Vertices: 0,0,0,1,0,0,0,1,0
                    PolygonVertexIndex: *3 { a: 0,1, ; the last is inverted }
                    -3 } } }
                Connections: { Connect: "OO", "Model::m", "Model::Scene" }
                Takes: { Take: "walk" { Model: "Model::m" { Channel: "Transform" { Channel: "T" {
                    Channel: "Z" { Key: 0,0,L,92372316000,8,L } } } } } }
                """);
        scene.clips().get(0).pose(0.5);
        assertBounds(scene, "0 0 2 1 1 2");
    }

    @Test
    void camerasAndLightsArrive() throws IOException {
        Scene scene = load(new Fbx()
                .mesh(2, 0, "")
                .model(3, 0, "")
                .add("NodeAttribute", 4, "", "Camera", Fbx.properties("ApertureMode=3; FocalLength=12.7; FilmHeight=1"))
                .link(4, 3)
                .model(5, 0, "")
                .add("NodeAttribute", 6, "", "Light", Fbx.properties("LightType=1"))
                .link(6, 5));
        assertThat(scene.cameras().get(0).camera().lens().fieldOfViewDegrees()).isCloseTo(90, within(1e-3f));
        assertThat(scene.lights().get(0).posed().direction().y()).isEqualTo(1);
    }

    @Test
    void physicalShadersKeepTheirMetalAndRoughness() throws IOException {
        for (String properties : List.of(
                "Maya|baseColor=0.214,0,0; Maya|metalness=0.75; Maya|specularRoughness=0.25",
                "3dsMax|Parameters|base_color=0.214,0,0; 3dsMax|Parameters|metalness=0.75;"
                        + "3dsMax|Parameters|roughness=0.75; 3dsMax|Parameters|roughness_inv=1")) {
            PhysicalMaterial material = material(properties).asPhysical();
            assertThat(material.baseColor().red()).isCloseTo(0.5f, within(1e-3f));
            assertThat(material.get(PhysicalMaterial.Factor.METALLIC)).isEqualTo(0.75f);
            assertThat(material.get(PhysicalMaterial.Factor.ROUGHNESS)).isEqualTo(0.25f);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Opacity=0.25                                          | 0.25
            TransparencyFactor=0.75                               | 0.25
            TransparencyFactor=1; TransparentColor=0.75,0.75,0.75 | 0.25
            TransparencyFactor=1; TransparentColor=0,0,0          | 1
            """)
    void opacityIsWhatEachExporterMeans(String properties, float opacity) throws IOException {
        assertThat(material(properties).baseColor().alpha()).isEqualTo(opacity);
    }

    @Test
    void whatIsLeftOutIsNamed() throws IOException {
        Scene scene = load(new Fbx()
                .mesh(2, 0, "")
                .add("Geometry", 3, "", "NurbsSurface")
                .link(3, 2)
                .animate(2, "Visibility", 0x2, 1));
        assertThat(scene.warnings())
                .containsExactly("NURBS surfaces are left out (1)", "animations of Visibility are left out (1)");
    }

    @Test
    void faultsAreRefusedWithTheirCause() {
        assertThatThrownBy(() -> load(new Fbx().model(2, 3, "").mesh(3, 2, "")))
                .hasMessageContainingAll("a.fbx", "cycle");
        String text = new String(new Fbx().mesh(2, 0, "").text(), StandardCharsets.UTF_8);
        assertThatThrownBy(() -> Formats.load("a.fbx", text.replace("0,1,-3", "0,9,-3")))
                .hasMessageContainingAll("a.fbx", "vertex 9 is used");
        byte[] boast = new Fbx().mesh(2, 0, "").binary(7400, ByteOrder.LITTLE_ENDIAN);
        boast[new String(boast, StandardCharsets.ISO_8859_1).indexOf("Verticesd") + 12] = 0x10;
        assertThatThrownBy(() -> Formats.load("a.fbx", boast)).hasMessageContainingAll("a.fbx", "an array claims");
    }

    /** The film is square and sees 90 degrees; the picture is twice as wide as high. */
    @ParameterizedTest
    @CsvSource({"0, 90", "1, 90", "2, 53.13", "3, 53.13", "4, 90"})
    void aCamerasFilmIsFittedToItsPicture(int gateFit, float degrees) throws IOException {
        String camera = "ApertureMode=3; FocalLength=12.7; FilmWidth=1; FilmHeight=1; AspectRatioMode=2;"
                + " AspectWidth=200; AspectHeight=100; GateFit=" + gateFit;
        Scene scene = load(new Fbx()
                .mesh(2, 0, "")
                .model(3, 0, "")
                .add("NodeAttribute", 4, "", "Camera", Fbx.properties(camera))
                .link(4, 3));

        assertThat(scene.cameras().get(0).camera().lens().fieldOfViewDegrees()).isCloseTo(degrees, within(0.01f));
    }

    @Test
    void aBlendShapeThatIsAnimatedTwiceLosesNothing() throws IOException {
        Scene scene = load(new Fbx()
                .mesh(2, 0, "")
                .blendShape(0)
                .animate(71, "DeformPercent", 0x404, 100)
                .add("AnimationCurveNode", 94, "", "")
                .link(94, 91)
                .link(94, 1, "lift")
                .link(93, 94, "d|X"));
        scene.clips().get(0).pose(2);

        assertBounds(scene, "0 0 0 1 1 6");
        assertThat(scene.warnings()).isEmpty();
    }
}
