package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.UnknownFormatException;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;
import org.vitrine.loader.Loader;

/** What Jazzer runs, for the parser of the suffix that it is given; {@code mtl} and {@code model} are inner files. */
public final class FuzzTarget {
    private static final Loader LOADER = Formats.newLoader();

    /** Side files must be in a folder that is not there, so that no input can read the disk. */
    private static final String NOWHERE = "target/nowhere/";

    private static String suffix = "";

    static {
        LOADER.sceneFormats().remove("org.vitrine.formats.assimp.AssimpFormat");
    }

    private FuzzTarget() {}

    /** Writes the samples as seeds. */
    public static void fuzzerInitialize(String[] args) throws IOException {
        suffix = args[0];
        Map<String, byte[]> seeds = Samples.all();
        seeds.put("a.mtl", Samples.ofCase("obj-map-kd-options/lawn.mtl"));
        seeds.put("a.model", Formats.utf8(Samples.colouredModel("pid='5' p1='0'")));
        Path folder = Files.createDirectories(Path.of("target/fuzz", suffix));
        for (Map.Entry<String, byte[]> seed : seeds.entrySet()) {
            if (seed.getKey().endsWith("." + suffix)) {
                Files.write(folder.resolve(seed.getKey()), seed.getValue());
            }
        }
    }

    /** Fails on anything but a scene or a reasoned refusal. */
    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        switch (suffix) {
            case "model" -> readOrRefuse("a.3mf", Samples.zip(Map.of("a.model", bytes)));
            case "mtl" ->
                readOrRefuse(
                        "a.zip",
                        Samples.zip(Map.of(
                                "a.mtl", bytes, "a.obj", Formats.utf8("mtllib a.mtl\nusemtl lawn\n" + Samples.OBJ))));
            default -> readOrRefuse("a." + suffix, bytes);
        }
    }

    /** Loads a file and uses the scene as a viewer would. A parser's own crash comes out as a plain IOException. */
    static Optional<Scene> readOrRefuse(String name, byte[] bytes) throws IOException {
        try {
            Scene scene = LOADER.load(
                    new ByteArrayInputStream(bytes),
                    NOWHERE + name,
                    LoadOptions.defaults().withConfined(true));
            SceneFacts.of(scene);
            scene.clips().forEach(clip -> clip.pose(clip.durationSeconds() / 2));
            scene.bounds();
            scene.clips().forEach(Clip::reset);
            assertThat(scene.warnings()).noneMatch(warning -> warning.startsWith("the format "));
            return Optional.of(scene);
        } catch (MalformedSceneException | UnknownFormatException e) {
            assertThat(e.getMessage()).contains(name).doesNotContainPattern("\\p{Cntrl}");
            return Optional.empty();
        }
    }
}
