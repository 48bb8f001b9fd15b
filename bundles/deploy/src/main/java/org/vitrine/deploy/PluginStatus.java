package org.vitrine.deploy;

import java.util.List;

/**
 * How one plugin bundle is doing.
 *
 * @param name the symbolic name, or the file's name for a jar that is not installed
 * @param version the bundle's version, or empty
 * @param bundleId the framework's number for it, or -1 for a jar that is not installed
 * @param state the bundle's state as Felix lists it, such as {@code Active}, or {@code Refused}
 * @param builtIn whether it came with Vitrine
 * @param provides what it offers now, such as {@code effect toon}
 * @param problems why it does not work, or not wholly; empty if it does
 */
public record PluginStatus(
        String name,
        String version,
        long bundleId,
        String state,
        boolean builtIn,
        List<String> provides,
        List<String> problems) {
    public PluginStatus {
        provides = List.copyOf(provides);
        problems = List.copyOf(problems);
    }
}
