package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.itests.Program.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.itests.Program.Result;

/** The shell, from a pipe, a script and a terminal. */
class ShellTest {
    private static final String BLOCKS = Checkout.model("blocks.obj");
    private static final String SWING = Checkout.model("swing.gltf");

    @TempDir
    Path folder;

    @Test
    void sceneAndCameraCommands() throws Exception {
        try (Program shell = shell()) {
            shell.ask("open " + BLOCKS);
            assertThat(shell.ask("info")).containsPattern("triangles +36");
            assertThat(shell.ask("tree")).contains("base", "tower", "step");
            shell.ask("camera position -1.5,2,10; camera focal-point -1.5 2 0");
            assertThat(shell.ask("camera")).containsPattern("position +-1.5,2,10");
            assertThat(shell.ask("pick 40 30")).containsPattern("path +.*tower").containsPattern("normal +0,0,1");
            shell.ask("hide tower");
            assertThat(shell.ask("pick 40 30")).isEqualTo("nothing");
            shell.ask("isolate tower");
            assertThat(shell.ask("info")).containsPattern("triangles +12");
            shell.ask("show; fit; camera azimuth 90; camera zoom 2; snapshot a.png; export a.stl");
            assertThat(Pictures.coveredShare(Pictures.read(folder.resolve("a.png"))))
                    .isPositive();
            assertThat(shell.ask("stats")).containsPattern("failed-frames +0");
            assertThat(shell.ask("close; info")).containsPattern("triangles +0");
            assertThat(shell.ask("open a.stl; info")).containsPattern("triangles +36");
            Result result = shell.finish();
            assertThat(result.err())
                    .startsWith("vitrine: warning: a.stl does not keep: ")
                    .hasLineCount(1);
            assertThat(result.status()).isZero();
        }
    }

    @Test
    void optionsPluginsAndHelp() throws Exception {
        try (Program shell = shell()) {
            assertThat(shell.ask("formats")).containsPattern("obj +org.vitrine.formats.obj +\\.obj");
            assertThat(shell.ask("effect normals; effects | grep chosen")).matches("normals +\\S+ +chosen");
            assertThat(shell.ask("stereo red-cyan; stereo; navigation trackball; option navigation"))
                    .isEqualTo("red-cyan\ntrackball");
            assertThat(shell.ask("option point-size 7; options")).containsPattern("point-size +7");
            assertThat(shell.ask("unset point-size; option point-size")).isEqualTo("3");
            assertThat(shell.ask("help"))
                    .containsPattern("snapshot FILE +Render")
                    .containsPattern("felix:.* lb");
            assertThat(shell.ask("help pick")).startsWith("pick X Y");
            shell.finish().ok();
        }
    }

    @Test
    void felixsOwnCommandsAgreeWithOurs() throws Exception {
        try (Program shell = shell()) {
            String id = shell.ask("install " + Jars.example("stereo-wiggle").toUri())
                    .replaceAll("\\D", "");
            shell.ask("start " + id);
            assertThat(shell.ask("lb")).containsPattern(id + "\\|Active .*stereo-wiggle");
            assertThat(shell.ask("plugins")).containsPattern(id + " +Active +stereo-wiggle .*stereo wiggle");
            assertThat(shell.ask("scr:list")).contains("WiggleStereo");
            assertThat(shell.ask("inspect capability service " + id)).contains("StereoMode");
            assertThat(shell.ask("update " + id + "; stereos")).contains("wiggle");
            assertThat(shell.ask("stop " + id + "; stereos")).doesNotContain("wiggle");
            assertThat(shell.ask("plugins")).containsPattern(id + " +Resolved");
            assertThat(shell.ask("undeploy stereo-wiggle; lb")).doesNotContain("wiggle");
            assertThat(shell.err()).isEmpty();

            shell.send("stop " + shell.ask("lb -s | grep vitrine.viewer").replaceFirst("\\|.*", "") + "; fit");
            Result result = shell.awaitExit();
            assertThat(result.err()).contains("a bundle that it needs was stopped");
            assertThat(result.status()).isEqualTo(1);
        }
    }

    @Test
    void namesAreNeverReadAgainAsShellText() throws Exception {
        String hostile = "a (exit 7); $x.obj";
        for (String name : List.of("007", "null", "1e3", hostile)) {
            Files.writeString(folder.resolve(name), "o (exit 8)\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        }
        try (Program shell = shell(hostile)) {
            assertThat(shell.ask("info")).startsWith(hostile);
            assertThat(shell.ask("tree")).contains("(exit 8)");
            for (String name : List.of("007", "null", "1e3")) {
                assertThat(shell.ask("open " + name + "; info")).startsWith(name + "\n");
            }
            assertThat(shell.ask("each ['" + hostile + "'] { open $it; echo (info) }"))
                    .contains(hostile);
            assertThat(shell.ask("hide '(exit 8)'; info")).containsPattern("triangles +0");
            shell.finish().ok();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            open missing.obj        # missing.obj
            frobnicate              # unknown command 'frobnicate'
            pick here               # usage: pick X Y
            hide nothing | grep x   # nothing
            snapshot $it.png        # a variable with no value
            echo 'unclosed          # quote
            """)
    void aScriptStopsAtItsFirstFailureAndNamesTheLine(String bad, String message) throws Exception {
        Files.writeString(
                folder.resolve("s.gogo"), "# A comment\neach [1] {\n  echo before\n}\n\n" + bad + "\necho after\n");
        Result result = run(folder, "--headless", "--script", "s.gogo");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEqualTo("before\n");
        assertThat(result.err()).contains("vitrine: s.gogo:6: ", message).doesNotContain("\tat ");
    }

    @Test
    void redirectionsListingsAndTheHomeFolderWorkInAScript() throws Exception {
        Files.copy(Path.of(SWING), Files.createDirectory(folder.resolve("home")).resolve("a.gltf"));
        ProcessBuilder command = Program.vitrine(folder, "--headless", "--shell", "--resolution=80,60");
        command.environment().put("HOME", folder.resolve("home").toString());
        try (Program shell = new Program(command)) {
            assertThat(shell.ask("open ~/a.gltf; info > facts.txt; echo end >> facts.txt # A comment; exit 9"))
                    .isEmpty();
            assertThat(Files.readString(folder.resolve("facts.txt")))
                    .containsPattern("triangles +1\n")
                    .endsWith("\nend\n");
            assertThat(shell.ask("each [a b] { stereo > ${it}.txt }; cat b.txt"))
                    .isEqualTo("none");
            assertThat(shell.ask("snapshot ~/b.png; history; clear; ls home")).endsWith("\na.gltf\nb.png");
            shell.send("cd home");
            Result result = shell.awaitExit();
            assertThat(result.err()).contains("cd is not available").hasLineCount(1);
            assertThat(result.status()).isEqualTo(1);
        }
    }

    @Test
    void execEndsWithTheStatusGivenToExit() throws Exception {
        Result result = run(folder, "--exec", "echo one; exit 3; echo two");
        assertThat(result).isEqualTo(new Result(3, "one\n", ""));
    }

    @Test
    void animationCommands() throws Exception {
        try (Program shell = shell(SWING)) {
            assertThat(shell.ask("clip swing; speed 2; play; clips")).contains("swing", "0.2 s", "playing");
            assertThat(shell.ask("pause; seek 0.1; clips"))
                    .endsWith(" at 0.1 s")
                    .doesNotContain("playing");
            shell.ask("snapshot half.png; rest; frames 'f{frame:1}.png' 2; turntable 't{frame:1}.png' 3");
            assertThat(folder.resolve("f1.png")).hasSameBinaryContentAs(folder.resolve("half.png"));
            assertThat(Pictures.differingShare(
                            Pictures.read(folder.resolve("f0.png")), Pictures.read(folder.resolve("f1.png"))))
                    .isPositive();
            assertThat(folder.resolve("t2.png")).exists();
            shell.finish().ok();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSavedViewGivesTheSamePictureAgain(boolean orthographic) throws Exception {
        String commands = "camera orthographic " + orthographic
                + "; camera azimuth 70; camera roll 20; camera zoom 1.5; effect normals;"
                + "snapshot a.png; save views/my.view; close; effect wireframe; option line-width 9; restore views/my.view; snapshot b.png";
        run(folder, BLOCKS, "--headless", "--resolution=80,60", "--exec", commands)
                .ok();
        run(folder, "--view", "views/my.view", "-o", "c.png").ok();
        assertThat(Files.readString(folder.resolve("views/my.view"))).contains("version = 2");
        for (String again : List.of("b.png", "c.png")) {
            assertThat(Pictures.differingShare(
                            Pictures.read(folder.resolve("a.png")), Pictures.read(folder.resolve(again))))
                    .isLessThan(0.001);
        }
    }

    @Test
    void savingReplacesAViewButNeverAModel() throws Exception {
        Path model = Files.copy(Path.of(SWING), folder.resolve("a.gltf"));
        Result result = run(folder, "a.gltf", "--headless", "--exec", "save v; effect normals; save v; save a.gltf");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("a.gltf exists and is no saved view").hasLineCount(1);
        assertThat(model).hasSameBinaryContentAs(Path.of(SWING));
        assertThat(folder.resolve("v")).content().contains("effect = normals");
    }

    @Test
    void noPortIsOpenedAndNoProfileIsRead() throws Exception {
        Checkout.require(Files.isDirectory(Path.of("/proc/self/fd")), "there is no /proc");
        Files.writeString(Files.createDirectory(folder.resolve("etc")).resolve("gosh_profile"), "echo profile");
        try (Program shell = shell(BLOCKS)) {
            shell.ask("snapshot a.png");
            StringBuilder sockets = new StringBuilder();
            for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
                Path file = Path.of("/proc/net", table);
                sockets.append(Files.exists(file) ? Files.readString(file) : "");
            }
            for (File descriptor : new File("/proc/" + shell.pid() + "/fd").listFiles()) {
                String target = Files.readSymbolicLink(descriptor.toPath()).toString();
                if (target.startsWith("socket:")) {
                    assertThat(sockets).doesNotContain(" " + target.replaceAll("\\D", "") + " ");
                }
            }
            assertThat(shell.finish().ok()).doesNotContain("profile");
        }
    }

    @Test
    void aTerminalHasCompletionHistoryAndSurvivesFailures() throws Exception {
        Files.copy(Path.of(SWING), folder.resolve("it's (a) model.gltf"));
        Files.write(folder.resolve("hanging.jar"), Jars.of("hanging", Fixtures.HangingFormat.class));
        Files.writeString(folder.resolve("a.hang"), "?");
        Files.write(folder.resolve("paint.jar"), Jars.of("paint", Fixtures.Red.class));
        try (Terminal terminal = new Terminal(folder, "--headless", "--shell")) {
            terminal.await("vitrine>");
            terminal.type("ope\tit\t\n");
            terminal.type("inf\t\n");
            terminal.await("triangles +1");
            terminal.type("hide ar\t\t\n");
            terminal.type("info\n");
            terminal.await("triangles +0");
            terminal.type("nonsense\n");
            terminal.await("unknown command");
            terminal.type("navigation trac\t\n");
            terminal.type("navigations\n");
            terminal.await("trackball .* chosen");
            terminal.type("deploy hang\t\n");
            terminal.type("open a.hang\n");
            terminal.await("reading for ever");
            terminal.press("C-c");
            terminal.await("cancelled");
            terminal.type("deploy paint.jar\n");
            terminal.type("echo ali");
            Files.writeString(folder.resolve("paint.jar"), "no jar");
            terminal.await("(?m)^vitrine: warning: .*paint.jar.*\nvitrine> echo ali$");
            terminal.press("C-u");
            terminal.type("echo alive\n");
            terminal.await("(?m)^alive");
        }
        try (Terminal terminal = new Terminal(folder, "--headless", "--shell")) {
            terminal.await("vitrine>");
            terminal.press("Up");
            terminal.await("echo alive");
        }
    }

    private Program shell(String... files) throws IOException {
        return new Program(Program.vitrine(
                folder,
                Stream.concat(Stream.of("--headless", "--shell", "--resolution=80,60"), Stream.of(files))
                        .toArray()));
    }
}
