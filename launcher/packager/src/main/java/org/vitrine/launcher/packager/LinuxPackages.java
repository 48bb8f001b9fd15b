package org.vitrine.launcher.packager;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** An archive that runs where it is unpacked, and a Debian package. */
record LinuxPackages(Release release, Tools tools) {
    /** Java's own windows, fonts and sound, whose system libraries Vitrine can do without. */
    private static final String UNUSED_LIBRARIES = "lib(awt_xawt|jawt|splashscreen|fontmanager|jsound)\\.so";

    void make() throws IOException {
        Path home = release.work().resolve("vitrine-" + release.version());
        Files.move(release.distribution(), home);
        Files.move(release.runtime(), home.resolve("runtime"));
        tools.run(home, "chmod", "-R", "u+w,go-w,a+rX", ".");
        tools.run(
                release.work(), "tar", "--owner=0", "--group=0", "-czf", release.result(".tar.gz"), home.getFileName());
        if (tools.has("dpkg-shlibdeps")) {
            makeDeb(home);
        } else {
            System.err.println("No .deb was made: that needs dpkg-dev.");
        }
    }

    /** jpackage would install under /opt, which GNOME's sandbox for thumbnailers does not see. */
    private void makeDeb(Path unpacked) throws IOException {
        Path root = release.work().resolve("debian/vitrine");
        Path home = Files.createDirectories(root.resolve("usr/lib")).resolve("vitrine");
        Files.move(unpacked, home);
        Files.move(home.resolve("share"), root.resolve("usr/share"));
        Files.createSymbolicLink(
                Files.createDirectory(root.resolve("usr/bin")).resolve("vitrine"),
                Path.of("../lib/vitrine/bin/vitrine"));
        Files.createSymbolicLink(
                Files.createDirectories(root.resolve("usr/share/doc/vitrine")).resolve("copyright"),
                Path.of("../../../lib/vitrine/LICENSE"));
        // Debian's zsh looks here for what packages add.
        Files.move(root.resolve("usr/share/zsh/site-functions"), root.resolve("usr/share/zsh/vendor-completions"));
        Path control = Files.createDirectory(root.resolve("DEBIAN")).resolve("control");
        Files.writeString(control, control(root, librariesOf(home.resolve("runtime"))));
        tools.run(root, "chmod", "-R", "go-w,a+rX", ".");
        tools.run(root, "dpkg-deb", "--root-owner-group", "-Zgzip", "-z6", "--build", root, release.result(".deb"));
    }

    /** Returns the packages that the runtime is linked against, which differ with the JDK. */
    private String librariesOf(Path runtime) throws IOException {
        // The tool wants to stand in a source package.
        Files.writeString(release.work().resolve("debian/control"), "Source: vitrine\n");
        List<Path> libraries = Folders.walk(runtime).stream()
                .filter(file -> file.toString().endsWith(".so"))
                .filter(file -> !file.getFileName().toString().matches(UNUSED_LIBRARIES))
                .toList();
        return tools.run(
                        release.work(),
                        List.of("dpkg-shlibdeps", "-O", "--warnings=0", "--ignore-missing-info"),
                        List.of("-l" + runtime.resolve("lib"), "-l" + runtime.resolve("lib/server")),
                        libraries)
                .replace("shlibs:Depends=", "")
                .strip();
    }

    private String control(Path root, String libraries) throws IOException {
        long bytes = Folders.walk(root).stream()
                .filter(file -> !Files.isSymbolicLink(file))
                .mapToLong(file -> file.toFile().length())
                .sum();
        return """
                Package: vitrine
                Version: %s
                Architecture: %s
                Maintainer: The Vitrine maintainers
                Installed-Size: %d
                Depends: %s, libegl1, libgl1
                Recommends: libgl1-mesa-dri, libgtk-3-0, libxcursor1, libxi6, libxinerama1, libxrandr2
                Section: graphics
                Priority: optional
                Description: %s
                 Shows models in a window, and makes pictures of them with no display.
                 It has its own Java runtime.
                """.formatted(
                        release.version().replace('-', '~'),
                        release.host().processor().equals("x64") ? "amd64" : "arm64",
                        bytes / 1024,
                        libraries,
                        Release.DESCRIPTION);
    }
}
