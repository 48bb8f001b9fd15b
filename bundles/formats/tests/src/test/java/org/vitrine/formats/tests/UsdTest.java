package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;

class UsdTest {
    private static final String HEAD = "#usda 1.0\n";
    private static final String TRIANGLE = """
point3f[] points = [(0, 0, 0), (2, 0, 0), (0, 3, 0)]
int[] faceVertexCounts = [3]
int[] faceVertexIndices = [0, 1, 2]
uniform token subdivisionScheme = "none"
""";
    static final String SAMPLE = HEAD + """
(upAxis = "Z"; metersPerUnit = 1; timeCodesPerSecond = 2)
def Xform "Boat" (variants = { string rig = "small" }; prepend variantSets = "rig") {
double3 xformOp:translate.timeSamples = { 0: (0, 0, 0), 4: (8, 0, 0) }
uniform token[] xformOpOrder = ["xformOp:translate"]
def Camera "Helm" {}
def SphereLight "Lamp" {}
variantSet "rig" = { "large" { def Cube "Sail" {} } "small" { def Mesh "Sail" {
""" + TRIANGLE + "}}}}\n";

    @Test
    void aStageHasUnitsViewsAndMotion() throws IOException {
        Scene scene = Formats.load("a.usda", SAMPLE);
        assertThat(scene.up().z()).isEqualTo(1);
        assertThat(scene.metersPerUnit()).hasValue(1);
        assertThat(scene.camera("Helm")).isPresent();
        assertThat(scene.light("Lamp")).isPresent();
        scene.clips().get(0).pose(1);
        assertThat(Looks.bounds(scene)).containsExactly(4, 0, 0, 6, 3, 0);
    }

    @Test
    void anOptionChoosesAVariant() throws IOException {
        Scene scene = Formats.load(
                "a.usda",
                Formats.utf8(SAMPLE),
                LoadOptions.defaults().withFormatOptions("variants=rig:large,hull:red"));
        assertThat(SceneFacts.of(scene).area()).isEqualTo(24);
        assertThat(scene.warnings()).containsExactly("no prim has the variant hull:red");
    }

    @Test
    void aCrateIsReadAloneAndInAPackage() throws IOException {
        assertThat(Looks.bounds(Formats.load("a.usdc", Usdc.triangle()))).containsExactly(0, 0, 0, 2, 3, 0);
        assertThat(Formats.load("a.usdz", Samples.zip(Map.of("a.usdc", Usdc.triangle())))
                        .node("Sail"))
                .isPresent();
    }

    @Test
    void strongerLayersOverrideWhatIsReferenced(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("part.usda"), HEAD + """
(defaultPrim = "Part")
def "Part" {
def Cube "Body" { double size = 1; rel material:binding = </Part/Paint> }
def Material "Paint" {
token outputs:surface.connect = <Surface.outputs:surface>
def Shader "Surface" { token info:id = "UsdPreviewSurface"; color3f inputs:diffuseColor = (1, 0, 0) } } }
""");
        Files.writeString(folder.resolve("set.usda"), HEAD + "def \"One\" (payload = @part.usda@) {}");
        Path top = Files.writeString(folder.resolve("top.usda"), HEAD + """
(subLayers = [@set.usda@])
class "Large" { double size = 4 }
over "One" { over "Body" (inherits = </Large>) {} }
def Sphere "Helper" { token purpose = "guide" }
""");
        Scene scene = Formats.load(top);
        assertThat(Looks.bounds(scene)).containsExactly(-2, -2, -2, 2, 2, 2);
        assertThat(Looks.hue(scene)).isEqualTo("red");
    }

    @Test
    void aPointInstancerSharesItsPrototype() throws IOException {
        Scene scene = Formats.load("a.usda", HEAD + """
def PointInstancer "Row" {
rel prototypes = </Row/Box>; int[] protoIndices = [0, 0, 0]; int64[] invisibleIds = [2]
point3f[] positions = [(0, 0, 0), (5, 0, 0), (9, 0, 0)]
def Cube "Box" {} }
""");
        assertThat(Looks.bounds(scene)).containsExactly(-1, -1, -1, 6, 1, 1);
        assertThat(Placement.meshes(scene.root()))
                .extracting(Placement::mesh)
                .containsOnly(Looks.first(scene).mesh());
    }

    @Test
    void jointsAndBlendShapesMoveAMesh() throws IOException {
        Scene scene = Formats.load("a.usda", HEAD + """
def SkelRoot "Rig" {
rel skel:skeleton = </Rig/Bones>; rel skel:animationSource = </Rig/Wave>
def Skeleton "Bones" { token[] joints = ["Hip"] }
def SkelAnimation "Wave" {
token[] joints = ["Hip"]; float3[] translations.timeSamples = { 0: [(0, 0, 0)], 24: [(0, 0, 4)] }
token[] blendShapes = ["tall"]; float[] blendShapeWeights.timeSamples = { 0: [0], 24: [1] } }
def BlendShape "Tall" { vector3f[] offsets = [(0, 2, 0)]; int[] pointIndices = [2] }
def Mesh "Skin" {
int[] primvars:skel:jointIndices = [0]; float[] primvars:skel:jointWeights = [1]
token[] skel:blendShapes = ["tall"]; rel skel:blendShapeTargets = </Rig/Tall>
""" + TRIANGLE + "}}");
        scene.clips().get(0).pose(0.5);
        assertThat(Looks.bounds(scene)).containsExactly(new double[] {0, 0, 2, 2, 4, 2}, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "def \"A\" (references = </A>) {}",
                "def \"A\" { def \"B\" (references = </A>) {} }",
                "def PointInstancer \"A\" { rel prototypes = </A>; int[] protoIndices = [0] }",
                "(relocates = { </A/B/C>: </A/B> }) def \"A\" {}"
            })
    void cyclesAreRefused(String layer) {
        assertThatThrownBy(() -> Formats.load("a.usda", HEAD + layer))
                .hasMessageContainingAll("a.usda", "contains itself");
    }

    @Test
    void holesAreNotDrawnAndTheOtherFacesKeepTheirValues() throws IOException {
        Scene scene = Formats.load("a.usda", HEAD + """
            def Mesh "Wall" {
            point3f[] points = [(0, 0, 0), (2, 0, 0), (2, 3, 0), (0, 3, 0), (9, 9, 9)]
            int[] faceVertexCounts = [3, 4]; int[] faceVertexIndices = [0, 1, 4, 0, 1, 2, 3]; int[] holeIndices = [0]
            color3f[] primvars:displayColor = [(1, 0, 0), (0, 0, 1)] (interpolation = "uniform") }
            """);
        assertThat(SceneFacts.of(scene).area()).isEqualTo(6);
        assertThat(Looks.hue(scene)).isEqualTo("blue");
    }

    @Test
    void relocatedPrimsMoveWithWhatPointsToThem(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("rig.usda"), HEAD + """
            def "Rig" {
            def "Arm" { double3 xformOp:translate = (9, 0, 0); token[] xformOpOrder = ["xformOp:translate"]
            def Cube "Hand" { rel material:binding = </Rig/Paint> } }
            def Sphere "Spare" { double radius = 50 }
            def Material "Paint" { token outputs:surface.connect = <Surface.outputs:surface>
            def Shader "Surface" { token info:id = "UsdPreviewSurface"; color3f inputs:diffuseColor = (1, 0, 0) } } }
            """);
        Files.writeString(folder.resolve("doll.usda"), HEAD + """
            (relocates = { </Doll/Arm/Hand>: </Doll/Fist>, </Doll/Paint>: </Doll/Skin>, </Doll/Spare>: <> })
            def "Doll" (references = @rig.usda@) { over "Fist" { double size = 4 } }
            """);
        Scene scene = Formats.load(
                Files.writeString(folder.resolve("top.usda"), HEAD + "def \"Toy\" (references = @doll.usda@) {}"));
        assertThat(scene.root().find("Toy::Fist")).isPresent();
        assertThat(Looks.bounds(scene)).containsExactly(-2, -2, -2, 2, 2, 2);
        assertThat(Looks.hue(scene)).isEqualTo("red");
    }

    @Test
    void camerasMoveAndWhatElseChangesInThemIsNamed() throws IOException {
        Scene scene = Formats.load("a.usda", HEAD + """
            def Cube "Box" { double size.spline = { bezier, 0: 1; post curve (1, 0), 9: 2, } }
            def Camera "Eye" {
            double3 xformOp:translate.timeSamples = { 0: (0, 0, 0), 24: (0, 0, 8) }
            token[] xformOpOrder = ["xformOp:translate"]
            float focalLength.timeSamples = { 0: 50, 24: 20 }; float fStop.timeSamples = { 0: 2, 24: 2 } }
            def SphereLight "Lamp" { float inputs:intensity.timeSamples = { 0: 1, 24: 2 } }
            """);
        scene.clips().get(0).pose(0.5);
        assertThat(scene.camera("Eye").orElseThrow().posed().eye().z).isCloseTo(4, within(1e-5f));
        assertThat(scene.warnings())
                .containsExactly(
                        "animation splines are left out (1)",
                        "animations of focalLength in Camera prims are left out (1)",
                        "animations of inputs:intensity in SphereLight prims are left out (1)");
    }

    /** OpenUSD wrote it: 20 cubes in a row, of which 17 are invisible and one is inactive, moved out of a referenced prim. */
    @Test
    void aCrateKeepsRelocatesAndLongIdentifiers() throws IOException {
        Scene scene = Formats.load("a.usdc", Samples.resource("usd/relocated.usdc"));
        assertThat(scene.root().find("Copy::Moved")).isPresent();
        assertThat(Looks.bounds(scene)).containsExactly(17, -1, -1, 20, 1, 1);
    }
}
