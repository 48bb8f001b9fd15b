package org.vitrine.launcher.packager;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A Java runtime with no development tools, debugging data or translations. */
final class TrimmedRuntime {
    /** All of Java SE, since a plugin may import any of it, and what Vitrine and TLS need besides. */
    private static final List<String> MODULES = List.of(
            "java.se",
            "jdk.charsets",
            "jdk.crypto.ec",
            "jdk.crypto.mscapi",
            "jdk.httpserver",
            "jdk.management",
            "jdk.net",
            "jdk.unsupported",
            "jdk.zipfs");

    private TrimmedRuntime() {}

    /** Keeps the {@code java} command, which the scripts and Assimp's process start. */
    static void link(Tools tools, Path runtime) throws IOException {
        ModuleFinder jdk = ModuleFinder.ofSystem();
        String modules =
                MODULES.stream().filter(name -> jdk.find(name).isPresent()).collect(Collectors.joining(","));
        Path folder = runtime.resolveSibling("");
        tools.run(
                folder,
                "jlink",
                List.of("--add-modules", modules, "--output", runtime),
                List.of("--strip-debug", "--no-header-files", "--no-man-pages"));
        // Vitrine's class-data archive builds on the runtime's own, which jlink leaves out.
        tools.run(folder, runtime.resolve("bin/java"), "-Xshare:dump");
    }
}
