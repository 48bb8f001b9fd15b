package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.Light;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.PhysicalMaterial.Factor;
import org.vitrine.api.material.PhysicalMaterial.Tint;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;

class GltfTest {
    private static final String ONE_NODE = "'nodes':[{'mesh':0}]," + Gltf.mesh("");

    /** Checks all that {@link Gltf#everything} holds; an export of it must pass too. */
    static void assertHasEverything(Scene scene) {
        PhysicalMaterial material = scene.material("coat").orElseThrow().asPhysical();
        assertThat(Stream.of(
                                Factor.METALLIC,
                                Factor.ROUGHNESS,
                                Factor.NORMAL_SCALE,
                                Factor.CLEARCOAT,
                                Factor.IOR,
                                Factor.ATTENUATION_DISTANCE)
                        .map(material::get))
                .containsExactly(1f, 0.25f, 2f, 0.75f, 1.25f, 3f);
        assertThat(material.get(Tint.EMISSIVE).toLinear().x).isCloseTo(0.5f, within(1e-6f));
        assertThat(material.get(Tint.SHEEN_COLOR).green()).isCloseTo(1, within(1e-6f));
        assertThat(List.<Object>of(material.alphaMode(), material.alphaCutoff(), material.isDoubleSided()))
                .containsExactly(AlphaMode.MASK, 0.25f, true);
        Texture color = material.maps().get(MapSlot.BASE_COLOR).texture();
        assertThat(color.format()).isEqualTo(PixelFormat.SRGB8_ALPHA8);
        assertThat(material.maps().get(MapSlot.NORMAL).texture().format()).isEqualTo(PixelFormat.RGBA8);
        assertThat(List.<Object>of(
                        color.sampler().wrapU(),
                        color.sampler().wrapV(),
                        color.sampler().magnify()))
                .containsExactly(Sampler.Wrap.CLAMP, Sampler.Wrap.REPEAT, Sampler.Filter.NEAREST);
        assertThat(Looks.hue(scene))
                .as("the transform moves it to the picture's lower half")
                .isEqualTo("blue");

        Camera camera = scene.camera("eye").orElseThrow().posed();
        assertThat(camera.eye().distance(0, 0, 9) + camera.forward().distance(0, 0, -1))
                .isLessThan(1e-5f);
        assertThat(camera.lens().fieldOfViewDegrees()).isCloseTo(28.648f, within(1e-3f));
        Light light = scene.light("lamp").orElseThrow().posed();
        assertThat(List.of(
                        light.intensity(),
                        light.outerConeRadians(),
                        light.position().z(),
                        light.direction().z()))
                .containsExactly(7f, 0.5f, 9f, 1f);

        assertThat(Looks.bounds(scene)).containsExactly(0, -3, 0.5, 1, -2, 0.5);
        scene.clips().get(0).pose(1);
        assertThat(Looks.bounds(scene)).containsExactly(5, -3, 0, 6, -2, 0);
    }

    @Test
    void readsMaterialsCamerasLightsSkinsMorphsAndAnimation() throws IOException {
        Scene scene = Formats.load("a.gltf", Gltf.everything());
        assertThat(scene.warnings()).isEmpty();
        assertHasEverything(scene);
    }

    @Test
    void scenesAndVariantsAreChosenByOption() throws IOException {
        byte[] file = Formats.utf8(Gltf.everything());
        LoadOptions moss = LoadOptions.from(new Options().set("material-variant", "moss"));
        assertThat(Looks.first(Formats.load("a.gltf", file, moss))
                        .material()
                        .asPhysical()
                        .model())
                .isEqualTo(PhysicalMaterial.Model.UNLIT);
        assertThat(Formats.load("a.gltf", file, LoadOptions.defaults().withSceneIndex(1))
                        .warnings())
                .containsExactly("there is nothing to draw in the scene");
        assertThatThrownBy(() -> Formats.load("a.gltf", file, moss.withVariant("rust")))
                .hasMessageContaining("the variants are moss");
        assertThatThrownBy(() -> Formats.load("a.gltf", file, moss.withSceneIndex(2)))
                .hasMessageContaining("no scene 2");
    }

    @Test
    void tangentsAreMadeForNormalMapsWithTheBitangentUpThePicture() throws IOException {
        Attribute tangents = Looks.first(Formats.load("a.gltf", Gltf.everything()))
                .mesh()
                .geometry()
                .attribute(Geometry.TANGENT);
        assertThat(tangents.read(0, 1, new float[4])).containsExactly(new float[] {1, 0, 0, 1}, within(1e-6f));
        assertThat(Looks.first(Formats.load("a.gltf", new Gltf().with(ONE_NODE)))
                        .mesh()
                        .geometry()
                        .has(Geometry.TANGENT))
                .isFalse();
    }

    @Test
    void instancesBecomeNodesThatShareAMesh() throws IOException {
        Scene scene = Formats.load(
                "a.gltf",
                new Gltf()
                        .floats("VEC3", 0, 0, 0, 0, 0, 7)
                        .with(
                                "'nodes':[{'mesh':0,'extensions':{'EXT_mesh_gpu_instancing':{'attributes':{'TRANSLATION':3}}}}],"
                                        + Gltf.mesh("")));
        assertThat(Looks.bounds(scene)).containsExactly(0, 0, 0, 1, 1, 7);
        assertThat(Placement.meshes(scene.root()))
                .map(Placement::mesh)
                .hasSize(2)
                .containsOnly(Looks.first(scene).mesh());
    }

    @Test
    void georeferencedNodesKeepTheirPrecision() throws IOException {
        Scene scene = Formats.load(
                "a.gltf",
                new Gltf()
                        .with("'nodes':[{'scale':[2,2,2],'children':[1,2]},"
                                + "{'mesh':0,'translation':[4000000.01,0,0]},{'mesh':0,'translation':[4000000.12,0,0]}],"
                                + Gltf.mesh("")));
        assertThat(Looks.bounds(scene))
                .containsExactly(new double[] {8000000.02, 0, 0, 8000002.24, 2, 0}, within(1e-5));
    }

    @Test
    void aVeryDeepTreeDoesNotOverflowTheStack() throws IOException {
        String chain = IntStream.rangeClosed(1, 50_000)
                .mapToObj(i -> "{'children':[" + i + "]},")
                .collect(Collectors.joining());
        assertThat(SceneFacts.of(Formats.load(
                                "a.gltf", new Gltf().with("'nodes':[" + chain + "{'mesh':0}]," + Gltf.mesh(""))))
                        .triangles())
                .isEqualTo(1);
    }

    @Test
    void readsQuantizedPositionsPackedByMeshopt() throws IOException {
        ByteBuffer plain = ByteBuffer.allocateDirect(24)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort(8, (short) 300)
                .putShort(18, (short) 200);
        ByteBuffer packed = ByteBuffer.allocateDirect(1024);
        byte[] bytes = new byte[(int) MeshOptimizer.meshopt_encodeVertexBuffer(packed, plain, 3, 8)];
        packed.get(bytes);
        String json = """
                {"asset":{"version":"2.0"},"extensionsRequired":["EXT_meshopt_compression","KHR_mesh_quantization"],
                "nodes":[{"mesh":0}],"meshes":[{"primitives":[{"attributes":{"POSITION":0}}]}],
                "accessors":[{"bufferView":0,"componentType":5123,"type":"VEC3","count":3}],
                "bufferViews":[{"buffer":1,"byteLength":24,"byteStride":8,"extensions":{"EXT_meshopt_compression":
                  {"buffer":0,"byteLength":%1$d,"byteStride":8,"count":3,"mode":"ATTRIBUTES"}}}],
                "buffers":[{"byteLength":%1$d,"uri":"%2$s"},{"byteLength":24}]}""".formatted(bytes.length, Gltf.uri(bytes));
        assertThat(Looks.bounds(Formats.load("a.gltf", json))).containsExactly(0, 0, 0, 300, 200, 0);
        assertThatThrownBy(() -> Formats.load("a.gltf", json.replace("8,\"count", "7,\"count")))
                .hasMessageContaining("cannot have 3 elements of 7 bytes");
    }

    @Test
    void anUnknownExtensionIsAnErrorIfRequiredAndAWarningIfNot() throws IOException {
        assertThatThrownBy(() ->
                        Formats.load("a.gltf", new Gltf().with("'extensionsRequired':['ACME_magic']," + ONE_NODE)))
                .hasMessageContaining("requires the extension ACME_magic");
        assertThat(Formats.load("a.gltf", new Gltf().with("'extensionsUsed':['ACME_magic']," + ONE_NODE))
                        .warnings())
                .singleElement()
                .asString()
                .contains("ACME_magic");
    }

    @Test
    void aFaultNamesItsPlace() {
        assertThatThrownBy(() ->
                        Formats.load("a.gltf", new Gltf().with("'nodes':[{'mesh':0}]," + Gltf.mesh(",'material':4"))))
                .hasMessage("a.gltf: nodes[0]: meshes[0]: it uses materials[4], but there are only 0");
        assertThatThrownBy(() -> Formats.load("a.gltf", "{\"asset\":{},\n\"nodes\":[oops]}"))
                .hasMessageContaining("line 2");
    }
}
