package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.api.Color;
import org.vitrine.api.Size;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Lens;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.Material;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.Transform;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewHost;

/** Scenes that change, hold several models, or need more than one pass. */
class LivingSceneTest {
    @RegisterExtension
    static final Easel EASEL = new Easel();

    @TempDir
    Path folder;

    private static Node clear(Color color, float degrees) {
        Material material = Easel.flat(color.withAlpha(0.5f));
        material.setAlphaMode(AlphaMode.BLEND);
        return new Node("", Easel.square(1.6f))
                .setMaterial(material)
                .setTransform(Transform.IDENTITY.withEulerDegrees(0, degrees, 0));
    }

    @Test
    void crossingSurfacesBlendInTheOrderOfEachPixel() {
        EASEL.show(clear(Easel.RED, 30), clear(Easel.BLUE, -30));
        Image picture = EASEL.view.render();
        int left = picture.argb(35, 45);
        int right = picture.argb(65, 45);
        assertThat(left >> 16 & 255).isGreaterThan((left & 255) + 30).isEqualTo(right & 255);
        assertThat(left & 255).isPositive().isEqualTo(right >> 16 & 255);
    }

    @Test
    void oneInstanceOfASharedNodeHidesAlone() {
        Node tile = Easel.tile("tile", Easel.RED, 0.5f);
        EASEL.show(
                new Node("left").setPosition(-0.5f, 0, 0).add(tile),
                new Node("right").setPosition(0.5f, 0, 0).add(tile));
        EASEL.assertPixels(25, 50, 0xFF0000, 75, 50, 0xFF0000);
        EASEL.view.edit(
                () -> NodePath.require(EASEL.view.scene().root(), "left::tile").hide());
        EASEL.assertPixels(25, 50, 0, 75, 50, 0xFF0000);
    }

    @Test
    void modelsInOtherUnitsAndAxesLineUp() {
        Scene metres = new Scene(Shapes.box(1)).setMetersPerUnit(1);
        Scene millimetres =
                new Scene(Shapes.box(1000, 1000, 4000)).setMetersPerUnit(0.001).setUp(new Vector3f(0, 0, 1));
        Bounds both = Scene.combining(List.of(metres, millimetres), true).bounds();
        assertThat(both.max().distance(0.5f, 2, 0.5f)).isLessThan(1e-5f);
    }

    @Test
    void eachModelIsAddedReloadedAndRemovedAlone() throws Exception {
        Path first = Files.writeString(folder.resolve("a.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        Path second = Files.writeString(folder.resolve("b.obj"), "v 2 0 0\nv 3 0 0\nv 2 1 0\nf 1 2 3\n");
        View view = EASEL.view;
        view.open(first.toString());
        view.addAsync(second.toString()).get();
        assertThat(view.query(() -> view.scene().bounds()).maxX()).isEqualTo(3);
        Files.writeString(second, "v 2 0 0\nv 7 0 0\nv 2 1 0\nf 1 2 3\n");
        view.reload(1).get();
        assertThat(view.query(() -> view.scene().bounds()).maxX()).isEqualTo(7);
        view.remove(0).get();
        assertThat(view.locations()).containsExactly(second.toString());
        assertThat(view.query(() -> view.scene().bounds()).minX()).isEqualTo(2);
    }

    @Test
    void hidingAPartLeavesTheSectionPlaneWhereItIs() {
        Node far = Easel.tile("far", Easel.RED, 1).setPosition(9, 0, 0);
        EASEL.show(Easel.tile("near", Easel.RED, 1), far);
        EASEL.view.options().set("section-normal", "+X");
        float before = EASEL.view.section().orElseThrow().equation().w;
        EASEL.view.edit(() -> far.set(Node.Flag.HIDDEN, true));
        assertThat(EASEL.view.section().orElseThrow().equation().w).isEqualTo(before);
    }

    @Test
    void aRefusedOptionIsNotKept() throws IOException {
        Path model = Files.writeString(folder.resolve("a.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        EASEL.view.open(model.toString());
        assertThatThrownBy(() -> {
                    EASEL.view.options().set("camera-index", "5");
                    EASEL.view.snapshot(folder.resolve("a.png"));
                })
                .hasMessageContaining("camera");
        assertThat(EASEL.view.options().isSet("camera-index")).isFalse();
        EASEL.view.open(model.toString());
    }

    @Test
    void theViewAngleOutlastsAnOrthographicSpell() {
        View view = EASEL.view;
        view.camera().set(new Camera().setLens(Lens.DEFAULT.withFieldOfViewDegrees(55)));
        view.options().set("camera-orthographic", "true");
        view.render();
        view.options().set("camera-orthographic", "false");
        view.render();
        assertThat((double) view.camera().lens().fieldOfViewDegrees()).isCloseTo(55, within(0.01));
    }

    @Test
    void aHostGetsFramesOfItsSizeAndTheOverlayDrawsNoScene() throws Exception {
        BlockingQueue<Image> frames = new LinkedBlockingQueue<>();
        AtomicInteger scenes = new AtomicInteger();
        ViewHost host = new ViewHost() {
            @Override
            public Size size() {
                return new Size(64, 48);
            }

            @Override
            public void present(Image frame) {
                frames.add(frame);
            }
        };
        try (View view = EASEL.vitrine.viewer().openHosted(new Options(), host)) {
            view.show(Shapes.box(1));
            view.onPaint(frame -> scenes.incrementAndGet());
            Await.until("the scene is drawn", () -> scenes.get() > 0);
            // A frame of a moving camera is not kept, so it may take a second try.
            Await.until("a frame leaves the scene alone", () -> {
                view.edit(frames::clear);
                int before = scenes.get();
                view.requestOverlay();
                assertThat(frames.poll(Await.LIMIT.toSeconds(), TimeUnit.SECONDS)
                                .size())
                        .isEqualTo(host.size());
                return scenes.get() == before;
            });
        }
    }

    @Test
    void aLineThatLiesInASurfaceShowsWhole() {
        Mesh line = Mesh.of(
                Geometry.builder().positions(-0.5f, 0.01f, 0, 0.5f, 0.01f, 0).build(), Topology.LINES);
        Node slanted = new Node()
                .add(new Node("", line).setMaterial(Easel.flat(Easel.GREEN)))
                .add(Easel.tile("", Easel.RED, 1.5f));
        EASEL.show(slanted.setTransform(Transform.of(new Matrix4f().rotationXYZ(1, 0, 0.3f))));
        Image picture = EASEL.view.render();
        assertThat(IntStream.range(28, 72))
                .allMatch(x -> IntStream.range(0, 100).anyMatch(y -> picture.argb(x, y) == 0xFF00FF00));
    }

    @Test
    void aCopyThatMovesIntoSightIsDrawnAndListed() {
        Node tile = Easel.tile("", Easel.RED, 0.2f);
        Node[] copies = IntStream.range(0, 600)
                .mapToObj(i -> new Node().setPosition(9 + i, 0, 0).add(tile))
                .toArray(Node[]::new);
        EASEL.show(copies);
        EASEL.assertPixels(50, 50, 0);
        List<Placement> before = EASEL.view.placements();
        EASEL.view.edit(() -> copies[300].setPosition(0, 0, 0));
        EASEL.assertPixels(50, 50, 0xFF0000);
        assertThat(EASEL.view.placements().get(300).bounds().center().x).isZero();
        assertThat(before.get(300).bounds().center().x).isCloseTo(309, within(0.01f));
    }
}
