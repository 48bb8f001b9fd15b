package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.vitrine.itests.Program.Result;

/** Windows as Wine imitates it, in the prefix {@code WINEPREFIX}, with the Java in {@code WINDOWS_JAVA_HOME}. */
class WineCheck extends PlatformCheck {
    private static final Path PREFIX = Path.of(System.getenv("WINEPREFIX"));
    private static final Path JAVA_HOME = Path.of(System.getenv("WINDOWS_JAVA_HOME"));
    private static final String SCRIPT = onDriveZ(Checkout.DISTRIBUTION.resolve("bin/vitrine.cmd"));

    /** Wine would start its services again for each command, and they would write to that command's files. */
    @BeforeAll
    void startWine() throws Exception {
        Program.run(display.on(Program.command(PREFIX, "wineserver", "--persistent")));
        Program.run(display.on(Program.command(PREFIX, "wine", "cmd", "/c", "exit")));
    }

    @AfterAll
    void stopWine() throws Exception {
        Program.run(Program.command(PREFIX, "wineserver", "--kill"));
        Program.run(Program.command(PREFIX, "wineserver", "--wait"));
    }

    private static String onDriveZ(Path path) {
        return "Z:" + path.toString().replace('/', '\\');
    }

    private ProcessBuilder wine(Stream<Object> words) {
        ProcessBuilder command = display.on(
                Program.command(folder, Stream.concat(Stream.of("wine"), words).toArray()));
        command.environment().put("JAVA_HOME", onDriveZ(JAVA_HOME));
        command.environment().put("VITRINE_OPTS", "-XX:TieredStopAtLevel=1");
        command.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
        return command;
    }

    @Override
    ProcessBuilder vitrine(Object... arguments) {
        return wine(Stream.concat(Stream.of("cmd", "/c", SCRIPT), Stream.of(arguments)));
    }

    @Override
    String[] diagnosis() {
        return new String[] {"system +Windows", "through +Win32"};
    }

    @Test
    void anArgumentOutsideTheCodePageIsThatFileAloneAndOddOnesFailAlone() throws Exception {
        Files.writeString(folder.resolve("ab.obj"), TRIANGLE_OBJ);
        Files.writeString(folder.resolve("部品.obj"), TRIANGLE_OBJ);
        Files.writeString(Files.createDirectory(folder.resolve("模型")).resolve("c.obj"), TRIANGLE_OBJ);
        Files.writeString(folder.resolve("d.obj"), TRIANGLE_OBJ);

        Result result = Program.run(vitrine(
                "部品.obj",
                "*.nothing",
                "模型\\*.obj",
                "file:///Z:" + folder.resolve("d.obj"),
                "--export",
                "'out/{model}.stl'"));

        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("*.nothing").doesNotContain("\u001b");
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("部品.stl", "c.stl", "d.stl");
    }

    @Test
    void itStartsFromANetworkPathWithATemporaryFolderOutsideTheCodePage() throws Exception {
        Path share =
                Files.createDirectories(PREFIX.resolve("dosdevices/unc/server")).resolve("share");
        Files.deleteIfExists(share);
        Files.createSymbolicLink(share, Checkout.DISTRIBUTION);
        Path temporary = Files.createDirectory(folder.resolve("模型"));
        Files.writeString(folder.resolve("one.x3d"), TRIANGLE_X3D);
        Files.writeString(
                folder.resolve("run.cmd"),
                "@set TMP=%ODD%\r\n@set TEMP=%ODD%\r\n@\\\\server\\share\\bin\\vitrine.cmd one.x3d --info -o a.png\r\n");
        ProcessBuilder command = wine(Stream.of("cmd", "/c", "run.cmd"));
        command.environment().put("ODD", onDriveZ(temporary));

        assertThat(Program.run(command).ok()).containsPattern("triangles +1\\b");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("模型", "one.x3d", "run.cmd", "a.png");
    }

    @Test
    void theScriptSaysWhenJavaIsMissing() throws Exception {
        ProcessBuilder command = vitrine("--version");
        command.environment().remove("JAVA_HOME");

        Result result = Program.run(command);

        assertThat(result.status()).isOne();
        assertThat(result.err()).hasLineCount(1).contains("Java 17 or later is needed");
    }

    @Test
    void theConsoleKeepsBackslashesAndAccentsAndRecallsALine() throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve("users")).resolve("café.obj"), TRIANGLE_OBJ);
        try (Terminal terminal = new Terminal(vitrine("--headless", "--shell"))) {
            terminal.type("open users\\café.obj; info\n");
            terminal.await("\nusers\\\\café.obj\n +format +obj");
            terminal.type("echo one\n");
            terminal.await("\none\nvitrine>");
            terminal.press("Up");
            terminal.await("\none\nvitrine> echo one");
        }
    }

    @Test
    void aPluginAndAWatchedModelAreReadOnceTheirWriterLetsGo() throws Exception {
        Files.writeString(folder.resolve("a.obj"), TRIANGLE_OBJ);
        Files.writeString(folder.resolve("square"), TRIANGLE_OBJ + "v 1 1 0\nf 2 4 3\n");
        Files.write(folder.resolve("green"), Jars.of("paint", Fixtures.Green.class));
        try (Program vitrine = startPaintedRed("a.obj")) {
            String window = awaitWindow("a.obj");
            awaitShare(window, RED, 0.03);
            double triangle = share(window, RED);

            Path classes = Checkout.ROOT.resolve("itests/target/test-classes");
            try (Program holder = new Program(wine(
                    Stream.of(JAVA_HOME.resolve("bin/java.exe"), "-cp", onDriveZ(classes), Holder.class.getName())))) {
                Await.until("Vitrine meets the held jar", () -> vitrine.err().contains("cannot be read"));
                Files.delete(folder.resolve("green"));
                holder.awaitExit().ok();
            }
            awaitShare(window, GREEN, 1.4 * triangle);

            display.xdotool("key", "q");
            assertThat(vitrine.awaitExit().status()).isZero();
        }
    }

    /** A Windows program that overwrites the model and the plugin, and lets nobody read them until "green" is gone. */
    static final class Holder {
        private Holder() {}

        public static void main(String[] args) throws Exception {
            try (FileChannel model = openAlone("a.obj");
                    FileChannel plugin = openAlone("plugins/paint.jar")) {
                model.write(ByteBuffer.wrap(Files.readAllBytes(Path.of("square"))));
                plugin.write(ByteBuffer.wrap(Files.readAllBytes(Path.of("green"))));
                while (Files.exists(Path.of("green"))) {
                    Thread.sleep(10);
                }
            }
        }

        private static FileChannel openAlone(String file) throws Exception {
            OpenOption alone = (OpenOption) Class.forName("com.sun.nio.file.ExtendedOpenOption")
                    .getField("NOSHARE_READ")
                    .get(null);
            return FileChannel.open(
                    Path.of(file), StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING, alone);
        }
    }
}
