package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.vitrine.itests.Easel.BLUE;
import static org.vitrine.itests.Easel.GREEN;
import static org.vitrine.itests.Easel.RED;
import static org.vitrine.itests.Easel.flat;
import static org.vitrine.itests.Easel.square;
import static org.vitrine.itests.Easel.tile;

import java.nio.FloatBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.api.Color;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Skin;
import org.vitrine.api.scene.Track;
import org.vitrine.api.scene.Transform;
import org.vitrine.api.view.ViewListener;
import org.vitrine.lwjgl.host.NativeView;

/** Geometry, nodes and draw order, judged by their pixels. */
class SceneDrawingTest {
    @RegisterExtension
    static final Easel EASEL = new Easel();

    @Test
    void dataIsUploadedOnceAndAgainAfterAChange() {
        float[] xyz = {-1, -1, 0, 0, -1, 0, -1, 1, 0};
        Mesh mesh = Mesh.triangles(Geometry.builder().positions(xyz).build());
        DataBuffer buffer = mesh.geometry().positions().buffer();
        EASEL.show(new Node("", mesh).setMaterial(flat(RED)));
        EASEL.assertPixels(10, 90, 0xFF0000, 70, 90, 0);
        long uploads = EASEL.view.stats().uploads();
        EASEL.view.render();
        assertThat(EASEL.view.stats().uploads()).isEqualTo(uploads);
        buffer.setKeepsClientCopy(false);
        EASEL.view.edit(() -> buffer.update(() -> xyz[3] = 1));
        EASEL.assertPixels(70, 90, 0xFF0000);
        assertThat(buffer.isReleased()).isTrue();
        EASEL.view.edit(() -> EASEL.view.scene().root().add(new Node()));
        EASEL.assertPixels(70, 90, 0xFF0000);
        assertThat(EASEL.view.stats().uploads()).isEqualTo(uploads + 1);
    }

    @Test
    void aGeneratedBufferIsDrawnWhenItIsReady() {
        DataBuffer buffer = DataBuffer.generated(() -> FloatBuffer.wrap(new float[] {-1, -1, 0, 3, -1, 0, -1, 3, 0}));
        Geometry geometry = Geometry.builder()
                .attribute(Geometry.POSITION, Attribute.of(buffer, ComponentType.FLOAT, 3, 3))
                .build();
        EASEL.show(new Node("", Mesh.triangles(geometry)).setMaterial(flat(GREEN)));
        EASEL.assertPixels(50, 50, 0x00FF00);
    }

    @Test
    void pointsAndLinesHaveTheirWidths() {
        Geometry geometry =
                Geometry.builder().positions(-2, 0.01f, 0, 2, 0.01f, 0, 0, 0, 0).build();
        EASEL.show(
                new Node("", Mesh.of(geometry, Topology.LINES).withRange(0, 2).withWidth(7)).setMaterial(flat(RED)));
        assertThat(EASEL.litPixels()).isEqualTo(700);
        EASEL.show(
                new Node("", Mesh.of(geometry, Topology.POINTS).withRange(2, 1).withWidth(20)).setMaterial(flat(RED)));
        EASEL.assertPixels(58, 50, 0xFF0000, 62, 50, 0, 59, 59, 0);
    }

    @Test
    void instancesStartAtTheFirstInstance() {
        Geometry geometry = square(0.2f).geometry().toBuilder()
                .attribute("shift", Attribute.of(1, -0.6f, 0, 0.6f).perInstance(1))
                .build();
        Shader shader = Shader.of("shifted", """
                #include <vitrine/vertex.glsl>
                in float shift;
                void main() { vt_Vertex v = vt_vertex(); v.position.x += shift; vt_emit(v); }
                """, "out vec4 white; void main() { white = vec4(1.0); }");
        EASEL.show(new Node("", Mesh.of(geometry, Topology.TRIANGLE_FAN).withInstances(1, 2))
                .setEffect(Effect.of("shifted", Pass.of(shader))));
        EASEL.assertPixels(20, 50, 0, 50, 50, 0xFFFFFF, 80, 50, 0xFFFFFF);
    }

    @Test
    void sharedMeshesAreOneCallAndWhatIsOutOfSightIsCulled() {
        Node shared = tile("", GREEN, 0.1f);
        EASEL.show(IntStream.range(0, 100)
                .mapToObj(i -> new Node().setPosition(0.2f * i - 0.9f, 0, 0).add(shared))
                .toArray(Node[]::new));
        EASEL.assertPixels(5, 50, 0x00FF00, 10, 50, 0, 95, 50, 0x00FF00);
        assertThat(EASEL.view.stats().drawCalls()).isEqualTo(1);
        assertThat(EASEL.view.stats().primitives()).isEqualTo(20);
    }

    @Test
    void eachSideHasItsMaterialAndAMirrorKeepsTheFront() {
        Node card = new Node("", square(0.5f)).setMaterial(flat(RED)).setBackMaterial(flat(BLUE));
        EASEL.show(
                new Node().setPosition(-0.6f, 0, 0).add(card),
                new Node()
                        .setTransform(Transform.rotating(new Vector3f(0, 1, 0), 180))
                        .add(card),
                new Node()
                        .setPosition(0.6f, 0, 0)
                        .setTransform(Transform.scaling(-1, 1, 1))
                        .add(card));
        EASEL.assertPixels(20, 50, 0xFF0000, 50, 50, 0x0000FF, 80, 50, 0xFF0000);
    }

    @Test
    void glassInsideGlassBlendsFromFarToNear() {
        Node inner = Shapes.box(0.5f).setMaterial(flat(RED.withAlpha(0.5f)));
        Node outer = Shapes.box(1).setMaterial(flat(BLUE.withAlpha(0.5f)));
        // Blue, red, red, blue, each covering half of what lies behind it.
        EASEL.show(outer, inner);
        EASEL.assertPixels(55, 52, 0x60008F);
        EASEL.show(inner, outer);
        EASEL.assertPixels(55, 52, 0x60008F);
    }

    @Test
    void theRenderOrderCanBeReplaced() {
        EASEL.show(tile("b", RED, 1), tile("a", GREEN, 1));
        EASEL.assertPixels(50, 50, 0x00FF00);
        EASEL.view.setRenderOrder(
                Comparator.comparing(placement -> placement.node().name()));
        EASEL.assertPixels(50, 50, 0xFF0000);
    }

    @Test
    void nodesHideReportCullingShowNormalsAndPaintThemselves() {
        List<String> heard = new CopyOnWriteArrayList<>();
        EASEL.view.addListener(new ViewListener() {
            @Override
            public void culled(NodePath path) {
                heard.add("culled " + path);
            }

            @Override
            public void displayed(NodePath path) {
                heard.add("displayed " + path);
            }
        });
        Node node = tile("tile", RED, 0.4f).set(Node.Flag.REPORT_CULLING, true).setPosition(5, 0, 0);
        EASEL.show(node);
        assertThat(EASEL.litPixels()).isZero();
        EASEL.view.edit(() -> node.setPosition(0.5f, 0, 0).setPainting(painter -> painter.draw(square(0.8f))));
        assertThat(EASEL.litPixels()).isEqualTo(1600);
        assertThat(heard).containsExactly("culled tile", "displayed tile");
        EASEL.view.edit(() -> node.set(Node.Flag.HIDDEN, true));
        assertThat(EASEL.litPixels()).isZero();
        EASEL.show(tile("", RED, 1)
                .setTransform(Transform.rotating(new Vector3f(0, 1, 0), 90))
                .set(Node.Flag.SHOW_NORMALS, true));
        assertThat(EASEL.litPixels()).isBetween(4L, 8L);
    }

    @Test
    void skinsAndMorphTargetsMoveBothPixelsAndPicks() {
        Node joint = new Node();
        Geometry geometry = square(0.2f).geometry().toBuilder()
                .attribute(Geometry.JOINTS, Attribute.of(4, new float[16]))
                .attribute(Geometry.WEIGHTS, Attribute.of(4, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0))
                .morphTarget(Map.of(Geometry.POSITION, Attribute.of(3, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0)))
                .build();
        EASEL.show(
                joint,
                new Node("", Mesh.of(geometry, Topology.TRIANGLE_FAN))
                        .setMaterial(flat(RED))
                        .setMorphWeights(0.6f)
                        .setSkin(new Skin(List.of(joint), List.of(new Matrix4f()))));
        Track slide = new Track(
                joint, Track.Property.TRANSLATION, Track.Interpolation.LINEAR, new float[] {0, 1}, new float[] {
                    0, 0, 0, 1, 0, 0
                });
        EASEL.view.edit(() -> EASEL.view.scene().add(new Clip("slide", List.of(slide))));
        EASEL.view.playback().seek(0.6);
        EASEL.assertPixels(80, 20, 0xFF0000, 50, 20, 0);
        assertThat(EASEL.view.pick(80, 20)).isPresent();
        EASEL.view.playback().stop();
        EASEL.assertPixels(80, 20, 0, 50, 20, 0xFF0000);
        assertThat(EASEL.view.pick(80, 20)).isEmpty();
    }

    @Test
    void aSectionPlaneCutsPixelsAndPicks() {
        EASEL.show(tile("", RED, 2));
        EASEL.view.options().set("section-normal", "+X").set("section-position", "0.25");
        EASEL.assertPixels(23, 50, 0xFF0000, 27, 50, 0);
        assertThat(EASEL.view.pick(23, 50)).isPresent();
        assertThat(EASEL.view.pick(27, 50)).isEmpty();
    }

    @Test
    void aPictureBeyondTheDriversLimitIsTiledWithoutSeams() {
        EASEL.view.options().set("resolution", "20000,20");
        EASEL.show(tile("", RED, 1).setTransform(Transform.scaling(1900, 1, 1)));
        assertThat(EASEL.litPixels()).isEqualTo(19_000 * 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"msaa", "ssaa", "fxaa"})
    void transparentEdgesKeepTheSurfacesColour(String smoothing) {
        EASEL.view.options().set("no-background", "true").set("anti-aliasing", smoothing);
        EASEL.show(tile("", RED, 1).setTransform(Transform.rotating(new Vector3f(0, 0, 1), 10)));
        Image image = EASEL.view.render();
        int[] edges = IntStream.range(0, 10_000)
                .map(i -> image.argb(i % 100, i / 100))
                .filter(pixel -> pixel >>> 24 > 16 && pixel >>> 24 < 240)
                .toArray();
        assertThat(edges).hasSizeGreaterThan(50);
        assertThat(IntStream.of(edges).map(pixel -> pixel & 0xFFFFFF).boxed()).containsOnly(0xFF0000);
    }

    @ParameterizedTest
    @CsvSource({
        "none, 1, false",
        "none, -1, false",
        "none, 1, true",
        "msaa, 1, false",
        "msaa, -1, true",
        "ssaa, 1, false"
    })
    void aMeshFinerThanThePictureIsSiftedToTheSamePixels(String smoothing, float mirror, boolean doubleSided) {
        Mesh mesh = crumpledSheet(330);
        Material material = flat(Color.WHITE);
        material.setDoubleSided(doubleSided);
        EASEL.view.options().set("anti-aliasing", smoothing);
        int half = mesh.count() / 2;

        // Each half is too small to be sifted.
        Image whole = render(mirror, material, mesh.withRange(0, half), mesh.withRange(half, half));
        assertThat(EASEL.view.stats().primitives()).isEqualTo(mesh.primitiveCount());
        Image sifted = render(mirror, material, mesh);

        assertThat(EASEL.litPixels()).isGreaterThan(1_500);
        assertThat(sifted.pixels()).isEqualTo(whole.pixels());
        assumeTrue(((NativeView) EASEL.view).driver().toString().contains("llvmpipe"), "only software drivers sift");
        assertThat(EASEL.view.stats().primitives()).isLessThan(mesh.primitiveCount() / 3);
    }

    private static Image render(float mirror, Material material, Mesh... meshes) {
        EASEL.show(Stream.of(meshes)
                .map(mesh ->
                        new Node("", mesh).setMaterial(material).setLocalMatrix(new Matrix4f().scaling(mirror, 1, 1)))
                .toArray(Node[]::new));
        EASEL.view
                .camera()
                .set(new Camera().lookAt(new Vector3f(1, 1.5f, 4.5f), new Vector3f(), new Vector3f(0, 1, 0)));
        return EASEL.view.render();
    }

    /** Returns a sheet of many colours whose triangles face both ways, with so many squares along each side. */
    private static Mesh crumpledSheet(int squares) {
        SplittableRandom random = new SplittableRandom(1);
        int side = squares + 1;
        FloatArray xyz = new FloatArray();
        float[] colors = new float[3 * side * side];
        IntArray corners = new IntArray();
        for (int i = 0; i < side * side; i++) {
            int row = i / side;
            xyz.add(
                    1.6f * (i % side + random.nextFloat()) / side - 0.8f,
                    1.6f * (row + random.nextFloat()) / side - 0.8f,
                    random.nextFloat() / side);
            colors[3 * i + random.nextInt(3)] = 1;
            if (i % side < squares && row < squares) {
                corners.add(i, i + 1, i + side);
                corners.add(i + 1, i + side + 1, i + side);
            }
        }
        return Mesh.triangles(Geometry.builder()
                .positions(xyz.toArray())
                .attribute(Geometry.COLOR, Attribute.of(3, colors))
                .indices(corners.toArray())
                .build());
    }
}
