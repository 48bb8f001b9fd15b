package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What was written against a release keeps working. Each folder of {@code src/test/releases} lists what one offered,
 * and is never edited. {@code .ci/releases} builds them, for the tests that need their jars.
 */
class ReleasesTest {
    private static final Path RELEASES = Checkout.ROOT.resolve("itests/src/test/releases");
    private static final String BLOCKS = Checkout.model("blocks.obj");

    @TempDir
    Path folder;

    static List<String> releases() {
        return Stream.of(RELEASES.toFile().list()).sorted().toList();
    }

    private static List<String> frozen(String release, String list) throws IOException {
        List<String> lines = Files.readAllLines(RELEASES.resolve(release).resolve(list + ".txt"));
        assertThat(lines).isNotEmpty();
        return lines;
    }

    private static Path built(String release) {
        String builds = System.getProperty("vitrine.releases", "");
        Checkout.require(!builds.isEmpty(), "-Dvitrine.releases names no folder that .ci/releases has filled");
        return Path.of(builds, release);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsFlagsAreStillThere(String release) throws Exception {
        String help = Program.run(folder, "--help").ok();
        for (String flag : frozen(release, "flags")) {
            assertThat(help).containsPattern("(?m)^ +(-\\w, )?" + Pattern.quote(flag) + "(,|\\s|$)");
        }
    }

    /** Options keep their defaults, actions their keys, formats their suffixes and commands their parameters. */
    @ParameterizedTest
    @MethodSource("releases")
    void whatItsShellListedIsStillListed(String release) throws Exception {
        try (Program shell = new Program(Program.vitrine(folder, "--headless", "--shell"))) {
            for (String list : List.of("options", "actions", "effects", "stereos", "navigations", "writers")) {
                List<String> now = shell.ask(list)
                        .lines()
                        .map(line -> line.replaceAll(" +", " ") + " ")
                        .toList();
                for (String line : frozen(release, list)) {
                    assertThat(now).as(line).anyMatch(present -> present.startsWith(line + " "));
                }
            }
            assertThat(shell.ask("help").lines().map(line -> line.replaceFirst("  .*", "")))
                    .containsAll(frozen(release, "commands"));
            List<String> formats = List.of(shell.ask("formats").split("\\s+", -1));
            frozen(release, "formats").forEach(format -> assertThat(formats).contains(format.split(" ", -1)));
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsJsonMembersAreStillWritten(String release) throws Exception {
        String json = Program.run(
                                folder,
                                "--json",
                                "--info",
                                BLOCKS,
                                "absent.obj",
                                "--export={model}.stl",
                                "-o",
                                "{model}{frame}.png",
                                "--frames=1")
                        .out()
                + Program.run(folder, "--json", BLOCKS, "--export=blocks.stl", "--skip-up-to-date")
                        .out();
        frozen(release, "json").forEach(member -> assertThat(json).contains('"' + member + "\":"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsShaderIncludesKeepTheirNames(String release) throws IOException {
        for (String line : frozen(release, "glsl")) {
            List<String> names = List.of(line.split(" ", -1));
            assertThat(List.of(include(names.get(0)).split("\\W+", -1)))
                    .as(names.get(0))
                    .containsAll(names.subList(1, names.size()));
        }
    }

    private static String include(String name) throws IOException {
        String text = Files.readString(Checkout.ROOT
                .resolve("bundles/viewer/src/main/resources/vitrine")
                .resolve(name));
        StringBuilder whole = new StringBuilder(text);
        for (Matcher other = Pattern.compile("#include <vitrine/(.*)>").matcher(text); other.find(); ) {
            whole.append(include(other.group(1)));
        }
        return whole.toString();
    }

    /** bnd compares the packages. None may break its users, and each must carry the version that its change asks for. */
    @ParameterizedTest
    @MethodSource("releases")
    void itsExportedPackagesOnlyGrow(String release) throws Exception {
        List<String> faults = new ArrayList<>();
        try (Processor reporter = new Processor();
                Jar before = exports(built(release).resolve("launcher/target/vitrine"));
                Jar now = exports(Checkout.DISTRIBUTION)) {
            Set<Baseline.Info> packages = new Baseline(reporter, new DiffPluginImpl()).baseline(now, before, null);
            assertThat(packages)
                    .extracting(info -> info.packageName)
                    .contains("org.vitrine.api.scene", "org.vitrine.shell", "org.vitrine.launcher");
            for (Baseline.Info info : packages) {
                Delta delta = info.packageDiff.getDelta();
                if (delta == Delta.MAJOR || delta == Delta.REMOVED) {
                    faults.add(breaks(info.packageDiff));
                } else if (info.mismatch && !info.packageName.equals("org.vitrine.launcher")) {
                    faults.add(info.packageName + " needs @Version(\"" + info.suggestedVersion + "\")");
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    private static String breaks(Diff diff) {
        return diff.getChildren().stream()
                .filter(child -> diff.getDelta() == Delta.MAJOR
                        && List.of(Delta.MAJOR, Delta.REMOVED, Delta.ADDED).contains(child.getDelta()))
                .map(ReleasesTest::breaks)
                .collect(Collectors.joining(", ", diff.getDelta() + " " + diff.getName() + " {", "}"));
    }

    /** Gathers all that a distribution promises in one jar: its bundles' own exports, and the class that embeds it. */
    private static Jar exports(Path distribution) throws Exception {
        Jar all = new Jar("exports");
        Parameters exported = new Parameters("org.vitrine.launcher;version=1.0.0");
        try (Stream<Path> files = Files.walk(distribution)) {
            for (Path file : files.filter(path -> path.getFileName().toString().matches("org\\.vitrine\\..*\\.jar"))
                    .toList()) {
                Jar jar = new Jar(file.toString(), Files.newInputStream(file));
                Domain.domain(jar.getManifest()).getExportPackage().forEach((name, attributes) -> {
                    if (name.startsWith("org.vitrine.") && !attributes.containsKey("x-internal:")) {
                        exported.put(name, attributes);
                    }
                });
                jar.getResources().forEach((path, resource) -> {
                    if (path.startsWith("org/vitrine/")
                            && (!path.startsWith("org/vitrine/launcher/")
                                    || path.matches(".*/(Vitrine.class|junit/.*)"))) {
                        all.putResource(path, resource);
                    }
                });
            }
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
        manifest.getMainAttributes().putValue("Bundle-SymbolicName", "exports");
        manifest.getMainAttributes().putValue("Bundle-Version", "1.0.0");
        manifest.getMainAttributes().putValue("Export-Package", exported.toString());
        all.setManifest(manifest);
        return all;
    }

    @ParameterizedTest
    @MethodSource("releases")
    void thePluginsThatItBuiltStillRun(String release) throws Exception {
        Path examples = built(release).resolve("examples");
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        for (String name : List.of("format-heightmap", "effect-toon", "stereo-wiggle", "navigation-turntable")) {
            Files.copy(examples.resolve(name + "/target/" + name + ".jar"), plugins.resolve(name + ".jar"));
        }
        Program.run(
                        folder,
                        "--plugins",
                        plugins,
                        examples.resolve("format-heightmap/hills.pgm"),
                        "--effect=toon",
                        "--stereo=wiggle",
                        "--navigation=turntable",
                        "-o",
                        "a.png")
                .ok();
        assertThat(Pictures.coveredShare(Pictures.read(folder.resolve("a.png"))))
                .isGreaterThan(0.1);
    }
}
