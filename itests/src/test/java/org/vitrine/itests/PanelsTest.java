package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.view.Viewer;

/**
 * The window's panels and tools, worked by real pointer and key events. All tests share one window, which shows the
 * blocks from the front on white, at 50 pixels to the unit with the origin at 400,300.
 */
class PanelsTest {
    private static final String BLOCKS = Checkout.model("blocks.obj");
    private static final String STAGE = "resolution = 800,500\nbackground-color = 1,1,1\nanti-aliasing = none\n"
            + "[camera]\nposition = 0,1,20\nfocal-point = 0,1,0\northographic = true\nview-width = 10\nview-height = 10";
    private static final int TOOLBAR_Y = 469;
    private static final int BAR_Y = 425;

    @TempDir
    static Path folder;

    private static Display display;
    private static Program vitrine;
    private static String window;

    /** Drops a file on the window, which without a window manager no other program can do. */
    @Component(
            service = Dropper.class,
            property = {"osgi.command.scope=test", "osgi.command.function=drop"})
    public static final class Dropper {
        @Reference
        Viewer viewer;

        public void drop(String file) {
            viewer.views().get(0).send(new InputEvent.Drop(List.of(Path.of(file))));
        }
    }

    @BeforeAll
    static void openTheWindow() throws Exception {
        display = new Display();
        Files.write(folder.resolve("dropper.jar"), Jars.of("dropper", Dropper.class));
        Files.writeString(folder.resolve("stage.view"), "file = " + BLOCKS + "\n[options]\n" + STAGE);
        vitrine = new Program(display.on(Program.vitrine(folder, "--shell", "--resolution=800,500")));
        window = display.awaitWindow("Vitrine");
        vitrine.ask("deploy dropper.jar");
    }

    @AfterAll
    static void closeTheWindow() throws IOException {
        if (display != null) {
            try (Display server = display;
                    Program program = vitrine) {
                assertThat(program.err()).doesNotContain("is turned off", "is removed");
            }
        }
    }

    @BeforeEach
    void setTheStage() throws Exception {
        display.xdotool("mousemove", 1200, 700);
        vitrine.ask("restore stage.view");
        awaitPanel(400, TOOLBAR_Y + 17, false);
    }

    @Test
    void aStillWindowShowsOnlyTheModelAndDrawsNothing() throws Exception {
        vitrine.ask("snapshot still.png");
        BufferedImage model = Pictures.read(folder.resolve("still.png"));
        Await.until("the window shows the model alone", () -> Pictures.differingShare(model, screenshot()) == 0);

        point(100, 100);
        awaitPanel(400, TOOLBAR_Y + 17, true);
        Await.until("moving the pointer over the scene costs no frame", () -> {
            String before = vitrine.ask("stats | grep ^frames");
            point(140, 120);
            point(100, 100);
            return vitrine.ask("stats | grep ^frames").equals(before);
        });
        vitrine.ask("snapshot pointed.png");
        assertThat(folder.resolve("pointed.png")).hasSameBinaryContentAs(folder.resolve("still.png"));
    }

    @Test
    void aClickSelectsAndKeysHideIsolateAndShow() throws Exception {
        click(325, 200);
        Await.until("the tower has a blue rim", () -> (screenshot().getRGB(299, 200) & 0xFFFFFF) == 0x6CB6FF);
        display.xdotool("key", "i");
        awaitParts("tower");
        display.xdotool("key", "u", "Delete");
        awaitParts("base", "step");
        display.xdotool("key", "u");
        awaitParts("base", "tower", "step");
    }

    @Test
    void theTreeHidesAndIsolates() throws Exception {
        display.xdotool("key", "t");
        awaitPanel(150, 110, true);
        click(242, 62);
        awaitParts("tower", "step");
        click(218, 110);
        awaitParts("step");
        click(197, 31);
        awaitParts("base", "tower", "step");
    }

    @Test
    void theTreeFindsAPartAndTheLettersAreNoShortcuts() throws Exception {
        display.xdotool("key", "t");
        awaitPanel(150, 110, true);
        click(80, 31);
        display.xdotool("type", "TOW\n");
        awaitPanel(150, 110, false);
        click(218, 62);
        awaitParts("tower");
        assertThat(vitrine.ask("option parts")).isEqualTo("true");
    }

    @Test
    void aSavedViewKeepsWhatTheToolsShow() throws Exception {
        vitrine.ask("note 1,2,3 'Weld; grind'; panel explode Explode 0.5; save tools.view; restore stage.view");
        assertThat(vitrine.ask("measurements")).isEmpty();
        vitrine.ask("restore tools.view");
        assertThat(vitrine.ask("measurements")).endsWith("Weld; grind");
        assertThat(vitrine.ask("option explode")).isEqualTo("0.5");
        assertThat(vitrine.ask("option tools")).contains("explode");
    }

    @Test
    void aClickOnAnAxisLooksAlongIt() throws Exception {
        display.xdotool("key", "x");
        Await.until("the axes show", () -> (screenshot().getRGB(81, 452) & 0xFFFFFF) == 0xF2707A);
        click(75, 452);
        Await.until(
                "the camera is on the X axis", () -> vitrine.ask("pick 400 250").matches("(?s).*normal +1,0,0.*"));
    }

    @Test
    void measuringSnapsToCornersAndTheShellAgrees() throws Exception {
        display.xdotool("key", "r");
        click(303, 153);
        click(497, 297);
        Await.until("both ends are set", () -> !vitrine.ask("option measure-to").isEmpty());
        assertThat(vitrine.ask("measure")).contains("distance  5.09902\n", "delta     4,-3,1\n");
        assertThat(vitrine.ask("measure 350,275 450,275")).contains("distance  2\n");

        display.xdotool("key", "Escape");
        Await.until("the line is gone", () -> vitrine.ask("option measure-from").isEmpty());
    }

    @Test
    void theSectionPlaneFollowsItsHandleAndItsSlider() throws Exception {
        vitrine.ask("section +X 0.5");
        awaitParts("base", "tower");
        awaitPanel(600, 20, true);
        drag(400, 146, 350);
        Await.until(
                "the handle has moved it",
                () -> Math.abs(Double.parseDouble(vitrine.ask("option section-position")) - 0.25) < 0.01);
        Await.until("the slider has moved it to the end", () -> {
            drag(680, 82, 790);
            return vitrine.ask("option section-position").equals("1");
        });
        assertThat(vitrine.ask("camera")).contains("0,1,20");
    }

    @ParameterizedTest
    @CsvSource({"none,317", "red-cyan,317", "stretched-left-right,558"})
    void theToolbarIsWhereItIsSeen(String stereo, int factsX) throws Exception {
        vitrine.ask("stereo " + stereo);
        point(100, 100);
        point(factsX, TOOLBAR_Y);
        awaitPanel(factsX, TOOLBAR_Y + 17, true);
        click(factsX, TOOLBAR_Y);
        awaitAnswer("option metadata", "true");
    }

    @Test
    void aDroppedPluginWaitsForConsentAndThenJoinsTheChooser() throws Exception {
        String drop = "drop '" + Jars.example("navigation-turntable") + "'";
        vitrine.ask(drop);
        awaitPanel(400, 320, true);
        display.xdotool("key", "Escape");
        awaitPanel(400, 320, false);
        assertThat(vitrine.ask("navigations")).doesNotContain("turntable");

        vitrine.ask(drop);
        awaitPanel(400, 320, true);
        click(535, 301);
        Await.until("it is deployed", () -> vitrine.ask("navigations").contains("turntable"));
        awaitPanel(400, 16, true);
        click(400, 28);

        display.xdotool("key", "v");
        awaitPanel(700, 434, true);
        BufferedImage summary = screenshot();
        int top = IntStream.range(0, 500)
                .filter(y -> isPanel(summary, 700, y))
                .findFirst()
                .orElseThrow();
        // By name, the tools' armature and check would come before it.
        click(700, top + 135);
        awaitAnswer("option edges", "true");
        click(700, top + 76);
        awaitPanel(700, top + 4, false);
        click(700, 426);
        awaitAnswer("navigation", "turntable");
        display.xdotool("key", "v");
        vitrine.ask("navigation orbit; undeploy navigation-turntable");
    }

    @Test
    void anEmptyWindowInvitesADropAndPagingReportsABadNeighbour() throws Exception {
        Path models = Files.createDirectory(folder.resolve("models"));
        Files.writeString(models.resolve("a.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        Files.writeString(models.resolve("b.stl"), "junk");
        Files.copy(Path.of(Checkout.model("swing.gltf")), models.resolve("c.gltf"));
        vitrine.ask("close");
        Await.until("the button shows", () -> (screenshot().getRGB(400, 293) & 0xFFFFFF) == 0x6CB6FF);

        vitrine.ask("drop models");
        display.awaitWindow("a.obj");
        display.xdotool("key", "Next");
        awaitPanel(400, 16, true);
        display.xdotool("key", "Next");
        display.awaitWindow("c.gltf");
        awaitPanel(400, 16, false);

        point(400, 100);
        awaitPanel(400, BAR_Y + 15, true);
        click(400, BAR_Y);
        Await.until(
                "the time line has posed the model",
                () -> !vitrine.ask("option animation-time").isEmpty());
    }

    @Test
    void theKeySheetFollowsTheBindings() throws Exception {
        vitrine.ask("option keys keys=F1");
        display.xdotool("key", "F1");
        awaitPanel(80, 250, true);
        BufferedImage before = screenshot();
        vitrine.ask("option keys 'keys=F1 fit='");
        Await.until("the list has moved up", () -> Pictures.differingShare(before, screenshot()) > 0.02);
        click(5, 5);
        awaitPanel(80, 250, false);
    }

    private static BufferedImage screenshot() throws Exception {
        return display.screenshot(window, folder);
    }

    private static boolean isPanel(BufferedImage picture, int x, int y) {
        return (picture.getRGB(x, y) & 0xC0C0C0) == 0;
    }

    private static void awaitPanel(int x, int y, boolean there) throws Exception {
        Await.until(
                "a panel is " + (there ? "at " : "gone from ") + x + "," + y,
                () -> isPanel(screenshot(), x, y) == there);
    }

    private static void awaitAnswer(String command, String answer) throws Exception {
        Await.until(command + " gives " + answer, () -> vitrine.ask(command).equals(answer));
    }

    private static void awaitParts(String... names) throws Exception {
        Await.until(
                "only these show: " + List.of(names),
                () -> vitrine.ask("pick 325 275; pick 325 200; pick 475 240")
                        .lines()
                        .filter(line -> line.startsWith("path"))
                        .map(line -> line.replaceFirst(".*[ :]", ""))
                        .toList()
                        .equals(List.of(names)));
    }

    private static void point(int x, int y) throws Exception {
        display.xdotool("mousemove", "--window", window, x, y);
    }

    private static void click(int x, int y) throws Exception {
        display.xdotool("mousemove", "--window", window, x, y, "click", 1);
    }

    private static void drag(int x, int y, int toX) throws Exception {
        display.xdotool(
                "mousemove",
                "--window",
                window,
                x,
                y,
                "mousedown",
                1,
                "mousemove",
                "--window",
                window,
                toX,
                y,
                "mouseup",
                1);
    }
}
