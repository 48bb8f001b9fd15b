package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.itests.Program.run;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.vitrine.itests.Program.Result;

/** The command-line contract once more, with a resident Vitrine taking the calls; and what only a resident does. */
@Thorough
class ResidentTest extends CommandLineTest {
    private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";

    @BeforeEach
    void start() throws Exception {
        run(folder, "--resident", "start").ok();
    }

    @AfterAll
    static void stop() throws Exception {
        run(Checkout.ROOT, "--resident=stop").ok();
        assertThat(run(Checkout.ROOT, "--resident=status").status()).isEqualTo(1);
    }

    @Test
    void aCallStartsNoJvmAndHasItsOwnFolderAndStreams() throws Exception {
        Path odd = Files.createDirectory(folder.resolve("a \"b\" \u00e9"));
        Files.writeString(odd.resolve("a.obj"), "mtllib gone.mtl\n" + TRIANGLE);
        Object[] words = {"a.obj", "../gone.stl", "--info", "--json", "--export", "out/{model}.stl"};
        ProcessBuilder cold = Program.vitrine(odd, words);
        cold.environment().put("XDG_RUNTIME_DIR", folder.toString());
        Result handed = run(withoutJava(Program.vitrine(odd, words)));
        assertThat(odd.resolve("out/a.stl")).isNotEmptyFile();
        assertThat(handed).isEqualTo(run(cold));
        assertThat(handed.err()).contains("gone.mtl", "../gone.stl");
    }

    @Test
    void callsRunSideBySideAndLeaveNothingToTheNext() throws Exception {
        Files.writeString(folder.resolve("a.obj"), TRIANGLE);
        try (Program waiting = new Program(withoutJava(
                Program.vitrine(folder, "-", "--format=obj", "--background-color=1,0,0", "-o", "red.png")))) {
            run(withoutJava(Program.vitrine(folder, "a.obj", "--resolution=9,9", "--no-background", "-o", "clear.png")))
                    .ok();
            waiting.send(TRIANGLE);
            waiting.finish().ok();
        }
        BufferedImage red = Pictures.read(folder.resolve("red.png"));
        assertThat(List.of(red.getWidth(), red.getRGB(0, 0))).containsExactly(1000, 0xffff0000);
        assertThat(Pictures.read(folder.resolve("clear.png")).getRGB(0, 0)).isZero();
    }

    @Test
    void whenTheResidentDiesTheCallGoesOnByItselfAndRepeatsNoLine() throws Exception {
        Files.writeString(folder.resolve("a.obj"), TRIANGLE);
        Files.writeString(folder.resolve("b.obj"), TRIANGLE);
        ProcessHandle resident = resident(Program.vitrine(folder, "--resident=status"));
        try (Program call = new Program(Program.vitrine(folder, "--info", "--json", "a.obj", "b.obj", "-"))) {
            Await.until("the first file is described", () -> call.out().contains("a.obj"));
            resident.destroyForcibly();
            call.send(TRIANGLE);
            assertThat(call.finish().ok().lines().map(line -> line.replaceFirst(",.*(\"triangles\":\\d+).*", " $1")))
                    .containsExactly(
                            "{\"file\":\"a.obj\" \"triangles\":1",
                            "{\"file\":\"b.obj\" \"triangles\":1",
                            "{\"file\":\"-\" \"triangles\":1");
        }
    }

    @Test
    void onlyItsUserCanReachItAndItEndsWhenIdle() throws Exception {
        Function<String, ProcessBuilder> control = task -> {
            ProcessBuilder command = Program.vitrine(folder, "--resident", task);
            command.environment().put("XDG_RUNTIME_DIR", folder.toString());
            command.environment().put("VITRINE_OPTS", "-Dorg.vitrine.resident.idle.seconds=1");
            return command;
        };
        run(control.apply("start")).ok();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("vitrine"))))
                .isEqualTo("rwx------");
        Await.until("the resident has ended", () -> !Files.exists(folder.resolve("vitrine/resident")));

        Files.setPosixFilePermissions(folder.resolve("vitrine"), PosixFilePermissions.fromString("rwxrwxrwx"));
        assertThat(run(control.apply("start")).err()).contains("nobody else can enter");
    }

    /** The end of a call races with the line's opening for the next. */
    @RepeatedTest(8)
    void aCallThatIsToldToEndDoesSo() throws Exception {
        Files.writeString(folder.resolve("a.obj"), TRIANGLE);
        Files.writeString(folder.resolve("list"), "a.obj\n".repeat(1000));
        try (Program batch = new Program(withoutJava(
                Program.vitrine(folder, "--list=list", "-o", "{model}.png", "--resolution=9,9", "--json")))) {
            Await.until("a picture is made", () -> batch.out().contains("output"));
            ProcessHandle.of(batch.pid()).orElseThrow().destroy();
            assertThat(batch.awaitExit().status()).isEqualTo(143);
        }
    }

    @Test
    void anOutdatedResidentEnds() throws Exception {
        Path newcomer = Checkout.DISTRIBUTION.resolve("lib/warm-up");
        FileTime before = Files.getLastModifiedTime(newcomer);
        try {
            Files.setLastModifiedTime(newcomer, FileTime.fromMillis(before.toMillis() - 5000));
            assertThat(run(withoutJava(Program.vitrine(folder, "--version"))).err())
                    .contains("Java 17");
            assertThat(Path.of(System.getenv("XDG_RUNTIME_DIR"), "vitrine/resident"))
                    .doesNotExist();
        } finally {
            Files.setLastModifiedTime(newcomer, before);
        }
    }

    @Test
    void sendDrivesAWindowThatListensFromTheSendersFolder() throws Exception {
        assertThat(run(folder, "--send", "info").err()).contains("--listen");
        Path project = Files.createDirectory(folder.resolve("project"));
        Files.writeString(project.resolve("a.obj"), TRIANGLE);
        try (Display display = new Display();
                Program window = new Program(display.on(Program.vitrine(folder, "--listen", "--resolution=200,150")))) {
            Await.until(
                    "the window listens",
                    () -> run(withoutJava(Program.vitrine(project, "--send", "fit")))
                                    .status()
                            == 0);
            assertThat(run(project, "--send", "open a.obj; snapshot a.png; info")
                            .ok())
                    .containsPattern("triangles +1");
            assertThat(project.resolve("a.png")).isNotEmptyFile();
            assertThat(run(project, "--send=open b.obj"))
                    .isEqualTo(new Result(1, "", "vitrine: --send:1: b.obj: no such file\n"));
            assertThat(window.out()).as("results go to the sender alone").isEmpty();
        }
    }

    private static ProcessBuilder withoutJava(ProcessBuilder command) {
        command.environment().put("JAVA_HOME", "/nowhere");
        return command;
    }

    private static ProcessHandle resident(ProcessBuilder status) throws Exception {
        return ProcessHandle.of(Long.parseLong(run(status).ok().replaceFirst("(?s).*process (\\d+).*", "$1")))
                .orElseThrow();
    }
}
