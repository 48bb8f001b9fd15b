package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.api.format.Limits;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;
import org.vitrine.formats.assimp.AssimpFormat;

class AssimpTest {
    private static final String POSTS = "dae-z-up-inch-instances/posts.dae";
    /** FBX and COLLADA have readers of their own, which rank higher. */
    private static final LoadOptions FORCED = LoadOptions.defaults().withFormat("assimp");

    private static Set<ProcessHandle> children() {
        return ProcessHandle.current().children().collect(Collectors.toSet());
    }

    /** Returns the posts, with something done at the moment when the child asks for them. */
    private static SceneSource posts(LoadOptions options, Callable<?> onOpen) throws IOException {
        SceneSource plain = SceneSource.of("posts.dae", Samples.ofCase(POSTS));
        return (SceneSource) Proxy.newProxyInstance(
                AssimpTest.class.getClassLoader(), new Class<?>[] {SceneSource.class}, (proxy, method, args) -> {
                    if (method.getName().equals("open")) {
                        onOpen.call();
                    }
                    return method.getName().equals("options") ? options : method.invoke(plain, args);
                });
    }

    @Test
    void oneProcessServesManyFilesIsReplacedAfterACrashAndEndsWithTheFormat() throws IOException {
        Set<ProcessHandle> others = children();
        try (AssimpFormat format = new AssimpFormat()) {
            format.read(posts(LoadOptions.defaults(), () -> null));
            assertThatThrownBy(() -> format.read(SceneSource.of("bad.dae", Formats.utf8("<COLLADA><oops"))))
                    .hasMessageContainingAll("bad.dae", "truncated");
            List<ProcessHandle> own =
                    children().stream().filter(child -> !others.contains(child)).toList();
            assertThat(own).hasSize(1);
            assertThatThrownBy(() -> format.read(posts(LoadOptions.defaults(), own.get(0)::destroyForcibly)))
                    .hasMessageContainingAll("posts.dae", "crashed");
            assertThat(SceneFacts.of(format.read(posts(LoadOptions.defaults(), () -> null)))
                            .triangles())
                    .isEqualTo(24);
        }
        assertThat(children()).isEqualTo(others);
    }

    @Test
    void aSilentProcessIsStopped() throws IOException {
        Set<ProcessHandle> others = children();
        Limits impatient = new Limits(1000, 1000, 1000, 1000, 1 << 30, Duration.ofMillis(1));
        Callable<?> untilStopped = () -> children().stream()
                .filter(child -> !others.contains(child))
                .map(child -> child.onExit().join())
                .toList();
        try (AssimpFormat format = new AssimpFormat()) {
            assertThatThrownBy(() -> format.read(posts(LoadOptions.defaults().withLimits(impatient), untilStopped)))
                    .hasMessageContaining("hung");
        }
    }

    @Test
    void colladaIsKnownByContentAndKeepsItsAxesAndUnits() throws IOException {
        Scene scene = Formats.load("download.bin", Samples.ofCase(POSTS), FORCED);
        assertThat(scene.format()).isEqualTo("assimp");
        assertThat(scene.up().z()).isEqualTo(1);
        assertThat(scene.metersPerUnit()).hasValue(0.0254);
    }

    @Test
    void fbxColoursAreLinear() throws IOException {
        String fbx = Files.readString(Path.of("src/test/resources/triangles/triangle.fbx"))
                .replace(
                        "Objects:  {",
                        "Objects:  {\nMaterial: 3, 'Material::m', '' {\nProperties70:  {\nP: 'DiffuseColor', 'Color', '', 'A',0.214,0,0\n}\n}")
                .replace(
                        "PolygonVertexIndex",
                        "LayerElementMaterial: 0 {\nMappingInformationType: 'AllSame'\nReferenceInformationType: 'IndexToDirect'\nMaterials: *1 {\na: 0\n}\n}\n"
                                + "Layer: 0 {\nLayerElement:  {\nType: 'LayerElementMaterial'\nTypedIndex: 0\n}\n}\nPolygonVertexIndex")
                .replace("Connections:  {", "Connections:  {\nC: 'OO',3,2");
        assertThat(Looks.first(Formats.load("a.fbx", Formats.utf8(fbx.replace('\'', '"')), FORCED))
                        .material()
                        .baseColor()
                        .red())
                .isCloseTo(0.5f, within(1e-3f));
    }

    @Test
    void aLoneTextureCoordinateSetIsTheFirstWhateverItsNumber() throws IOException {
        String dae = new String(Samples.ofCase(POSTS), StandardCharsets.UTF_8)
                .replace("<p>", "<input semantic='TEXCOORD' source='#pos' offset='0' set='1'/><p>");
        assertThat(Looks.first(Formats.load("a.dae", Formats.utf8(dae), FORCED))
                        .mesh()
                        .geometry()
                        .has(Geometry.TEXCOORD_0))
                .isTrue();
    }

    /** X and LightWave are left-handed, so their files have the triangle at z = -3. */
    @ParameterizedTest
    @CsvSource({
        "draco.gltf, 1",
        "triangle.fbx, 2",
        "triangle.dxf, 2",
        "triangle.x, 1",
        "triangle.x3d, 1",
        "triangle.amf, 2",
        "triangle.lwo, 1",
        "triangle.md5mesh, 2"
    })
    void theLongTailIsKnownByContentAndKeepsItsAxes(String file, int upAxis) throws IOException {
        try (InputStream in = AssimpTest.class.getResourceAsStream("/triangles/" + file)) {
            Scene scene = Formats.load("download", in.readAllBytes());
            assertThat(Looks.bounds(scene)).containsExactly(new double[] {0, 0, 0, 1, 2, 3}, within(1e-6));
            assertThat(scene.up().get(upAxis)).isEqualTo(1);
            assertThat(scene.warnings()).isEmpty();
        }
    }

    @Test
    void texturesSkinsMorphsAndAnimationComeThrough() throws IOException {
        String gltf = Gltf.everything()
                .replace(
                        "\"scenes\"",
                        "\"extensionsUsed\":[\"KHR_texture_transform\",\"KHR_materials_clearcoat\"],\"scenes\"")
                .replace("\"bufferView\":3,\"componentType\":5126", "\"bufferView\":3,\"componentType\":5123")
                .replace("\"samplers\":[{\"wrapS\":33071,", "\"samplers\":[{");
        Scene scene = Formats.load(
                "a.gltf", Formats.utf8(gltf), LoadOptions.defaults().withFormat("assimp"));
        assertThat(Looks.hue(scene)).isEqualTo("blue");
        assertThat(scene.material("coat").orElseThrow().asPhysical().get(PhysicalMaterial.Factor.CLEARCOAT))
                .isEqualTo(0.75f);
        assertThat(Looks.bounds(scene)).containsExactly(0, -3, 0.5, 1, -2, 0.5);
        scene.clips().get(0).pose(2);
        assertThat(Looks.bounds(scene)).containsExactly(10, -3, 2, 11, -2, 2);
    }

    @Test
    void sideFilesComeThroughTheLoader(@TempDir Path folder) throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("model")).resolve("a.obj"),
                "mtllib ../a.mtl\nusemtl m\n" + Samples.OBJ);
        Files.writeString(folder.resolve("a.mtl"), "newmtl m\nKd 1 0 0\n");
        LoadOptions assimp = LoadOptions.defaults().withFormat("assimp");
        assertThat(Looks.hue(Formats.LOADER.load(folder.resolve("model/a.obj"), assimp)))
                .isEqualTo("red");
        assertThat(Looks.hue(Formats.LOADER.load(folder.resolve("model/a.obj"), assimp.withConfined(true))))
                .isEqualTo("grey");
    }

    @Test
    void aRefusalNeverRepeatsTheReasonOfAnEarlierFile() {
        String first =
                catchThrowable(() -> Formats.load("a.ac", "not AC3D at all")).getMessage();
        String second =
                catchThrowable(() -> Formats.load("b.ogex", "CameraObject {}")).getMessage();
        assertThat(first).contains("AC3D");
        assertThat(second).contains("b.ogex").doesNotContain("AC3D");
    }

    @Test
    void aZUpFormatStandsUprightInAnyEncoding() throws IOException {
        String smd = """
                version 1
                nodes
                0 "root" -1
                end
                skeleton
                time 0
                0 0 0 0 0 0 0
                end
                triangles
                skin
                0 0 0 0 0 0 1 0 0
                0 1 0 0 0 0 1 0 0
                0 0 2 3 0 0 1 0 0
                end
                """;
        Scene scene = Formats.load("a.smd", ("\uFEFF" + smd).getBytes(StandardCharsets.UTF_16LE));
        assertThat(Looks.bounds(scene)).containsExactly(new double[] {0, 0, 0, 1, 2, 3}, within(1e-6));
        assertThat(scene.up()).isEqualTo(new Vector3f(0, 0, 1));
    }

    @Test
    void gltf1KeepsItsColours() throws IOException {
        ByteBuffer data = ByteBuffer.allocate(39).order(ByteOrder.LITTLE_ENDIAN);
        data.putFloat(12, 1).putFloat(28, 1).put(37, (byte) 1).put(38, (byte) 2);
        String gltf = """
                {"asset":{"version":"1.0"},"scene":"s","scenes":{"s":{"nodes":["n"]}},"nodes":{"n":{"meshes":["m"]}},
                "meshes":{"m":{"primitives":[{"attributes":{"POSITION":"p"},"indices":"i","material":"c","mode":4}]}},
                "materials":{"c":{"values":{"diffuse":[0.8,0,0,1]}}},
                "accessors":{"p":{"bufferView":"v","byteOffset":0,"componentType":5126,"count":3,"type":"VEC3"},
                "i":{"bufferView":"v","byteOffset":36,"componentType":5121,"count":3,"type":"SCALAR"}},
                "bufferViews":{"v":{"buffer":"b","byteOffset":0,"byteLength":39}},
                "buffers":{"b":{"byteLength":39,"uri":"data:application/octet-stream;base64,%s"}}}
                """.formatted(Base64.getEncoder().encodeToString(data.array()));

        assertThat(Looks.hue(Formats.load("a.gltf", gltf))).isEqualTo("red");
    }

    /** The picture is red above and blue below, and is thrown along z onto a triangle at the top and one at the bottom. */
    @Test
    void aProjectedTextureGetsCoordinates(@TempDir Path folder) throws IOException {
        ByteBuffer lwo = ByteBuffer.allocate(256);
        lwo.put(Formats.utf8("FORM")).putInt(0).put(Formats.utf8("LWOBPNTS")).putInt(72);
        for (float value : new float[] {0, 9, 0, 1, 9, 0, 0, 8, 0, 0, 1, 0, 1, 1, 0, 0, 0, 0}) {
            lwo.putFloat(value);
        }
        lwo.put(Formats.utf8("SRFS\0\0\0\2s\0POLS")).putInt(20);
        for (short value : new short[] {3, 0, 1, 2, 1, 3, 3, 4, 5, 1}) {
            lwo.putShort(value);
        }
        lwo.put(Formats.utf8("SURF\0\0\0\100s\0CTEX\0\22Planar Image Map\0\0TIMG\0\6a.png\0TFLG\0\2\0\4TSIZ\0\14"));
        lwo.putFloat(1).putFloat(9).putFloat(1);
        Files.write(folder.resolve("a.png"), Samples.picture("png"));
        lwo.putInt(4, lwo.position() - 8);

        Placement mesh = Looks.first(Formats.LOADER.load(
                Files.write(folder.resolve("a.lwo"), Arrays.copyOf(lwo.array(), lwo.position())),
                LoadOptions.defaults()));

        assertThat(List.of(Looks.hue(mesh, 0), Looks.hue(mesh, 1))).containsExactly("red", "blue");
    }
}
