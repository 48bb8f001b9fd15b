package org.vitrine.viewer.gl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.effect.ShaderException;

/** One stage's source with its includes resolved, and the way back from a driver's line numbers to the files. */
final class Glsl {
    private static final Pattern INCLUDE = Pattern.compile("#\\s*include\\s*(?:\"([^\"]+)\"|<(vitrine/[^>]+)>).*");

    /** Mesa writes 0:12(3), NVIDIA 0(12), and AMD, Intel and Apple 0:12. */
    private static final Pattern PLACE =
            Pattern.compile("(?m)^(?:ERROR: |WARNING: )?0[:(](\\d+)\\)?(?:\\(\\d+\\))? ?:");

    private static final List<String> WRITING_CALLS = List.of("imageStore", "imageAtomic", "atomicCounter");
    private static final Pattern STORAGE_BLOCK = Pattern.compile("buffer(?<!\\wbuffer)\\s+\\w+\\s*\\{");

    private record Line(String file, int number) {}

    private final StringBuilder body = new StringBuilder();
    private final List<Line> lines = new ArrayList<>();
    private final Set<String> included = new HashSet<>();
    private String version;

    /** Expands a file of the shader or, where its name starts with "vitrine/", of the viewer's library. */
    Glsl(Shader shader, String file, String defaultVersion) {
        version = defaultVersion;
        expand(
                shader,
                file,
                file.startsWith("vitrine/") ? library(file) : shader.files().get(file),
                shader.toString());
    }

    private void expand(Shader shader, String file, @Nullable String text, String wantedBy) {
        if (text == null) {
            throw new ShaderException(wantedBy + ": there is no file " + file + " to include");
        }
        if (!included.add(file)) {
            return;
        }
        int number = 0;
        for (Iterator<String> all = text.lines().iterator(); all.hasNext(); ) {
            String line = all.next();
            number++;
            Matcher include = line.contains("include") ? INCLUDE.matcher(line.strip()) : null;
            if (include != null && include.matches()) {
                String own = include.group(1);
                String name = own != null ? own : include.group(2);
                expand(shader, name, own != null ? shader.files().get(own) : library(name), file + ":" + number);
            } else if (line.strip().startsWith("#version")) {
                version = line;
            } else {
                body.append(line).append('\n');
                lines.add(new Line(file, number));
            }
        }
    }

    private static @Nullable String library(String file) {
        try (InputStream in = Glsl.class.getResourceAsStream("/" + file)) {
            return in == null ? null : new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds each word that starts with {@code prefix} and stands in a preprocessor line. */
    void findSwitches(String prefix, Set<String> found) {
        for (int at = body.indexOf(prefix); at >= 0; at = body.indexOf(prefix, at + 1)) {
            int start = body.lastIndexOf("\n", at) + 1;
            int end = at;
            while (Character.isJavaIdentifierPart(body.charAt(end))) {
                end++;
            }
            String before = body.substring(start, at).stripLeading();
            if (before.startsWith("#") && !Character.isJavaIdentifierPart(body.charAt(at - 1))) {
                found.add(body.substring(at, end));
            }
        }
    }

    /** Tells whether the stage can write to images, counters or storage, which plain GLSL 3.30 cannot. */
    boolean writesMemory() {
        return (!version.contains("330") || body.indexOf("extension") >= 0)
                && (WRITING_CALLS.stream().anyMatch(call -> body.indexOf(call) >= 0)
                        || STORAGE_BLOCK.matcher(body).find());
    }

    String source(List<String> defines) {
        StringBuilder source = new StringBuilder(version).append('\n');
        for (String define : defines) {
            source.append("#define ").append(define).append(" 1\n");
        }
        return source.append(body).toString();
    }

    /** Returns a fragment stage that runs inside {@code vitrine/slice.glsl}. It has one line more before its own. */
    String slicedSource(List<String> defines) {
        return source(defines).replaceFirst("\n", "\n#define main vt_unsliced\n") + library("vitrine/slice.glsl");
    }

    /** Rewrites the places in a driver's log as file and line. */
    String explain(String log, int defineCount) {
        return PLACE.matcher(log.strip()).replaceAll(place -> {
            int index = Math.min(Integer.parseInt(place.group(1)) - 2 - defineCount, lines.size() - 1);
            return Matcher.quoteReplacement(
                    index < 0 ? "" : lines.get(index).file + ":" + lines.get(index).number + ":");
        });
    }
}
