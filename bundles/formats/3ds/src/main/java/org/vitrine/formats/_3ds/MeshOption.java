package org.vitrine.formats._3ds;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vitrine.api.format.SceneSource;

/** The load options, given for the whole model or as {@code Mesh=Option}. */
enum MeshOption {
    /** Smooths across all edges, whatever the smoothing groups say. */
    FORCE_SMOOTH("ForceSmooth"),
    /** Smooths across none. */
    FORCE_FACETED("ForceFaceted"),
    /** Joins faces by the file's vertex indices rather than by position. */
    NATIVE_INDICES("NativeIndices"),
    /** Turns faces round that oppose their neighbours. */
    CORRECT_NORMALS("CorrectNormals"),
    /** Does not smooth across about 90 degrees or more. */
    CORRECT_ACUTE("CorrectAcute");

    private static final Pattern ENTRY =
            Pattern.compile("(?:(?:\"(?<quoted>[^\"]*)\"|(?<plain>[^\\s,=]+))=)?(?<option>[^\\s,]+)");

    private final String word;

    MeshOption(String word) {
        this.word = word;
    }

    /** Returns the options by mesh name; those for the whole model are under the empty name. */
    static Map<String, Set<MeshOption>> parse(SceneSource source) {
        Map<String, Set<MeshOption>> options = new LinkedHashMap<>();
        Matcher entry = ENTRY.matcher(source.options().formatOptions());
        while (entry.find()) {
            String mesh = Objects.requireNonNullElse(
                    entry.group("quoted"), Objects.requireNonNullElse(entry.group("plain"), ""));
            String word = entry.group("option");
            Optional<MeshOption> option = Arrays.stream(values())
                    .filter(candidate -> candidate.word.equalsIgnoreCase(word))
                    .findFirst();
            if (option.isPresent()) {
                options.computeIfAbsent(mesh, unused -> EnumSet.noneOf(MeshOption.class))
                        .add(option.get());
            } else {
                source.warn("'" + word + "' is no option of 3DS, so it is ignored; they are "
                        + Arrays.stream(values()).map(known -> known.word).collect(Collectors.joining(", ")));
            }
        }
        return options;
    }

    /** Returns what applies to one mesh. Its own choice of smooth or faceted overrides the model's. */
    static Set<MeshOption> of(String mesh, Map<String, Set<MeshOption>> all) {
        Set<MeshOption> own = all.getOrDefault(mesh, Set.of());
        Set<MeshOption> options = EnumSet.noneOf(MeshOption.class);
        options.addAll(all.getOrDefault("", Set.of()));
        if (own.contains(FORCE_SMOOTH)) {
            options.remove(FORCE_FACETED);
        }
        options.addAll(own);
        return options;
    }
}
