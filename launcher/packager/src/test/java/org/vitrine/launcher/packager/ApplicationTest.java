package org.vitrine.launcher.packager;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** The steps for macOS and Windows, with a stand-in that leaves the files that jpackage's manual promises. */
class ApplicationTest implements Tools {
    private final List<String> steps = new ArrayList<>();
    private final List<String> words = new ArrayList<>();

    @TempDir
    Path folder;

    @Override
    public boolean has(String program) {
        return true;
    }

    @Override
    public String run(Path work, Object... given) throws IOException {
        List<String> command = Stream.of(given)
                .flatMap(word -> word instanceof List<?> several ? several.stream() : Stream.of(word))
                .map(Object::toString)
                .toList();
        String step = command.get(0).equals("jpackage") ? command.get(command.indexOf("--type") + 1) : command.get(0);
        steps.add(step);
        words.addAll(command);
        switch (step) {
            case "app-image" -> {
                assertThat(Path.of(command.get(command.indexOf("--icon") + 1))).isNotEmptyFile();
                assertThat(Path.of(command.get(command.indexOf("--input") + 1), "bundles"))
                        .doesNotExist();
                Files.writeString(
                        Files.createDirectories(work.resolve("Vitrine.app/Contents"))
                                .resolve("Info.plist"),
                        "<plist><dict><key>Inner</key><dict></dict></dict></plist>");
            }
            case "dmg", "msi" -> Files.createFile(work.resolve("Vitrine-1.2.0." + step));
            default -> {}
        }
        return "";
    }

    private Release release(String system, String processor) throws IOException {
        Path distribution = folder.resolve("distribution");
        Folders.copy(Path.of("../src/main/dist"), distribution);
        Files.createFile(Files.createDirectory(distribution.resolve("bundles")).resolve("a.jar"));
        return new Release(
                "1.2.0-SNAPSHOT",
                Host.of(system, processor),
                distribution,
                folder.resolve("runtime"),
                Path.of("src/main/icons").toAbsolutePath(),
                folder,
                folder);
    }

    @Test
    void theMacApplicationDeclaresItsDocumentsAndIsSignedBeforeItIsWrapped() throws Exception {
        new MacPackages(release("Mac OS X", "aarch64"), this).make();

        assertThat(steps).containsExactly("app-image", "codesign", "dmg");
        assertThat(words).containsSequence("--java-options", "-XstartOnFirstThread");
        assertThat(folder.resolve("Vitrine.app/Contents/app/bundles/a.jar")).exists();
        assertThat(folder.resolve("vitrine-1.2.0-SNAPSHOT-macos-arm64.dmg")).exists();
        Document properties = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("Vitrine.app/Contents/Info.plist").toFile());
        assertThat(XPathFactory.newInstance()
                        .newXPath()
                        .evaluate(
                                "/plist/dict/key[.='CFBundleDocumentTypes']/following-sibling::array"
                                        + "/dict[array/string='stl']/string[1]",
                                properties))
                .isEqualTo("STL model");
    }

    @Test
    void theWindowsInstallerAssociatesEachType() throws IOException {
        new WindowsPackages(release("Windows 11", "amd64"), this).make();

        Path glb = folder.resolve("glb.properties");
        assertThat(steps).containsExactly("app-image", "jar", "msi");
        assertThat(words).containsSequence("--file-associations", glb.toString());
        assertThat(glb).content().contains("extension=glb", "mime-type=model/gltf-binary");
        assertThat(folder.resolve("vitrine-1.2.0-SNAPSHOT-windows-x64.msi")).exists();
    }
}
