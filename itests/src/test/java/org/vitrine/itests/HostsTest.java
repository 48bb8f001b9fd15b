package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.itests.host.FrameworkHost;
import org.vitrine.itests.host.ToolkitHost;

/** Vitrine inside other people's toolkits, class paths and frameworks. */
@Thorough
class HostsTest {
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin/java");
    private static final Path LIB = Checkout.DISTRIBUTION.resolve("lib");
    private static final Path CLASSES = Checkout.ROOT.resolve("itests/target/test-classes");
    private static final Path OTHERS = Checkout.ROOT.resolve("itests/target/hosts");
    private static final int RED = 0xffff0000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"swing, 2", "javafx, 1"})
    void theComponentShowsPicksNavigatesAndResizes(String toolkit, int density) throws Exception {
        Checkout.require(
                toolkit.equals("swing")
                        || Program.run(Program.command(folder, "/sbin/ldconfig", "-p"))
                                .out()
                                .contains("libgtk-3.so"),
                "GTK 3 is not installed");
        try (Display display = new Display();
                Program host = new Program(display.on(java(
                        "-Dsun.java2d.uiScale=" + density,
                        "-Dprism.order=sw",
                        "-Djavafx.cachedir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        ToolkitHost.class.getName(),
                        toolkit,
                        Checkout.model("blocks.obj"))))) {
            String window = display.awaitWindow("^host$");
            Await.until("the view fills the window", () -> host.ask("size").equals("800 600 " + (float) density));
            Await.until("the sphere shows", () -> showsSphere(display.screenshot(window, folder)));
            Await.until(
                    "painting again needs no frame", () -> host.ask("repaint").equals("0"));

            display.xdotool("mousemove", "--window", window, 400, 300, "click", 1);
            Await.until("the click picks", () -> host.ask("picks").equals("1"));

            for (List<Object> gesture : List.<List<Object>>of(
                    List.of(
                            "mousedown",
                            1,
                            "mousemove",
                            "--window",
                            window,
                            430,
                            310,
                            "mousemove",
                            "--window",
                            window,
                            470,
                            320,
                            "mouseup",
                            1),
                    List.of("click", 4))) {
                String eye = host.ask("eye");
                display.xdotool(gesture.toArray());
                Await.until(
                        "the camera follows " + gesture, () -> !host.ask("eye").equals(eye));
            }

            display.xdotool("key", "r");
            Await.until("the key opens a tool", () -> host.ask("tools").contains("measure"));

            display.xdotool("windowsize", window, 1000, 700);
            Await.until("the view follows the window", () -> host.ask("size").startsWith("1000 700"));
            assertThat(host.ask("drop")).isEqualTo("true");
            Await.until("the dropped file opens", () -> host.ask("model").equals("blocks.obj"));
            assertThat(host.finish().status()).as(host.err()).isZero();
        }
    }

    @Test
    void theLauncherRunsOnTheModulePath() throws Exception {
        Path source = Files.createDirectories(folder.resolve("source/app"));
        Files.writeString(source.resolveSibling("module-info.java"), """
                module app {
                    requires org.vitrine.launcher;
                    requires org.vitrine.api;
                    requires org.joml;
                    requires org.apache.felix.framework;
                    requires java.se;
                    requires jdk.unsupported;
                }""");
        Files.writeString(source.resolve("App.java"), """
                package app;
                public class App {
                    public static void main(String[] args) throws Exception {
                        try (var vitrine = org.vitrine.launcher.Vitrine.start(); var view = vitrine.viewer().openHeadless()) {
                            view.open(args[0]);
                            view.snapshot(java.nio.file.Path.of("a.png"));
                        }
                    }
                }""");
        assertThat(ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "-p",
                                LIB.toString(),
                                "-d",
                                folder.resolve("app").toString(),
                                source.resolveSibling("module-info.java").toString(),
                                source.resolve("App.java").toString()))
                .isZero();
        assertDraws(java("-p", LIB + File.pathSeparator + "app", "-m", "app/app.App", Checkout.model("blocks.obj")));
    }

    @Test
    void anotherLwjglIsNamed() throws Exception {
        Program.Result result = Program.run(java(
                "-cp",
                OTHERS.resolve("lwjgl.jar") + File.pathSeparator + LIB + "/*",
                "org.vitrine.launcher.Main",
                "--version"));
        assertThat(result.err()).contains("lwjgl.jar holds another LWJGL");
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void theBundlesRunInStockEquinox() throws Exception {
        assertDraws(java(
                "-cp",
                OTHERS.resolve("org.eclipse.osgi.jar") + File.pathSeparator + CLASSES,
                FrameworkHost.class.getName(),
                Checkout.DISTRIBUTION,
                Checkout.model("blocks.obj")));
    }

    private void assertDraws(ProcessBuilder command) throws Exception {
        Program.Result result = Program.run(command);
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(Pictures.coveredShare(Pictures.read(folder.resolve("a.png"))))
                .isGreaterThan(0.05);
    }

    private ProcessBuilder java(Object... arguments) {
        return Program.command(
                folder,
                Stream.concat(Stream.of(JAVA, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"), Stream.of(arguments))
                        .toArray());
    }

    private static boolean showsSphere(BufferedImage picture) {
        return picture.getRGB(400, 300) != RED
                && Arrays.stream(Pictures.pixels(picture))
                                .filter(pixel -> pixel == RED)
                                .count()
                        > 800 * 600 / 4;
    }
}
