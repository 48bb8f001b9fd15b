package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.UnknownFormatException;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;
import org.vitrine.loader.Loader;

/**
 * What Jazzer runs, for the parser of the suffix that it is given. A file that is only ever part of a model, such as a
 * material library or a picture, is packed with the rest of one.
 */
public final class FuzzTarget {
    private static final Loader LOADER = Formats.newLoader();
    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

    /** Side files must be in a folder that is not there, so that no input can read the disk. */
    private static final String NOWHERE = "target/nowhere/";

    private static final String TEXTURED_OBJ = "mtllib a.mtl\nusemtl lawn\n" + Samples.OBJ;

    /** How the loader tells of a format that crashed where the load could go on. */
    private static final Pattern CRASH = Pattern.compile("the format \\S+ (was skipped|of built-in failed)");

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
        seeds.put("a.json", Formats.utf8(Captured.SOG_META));
        seeds.put(
                "a.csv",
                Formats.utf8(
                        "Survey\nname,Northing,Easting,\"Height\"\n,m,m,m\nA,5403200.5,512300.1,310\nB,5403201,512302,311\n"));
        seeds.put(
                "a.config",
                Formats.utf8(
                        "<config><object id='7'><metadata key='extruder' value='1'/>"
                                + "<part id='7' subtype='modifier_part'/><volume firstid='0' lastid='0'><metadata key='volume_type' value='ModelPart'/></volume></object></config>"));
        for (String picture :
                List.of("bc1.dds", "bc7.dds", "lzw.tif", "tiled-16.tif", "float.tif", "piz.exr", "tiled-float.exr")) {
            seeds.put(picture, Samples.resource("pictures/" + picture));
        }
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
            case "config" ->
                readOrRefuse(
                        "a.3mf",
                        Samples.zip(Map.of(
                                "3D/3dmodel.model",
                                        Formats.utf8(Samples.model(
                                                "<object id='7'>" + Samples.TRIANGLE_MESH.formatted("paint_color='8'")
                                                        + "</object>",
                                                "<item objectid='7'/>")),
                                "Metadata/model_settings.config", bytes,
                                "Metadata/Slic3r_PE_model.config", bytes)));
            case "e57" -> readOrRefuse("a.e57", Captured.sealed(bytes.clone()));
            case "json" -> readOrRefuse("a.sog", Captured.sog(bytes));
            case "mtl" ->
                readOrRefuse("a.zip", Samples.zip(Map.of("a.mtl", bytes, "a.obj", Formats.utf8(TEXTURED_OBJ))));
            case "dds", "tif", "exr" ->
                readOrRefuse(
                        "a.zip",
                        Samples.zip(Map.of(
                                "a." + suffix,
                                bytes,
                                "a.mtl",
                                Formats.utf8("newmtl lawn\nmap_Kd a." + suffix + "\n"),
                                "a.obj",
                                Formats.utf8(TEXTURED_OBJ))));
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
            assertThat(scene.warnings())
                    .noneMatch(warning -> CRASH.matcher(warning).find());
            return Optional.of(scene);
        } catch (MalformedSceneException | UnknownFormatException e) {
            assertThat(e.getMessage()).contains(name).doesNotContainPattern(CONTROL);
            return Optional.empty();
        }
    }
}
