package org.vitrine.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.api.format.FormatInfo;

class FolderTest {
    private static final List<FormatInfo> FORMATS = List.of(
            new FormatInfo("obj", "Wavefront OBJ", List.of("obj"), "a"),
            new FormatInfo("gltf", "", List.of("gltf", "glb"), "b"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "a.obj, 1, c.GLB",
        "a.obj, -1, e.obj.gz",
        "e.obj.gz, 1, a.obj",
        "b-deleted.obj, 1, c.GLB",
        "b-deleted.obj, -1, a.obj",
        "'', 1, a.obj"
    })
    void stepsGoRoundTheModelsAndPassOverTheRest(String from, int places, String to) throws IOException {
        for (String name : List.of(".hidden.obj", "a.mtl", "a.obj", "c.GLB", "e.obj.gz")) {
            Files.createFile(folder.resolve(name));
        }
        Files.createDirectory(folder.resolve("d.obj"));

        assertThat(Folder.step(folder.resolve(from), places, FORMATS)).contains(folder.resolve(to));
    }

    @Test
    void aLoneModelHasNoNeighbour() throws IOException {
        assertThat(Folder.step(folder, 1, FORMATS)).isEmpty();
        assertThat(Folder.step(Files.createFile(folder.resolve("a.obj")), 1, FORMATS))
                .isEmpty();
    }

    @Test
    void theDialogOffersTheFormatsThatAreInstalled() {
        assertThat(FileDialog.filters(FORMATS))
                .containsEntry("All models", "obj,gltf,glb,gz,zip")
                .containsEntry("Wavefront OBJ", "obj")
                .containsEntry("gltf", "gltf,glb");
    }
}
