package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;

class SideFilesTest {
    @TempDir
    Path root;

    private Scene load(String file, byte[] reference, boolean confined) throws IOException {
        Path model = Files.createDirectories(root.resolve("model"));
        Files.createDirectories(model.resolve(file).getParent());
        Files.write(model.resolve(file), Samples.picture("png"));
        Files.writeString(model.resolve("a.mtl"), "newmtl m\nmap_Kd ");
        Files.write(model.resolve("a.mtl"), reference, StandardOpenOption.APPEND);
        return Formats.LOADER.load(
                Files.writeString(model.resolve("a.obj"), "mtllib a.mtl\nusemtl m\n" + Samples.OBJ),
                LoadOptions.defaults().withConfined(confined));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            maps/old brick.png | "maps/old brick.png"                    | UTF-8
            maps/old brick.png | .\\MAPS\\\\Old Brick.PNG                | UTF-8
            maps/old brick.png | maps/old%20brick.png                    | UTF-8
            100%+#1.png        | 100%+#1.png                             | UTF-8
            maps/brick.png     | C:\\Users\\kim\\maps\\brick.png         | UTF-8
            brick.png          | file:///home/kim/project/brick.png      | UTF-8
            brick.png          | \\\\studio\\share\\brick.png            | UTF-8
            Textures/brick.png | brick.png                               | UTF-8
            ../shared/wall.png | ../shared/wall.png                      | UTF-8
            Tu\u0308r.png      | T\u00FCr.png                            | UTF-8
            \u20AC.png         | \u20AC.png                              | windows-1252
            \u0434\u043E\u043C.png | \u0434\u043E\u043C.png              | windows-1251
            \u6728\u76EE.png   | \u6728\u76EE.png                        | windows-31j
            """)
    void isFoundHoweverItIsNamed(String file, String reference, String charset) throws IOException {
        Scene scene = load(file, reference.getBytes(charset), false);
        assertThat(scene.warnings()).isEmpty();
        assertThat(Looks.hue(scene)).isEqualTo("red");
    }

    @Test
    void aMissingOneIsAWarningThatIsSafeToPrint() throws IOException {
        Scene scene = load("other.png", Formats.utf8("br\u001B[2Jick.png"), false);
        assertThat(scene.warnings()).containsExactly("texture left out: br\\x1b[2Jick.png was not found");
        assertThat(SceneFacts.of(scene).triangles()).isEqualTo(2);
    }

    @Test
    void confinementHoldsAgainstParentsAbsolutePathsAndLinks() throws IOException {
        Files.createSymbolicLink(
                Files.createDirectories(root.resolve("model")).resolve("link.png"), root.resolve("private.png"));
        for (String reference : List.of(
                "../private.png",
                "%2E%2E/private.png",
                root.resolve("private.png").toString(),
                "link.png")) {
            assertThat(Looks.hue(load("../private.png", Formats.utf8(reference), false)))
                    .isEqualTo("red");
            Scene confined = load("../private.png", Formats.utf8(reference), true);
            assertThat(Looks.hue(confined)).isEqualTo("grey");
            assertThat(confined.warnings()).hasSize(1);
        }
        assertThat(Looks.hue(load("maps/own.png", Formats.utf8("maps/own.png"), true)))
                .isEqualTo("red");
    }

    @Test
    void aConfinedModelCannotTellWhatExistsOutside() throws IOException {
        for (String reference : List.of("../x.png", "%2E%2E/x.png", "x.png")) {
            List<String> absent = load("own.png", Formats.utf8(reference), true).warnings();
            assertThat(load(reference.length() > 5 ? "../x.png" : "../textures/x.png", Formats.utf8(reference), true)
                            .warnings())
                    .isEqualTo(absent);
            Files.deleteIfExists(root.resolve("x.png"));
        }
    }
}
