package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.vitrine.itests.Easel.GREEN;
import static org.vitrine.itests.Easel.RED;
import static org.vitrine.itests.Easel.tile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.api.Color;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Lens;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.input.InputEvent.Pointer;
import org.vitrine.api.input.Modifier;
import org.vitrine.api.material.Image;
import org.vitrine.api.scene.Node;
import org.vitrine.api.view.ViewOptions;

/** The thread rule, picking, stereo and navigation of a view. */
class InteractionTest {
    @RegisterExtension
    static final Easel EASEL = new Easel();

    private static void pointer(Pointer.Kind kind, float x, float y, Modifier... held) {
        EASEL.view.send(new Pointer(kind, x, y, InputEvent.Button.LEFT, Set.of(held)));
    }

    private static void drag(float toX, float toY, Modifier... held) {
        pointer(Pointer.Kind.PRESS, 50, 50, held);
        pointer(Pointer.Kind.MOVE, toX, toY, held);
        pointer(Pointer.Kind.RELEASE, toX, toY, held);
    }

    private static void key(String name, Modifier... held) {
        EASEL.view.send(new InputEvent.Key(name, true, Set.of(held)));
    }

    @Test
    void onlyEditsMayChangeWhatIsOnScreen() {
        Node first = tile("first", RED, 1);
        Node second = tile("second", GREEN, 1);
        EASEL.show(first);
        assertThatThrownBy(() -> first.setPosition(1, 0, 0))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageStartingWith("node 'first' is on screen: change it inside View.edit");
        assertThatThrownBy(() -> first.material().setName("x")).isInstanceOf(IllegalStateException.class);
        EASEL.view.edit(() -> EASEL.view.scene().root().add(second).remove(first));
        assertThatThrownBy(() -> second.setName("x")).isInstanceOf(IllegalStateException.class);
        assertThat(first.setName("free").name()).isEqualTo("free");
        EASEL.view.close();
        assertThat(second.setName("free").name()).isEqualTo("free");
    }

    @Test
    void replacedScenesLeaveNothingOnTheGpu() {
        EASEL.show(tile("", RED, 1));
        EASEL.view.render();
        int objects = EASEL.view.stats().glObjects();
        for (int i = 0; i < 5; i++) {
            EASEL.show(tile("", RED, 1));
            EASEL.view.render();
        }
        assertThat(EASEL.view.stats().glObjects()).isEqualTo(objects);
    }

    @Test
    void aPressCapturesThePointerAndLeavesTheCameraAlone() {
        Node button = new Node("button").add(tile("face", RED, 1));
        EASEL.show(button);
        List<String> heard = new ArrayList<>();
        EASEL.view.onPick(
                button, event -> heard.add(event.kind() + (event.pick().isPresent() ? "" : " outside")));
        pointer(Pointer.Kind.MOVE, 50, 50);
        drag(50, 50);
        drag(50, 50);
        drag(95, 50);
        assertThat(heard)
                .containsExactly(
                        "ENTER",
                        "PRESS",
                        "RELEASE",
                        "CLICK",
                        "PRESS",
                        "RELEASE",
                        "DOUBLE_CLICK",
                        "PRESS",
                        "LEAVE outside",
                        "RELEASE outside");
        assertThat(EASEL.view.camera().eye()).isEqualTo(new Vector3f(0, 0, 10));
        EASEL.view.options().set("picking", "false");
        drag(60, 50);
        assertThat(EASEL.view.camera().eye().x).isNegative();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "none",
                "left",
                "right",
                "left-right",
                "right-left",
                "top-bottom",
                "bottom-top",
                "stretched-left-right",
                "stretched-bottom-top",
                "quilt"
            })
    void picksAgreeWithPixelsInEveryLayout(String stereo) {
        EASEL.view
                .options()
                .set("stereo", stereo)
                .set("eye-separation", "1")
                .set("quilt-columns", "2")
                .set("quilt-rows", "2")
                .set("quilt-span", "1");
        EASEL.show(tile("near", RED, 0.5f).setPosition(0.1f, 0.2f, 4));
        EASEL.view.camera().setLens(Lens.DEFAULT);
        Image image = EASEL.view.render();
        long wrong = IntStream.range(0, 2500)
                .filter(i -> (image.argb(i % 50 * 2, i / 50 * 2) == 0xFFFF0000)
                        != EASEL.view.pick(i % 50 * 2 + 0.5f, i / 50 * 2 + 0.5f).isPresent())
                .count();
        assertThat(wrong).isZero();
        assertThat(EASEL.litPixels()).isGreaterThan(100);
        assertThat(EASEL.view.pick(new Rect(0, 0, 100, 100)))
                .singleElement()
                .satisfies(pick -> assertThat(pick.nearestDepth()).isCloseTo(6, within(1e-3f)));
    }

    /** The left eye sees the white tile at x = 70, where the right eye sees black. */
    @ParameterizedTest
    @CsvSource({
        "rows,0xFFFFFF,0xFFFFFF,0",
        "columns,0xFFFFFF,0,0xFFFFFF",
        "checkerboard,0xFFFFFF,0,0",
        "red-cyan,0xFF0000,0xFF0000,0xFF0000",
        "red-cyan-mask,0xFF0000,0xFF0000,0xFF0000",
        "green-magenta,0x00FF00,0x00FF00,0x00FF00",
        "amber-blue,0xFFF900,0xFFF900,0xFFF900"
    })
    void mixedModesGiveTheTopLeftPixelToTheLeftEye(String stereo, int here, int right, int below) {
        EASEL.view.options().set("stereo", stereo).set("eye-separation", "2");
        EASEL.show(tile("", Color.WHITE, 0.3f).setPosition(0, 0, 4));
        EASEL.assertPixels(70, 50, here, 71, 50, right, 70, 51, below);
    }

    @Test
    void hardwareStereoFallsBackWithOneMessage() {
        EASEL.view.options().set("stereo", "hardware");
        EASEL.show(tile("", RED, 1));
        EASEL.assertPixels(50, 50, 0xFF0000);
        EASEL.view.render();
        assertThat(EASEL.notices).singleElement().asString().contains("quad buffers");
    }

    @Test
    void orbitStopsAtThePoleWhereTheTrackballRollsOn() {
        EASEL.show(Shapes.box(1));
        drag(50, 125);
        assertThat(EASEL.view.camera().eye().distance(0, 10, 0)).isLessThan(1e-3f);
        EASEL.view.options().set("navigation", "trackball");
        assertThat(EASEL.view.camera().eye().distance(0, 10, 0)).isLessThan(1e-3f);
        drag(50, 100);
        assertThat(EASEL.view.camera().eye().distance(0, 0, -10)).isLessThan(1e-3f);
    }

    @ParameterizedTest
    @CsvSource({"false,false", "true,false", "false,true"})
    void theWheelKeepsThePointUnderThePointerAndPanningFollowsIt(boolean orthographic, String byAngle) {
        EASEL.view.options().set("zoom-by-field-of-view", byAngle);
        EASEL.show(tile("", RED, 4));
        Camera camera = EASEL.view.camera().setLens(Lens.DEFAULT.withOrthographic(orthographic));
        Vector3fc point = EASEL.view.pick(70, 40).orElseThrow().point();
        float before = camera.project(new Vector3f(), new Size(100, 100)).x;
        EASEL.view.send(new InputEvent.Scroll(70, 40, 3, Set.of()));
        assertThat(camera.project(new Vector3f(), new Size(100, 100)).x).isLessThan(before - 10);
        drag(60, 55, Modifier.SHIFT);
        Vector3f pixel = camera.project(point, new Size(100, 100));
        assertThat(Math.hypot(pixel.x - 80, pixel.y - 45)).isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(floats = {2e-4f, 1, 5e3f})
    void aModelOfAnySizeIsFramedAndNeverLost(float size) {
        EASEL.view.show(Shapes.box(size));
        assertThat(EASEL.litPixels()).isBetween(3500L, 7000L);
        EASEL.view.send(new InputEvent.Scroll(50, 50, 500, Set.of()));
        assertThat(EASEL.litPixels()).isEqualTo(10_000);
        EASEL.view.send(new InputEvent.Scroll(50, 50, -500, Set.of()));
        assertThat(EASEL.litPixels()).isPositive();
    }

    @Test
    void aDoubleClickSetsThePivotAndInertiaCoasts() throws Exception {
        EASEL.show(tile("", RED, 2));
        for (int click = 0; click < 2; click++) {
            pointer(Pointer.Kind.PRESS, 75, 50);
            pointer(Pointer.Kind.RELEASE, 75, 50);
        }
        Camera camera = EASEL.view.camera();
        assertThat(camera.center().distance(0.5f, 0, 0)).isLessThan(1e-4f);
        EASEL.view.options().set("inertia", "true");
        Await.until("the camera coasts after a drag", () -> {
            pointer(Pointer.Kind.PRESS, 50, 50);
            for (int x = 51; x < 70; x++) {
                pointer(Pointer.Kind.MOVE, x, 50);
                Thread.sleep(1);
            }
            pointer(Pointer.Kind.RELEASE, 69, 50);
            Vector3f released = camera.eye();
            Thread.sleep(30);
            return !camera.eye().equals(released);
        });
    }

    @Test
    void keysGiveStandardViewsAndCanBeRebound(@TempDir Path folder) throws IOException {
        EASEL.show(Shapes.box(1));
        key("3");
        assertThat(EASEL.view.camera().forward().distance(0, -1, 0)).isLessThan(1e-4f);
        EASEL.view
                .options()
                .set("keys", "side=ctrl+3,3")
                .set("eye-separation", "1")
                .set("screenshot-folder", folder.toString());
        key("3");
        assertThat(EASEL.view.camera().forward().distance(-1, 0, 0)).isLessThan(1e-4f);
        key("Right", Modifier.CTRL);
        assertThat(EASEL.view.options().get(ViewOptions.EYE_SEPARATION).orElseThrow())
                .isGreaterThan(1);
        Files.writeString(folder.resolve("vitrine-1.png"), "mine");
        key("F12");
        assertThat(folder.resolve("vitrine-1.png")).hasContent("mine");
        assertThat(Pictures.read(folder.resolve("vitrine-2.png")).getWidth()).isEqualTo(100);
        assertThatThrownBy(() -> EASEL.view.options().set("keys", "fit")).hasMessageContaining("ACTION=KEY");
        key("F");
    }

    @Test
    void watchingReloadsAChangedFileAndKeepsTheCamera(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("part.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        EASEL.view.options().set("watch", "true");
        EASEL.view.open(file.toString());
        Vector3f eye = EASEL.view.camera().eye();
        Files.writeString(file, "v 0 0 0\nv 10 0 0\nv 0 1 0\nf 1 2 3\n");
        Await.until(
                "the file is loaded again",
                () -> EASEL.view.query(() -> EASEL.view.scene().bounds().maxX()) == 10);
        assertThat(EASEL.view.camera().eye()).isEqualTo(eye);
    }
}
