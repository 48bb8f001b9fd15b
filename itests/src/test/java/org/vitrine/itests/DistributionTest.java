package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.itests.Program.Result;

/** The archive, and the script that starts it. */
@Thorough
class DistributionTest {
    private static final String BLOCKS = Checkout.model("blocks.obj");

    @TempDir
    Path folder;

    @Test
    void runsFromAReadOnlyFolderWithSpacesThroughALinkUnderTheCLocale() throws Exception {
        Checkout.requireTool("unzip");
        Path place = Files.createDirectory(folder.resolve("my apps"));
        Program.run(Program.command(
                        place, "unzip", "-q", Checkout.only(Checkout.DISTRIBUTION.getParent(), "vitrine-*.zip")))
                .ok();
        Path link = Files.createDirectory(folder.resolve("bin")).resolve("v");
        Files.createSymbolicLink(
                link,
                link.getParent().relativize(Checkout.only(place, "vitrine-*").resolve("bin/vitrine")));
        Program.run(Program.command(folder, "chmod", "-R", "a-w", place)).ok();
        List<String> before = listing(place);
        Files.writeString(folder.resolve("würfel 立方.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");

        ProcessBuilder command = Program.command(folder, link, "würfel 立方.obj", "--info", "-o", "{model}.png");
        command.environment().remove("LC_ALL");
        command.environment().put("LANG", "C");
        command.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        assertThat(Program.run(command).ok()).startsWith("würfel 立方.obj");
        assertThat(Pictures.coveredShare(Pictures.read(folder.resolve("würfel 立方.png"))))
                .isPositive();
        assertThat(listing(place)).isEqualTo(before);
        assertThat(Files.size(Checkout.only(folder.resolve("cache/vitrine"), "*")))
                .as("the class-data archive")
                .isPositive();
        Program.run(Program.command(folder, "chmod", "-R", "u+w", place)).ok();
    }

    @Test
    void carriesNativesForEveryPlatform() throws IOException {
        try (ZipFile jar = new ZipFile(
                Checkout.DISTRIBUTION.resolve("lib/org.vitrine.lwjgl.jar").toFile())) {
            List<String> names = jar.stream().map(ZipEntry::getName).toList();
            for (String platform : List.of("linux/x64", "linux/arm64", "windows/x64", "macos/x64", "macos/arm64")) {
                assertThat(names).anyMatch(name -> name.matches(platform + "/.*lwjgl_opengl\\.(so|dll|dylib)"));
            }
        }
        assertThat(Files.readString(Checkout.DISTRIBUTION.resolve("bin/vitrine.cmd")))
                .contains("\r\n");
    }

    @Test
    void theNoticesNameEveryPackageThatIsNotOurs() throws IOException {
        String listed = Pattern.compile("\\| `([a-z0-9.]+)` \\|")
                .matcher(Files.readString(Checkout.DISTRIBUTION.resolve("THIRD-PARTY.md")))
                .results()
                .map(row -> row.group(1))
                .collect(Collectors.joining("|", "(org.vitrine|", ")/.*"));
        Set<String> folders = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Checkout.DISTRIBUTION)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".jar")).toList()) {
                try (ZipFile jar = new ZipFile(file.toFile())) {
                    jar.stream()
                            .map(entry -> entry.getName().replaceFirst("^META-INF/versions/\\d+/", ""))
                            .filter(name -> name.endsWith(".class") && name.contains("/"))
                            .forEach(name -> folders.add(name.substring(0, name.lastIndexOf('/') + 1)));
                }
            }
        }
        assertThat(folders)
                .contains("org/joml/")
                .allMatch(Pattern.compile(listed).asMatchPredicate());
    }

    @Test
    void instancesRunAtOnceAndLeaveNoFilesEvenAfterCtrlC() throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        ProcessBuilder command = Program.vitrine(folder, BLOCKS, "--headless", "--shell", "--resolution=60,40");
        command.environment().put("TMPDIR", temporary.toString());
        // A build that runs in the background would hand down an ignored SIGINT.
        command.command().addAll(0, List.of("env", "--default-signal=INT"));
        try (Program first = new Program(command);
                Program second = new Program(command)) {
            first.ask("snapshot first.png");
            second.ask("snapshot second.png");
            Program.run(Program.command(folder, "sh", "-c", "kill -INT " + first.pid()))
                    .ok();
            Result interrupted = first.awaitExit();
            assertThat(interrupted.status()).isEqualTo(130);
            assertThat(interrupted.err()).isEmpty();
            second.ask("open " + Checkout.model("swing.gltf") + "; snapshot second.png");
            second.finish().ok();
        }
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void printsNoWarningOnANewerJdk() throws Exception {
        Path jdk = newestJdk();
        Checkout.require(jdk != null, "no JDK 25 or later is in /usr/lib/jvm");
        ProcessBuilder command = Program.vitrine(folder, BLOCKS, "--headless", "--exec", "snapshot a.png");
        command.environment().put("JAVA_HOME", jdk.toString());
        assertThat(Program.run(command).ok()).isEmpty();
        assertThat(Pictures.coveredShare(Pictures.read(folder.resolve("a.png"))))
                .isPositive();
    }

    @Test
    void theThumbnailerMakesASquarePictureWithNoBackground() throws Exception {
        String exec =
                Files.readAllLines(Checkout.DISTRIBUTION.resolve("share/thumbnailers/vitrine.thumbnailer")).stream()
                        .filter(line -> line.startsWith("Exec=vitrine "))
                        .findFirst()
                        .orElseThrow();
        Program.run(
                        folder,
                        Stream.of(exec.split(" ", -1))
                                .skip(1)
                                .map(word -> word.replace("%s", "64")
                                        .replace("%o", "thumbnail.png")
                                        .replace("%i", BLOCKS))
                                .toArray())
                .ok();
        BufferedImage thumbnail = Pictures.read(folder.resolve("thumbnail.png"));
        assertThat(List.of(thumbnail.getWidth(), thumbnail.getHeight(), thumbnail.getRGB(0, 0) >>> 24))
                .containsExactly(64, 64, 0);
    }

    @Test
    void theManPageAndBashCompletionKnowTheOptionTable() throws Exception {
        assertThat(Files.readString(Checkout.DISTRIBUTION.resolve("share/man/man1/vitrine.1")))
                .contains("\\-\\-eye\\-separation");
        String script = """
                source "$1/share/bash-completion/completions/vitrine"
                COMP_WORDS=(vitrine --eye-s) COMP_CWORD=1; _vitrine "$1/bin/vitrine"; echo "${COMPREPLY[@]}"
                COMP_WORDS=(vitrine --navigation = tra) COMP_CWORD=3; _vitrine "$1/bin/vitrine"; echo "${COMPREPLY[@]}"
                """;
        assertThat(Program.run(Program.command(folder, "bash", "-c", script, "bash", Checkout.DISTRIBUTION))
                        .ok())
                .isEqualTo("--eye-separation\ntrackball\n");
    }

    private static Path newestJdk() {
        File[] homes = new File("/usr/lib/jvm").listFiles((parent, name) -> name.matches("\\D*(2[5-9]|[3-9]\\d)\\b.*"));
        return homes == null || homes.length == 0
                ? null
                : Collections.max(List.of(homes)).toPath();
    }

    private static List<String> listing(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }
}
