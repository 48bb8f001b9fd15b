package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.option.Options;
import org.vitrine.api.view.View;
import org.vitrine.launcher.Vitrine;

/** A real window, with real pointer and key events. */
class WindowTest {
    private static final String BLOCKS = Checkout.model("blocks.obj");

    @TempDir
    Path folder;

    private static Display display;

    @BeforeAll
    static void startDisplay() throws Exception {
        display = new Display();
    }

    @BeforeEach
    void takeThePointerAway() throws Exception {
        display.xdotool("mousemove", 1200, 700);
    }

    @AfterAll
    static void stopDisplay() throws IOException {
        if (display != null) {
            display.close();
        }
    }

    @Test
    void aDragTurnsTheModelResizingRedrawsItAndQCloses() throws Exception {
        try (Program vitrine = start(BLOCKS, "--shell", "--resolution=400,300")) {
            String window = display.awaitWindow("blocks.obj");
            String camera = vitrine.ask("camera");
            Await.until("the model shows", () -> Pictures.coveredShare(display.screenshot(window, folder)) > 0.1);
            BufferedImage before = display.screenshot(window, folder);

            display.xdotool("mousemove", "--window", window, 150, 150, "mousedown", 1);
            display.xdotool(
                    "mousemove", "--window", window, 200, 150, "mousemove", "--window", window, 280, 150, "mouseup", 1);
            Await.until("the camera has moved", () -> !vitrine.ask("camera").equals(camera));
            Await.until(
                    "the model has turned",
                    () -> Pictures.differingShare(before, display.screenshot(window, folder)) > 0.05);

            display.xdotool("windowsize", window, 500, 200);
            Await.until("the picture has the new size", () -> {
                vitrine.ask("snapshot now.png");
                return Pictures.read(folder.resolve("now.png")).getWidth() == 500;
            });

            display.xdotool("key", "q");
            vitrine.awaitExit().ok();
        }
    }

    @Test
    void pageDownGoesThroughTheFilesThatWereNamed() throws Exception {
        try (Program vitrine =
                start(BLOCKS, Checkout.model("swing.gltf"), "--resolution=200,150", "--keys=previous=j")) {
            display.awaitWindow("blocks.obj");
            display.xdotool("key", "Next");
            display.awaitWindow("swing.gltf");
            display.xdotool("key", "j");
            display.awaitWindow("blocks.obj");
            display.xdotool("key", "q");
            vitrine.awaitExit().ok();
        }
    }

    @Test
    void aFileOpensByItselfWhenItsFormatArrives() throws Exception {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        try (Program vitrine = start(Jars.HILLS, "--plugins", plugins, "--resolution=200,150")) {
            Await.until("the file is refused", () -> vitrine.err().contains("hills.pgm"));
            Files.copy(Jars.example("format-heightmap"), plugins.resolve("heightmap.jar"));
            String window = display.awaitWindow("hills.pgm");
            Await.until("the terrain shows", () -> Pictures.coveredShare(display.screenshot(window, folder)) > 0.1);
            display.xdotool("key", "q");
            Program.Result result = vitrine.awaitExit();
            assertThat(result.err()).hasLineCount(1);
            assertThat(result.status()).isZero();
        }
    }

    @Test
    void anEmbeddingProgramsWindowsGoWhenItCloses() throws Exception {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        String classPath = Checkout.DISTRIBUTION.resolve("lib/*")
                + File.pathSeparator
                + Checkout.ROOT.resolve("itests/target/test-classes");
        try (Program host = new Program(
                display.on(Program.command(folder, java, "-cp", classPath, Host.class.getName(), BLOCKS)))) {
            for (int round = 1; round <= 3; round++) {
                String opened = "open\nclosed\n".repeat(round - 1) + "open\n";
                Await.until("the windows are open", () -> host.out().equals(opened));
                Await.until(
                        "both have the file's name",
                        () -> display.windows("blocks.obj").size() == 2);
                host.send("close");
                Await.until("Vitrine is closed", () -> host.out().equals(opened + "closed\n"));
                assertThat(display.windows("blocks.obj")).isEmpty();
                host.send("again");
            }
            assertThat(host.awaitExit().status()).as("the JVM ends by itself").isZero();
        }
    }

    private Program start(Object... arguments) throws IOException {
        return new Program(display.on(Program.vitrine(folder, arguments)));
    }

    /** Opens two windows and closes Vitrine, three times, waiting for a line before each step. */
    static final class Host {
        private Host() {}

        public static void main(String[] args) throws IOException {
            BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
            for (int round = 0; round < 3; round++) {
                try (Vitrine vitrine = Vitrine.start()) {
                    for (int window = 0; window < 2; window++) {
                        View view = vitrine.viewer().openWindow(new Options().set("resolution", "120,90"));
                        view.setScene(vitrine.loader().load(args[0], LoadOptions.defaults()));
                    }
                    System.out.println("open");
                    in.readLine();
                }
                System.out.println("closed");
                in.readLine();
            }
        }
    }
}
