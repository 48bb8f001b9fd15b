package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;

class UsdMaterialsTest {
    /** The picture is red above blue. The set "st" lies in the red half, and "other" in the blue one. */
    private static final String STAGE = """
            #usda 1.0
            def Mesh "Sail" {
            point3f[] points = [(0, 0, 0), (2, 0, 0), (0, 3, 0)]
            int[] faceVertexCounts = [3]; int[] faceVertexIndices = [0, 1, 2]; token subdivisionScheme = "none"
            texCoord2f[] primvars:st = [(0.5, 0.9)]; texCoord2f[] primvars:other = [(0.5, 0.1)]
            rel material:binding = </Paint> }
            def Material "Paint" {
            token outputs:surface.connect = </Paint/Surface.outputs:surface>
            def Shader "Surface" { token info:id = "UsdPreviewSurface"; %s }
            def Shader "Other" { token info:id = "UsdPrimvarReader_float2"; string inputs:varname = "other" }
            def Shader "A" { token info:id = "UsdUVTexture"; asset inputs:file = @map.png@; %s }
            def Shader "B" { token info:id = "UsdUVTexture"; asset inputs:file = @map.png@
            float2 inputs:st.connect = </Paint/Other.outputs:result> } }
            """;

    private static Scene load(String surface, String texture) throws IOException {
        String inputs =
                surface.replaceAll("(\\w+) <- (\\w+)\\.(\\w+)", "float inputs:$1.connect = </Paint/$2.outputs:$3>");
        return Formats.load(
                "a.usdz",
                Samples.zip(Map.of(
                        "a.usda", Formats.utf8(STAGE.formatted(inputs, texture)), "map.png", Samples.picture("png"))));
    }

    private static PhysicalMaterial material(Scene scene) {
        return scene.material("Paint").orElseThrow().asPhysical();
    }

    /** Returns a pixel of the half that is red in the file. */
    private static String pixel(Scene scene, MapSlot slot) {
        return HexFormat.of()
                .toHexDigits(material(scene)
                        .maps()
                        .get(slot)
                        .texture()
                        .images()
                        .get(0)
                        .argb(0, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            diffuseColor <- A.rgb | 1, 1, 1, 1     | 0, 0, 0, 0      | BASE_COLOR         | ffff0000
            diffuseColor <- A.rgb | -1, 1, 1, 1    | 1, 0.214, 0, 0  | BASE_COLOR         | ff007f00
            diffuseColor <- A.r   | 1, 1, 1, 1     | 0, 0, 0, 0      | BASE_COLOR         | ffffffff
            roughness <- A.r      | -0.6, 1, 1, 1  | 1, 0, 0, 0      | METALLIC_ROUGHNESS | ffff66ff
            normal <- A.rgb       | 2, 2, 2, 1     | -1, -1, -1, 0   | NORMAL             | ffff0000
            normal <- A.rgb       | 2, -2, 2, 1    | -1, 1, -1, 0    | NORMAL             | ffffff00
            clearcoat <- A.g      | 1, 1, 1, 1     | 0, 0.2, 0, 0    | CLEARCOAT          | ff333333
            """)
    void scaleAndBiasApplyToAPicture(String surface, String scale, String bias, MapSlot slot, String pixel)
            throws IOException {
        Scene scene = load(surface, "float4 inputs:scale = (" + scale + "); float4 inputs:bias = (" + bias + ")");
        assertThat(pixel(scene, slot)).isEqualTo(pixel);
        assertThat(scene.warnings()).isEmpty();
    }

    @Test
    void picturesMayUseDifferentSetsOfCoordinates() throws IOException {
        Scene scene = load("diffuseColor <- B.rgb; occlusion <- A.r", "");
        int set = material(scene).maps().get(MapSlot.OCCLUSION).coordinateSet();
        assertThat(Looks.hue(scene)).isEqualTo("blue");
        assertThat(Looks.at(Looks.first(scene).mesh(), "texCoord" + set, 0).y).isEqualTo(0.9f);
    }

    @Test
    void refractionAndStrongEmissionAreKept() throws IOException {
        PhysicalMaterial material =
                material(load("float inputs:ior = 2.4; color3f inputs:emissiveColor = (0, 8, 0)", ""));
        assertThat(material.get(PhysicalMaterial.Factor.IOR)).isEqualTo(2.4f);
        assertThat(material.get(PhysicalMaterial.Factor.EMISSIVE_STRENGTH)).isEqualTo(8);
        assertThat(material.get(PhysicalMaterial.Tint.EMISSIVE).green()).isCloseTo(1, within(1e-6f));
    }

    @Test
    void theSpecularWorkflowHasAColourAndAGloss() throws IOException {
        String workflow = "int inputs:useSpecularWorkflow = 1; ";
        PhysicalMaterial plain = material(
                load(workflow + "color3f inputs:specularColor = (0, 0, 1); float inputs:roughness = 0.25", ""));
        assertThat(plain.model()).isEqualTo(PhysicalMaterial.Model.SPECULAR_GLOSSINESS);
        assertThat(plain.get(PhysicalMaterial.Tint.SPECULAR_COLOR).red()).isZero();
        assertThat(plain.get(PhysicalMaterial.Factor.GLOSSINESS)).isEqualTo(0.75f);
        Scene pictured =
                load(workflow + "specularColor <- A.rgb; roughness <- A.g", "float4 inputs:bias = (0, 0.2, 0, 0)");
        assertThat(pixel(pictured, MapSlot.SPECULAR_GLOSSINESS)).isEqualTo("ccff7c00");
    }

    @Test
    void whatAMaterialLosesIsNamed() throws IOException {
        assertThat(load(
                                "displacement <- A.r; opacity <- Other.result; float inputs:metallic.timeSamples = { 0: 0, 9: 1 }",
                                "")
                        .warnings())
                .containsExactly(
                        "animations of inputs:metallic in Shader prims are left out (1)",
                        "displacements are left out (1)",
                        "opacity inputs from UsdPrimvarReader_float2 shaders are left out (1)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            includes = </Set>                                                              | weaker   | Blue Blue Green
            includes = </Set>                                                              | stronger | Blue Blue Blue
            includes = </Set>; rel collection:some:excludes = </Set/B>                     | weaker   | Blue Red Green
            includes = [</Set>, </Set/B>]; token collection:some:expansionRule = "explicitOnly" | weaker | Red Blue Green
            includes = </Set.collection:more>; rel collection:more:includes = [</Set/A>, </Set.collection:some>] | weaker | Blue Red Green
            """)
    void aCollectionBindsItsMembers(String members, String strength, String names) throws IOException {
        String materials = Stream.of("Red", "Green", "Blue")
                .map(name -> "def Material \"" + name + "\" {}\n")
                .collect(Collectors.joining());
        Scene scene = Formats.load("a.usda", "#usda 1.0\n" + materials + """
                def "Set" {
                rel material:binding = </Red>
                rel collection:some:%s
                rel material:binding:collection:paint = [</Set.collection:some>, </Blue>] (bindMaterialAs = "%sThanDescendants")
                def Cube "A" {} def Cube "B" {} def Cube "C" { rel material:binding = </Green> } }
                """.formatted(members, strength));
        assertThat(Placement.meshes(scene.root()))
                .extracting(placement -> placement.material().name())
                .containsExactly(names.split(" ", -1));
    }
}
