package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Jars that come, change and go in the plugin folder of a running viewer, bad ones among them. */
class HotDeployTest {
    private static final int RED = 0xffff0000;
    private static final int GREEN = 0xff00ff00;

    @TempDir
    Path folder;

    private Path plugins;
    private Program shell;

    @BeforeEach
    void makeFolder() throws IOException {
        plugins = Files.createDirectory(folder.resolve("plugins"));
    }

    @AfterEach
    void stop() throws IOException {
        if (shell != null) {
            shell.close();
        }
    }

    @Test
    void aSceneOutlivesTheFormatThatReadIt() throws Exception {
        start();
        Files.copy(Jars.example("format-heightmap"), plugins.resolve("heightmap.jar"));
        awaitAnswer("formats", answer -> answer.contains(".pgm"));
        assertThat(shell.ask("open " + Jars.HILLS + "; snapshot before.png; info"))
                .containsPattern("triangles +96");

        Files.delete(plugins.resolve("heightmap.jar"));
        awaitAnswer("formats", answer -> !answer.contains(".pgm"));
        shell.ask("snapshot after.png");
        assertThat(folder.resolve("after.png")).hasSameBinaryContentAs(folder.resolve("before.png"));
        assertThat(Pictures.coveredShare(Pictures.read(folder.resolve("after.png"))))
                .isGreaterThan(0.1);
        shell.finish().ok();
    }

    @Test
    void theExamplesAddAnEffectAnOptionAStereoModeANavigationAndACommand() throws Exception {
        start();
        int plain = centre();
        for (String example : List.of("effect-toon", "stereo-wiggle", "navigation-turntable")) {
            Files.copy(Jars.example(example), plugins.resolve(example + ".jar"));
            awaitAnswer("plugins", answer -> answer.contains(example));
        }
        shell.ask("effect toon; option toon-bands 2; snapshot two.png; option toon-bands 9; snapshot nine.png");
        assertThat(Pictures.differingShare(
                        Pictures.read(folder.resolve("two.png")), Pictures.read(folder.resolve("nine.png"))))
                .isPositive();
        assertThat(shell.ask("unset effect; stereo wiggle; snapshot wiggle.png; stereo none; help spin"))
                .startsWith("spin");
        assertThat(centre()).isEqualTo(plain);

        String camera = shell.ask("camera");
        assertThat(shell.ask("spin 90; navigation")).endsWith("turntable");
        awaitAnswer("snapshot a.png; camera", answer -> !answer.equals(camera));
        shell.finish().ok();
    }

    @Test
    void jarsAlreadyInTheFolderGiveFlagsFromTheFirstCommand() throws Exception {
        for (String example : List.of("effect-toon", "format-heightmap")) {
            Files.copy(Jars.example(example), plugins.resolve(example + ".jar"));
        }
        Files.write(folder.resolve("ramp.pgm"), "P5 2 2 255\n\0\0\177\177".getBytes(StandardCharsets.US_ASCII));
        String facts = Program.run(
                        folder,
                        "--toon-bands=2",
                        "--effect=toon",
                        "ramp.pgm",
                        "--info",
                        "-o",
                        "a.png",
                        "--plugins",
                        plugins)
                .ok();
        assertThat(facts).containsPattern("size +1 x 0.1245\\d* x 1");
        assertThat(Program.run(plugins, "--toon-bands=2").status())
                .as("the working directory gives no plugins")
                .isEqualTo(2);
    }

    @Test
    void overwritingUpgradesAndRankingOverridesAndTheChoiceIsRemembered() throws Exception {
        startWithRedPaint();
        String camera = shell.ask("camera azimuth 10; camera");
        shell.ask("effect normals");
        int builtIn = centre();

        shell.ask("effect paint");
        Files.write(plugins.resolve("paint.jar"), Jars.of("paint", Fixtures.Green.class));
        Await.until("the upgrade shows", () -> centre() == GREEN);
        shell.ask("effect normals");
        assertThat(centre()).isEqualTo(GREEN);
        assertThat(shell.err()).isEmpty();

        Files.delete(plugins.resolve("paint.jar"));
        Await.until("the built-in effect is back", () -> centre() == builtIn);
        assertThat(shell.ask("camera")).isEqualTo(camera);

        Files.write(plugins.resolve("paint.jar"), Jars.of("paint", Fixtures.Red.class));
        awaitAnswer("effects", answer -> answer.contains("paint"));
        shell.ask("effect paint; undeploy paint");
        assertThat(centre()).isNotEqualTo(RED);
        assertThat(plugins.resolve("paint.jar")).exists();
        shell.ask("deploy plugins/paint.jar");
        assertThat(centre()).isEqualTo(RED);
        assertThat(shell.finish().err()).contains("paint").hasLineCount(1);
    }

    @Test
    void aSecondFileOfTheSamePluginReplacesTheFirstUntilItGoes() throws Exception {
        startWithRedPaint();
        Files.write(plugins.resolve("paint-2.jar"), Jars.of("paint", Fixtures.Green.class));
        awaitAnswer("plugins", answer -> answer.contains("paint.jar is replaced by paint-2.jar"));
        Files.delete(plugins.resolve("paint-2.jar"));
        Await.until("the first is back", () -> centre() == RED);
    }

    @Test
    void aPluginWaitsForTheLibraryThatItImports() throws Exception {
        Files.write(
                plugins.resolve("paint.jar"),
                Jars.of("paint", Fixtures.Red.class, Map.of("Import-Package", "com.example.brush, *")));
        start();
        assertThat(shell.ask("effects")).doesNotContain("paint");
        Files.write(
                plugins.resolve("brush.jar"),
                Jars.empty(Map.of(
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        "brush",
                        "Export-Package",
                        "com.example.brush")));
        awaitAnswer("effects", answer -> answer.contains("paint"));
        assertThat(shell.ask("plugins")).doesNotContain("PROBLEM");
    }

    @Test
    void eachBadJarIsExplainedOnceAndAsAnUpgradeLeavesThePreviousVersionWorking() throws Exception {
        startWithRedPaint();
        for (Map.Entry<String, byte[]> bad : badJars("paint").entrySet()) {
            Files.write(plugins.resolve("paint.jar"), bad.getValue());
            assertExplainedOnce("paint.jar", bad.getKey());
            assertThat(centre()).as(bad.getKey()).isEqualTo(RED);
        }
        Files.write(plugins.resolve("paint.jar"), Jars.of("paint", Fixtures.Green.class));
        Await.until("a good upgrade shows", () -> centre() == GREEN);
        assertThat(shell.ask("plugins")).doesNotContain("PROBLEM");
        assertThat(shell.finish().err()).hasLineCount(badJars("paint").size());
    }

    @Test
    void badJarsThatAreThereFromTheStartAreEachExplainedOnce() throws Exception {
        List<String> reasons = List.copyOf(badJars("any").keySet());
        for (int i = 0; i < reasons.size(); i++) {
            Files.write(plugins.resolve("bad" + i + ".jar"), badJars("bad" + i).get(reasons.get(i)));
        }
        start();
        for (int i = 0; i < reasons.size(); i++) {
            assertExplainedOnce("bad" + i + ".jar", reasons.get(i));
        }
        assertStillDraws();
        shell.send("deploy plugins/bad0.jar");
        Program.Result result = shell.awaitExit();
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(reasons.size() + 1);
    }

    @Test
    void aShaderThatDoesNotCompileIsExplainedAndAsAnUpgradeIsRolledBack() throws Exception {
        Files.write(plugins.resolve("paint.jar"), Jars.of("paint", Fixtures.BadShader.class));
        start();
        shell.ask("effect paint");
        assertDrawsWithout("effect 'paint'");
        assertThat(shell.ask("plugins")).containsPattern("paint .*PROBLEM.*undeclaredThing");
        assertThat(shell.err()).containsOnlyOnce("is turned off").contains("undeclaredThing");

        Files.write(plugins.resolve("paint.jar"), Jars.of("paint", Fixtures.Red.class));
        awaitAnswer("plugins", answer -> answer.contains("paint") && !answer.contains("PROBLEM"));
        Await.until("the mended plugin shows", () -> centre() == RED);
        Files.write(plugins.resolve("paint.jar"), Jars.of("paint", Fixtures.BadShader.class));
        awaitAnswer("snapshot b.png &\nplugins", answer -> answer.contains("is back at its previous version"));
        assertThat(centre()).isEqualTo(RED);
    }

    @Test
    void aPictureWithoutTheEffectThatWasAskedForIsAFailure() throws Exception {
        Files.write(plugins.resolve("paint.jar"), Jars.of("paint", Fixtures.BadShader.class));
        var run = Program.run(Program.vitrine(
                plugins, "--plugins", plugins, "--effect=paint", Checkout.model("blocks.obj"), "-o", "a.png"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("undeclaredThing", "blocks.obj: it was drawn without the effect 'paint'");
    }

    @Test
    void aPluginThatThrowsOnEveryFrameIsExplainedOnce() throws Exception {
        Files.write(plugins.resolve("dizzy.jar"), Jars.of("dizzy", Fixtures.ThrowsEveryFrame.class));
        start();
        shell.ask("stereo dizzy");
        assertDrawsWithout("stereo 'dizzy'");
        assertThat(shell.ask("plugins")).containsPattern("dizzy .*PROBLEM.*seeing double");
        assertThat(shell.finish().err()).containsOnlyOnce("seeing double at Fixtures.java");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cancel", "undeploy hang"})
    void aLoadThatNeverReturnsEndsWhenItIsCancelledOrItsFormatLeaves(String remedy) throws Exception {
        Files.write(plugins.resolve("hang.jar"), Jars.of("hanging", Fixtures.HangingFormat.class));
        Files.writeString(folder.resolve("a.hang"), "?");
        start();
        shell.send("open a.hang &");
        Await.until("the load hangs", () -> shell.out().contains("reading for ever"));
        assertStillDraws();
        assertThat(shell.ask("jobs")).contains("a.hang");

        shell.ask(remedy);
        awaitAnswer("jobs", answer -> !answer.contains("a.hang"));
        assertStillDraws();
        Program.Result result = shell.finish();
        assertThat(result.err()).contains("a.hang").hasLineCount(1);
        assertThat(result.status()).isZero();
    }

    /** Returns bad jars by what must be said of them. */
    private static Map<String, byte[]> badJars(String symbolicName) throws Exception {
        byte[] whole = Jars.of(symbolicName, Fixtures.Green.class);
        byte[] corrupt = whole.clone();
        Arrays.fill(corrupt, 100, 130, (byte) 0x55);

        Map<String, byte[]> jars = new LinkedHashMap<>();
        jars.put("is incomplete", Arrays.copyOf(whole, whole.length / 2));
        jars.put("is corrupt", corrupt);
        jars.put("is not a jar", "<html>Not found</html>".getBytes(StandardCharsets.UTF_8));
        jars.put("is not a bundle", Jars.empty(Map.of()));
        jars.put(
                "needs the package com.example.absent",
                Jars.of(symbolicName, Fixtures.Green.class, Map.of("Import-Package", "com.example.absent, *")));
        jars.put(
                "was built for a newer API",
                Jars.of(
                        symbolicName,
                        Fixtures.Green.class,
                        Map.of("Import-Package", "org.vitrine.api.effect;version=\"[9,10)\", *")));
        jars.put("no paint left", Jars.of(symbolicName, Fixtures.FailsToActivate.class));
        return jars;
    }

    private void start() throws Exception {
        shell = new Program(Program.vitrine(
                folder,
                Checkout.model("blocks.obj"),
                "--headless",
                "--shell",
                "--plugins",
                plugins,
                "--resolution=80,60"));
        shell.ask("camera position 0,0.5,10; camera focal-point 0,0.5,0");
    }

    private void startWithRedPaint() throws Exception {
        Files.write(plugins.resolve("paint.jar"), Jars.of("paint", Fixtures.Red.class));
        start();
        shell.ask("effect paint");
        assertThat(centre()).isEqualTo(RED);
    }

    private void assertExplainedOnce(String file, String reason) throws Exception {
        Await.until(reason + " is told", () -> shell.err().contains(reason));
        assertThat(shell.err()).containsOnlyOnce(reason).containsPattern(file + ".*" + reason);
        assertThat(shell.ask("plugins")).containsPattern(file + ".*" + reason);
    }

    /** The snapshots fail, which would end the script if they ran in the foreground. */
    private void assertDrawsWithout(String plugin) throws Exception {
        for (String picture : List.of("a.png", "b.png")) {
            shell.ask("snapshot " + picture + " &");
            Await.until(
                    "the failure is told", () -> shell.err().contains(picture + " was drawn without the " + plugin));
            assertThat(Pictures.coveredShare(Pictures.read(folder.resolve(picture))))
                    .isGreaterThan(0.1);
        }
        assertThat(shell.ask("stats")).containsPattern("failed-frames +0");
    }

    private void assertStillDraws() throws Exception {
        assertThat(shell.ask("snapshot a.png; snapshot a.png; snapshot a.png; stats"))
                .containsPattern("failed-frames +0");
        assertThat(Pictures.coveredShare(Pictures.read(folder.resolve("a.png"))))
                .isGreaterThan(0.1);
    }

    private int centre() throws Exception {
        shell.ask("snapshot a.png");
        return Pictures.read(folder.resolve("a.png")).getRGB(40, 30);
    }

    private void awaitAnswer(String command, Predicate<String> wanted) throws Exception {
        Await.until("the answer to " + command + " is right", () -> wanted.test(shell.ask(command)));
    }
}
