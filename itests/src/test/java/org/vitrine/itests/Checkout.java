package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where things are, and which tools this machine has. */
final class Checkout {
    static final Path ROOT = Path.of("").toAbsolutePath().getParent();
    static final Path DISTRIBUTION = ROOT.resolve("launcher/target/vitrine");
    static final Path MODELS = ROOT.resolve("itests/src/test/models");

    private Checkout() {}

    static String model(String name) {
        return MODELS.resolve(name).toString();
    }

    /** Returns the one file in a folder that matches a pattern. */
    static Path only(Path folder, String glob) throws IOException {
        try (var files = Files.newDirectoryStream(folder, glob)) {
            List<Path> found = new ArrayList<>();
            files.forEach(found::add);
            assertThat(found).as("%s in %s", glob, folder).hasSize(1);
            return found.get(0);
        }
    }

    static void requireTool(String tool) {
        require(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool))),
                tool + " is not installed");
    }

    /** Skips the test for the reason given; in CI, where nothing may be skipped, fails it. */
    static void require(boolean present, String reason) {
        if (Boolean.getBoolean("vitrine.skipNothing")) {
            assertThat(present).as(reason).isTrue();
        } else if (!present) {
            System.err.println("Skipping a test: " + reason);
        }
        assumeTrue(present, reason);
    }
}
