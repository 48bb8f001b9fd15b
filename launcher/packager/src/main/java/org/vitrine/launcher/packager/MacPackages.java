package org.vitrine.launcher.packager;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A disk image with {@code Vitrine.app}. */
record MacPackages(Release release, Tools tools) {
    void make() throws IOException {
        Application application = new Application(release, tools);
        Path image = release.work().resolve("Vitrine.app");
        application.makeImage(
                image.resolve("Contents/app"),
                "vitrine.icns",
                List.of("--java-options", "-XstartOnFirstThread", "--mac-package-identifier", "org.vitrine"));
        declareDocuments(image.resolve("Contents/Info.plist"));
        // Those changes broke the signature, and Apple's processors run nothing without one. This one names nobody.
        tools.run(release.work(), "codesign", "--force", "--deep", "--sign", "-", image);
        application.makeInstaller(image, "dmg", List.of());
    }

    /** jpackage takes file associations only when it makes the application and its installer in one step. */
    private void declareDocuments(Path propertyList) throws IOException {
        String types = FileType.of(release.distribution()).stream()
                .map(MacPackages::documentType)
                .collect(Collectors.joining("", "<key>CFBundleDocumentTypes</key>\n<array>\n", "</array>\n"));
        StringBuilder text = new StringBuilder(Files.readString(propertyList));
        Files.writeString(propertyList, text.insert(text.lastIndexOf("</dict>"), types));
    }

    private static String documentType(FileType type) {
        return """
                <dict>
                  <key>CFBundleTypeName</key><string>%s</string>
                  <key>CFBundleTypeRole</key><string>Viewer</string>
                  <key>CFBundleTypeExtensions</key><array><string>%s</string></array>
                </dict>
                """.formatted(
                        type.description().replace("&", "&amp;").replace("<", "&lt;"),
                        String.join("</string><string>", type.suffixes()));
    }
}
