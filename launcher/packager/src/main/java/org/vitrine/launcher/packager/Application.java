package org.vitrine.launcher.packager;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** jpackage's steps that Windows and macOS share. */
record Application(Release release, Tools tools) {
    private static final String JAVA_OPTIONS = "-XX:+UseSerialGC -XX:MaxRAMPercentage=75 -XX:-UsePerfData"
            + " -Djava.awt.headless=true -Dsun.misc.unsafe.memory.access=allow --enable-native-access=ALL-UNNAMED";

    /**
     * Makes the application's folder, in the work folder.
     *
     * @param inside where jpackage puts the distribution on this system
     */
    void makeImage(Path inside, String icon, List<String> more) throws IOException {
        // jpackage puts every jar of its input on the class path, so the bundles join afterwards.
        Path input = release.work().resolve("input");
        Folders.copy(release.distribution().resolve("lib"), input.resolve("lib"));
        jpackage(
                "app-image",
                List.of("--input", input, "--main-jar", Path.of("lib", "org.vitrine.launcher.jar")),
                List.of("--runtime-image", release.runtime()),
                List.of("--icon", release.icons().resolve(icon), "--java-options", JAVA_OPTIONS),
                more);
        Folders.copy(release.distribution(), inside);
        Folders.delete(inside.resolve("share"));
    }

    /** Wraps the application's folder in an installer or a disk image. */
    void makeInstaller(Path image, String type, List<?> more) throws IOException {
        jpackage(type, List.of("--app-image", image), more);
        Files.move(
                release.work().resolve("Vitrine-" + release.versionNumbers() + "." + type), release.result("." + type));
    }

    private void jpackage(String type, List<?>... options) throws IOException {
        tools.run(
                release.work(),
                List.of("jpackage", "--type", type, "--dest", release.work()),
                List.of("--name", "Vitrine", "--app-version", release.versionNumbers()),
                List.of("--vendor", "Vitrine", "--description", Release.DESCRIPTION),
                Stream.of(options).flatMap(List::stream).toList());
    }
}
