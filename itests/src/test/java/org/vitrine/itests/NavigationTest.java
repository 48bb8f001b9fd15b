package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Eye;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.input.InputEvent.Pointer;
import org.vitrine.api.input.Modifier;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;

/** Flying, camera paths, and changing between navigations. */
class NavigationTest {
    @RegisterExtension
    static final Easel EASEL = new Easel();

    private static final List<String> NAVIGATIONS = List.of("orbit", "trackball", "fly", "path");

    private View view;
    private Camera camera;

    @BeforeEach
    void showABox() {
        view = EASEL.view;
        view.show(Shapes.box(2));
        camera = view.camera();
    }

    @Test
    void noNavigationMakesTheCameraJumpWhenItTakesOver() {
        for (String from : NAVIGATIONS) {
            for (String to : NAVIGATIONS) {
                view.options().set("navigation", from);
                drag(23, 17);
                Matrix4f before = viewMatrix();
                view.options().set("navigation", to);
                pointer(Pointer.Kind.MOVE, 10, 10);
                assertThat(viewMatrix()).as("%s to %s", from, to).isEqualTo(before);

                pointer(Pointer.Kind.PRESS, 90, 90);
                pointer(Pointer.Kind.MOVE, 90.01f, 90.01f);
                pointer(Pointer.Kind.RELEASE, 90.01f, 90.01f);
                assertThat(viewMatrix()).isNotEqualTo(before);
                assertThat(viewMatrix().equals(before, 0.01f))
                        .as("the first step of %s after %s", to, from)
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"orbit,50", "orbit,-170", "fly,-50"})
    void aRollThatWasLeftBehindWearsOffWithADrag(String navigation, float degrees) {
        camera.rotateAboutEye(camera.roll(degrees));
        view.options().set("navigation", navigation);
        drag(100, 0);

        assertThat(camera.side().y).isCloseTo(0, within(1e-4f));
        assertThat(camera.up().y).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"W,0,0,-1", "S,0,0,1", "A,-1,0,0", "D,1,0,0", "E,0,1,0", "Q,0,-1,0"})
    void aHeldKeyFliesUntilItIsReleased(String name, float x, float y, float z) throws Exception {
        view.perform("front");
        key("F", true, Modifier.SHIFT);
        Vector3f start = camera.eye();
        key(name, true);
        Await.until("the camera has flown", () -> camera.eye().distance(start) > 0.2f);
        key(name, false);
        Vector3f stopped = camera.eye();
        view.render();

        assertThat(camera.eye()).isEqualTo(stopped);
        assertThat(stopped.sub(start).normalize().distance(x, y, z)).isLessThan(1e-3f);
        key("F", true, Modifier.SHIFT);
        assertThat(view.options().get(ViewOptions.NAVIGATION)).isEqualTo("orbit");
    }

    @Test
    void inFlightADragTurnsTheHeadAndStopsStraightDown() {
        view.perform("front");
        view.options().set("navigation", "fly");
        Vector3f eye = camera.eye();
        drag(150, 0);
        assertThat(camera.forward().distance(1, 0, 0)).isLessThan(1e-3f);
        drag(0, 400);
        assertThat(camera.forward().distance(0, -1, 0)).isLessThan(1e-3f);
        assertThat(camera.eye()).isEqualTo(eye);
    }

    @Test
    void keysRecordAndSaveAPathWhichPlaysToItsEndAndHandsTheCameraBack(@TempDir Path folder) throws Exception {
        view.options().set("navigation", "trackball").set("screenshot-folder", folder.toString());
        key("K", true);
        view.perform("side");
        key("K", true);
        Vector3f last = camera.eye();
        view.perform("top");
        key("K", true);
        key("K", true, Modifier.SHIFT);
        Files.writeString(folder.resolve("camera.path"), "mine");
        key("K", true, Modifier.CTRL);
        assertThat(folder.resolve("camera.path")).hasContent("mine");
        assertThat(folder.resolve("camera-2.path"))
                .content()
                .contains("[key 2]")
                .doesNotContain("[key 3]");

        key("P", true);
        assertThat(view.options().get(ViewOptions.NAVIGATION)).isEqualTo("path");
        Await.until(
                "the path has ended",
                () -> view.options().get(ViewOptions.NAVIGATION).equals("trackball"));
        assertThat(camera.eye().distance(last)).isLessThan(1e-4f);
    }

    @Test
    void aPathFileThatCannotBeReadCostsOneMessageAndNotTheNavigation() throws Exception {
        view.options().set("path-file", "missing.path").set("navigation", "path");
        Await.until("the file is refused", () -> !EASEL.notices.isEmpty());
        Vector3f eye = camera.eye();
        drag(20, 0);

        assertThat(camera.eye()).isNotEqualTo(eye);
        assertThat(EASEL.notices).containsExactly("missing.path: no such file or folder");
    }

    @Test
    void theShellRendersAPathFromItsFirstKeyToItsLast(@TempDir Path folder) throws Exception {
        String script = "snapshot first.png; path add; camera azimuth 90; snapshot last.png; path add 5;"
                + " path save tour.path; path clear; path load tour.path; path frames 'f{frame:1}.png' 3; path";
        String keys = Program.run(
                        folder, Checkout.model("blocks.obj"), "--headless", "--resolution=80,60", "--exec", script)
                .ok();

        assertThat(keys).hasLineCount(2).contains("2  5 s");
        assertThat(folder.resolve("f0.png")).hasSameBinaryContentAs(folder.resolve("first.png"));
        assertThat(folder.resolve("f2.png")).hasSameBinaryContentAs(folder.resolve("last.png"));
        BufferedImage between = Pictures.read(folder.resolve("f1.png"));
        for (String end : List.of("first.png", "last.png")) {
            assertThat(Pictures.differingShare(between, Pictures.read(folder.resolve(end))))
                    .isGreaterThan(0.05);
        }
    }

    private Matrix4f viewMatrix() {
        return view.query(() -> camera.viewMatrix(Eye.CENTER, new Matrix4f()));
    }

    private void drag(float right, float down) {
        pointer(Pointer.Kind.PRESS, 50, 50);
        pointer(Pointer.Kind.MOVE, 50 + right, 50 + down);
        pointer(Pointer.Kind.RELEASE, 50 + right, 50 + down);
    }

    private void pointer(Pointer.Kind kind, float x, float y) {
        view.send(new Pointer(kind, x, y, InputEvent.Button.LEFT, Set.of()));
    }

    private void key(String name, boolean down, Modifier... modifiers) {
        view.send(new InputEvent.Key(name, down, Set.of(modifiers)));
    }
}
