package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/**
 * What must work on every platform: the main job, a window and a hot deploy. Maven runs no class whose name ends in
 * Check; each has a script in {@code .ci} that prepares its platform.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class PlatformCheck {
    static final int RED = 0xff0000;
    static final int GREEN = 0x00ff00;
    static final String TRIANGLE_OBJ = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";

    /** A format that Assimp reads, in a process of its own. */
    static final String TRIANGLE_X3D = """
            <X3D profile="Interchange" version="3.3"><Scene><Shape><IndexedFaceSet coordIndex="0 1 2 -1">
            <Coordinate point="0 0 0 1 0 0 0 1 0"/></IndexedFaceSet></Shape></Scene></X3D>
            """;

    @TempDir
    Path folder;

    Display display;

    /** Prepares the command to run in the test's folder. Paths in the arguments are relative. */
    abstract ProcessBuilder vitrine(Object... arguments) throws Exception;

    /** Returns patterns for rows of {@code --diagnose} which prove that this is the platform. */
    abstract String[] diagnosis();

    /** Waits for the X window in which a model's window is seen, and returns its id. */
    String awaitWindow(String model) throws Exception {
        return display.awaitWindow(model);
    }

    @BeforeAll
    void startDisplay() throws Exception {
        display = new Display();
    }

    @AfterAll
    void stopDisplay() throws IOException {
        if (display != null) {
            display.close();
        }
    }

    @Test
    void diagnoseNamesThePlatformAndEveryPluginWorks() throws Exception {
        String report = Program.run(vitrine("--diagnose")).ok();

        for (String row : diagnosis()) {
            assertThat(report).containsPattern(row);
        }
        assertThat(report).contains("as expected").containsPattern("density +\\d");
        assertThat(report.lines().filter(line -> line.contains("built in")))
                .isNotEmpty()
                .allMatch(line -> line.endsWith(", Active"));
    }

    @Test
    void aBatchIsDescribedPicturedAndConverted() throws Exception {
        copyBlocks();
        Files.copy(Checkout.ROOT.resolve("samples/still-life.glb"), folder.resolve("life.glb"));
        Files.writeString(folder.resolve("one.x3d"), TRIANGLE_X3D);

        Program.Result result = Program.run(vitrine(
                "blocks.obj",
                "life.glb",
                "one.x3d",
                "--info",
                "--json",
                "--resolution=240,160",
                "--output=out/{model}.png",
                "--export=out/{model}.glb"));

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out()).hasLineCount(3).contains("\"triangles\":1,").doesNotContain("\"error\"");
        Pictures.assertMatchesReference(folder.resolve("out/blocks.png"), "default");
        Pictures.assertMatchesReference(folder.resolve("out/life.png"), "materials");
        assertThat(folder.resolve("out/one.glb")).binaryContent().startsWith('g', 'l', 'T', 'F');
    }

    @Test
    void aWindowTakesANewPluginFollowsADragAndCloses() throws Exception {
        copyBlocks();
        try (Program vitrine = startPaintedRed("blocks.obj")) {
            String window = awaitWindow("blocks.obj");
            awaitShare(window, RED, 0.03);

            Files.write(folder.resolve("plugins/paint.jar"), Jars.of("paint", Fixtures.Green.class));
            awaitShare(window, GREEN, 0.03);

            BufferedImage before = display.screenshot(window, folder);
            display.xdotool("mousemove", "--window", window, 150, 150, "mousedown", 1);
            for (int x = 170; x <= 290; x += 40) {
                display.xdotool("mousemove", "--window", window, x, 150);
            }
            display.xdotool("mouseup", 1);
            Await.until("the model has turned", () -> movedShare(before, display.screenshot(window, folder)) > 0.01);

            display.xdotool("key", "q");
            vitrine.awaitExit().ok();
        }
    }

    /** Opens a window whose effect comes from {@code plugins/paint.jar}. */
    Program startPaintedRed(String model) throws Exception {
        Files.write(
                Files.createDirectory(folder.resolve("plugins")).resolve("paint.jar"),
                Jars.of("paint", Fixtures.Red.class));
        return new Program(vitrine(
                model,
                "--plugins=plugins",
                "--effect=paint",
                "--tone-mapping=none",
                "--resolution=400,300",
                "--watch"));
    }

    void awaitShare(String window, int rgb, double least) throws Exception {
        Await.until("the window shows #%06x".formatted(rgb), () -> share(window, rgb) > least);
    }

    double share(String window, int rgb) throws Exception {
        int[] pixels = Pictures.pixels(display.screenshot(window, folder));
        return IntStream.of(pixels).filter(pixel -> is(pixel, rgb)).count() / (double) pixels.length;
    }

    /** Returns the share of pixels that have turned green, which no message or panel makes them. */
    private static double movedShare(BufferedImage before, BufferedImage after) {
        int[] then = Pictures.pixels(before);
        int[] now = Pictures.pixels(after);
        return IntStream.range(0, now.length)
                        .filter(i -> is(now[i], GREEN) && !is(then[i], GREEN))
                        .count()
                / (double) now.length;
    }

    private static boolean is(int pixel, int rgb) {
        return (pixel & 0xffffff) == rgb;
    }

    private void copyBlocks() throws IOException {
        Files.copy(Checkout.MODELS.resolve("blocks.obj"), folder.resolve("blocks.obj"));
        Files.copy(Checkout.MODELS.resolve("blocks.mtl"), folder.resolve("blocks.mtl"));
    }
}
