package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.itests.Program.run;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.itests.Program.Result;

/** The command-line contract, through {@code bin/vitrine}. */
class CommandLineTest {
    private static final String BLOCKS = Checkout.model("blocks.obj");
    private static final String SWING = Checkout.model("swing.gltf");
    private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
    private static final String SMALL = "--resolution=60,40";

    @TempDir
    Path folder;

    @Test
    void rendersWithFlagsInEitherFormOnEitherSideOfTheFile() throws Exception {
        run(
                        folder,
                        "--resolution",
                        "120x80",
                        "--up",
                        "-Z",
                        BLOCKS,
                        "--background-color=#336699",
                        "--auto-clip=true",
                        "-o",
                        "new/a.png")
                .ok();
        BufferedImage picture = picture("new/a.png");
        assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(120, 80);
        assertThat(picture.getRGB(0, 0)).isEqualTo(0xff336699);
        assertThat(Pictures.coveredShare(picture)).isBetween(0.1, 0.7);
    }

    @Test
    void infoGivesALineForEachFileInOrderAndGoesOnAfterABadOne() throws Exception {
        write("a \"b\".obj", TRIANGLE);
        write("empty.stl", "");
        Result result = run(folder, "--info", "--json", "empty.stl", "./a \"b\".obj");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("empty.stl").hasLineCount(1);
        List<String> lines = result.out().lines().toList();
        assertThat(lines).hasSize(2);
        assertThat(lines.get(0))
                .startsWith("{\"file\":\"empty.stl\",\"error\":\"empty.stl")
                .contains("is empty");
        assertThat(lines.get(1))
                .startsWith(
                        "{\"file\":\"./a \\\"b\\\".obj\",\"format\":\"obj\",\"triangles\":1,\"lines\":0,\"points\":0,\"vertices\":3,")
                .endsWith(
                        "\"bounds\":{\"min\":[0.0,0.0,0.0],\"max\":[1.0,1.0,0.0]},\"area\":0.5,\"warnings\":[],\"up\":\"+Y\",\"unit\":null,\"fields\":[]}");
    }

    @Test
    void infoNeedsNoDriverAndAPictureSaysWhatToInstall() throws Exception {
        assertThat(run(withoutDriver("--info", BLOCKS)).ok())
                .containsPattern("triangles +36")
                .containsPattern("size +4 x 3 x 2");
        Result result = run(withoutDriver(BLOCKS, SWING, "-o", "{model}.png"));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).containsIgnoringCase("install").hasLineCount(1);
    }

    @Test
    void withoutADisplayOneLinePointsToOutput() throws Exception {
        Result result = run(folder, BLOCKS);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("--output").hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.obj --resolutio 5,5            | did you mean --resolution
            a.obj -o a.png --resolution 0,5  | '0,5' is no value for resolution
            a.obj -o a.png --stereo nothing  | red-cyan
            a.obj --info --format nothing    | obj
            a.obj b.obj -o a.png             | {model}
            a.obj -o a.bmp                   | .png or .jpg
            a.obj --export a.obj             | would replace the input
            a.obj --export a.doc             | .glb
            --info                           | no model file
            """)
    void wrongUsageIsOneLineAndStatusTwo(String words, String message) throws Exception {
        write("a.obj", TRIANGLE);
        Result result = run(folder, (Object[]) words.split(" ", -1));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(message).hasLineCount(1);
        assertThat(folder.toFile().list()).containsExactly("a.obj");
    }

    @Test
    void aBatchTakesFoldersAndListsAndSkipsWhatIsUpToDate() throws Exception {
        for (String name : List.of("in/a.obj", "in/deep/a.obj", "other/a.obj")) {
            write(name, TRIANGLE);
        }
        write("in/bad.ply", "ply\nnonsense");
        write("in/notes.docx", "no model");
        write("list.txt", "other/a.obj\r\n\r\n");
        Object[] batch = {
            "in", "-r", "--list", "list.txt", "-o", "out/{model}.png", SMALL, "--json", "--skip-up-to-date"
        };

        Result first = run(folder, batch);
        assertThat(first.status()).isEqualTo(1);
        assertThat(first.out()).hasLineCount(4).containsOnlyOnce("\"error\"").doesNotContain("skipped");
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("a.png", "a-2.png", "deep");
        assertThat(Pictures.coveredShare(picture("out/deep/a.png"))).isPositive();

        Files.setLastModifiedTime(folder.resolve("out/a-2.png"), FileTime.fromMillis(1000));
        assertThat(run(folder, batch).out().lines().filter(line -> !line.contains("error")))
                .containsExactly(
                        "{\"file\":\"in/a.obj\",\"output\":\"out/a.png\",\"skipped\":true}",
                        "{\"file\":\"in/deep/a.obj\",\"output\":\"out/deep/a.png\",\"skipped\":true}",
                        "{\"file\":\"other/a.obj\",\"warnings\":[],\"output\":\"out/a-2.png\"}");
    }

    @Test
    void aBatchThatIsToldToEndBlamesNoFileAndLeavesOnlyWholePictures() throws Exception {
        write("list.txt", (BLOCKS + "\n").repeat(20_000));
        try (Program batch =
                new Program(Program.vitrine(folder, "--list=list.txt", "-o", "out/{model}.png", SMALL, "--json"))) {
            Await.until("a picture is made", () -> batch.out().contains("output"));
            ProcessHandle.of(batch.pid()).orElseThrow().destroy();
            Result result = batch.awaitExit();
            assertThat(result.out()).doesNotContain("error").endsWith("}\n");
            assertThat(result.err().lines()).allMatch(line -> line.endsWith("files done"));
            assertThat(folder.resolve("out").toFile().list()).allMatch(name -> name.matches("blocks.*\\.png"));
        }
    }

    @Test
    void exportsAModelFromStandardInput() throws Exception {
        Path model = write("a.obj", TRIANGLE);
        assertThat(run(Program.vitrine(folder, "-", "--export", "{model}.glb").redirectInput(model.toFile()))
                        .status())
                .isZero();
        assertThat(run(folder, "--info", "--json", "stdin.glb").ok()).contains("\"triangles\":1,", "\"area\":0.5");
    }

    @Test
    void anExportSaysInOneWarningWhatItDoesNotKeep() throws Exception {
        Result result = run(folder, SWING, "--export", "out.stl");
        assertThat(result.status()).isZero();
        assertThat(result.err())
                .startsWith("vitrine: warning: out.stl does not keep: ")
                .contains("node names; ", "animations")
                .hasLineCount(1);
    }

    @Test
    void frameNumbersATurnOfAStillModelAndTheClipOfAnAnimatedOne() throws Exception {
        run(
                        folder,
                        BLOCKS,
                        "-o",
                        "turn/{frame:2}.png",
                        "--frames=4",
                        SMALL,
                        "--camera-position=0,1,14",
                        "--camera-focal-point=0,1,0")
                .ok();
        run(folder, BLOCKS, "-o", "behind.png", SMALL, "--camera-position=0,1,-14", "--camera-focal-point=0,1,0")
                .ok();
        assertThat(folder.resolve("turn").toFile().list())
                .containsExactlyInAnyOrder("00.png", "01.png", "02.png", "03.png");
        assertThat(differing("turn/02.png", "behind.png")).isLessThan(Pictures.SHARE_TOLERANCE);
        assertThat(differing("turn/00.png", "behind.png")).isGreaterThan(Pictures.SHARE_TOLERANCE);

        run(folder, SWING, "-o", "clip/{frame}.png", SMALL).ok();
        assertThat(folder.resolve("clip").toFile().list())
                .as("0.2 s at 30 frames a second")
                .hasSize(6);
        assertThat(differing("clip/0000.png", "clip/0005.png")).isGreaterThan(Pictures.SHARE_TOLERANCE);
    }

    @Test
    void aTurnNeverCropsTheModel() throws Exception {
        write("bar.obj", "v -9 0 0\nv 9 0 0\nv 9 1 0\nv -9 1 0\nf 1 2 3 4\n");
        run(
                        folder,
                        "bar.obj",
                        "-o",
                        "{frame:1}.png",
                        "--frames=8",
                        SMALL,
                        "--camera-azimuth-angle=85",
                        "--no-background")
                .ok();
        for (int frame = 0; frame < 8; frame++) {
            BufferedImage picture = picture(frame + ".png");
            for (int x : List.of(0, 59)) {
                assertThat(Pictures.pixels(picture.getSubimage(x, 0, 1, 40)))
                        .as("frame %d", frame)
                        .containsOnly(0);
            }
        }
    }

    @Test
    void configSectionsApplyByPatternAndFlagsOverrideThem() throws Exception {
        write(
                "config/vitrine/vitrine.conf",
                "# Mine\nresolution = 30,20\nbackground-color = #ff0000\n\n[*.GLTF]\nbackground-color = #00ff00\n");
        Map<String, String> environment =
                Map.of("XDG_CONFIG_HOME", folder.resolve("config").toString());
        runWith(environment, SWING, BLOCKS, "-o", "{model}.png", SMALL).ok();
        assertThat(picture("swing.png").getRGB(0, 0)).isEqualTo(0xff00ff00);
        assertThat(picture("blocks.png").getRGB(0, 0)).isEqualTo(0xffff0000);
        assertThat(picture("blocks.png").getWidth()).isEqualTo(60);

        write("config/vitrine/vitrine.conf", "\n[*.stl]\nup = sideways\n");
        Result mistake = runWith(environment, "--info", BLOCKS);
        assertThat(mistake.status()).isEqualTo(2);
        assertThat(mistake.err()).contains("vitrine.conf:3: 'sideways'");
        runWith(environment, "--info", "--no-config", BLOCKS).ok();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            resolutoin = 5,5 | unknown option 'resolutoin'; did you mean resolution?
            format = nothing | unknown format 'nothing'; there are
            [*.{stl]         | [*.{stl] is no file pattern
            """)
    void aMistakeInTheConfigNamesItsLineEvenInASectionThatDoesNotApply(String line, String message) throws Exception {
        write("my.conf", "[*.ply]\n" + line + "\n");
        Result result = run(folder, "--info", BLOCKS, "--config", "my.conf");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).startsWith("vitrine: my.conf:2: " + message).hasLineCount(1);
    }

    @Test
    void theSampleConfigIsValidWithEveryLineSwitchedOn() throws Exception {
        String sample = Files.readString(Checkout.DISTRIBUTION.resolve("share/vitrine/vitrine.conf"));
        run(folder, "--info", BLOCKS, "--config", write("all.conf", sample.replaceAll("(?m)^#(?=\\S)", "")))
                .ok();
    }

    @Test
    void qt3dFlagsBeatQt3dOptions() throws Exception {
        Map<String, String> environment = Map.of("QT3D_OPTIONS", "-qt3d-other -stereo-nhd-tb");
        runWith(environment, BLOCKS, "-o", "environment.png").ok();
        runWith(environment, BLOCKS, "-o", "flag.png", "-stereo-nhd").ok();
        assertThat(picture("environment.png").getHeight()).isEqualTo(720);
        BufferedImage pair = picture("flag.png");
        assertThat(List.of(pair.getWidth(), pair.getHeight())).containsExactly(1280, 360);
        assertThat(Pictures.coveredShare(pair.getSubimage(630, 0, 20, 360)))
                .as("the gap between the eyes")
                .isZero();
    }

    @Test
    void helpAndVersionGoToStandardOutput() throws Exception {
        assertThat(run(folder, "--help").ok())
                .contains("--output", "--camera-position", "--format-options")
                .doesNotContain("--man-page");
        assertThat(run(folder, "--version").ok()).matches("vitrine \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    private ProcessBuilder withoutDriver(Object... arguments) {
        ProcessBuilder command = Program.vitrine(folder, arguments);
        command.environment().put("__EGL_VENDOR_LIBRARY_FILENAMES", "none.json");
        return command;
    }

    private Result runWith(Map<String, String> environment, Object... arguments) throws Exception {
        ProcessBuilder command = Program.vitrine(folder, arguments);
        command.environment().putAll(environment);
        return run(command);
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private BufferedImage picture(String name) throws IOException {
        return Pictures.read(folder.resolve(name));
    }

    private double differing(String a, String b) throws IOException {
        return Pictures.differingShare(picture(a), picture(b));
    }
}
