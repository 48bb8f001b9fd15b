package org.vitrine.viewer.gl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.effect.Shader;

/** Copies each linked program, as the driver saw it, below the folder that {@code VITRINE_SHADER_DUMP} names. */
final class ShaderDump {
    private static final @Nullable String FOLDER = System.getenv("VITRINE_SHADER_DUMP");

    private ShaderDump() {}

    /** A program's folder is named after its text, so any number of processes can share one dump. */
    static void offer(String shader, Supplier<Map<Shader.Step, String>> program) {
        if (FOLDER == null || FOLDER.isEmpty()) {
            return;
        }
        Map<Shader.Step, String> sources = program.get();
        UUID digest = UUID.nameUUIDFromBytes(sources.toString().getBytes(StandardCharsets.UTF_8));
        Path folder = Path.of(FOLDER, shader.replaceAll("\\W+", "-") + "-" + digest);
        try {
            Files.createDirectories(folder);
            for (Map.Entry<Shader.Step, String> source : sources.entrySet()) {
                Files.writeString(folder.resolve("shader." + suffix(source.getKey())), source.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException("VITRINE_SHADER_DUMP: cannot write to " + folder, e);
        }
    }

    private static String suffix(Shader.Step step) {
        return switch (step) {
            case VERTEX -> "vert";
            case GEOMETRY -> "geom";
            case FRAGMENT -> "frag";
            case COMPUTE -> "comp";
        };
    }
}
