package org.vitrine.api.effect;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The GLSL source of one program. Equal shaders share their compiled programs.
 *
 * <p>Leave out the vertex stage to get the standard one. Leave out {@code #version} to get 330 core, or 430 for compute.
 * {@code #include <vitrine/surface.glsl>} and its siblings come from the viewer. {@code IN_name} is defined where the mesh has the attribute {@code name}, and {@code HAS_name} where the parameter {@code name} is neither zero nor false; each combination that
 * the source mentions is compiled at first use. The effects guide lists the built-in uniforms.
 */
public final class Shader {
    /** A programmable stage, and the suffix of its file. */
    public enum Step {
        VERTEX("vert"),
        GEOMETRY("geom"),
        FRAGMENT("frag"),
        COMPUTE("comp");

        private final String suffix;

        Step(String suffix) {
            this.suffix = "." + suffix;
        }

        static Optional<Step> of(String file) {
            return Stream.of(values())
                    .filter(step -> file.endsWith(step.suffix))
                    .findFirst();
        }
    }

    private static final Pattern INCLUDE = Pattern.compile("^\\s*#\\s*include\\s*\"([^\"]+)\"", Pattern.MULTILINE);

    private final Map<Step, String> steps = new EnumMap<>(Step.class);
    private final Map<String, String> files;
    private final int hash;

    private Shader(Map<String, String> files) {
        this.files = Map.copyOf(files);
        for (String file : files.keySet()) {
            Step.of(file).ifPresent(step -> {
                if (steps.put(step, file) != null) {
                    throw new IllegalArgumentException(
                            "a shader has one " + step.suffix + " file, not " + files.keySet());
                }
            });
        }
        if (steps.containsKey(Step.COMPUTE) ? steps.size() > 1 : !steps.containsKey(Step.FRAGMENT)) {
            throw new IllegalArgumentException(
                    "a shader needs a .frag file, or a .comp file alone, not " + files.keySet());
        }
        hash = this.files.hashCode();
    }

    /** Makes a shader from texts by file name: .vert, .geom, .frag or .comp for stages, any other for includes. */
    public static Shader of(Map<String, String> files) {
        return new Shader(files);
    }

    public static Shader of(String name, String vertexSource, String fragmentSource) {
        return of(Map.of(name + ".vert", vertexSource, name + ".frag", fragmentSource));
    }

    /** Makes a shader with the standard vertex stage. */
    public static Shader fragment(String name, String source) {
        return of(Map.of(name + ".frag", source));
    }

    public static Shader compute(String name, String source) {
        return of(Map.of(name + ".comp", source));
    }

    /**
     * Reads stages, and all they {@code #include "so"}, from resources beside a class. It keeps no reference to the
     * class.
     *
     * @throws ShaderException if a resource is missing
     */
    public static Shader load(Class<?> beside, String... resources) {
        Map<String, String> files = new HashMap<>();
        Deque<String> pending = new ArrayDeque<>(List.of(resources));
        while (!pending.isEmpty()) {
            String file = pending.pop();
            if (!files.containsKey(file)) {
                String text = read(beside, file);
                files.put(file, text);
                for (Matcher include = INCLUDE.matcher(text); text.contains("include") && include.find(); ) {
                    pending.add(include.group(1));
                }
            }
        }
        return of(files);
    }

    private static String read(Class<?> beside, String file) {
        try (InputStream in = beside.getResourceAsStream(file)) {
            if (in == null) {
                throw new ShaderException("the shader file " + file + " is not beside " + beside.getName());
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the shader file " + file, e);
        }
    }

    /** Returns the file name of each stage. */
    public Map<Step, String> steps() {
        return Collections.unmodifiableMap(steps);
    }

    /** Returns every text by file name. */
    public Map<String, String> files() {
        return files;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Shader shader && hash == shader.hash && files.equals(shader.files));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return String.join(" + ", steps.values());
    }
}
