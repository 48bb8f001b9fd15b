package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Linux packages, on a machine that seems to have no Java. */
class PackageCheck extends PlatformCheck {
    private static final Path INSTALLERS = Checkout.DISTRIBUTION.resolveSibling("installers");

    private Path place;
    private Path home;

    @BeforeAll
    void unpack(@TempDir Path shared) throws Exception {
        place = shared;
        Program.run(Program.command(place, "tar", "-xf", Checkout.only(INSTALLERS, "*.tar.gz")))
                .ok();
        home = Checkout.only(place, "vitrine-*");
        Path path = Files.createDirectory(place.resolve("path"));
        for (File program : new File("/usr/bin").listFiles((parent, name) -> !name.startsWith("java"))) {
            Files.createSymbolicLink(path.resolve(program.getName()), program.toPath());
        }
    }

    /** JUnit would warn of each link. */
    @AfterAll
    void deleteLinks() throws IOException {
        for (File link : place.resolve("path").toFile().listFiles()) {
            Files.delete(link.toPath());
        }
    }

    private ProcessBuilder withoutJava(Path script, Object... arguments) {
        ProcessBuilder command = Program.command(
                folder, Stream.concat(Stream.of(script), Stream.of(arguments)).toArray());
        command.environment().remove("JAVA_HOME");
        command.environment().put("PATH", place.resolve("path").toString());
        command.environment().put("XDG_CACHE_HOME", place.resolve("cache").toString());
        return command;
    }

    @Override
    ProcessBuilder vitrine(Object... arguments) {
        return display.on(withoutJava(home.resolve("bin/vitrine"), arguments));
    }

    @Override
    String[] diagnosis() {
        return new String[] {"home +\\Q" + home.resolve("runtime")};
    }

    @Test
    void thePlainDistributionFindsNoJavaThere() throws Exception {
        assertThat(Program.run(withoutJava(Checkout.DISTRIBUTION.resolve("bin/vitrine"), "--version"))
                        .err())
                .contains("there is no java on the PATH");
    }

    @Test
    void theRuntimeStandsAloneTrustsTheWebAndStartsFromAnArchiveOfClasses() throws Exception {
        try (Stream<Path> files = Files.walk(home)) {
            for (Path link : files.filter(Files::isSymbolicLink).toList()) {
                assertThat(link.toRealPath()).startsWith(home);
            }
        }
        File authorities = home.resolve("runtime/lib/security/cacerts").toFile();
        assertThat(KeyStore.getInstance(authorities, "changeit".toCharArray()).size())
                .isGreaterThan(50);

        ProcessBuilder command = vitrine("--version");
        Program.run(command).ok();
        command.environment().put("VITRINE_OPTS", "-Xlog:class+load:file=classes.log");
        Program.run(command).ok();
        assertThat(folder.resolve("classes.log")).content().contains("launcher.Main source: shared objects file");
    }

    @Test
    void theDebCanBeInstalledAndHasWhatTheDesktopNeeds() throws Exception {
        Path deb = Checkout.only(INSTALLERS, "*.deb");
        assertThat(Program.run(Program.command(folder, "apt-get", "--simulate", "install", deb))
                        .out())
                .contains("Inst vitrine");
        Program.run(Program.command(folder, "dpkg-deb", "--extract", deb, "root"))
                .ok();

        assertThat(Stream.of(
                        "applications/vitrine.desktop",
                        "mime/packages/vitrine.xml",
                        "thumbnailers/vitrine.thumbnailer",
                        "icons/hicolor/scalable/apps/vitrine.svg",
                        "man/man1/vitrine.1"))
                .allSatisfy(file ->
                        assertThat(folder.resolve("root/usr/share/" + file)).isNotEmptyFile());
        Program.run(withoutJava(
                        folder.resolve("root/usr/bin/vitrine"),
                        Checkout.model("blocks.obj"),
                        "--resolution=240,160",
                        "--output=a.png"))
                .ok();
        Pictures.assertMatchesReference(folder.resolve("a.png"), "default");
    }
}
