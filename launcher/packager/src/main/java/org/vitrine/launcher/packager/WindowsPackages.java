package org.vitrine.launcher.packager;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A zip with {@code Vitrine.exe}, and an installer that also associates it with files. */
record WindowsPackages(Release release, Tools tools) {
    /** Makes a new version replace the installed one. It must never change. */
    private static final String UPGRADE_CODE = "6f1c0b52-8d3e-4a57-9b64-2c7e5a90d1f3";

    void make() throws IOException {
        Application application = new Application(release, tools);
        Path image = release.work().resolve("Vitrine");
        application.makeImage(image.resolve("app"), "vitrine.ico", List.of());
        tools.run(release.work(), "jar", "--create", "--no-manifest", "--file", release.result(".zip"), "Vitrine");
        if (tools.has("candle") || tools.has("wix") || System.getenv("WIX") != null) {
            application.makeInstaller(image, "msi", installerOptions());
        } else {
            System.err.println("No .msi was made: that needs the WiX Toolset.");
        }
    }

    private List<Object> installerOptions() throws IOException {
        List<Object> options =
                new ArrayList<>(List.of("--win-menu", "--win-menu-group", "Vitrine", "--win-per-user-install"));
        // The usual folder of such an installation is the one with the user's history, and uninstalling empties it.
        options.addAll(List.of("--install-dir", "Programs\\Vitrine", "--win-upgrade-uuid", UPGRADE_CODE));
        for (FileType type : FileType.of(release.distribution())) {
            Path properties = Files.writeString(
                    release.work().resolve(type.suffixes().get(0) + ".properties"),
                    "extension=%s\nmime-type=%s\ndescription=%s\n"
                            .formatted(String.join(",", type.suffixes()), type.mimeType(), type.description()));
            options.addAll(List.of("--file-associations", properties));
        }
        return options;
    }
}
