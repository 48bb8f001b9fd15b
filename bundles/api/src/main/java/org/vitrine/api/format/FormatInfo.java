package org.vitrine.api.format;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Describes an installed format or writer. It holds nothing of the plugin, so it may be kept.
 *
 * @param name what {@link LoadOptions#withFormat} takes
 * @param description a few words for people, from the {@code service.description} property
 * @param suffixes in lower case, without the dot
 * @param bundle the symbolic name of the bundle that provides it
 */
public record FormatInfo(String name, String description, List<String> suffixes, String bundle) {
    /** Copies the suffixes. */
    public FormatInfo {
        suffixes = List.copyOf(suffixes);
    }

    /** Returns a filter for a file dialog, such as {@code glTF 2.0 (*.gltf *.glb)}. */
    public String dialogFilter() {
        return suffixes.stream().map(suffix -> "*." + suffix).collect(Collectors.joining(" ", description + " (", ")"));
    }
}
