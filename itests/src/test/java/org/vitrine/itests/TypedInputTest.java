package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Settings, lists, scripts and names as people type them and their editors save them. */
class TypedInputTest {
    private static final String BLOCKS = Checkout.model("blocks.obj");

    @TempDir
    Path folder;

    private Path utf16(String name, String text) throws IOException {
        return Files.writeString(
                folder.resolve(name), "\uFEFF" + text.replace("\n", "\r\n"), StandardCharsets.UTF_16LE);
    }

    @Test
    void filesMayBeUtf16WithQuotesCommentsAndHome() throws Exception {
        Files.copy(Path.of(BLOCKS), folder.resolve("a b.stl"));
        ProcessBuilder command = Program.vitrine(
                folder,
                "--config",
                utf16("a.conf", "screenshot-folder = \"~/my shots\"  # tidy\npoint-size = 5 #big\n"),
                "--list",
                utf16("a.txt", "# models\n\"a b.stl\" \n"),
                "--headless",
                "--script",
                utf16("a.gogo", "option screenshot-folder\noption point-size\ninfo\n"));
        command.environment().put("HOME", "/home/me");
        assertThat(Program.run(command).out()).startsWith("/home/me/my shots\n5\na b.stl\n");
    }

    @Test
    void aLatin1NameOpensAloneAndInItsFolder() throws Exception {
        String script =
                "mkdir d; n=$(printf 'd/caf\\351.obj'); cp \"$1\" \"$n\"; \"$0\" --info --json \"$n\" d; s=$?; rm -r d; exit $s";
        Program.Result result = Program.run(
                Program.command(folder, "sh", "-c", script, Checkout.DISTRIBUTION.resolve("bin/vitrine"), BLOCKS));
        assertThat(result.status()).isZero();
        assertThat(result.out().lines()).hasSize(2).allMatch(line -> line.contains("\"triangles\":36"));
    }

    @Test
    void factsThatCannotBeWrittenAreAFailure() throws Exception {
        Program.Result result = Program.run(Program.command(
                folder,
                "sh",
                "-c",
                "\"$0\" --info \"$1\" >/dev/full",
                Checkout.DISTRIBUTION.resolve("bin/vitrine"),
                BLOCKS));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("standard output");
    }

    @Test
    void aSlipInAFlagGetsAHint() throws Exception {
        assertThat(Program.run(folder, "--ouptut=a.png").err()).contains("did you mean --output?");
    }

    @Test
    void aSavedViewKeepsHiddenParts() throws Exception {
        Files.writeString(folder.resolve("a.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\no one\nf 1 2 3\no two\nf 1 2 3\n");
        assertThat(Program.run(
                                folder,
                                "a.obj",
                                "--headless",
                                "--exec",
                                "hide two; save a.view; show; restore a.view; tree")
                        .ok())
                .containsPattern("two.*hidden")
                .doesNotContainPattern("one.*hidden");
        Files.writeString(folder.resolve("a.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\no one\nf 1 2 3\no three\nf 1 2 3\n");
        assertThat(Program.run(folder, "--view=a.view", "-o", "a.png").err()).contains("hides 'two'");
    }

    @Test
    void anExportTellsJsonOfItsLossesAndOfTheSection() throws Exception {
        assertThat(Program.run(folder, BLOCKS, "--json", "--info", "--unit=cm", "--section-normal=+X", "--export=a.stl")
                        .out())
                .contains("\"up\":\"+Y\",\"unit\":0.01", "\"lost\":[\"node names\"", "--export-up +Z", "the section");
    }

    @Test
    void aSavedViewMayBeEditedByHand() throws Exception {
        Files.writeString(
                folder.resolve("a.obj"),
                "v 0 0 0\nv 1 0 0\nv 0 1 0\no one\nf 1 2 3\no left door\nf 1 2 3\no lid\nf 1 2 3\no rest\nf 1 2 3\n");
        Files.writeString(folder.resolve("a.view"), """
                File = a.obj
                [options]
                Point-Size\u00A0=\u00A05
                [parts]
                hide = 0 one  # in the way
                hide = left door
                hide = "2 lid"
                """);
        ProcessBuilder command =
                Program.vitrine(folder, "--view=~/a.view", "--headless", "--exec", "option point-size; tree");
        command.environment().put("HOME", folder.toString());

        assertThat(Program.run(command).ok())
                .startsWith("5\n")
                .containsPattern("one.*hidden.*\n.*left door.*hidden.*\n.*lid.*hidden")
                .doesNotContainPattern("rest.*hidden");
    }

    @Test
    void oddCommandLinesMeanWhatTheyDidInTheFirstRelease() throws Exception {
        for (String name : List.of("a=b.obj", "@a.obj", "-1e5", "--info")) {
            Files.copy(Path.of(BLOCKS), folder.resolve(name));
        }
        String line = "--info=TRUE a=b.obj --json= --grid=null --json --up -Z --resolution bad --resolution 9x9 @a.obj"
                + " --format-options= -1e5 -- --info";

        assertThat(Program.run(folder, (Object[]) line.split(" ", -1)).out().lines())
                .hasSize(4)
                .allMatch(facts -> facts.contains("\"triangles\":36"));
    }
}
