package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;

class ColladaTest {
    private static Scene load(String libraries, String nodes) throws IOException {
        return Formats.load("a.dae", Collada.of(libraries, nodes));
    }

    private static Scene showing(String libraries) throws IOException {
        return load(libraries, "<node id='n'>" + Collada.SHOW + "</node>");
    }

    private static void assertBounds(Scene scene, String box) {
        double[] expected =
                Stream.of(box.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
        assertThat(Looks.bounds(scene)).containsExactly(expected, within(1e-3));
    }

    @Test
    void isKnownByContentAndKeepsItsAxesAndUnits() throws IOException {
        Scene scene = Formats.load("download", Collada.everything().getBytes(StandardCharsets.UTF_16));
        assertThat(scene.format()).isEqualTo("collada");
        assertThat(scene.up().z()).isEqualTo(1);
        assertThat(scene.metersPerUnit()).hasValue(0.01);
        assertThat(scene.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            polylist   | <vcount>4</vcount><p>0 1 2 3</p>          | 2 triangles, 0 lines, 0 points | 9
            polygons   | <p>0 1 2</p><p>0 2 3</p>                  | 2 triangles, 0 lines, 0 points | 9
            polygons   | <ph><p>0 1 2 3</p><h>4 5 6</h></ph>       | 7 triangles, 0 lines, 0 points | 8.5
            tristrips  | <p>0 1 3 2</p>                            | 2 triangles, 0 lines, 0 points | 9
            trifans    | <p>0 1 <!-- a fan --> 2 3</p>             | 2 triangles, 0 lines, 0 points | 9
            lines      | <p><![CDATA[0 1 2 3]]></p>                | 0 triangles, 2 lines, 0 points | 0
            linestrips | <p>0 1 2 3</p>                            | 0 triangles, 3 lines, 0 points | 0
            triangles  | <p/>                                      | 0 triangles, 0 lines, 7 points | 0
            """)
    void everyKindOfPrimitiveIsRead(String kind, String lists, String counts, double area) throws IOException {
        Scene scene = showing(Collada.geometry(
                "g",
                "0 0 0 3 0 0 3 3 0 0 3 0 1 1 0 2,0 1 0 1 2 0",
                "<" + kind + ">" + Collada.VERTEX + lists + "</" + kind + ">"));
        assertThat(Looks.counts(scene)).isEqualTo(counts);
        assertThat(SceneFacts.of(scene).area()).isCloseTo(area, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <translate>5 0 0</translate><rotate>0 0 1 90</rotate><scale>2 3 1</scale> | 2 0 0 5 2 0
            <matrix>1 0 0 7 0 0 -1 8 0 1 0 9 0 0 0 1</matrix>                         | 7 8 9 8 8 10
            <lookat>5 0 0 0 0 0 0 1 0</lookat>                                        | 5 0 -1 5 1 0
            <skew>45 0 1 0 -1 0 0</skew>                                              | -1 0 0 1 1 0
            <translate>512000.001 5403000.002 0</translate> | 512000.001 5403000.002 0 512001.001 5403001.002 0
            """)
    void transformsApplyFromTheLastToTheFirst(String transforms, String box) throws IOException {
        assertBounds(load(Collada.TRIANGLE, "<node>" + transforms + Collada.SHOW + "</node>"), box);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n/t.Z      | LINEAR | 0 8                                                              | 0 0 2 1 1 2
            n/t(2)     | STEP   | 0 8                                                              | 0 0 0 1 1 0
            n/t.Z      | BEZIER | 0 8                                                              | 0 0 1.25 1 1 1.25
            n/t        | LINEAR | 0 0 0 4 8 12                                                     | 1 2 3 2 3 3
            n/r.ANGLE  | LINEAR | 0 720                                                            | -1 -1 0 0 0 0
            n/m(3)(0)  | LINEAR | 0 8                                                              | 2 0 0 3 1 0
            n/m        | LINEAR | 1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1 1 0 0 0 0 0 -1 0 0 1 0 0 0 0 0 1 | 0 0 0 1 0.9239 0.3827
            """)
    void channelsMoveTheirTargets(String target, String interpolation, String values, String box) throws IOException {
        Scene scene = load(
                Collada.TRIANGLE + Collada.animation(target, interpolation, values),
                "<node id='n'><translate sid='t'>0 0 0</translate><rotate sid='r'>0 0 1 0</rotate>"
                        + "<matrix sid='m'>1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1</matrix>" + Collada.SHOW + "</node>");
        scene.clips().get(0).pose(0.5);
        assertBounds(scene, box);
    }

    @Test
    void aSkinFollowsItsJointsThroughAClip() throws IOException {
        String clips = "<library_animation_clips><animation_clip name='late' start='1' end='2'>"
                + "<instance_animation url='#a'/></animation_clip></library_animation_clips>";
        Scene scene = load(
                Collada.TRIANGLE + Collada.SKIN + Collada.animation("bone/t.Z", "LINEAR", "0 8") + clips,
                Collada.SKINNED);
        assertBounds(scene, "0 0 0 2 2 0");
        assertThat(scene.clips().get(0).name()).isEqualTo("late");
        scene.clips().get(0).pose(0.5);
        assertBounds(scene, "0 0 0 2 2 6");
    }

    @Test
    void blenderBindsASkinWithinItsArmature() throws IOException {
        String file = Collada.of(
                Collada.TRIANGLE + Collada.SKIN.replace("1 0 0 -2", "1 0 0 -12"),
                "<node><translate>10 0 0</translate>" + Collada.SKINNED + "</node>");
        String tool = "<asset><contributor><authoring_tool>Blender 3.4.1</authoring_tool></contributor>";
        assertBounds(Formats.load("a.dae", file.replace("<asset>", tool)), "10 0 0 12 2 0");
    }

    @Test
    void morphsHaveRestWeightsAndMove() throws IOException {
        String morph = "<library_controllers><controller id='c'><morph source='#g'>" + Collada.names("targets", "far")
                + Collada.source("weights", 1, "0.25") + "<targets><input semantic='MORPH_TARGET' source='#targets'/>"
                + "<input semantic='MORPH_WEIGHT' source='#weights'/></targets></morph></controller></library_controllers>";
        Scene scene = load(
                Collada.TRIANGLE
                        + Collada.geometry("far", "0 0 0 5 0 0 0 1 0", "")
                        + morph
                        + Collada.animation("weights(0)", "LINEAR", "0 1"),
                "<node><instance_controller url='#c'/></node>");
        assertBounds(scene, "0 0 0 2 1 0");
        scene.clips().get(0).pose(2);
        assertBounds(scene, "0 0 0 5 1 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <transparent><color>0 0 0 0.5</color></transparent><transparency><float>0.5</float></transparency> | 0.25
            <transparent opaque="RGB_ZERO"><color>0.25 0.25 0.25 1</color></transparent>                       | 0.75
            <transparent opaque="A_ZERO"><color>1 1 1 0.125</color></transparent>                              | 0.875
            <transparency><float>0</float></transparency>                                                      | 1
            """)
    void opacityFollowsItsMode(String properties, float opacity) throws IOException {
        Material material = Looks.first(
                        showing(Collada.TRIANGLE + Collada.material("<phong>" + properties + "</phong>")))
                .material();
        assertThat(material.baseColor().alpha()).isCloseTo(opacity, within(1e-5f));
        assertThat(material.alphaMode()).isEqualTo(opacity < 1 ? AlphaMode.BLEND : AlphaMode.OPAQUE);
    }

    @Test
    void anEmbeddedPictureUsesTheCoordinatesThatItIsBoundTo() throws IOException {
        String mesh =
                Collada.source("low", 2, "0.5 0.1") + Collada.source("high", 2, "0.5 0.9") + "<triangles material='s'>"
                        + Collada.VERTEX + "<input semantic='TEXCOORD' source='#low' offset='1' set='1'/>"
                        + "<input semantic='TEXCOORD' source='#high' offset='1' set='4'/><p>0 0 1 0 2 0</p></triangles>";
        Scene scene = load(
                Collada.geometry("g", "0 0 0 1 0 0 0 1 0", mesh)
                        + Collada.material("<lambert><diffuse><texture texture='i' texcoord='UV'/></diffuse></lambert>")
                        + "<library_images><image id='i'><init_from><hex>"
                        + HexFormat.of().formatHex(Samples.picture("png"))
                        + "</hex></init_from></image></library_images>",
                "<node><instance_geometry url='#g'><bind_material><technique_common><instance_material symbol='s' target='#m'>"
                        + "<bind_vertex_input semantic='UV' input_set='4'/></instance_material></technique_common>"
                        + "</bind_material></instance_geometry></node>");
        assertThat(Looks.hue(scene)).isEqualTo("red");
    }

    @Test
    void longListsAreReadWhereverTheirChunksEnd() throws IOException {
        int count = 60_001;
        String positions = IntStream.range(0, count)
                .mapToObj(i -> i + "\t-1.5e0 " + " ".repeat(i % 11) + i % 2)
                .collect(Collectors.joining("\r\n"));
        Scene scene = showing(Collada.geometry("g", positions, ""));
        assertThat(SceneFacts.of(scene).points()).isEqualTo(count);
        assertBounds(scene, "0 -1.5 0 60000 -1.5 1");
    }

    @Test
    void meshesMayGiveTheirSourcesTheSameIds() throws IOException {
        String second = Collada.TRIANGLE.replace("id='g'", "id='h'").replace("0 0 0 1 0 0", "0 0 7 1 0 0");
        assertBounds(load(Collada.TRIANGLE + second, "<node><instance_geometry url='#h'/></node>"), "0 0 0 1 1 7");
    }

    @Test
    void camerasAndLightsArrive() throws IOException {
        String camera = "<camera id='%s'><optics><technique_common>%s</technique_common></optics></camera>";
        Scene scene = load(
                Collada.TRIANGLE + "<library_cameras>"
                        + camera.formatted(
                                "wide", "<perspective><xfov>90</xfov><aspect_ratio>2</aspect_ratio></perspective>")
                        + camera.formatted(
                                "plan", "<orthographic><xmag>3</xmag><aspect_ratio>1.5</aspect_ratio></orthographic>")
                        + "</library_cameras><library_lights><light id='sun'><technique_common><directional><color>1 0 0</color>"
                        + "</directional></technique_common></light></library_lights>",
                "<node><rotate>0 1 0 90</rotate>" + Collada.SHOW
                        + "<instance_camera url='#wide'/><instance_camera url='#plan'/>"
                        + "<instance_light url='#sun'/></node>");
        assertThat(scene.cameras().get(0).camera().lens().fieldOfViewDegrees()).isCloseTo(53.1301f, within(1e-3f));
        assertThat(scene.cameras().get(1).camera().lens().isOrthographic()).isTrue();
        assertThat(scene.cameras().get(1).camera().lens().viewHeight()).isEqualTo(4);
        assertThat(scene.lights().get(0).posed().direction().x()).isCloseTo(1, within(1e-5f));
    }

    @Test
    void pathsAreThoseThatAssimpGives() throws IOException {
        byte[] file = Formats.utf8(
                Collada.of(
                        Collada.TRIANGLE + "<library_nodes><node id='post' name='Post'>" + Collada.SHOW
                                + "</node></library_nodes>",
                        "<node name='Top'><node sid='a'><instance_node url='#post'/></node><node><instance_node url='#post'/></node></node>"));
        for (String format : List.of("assimp", "collada")) {
            Scene scene = Formats.load("a.dae", file, LoadOptions.defaults().withFormat(format));
            scene.root().find("$ColladaAutoName$_0::a::post").orElseThrow().set(Node.Flag.HIDDEN, true);
            assertThat(scene.root().find("$ColladaAutoName$_0::$ColladaAutoName$_1::post"))
                    .isPresent();
            assertThat(SceneFacts.of(scene).triangles()).isEqualTo(1);
        }
    }

    @Test
    void whatIsLeftOutIsNamed() throws IOException {
        Scene scene = load(
                Collada.TRIANGLE + Collada.animation("e/diffuse", "LINEAR", "0 1"),
                "<node>" + Collada.SHOW + "<instance_node url='other.dae#x'/></node>");
        assertThat(scene.warnings())
                .containsExactly(
                        "the node 'other.dae#x' is left out because it is in another file",
                        "animations of diffuse are left out (1)");
    }

    @Test
    void faultsAreRefusedWithTheirCause() {
        String doubling = IntStream.range(0, 60)
                .mapToObj(i ->
                        "<node id='n" + i + "'>" + ("<instance_node url='#n" + (i + 1) + "'/>").repeat(2) + "</node>")
                .collect(Collectors.joining());
        Map.of(
                        "cycle", Collada.of("", "<node id='n'><node><instance_node url='#n'/></node></node>"),
                        "max-nodes", Collada.of("", doubling),
                        "max-nesting", Collada.of("", "<node>".repeat(2000)),
                        "line 3: vertex 9 is used", Collada.of(Collada.TRIANGLE.replace("0 1 2", "0 1 9"), ""),
                        "</visual_scene> closes <node>", Collada.of("", "<node>"),
                        "entities", "<!DOCTYPE COLLADA [<!ENTITY e SYSTEM 'nowhere.txt'>]><COLLADA>&e;</COLLADA>")
                .forEach((cause, text) ->
                        assertThatThrownBy(() -> Formats.load("a.dae", text)).hasMessageContainingAll("a.dae", cause));
    }
}
