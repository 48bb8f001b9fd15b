package org.vitrine.formats.common.scene;

import java.util.Map;
import java.util.TreeMap;
import org.vitrine.api.format.SceneSource;

/** Counts what a reader leaves out, so that each kind of thing costs the user one warning. */
public final class Omissions {
    private final SceneSource source;
    private final Map<String, Integer> counts = new TreeMap<>();

    /** Starts a count whose warnings go to {@code source}. */
    public Omissions(SceneSource source) {
        this.source = source;
    }

    /** Notes one more of {@code things}, a plural such as "NURBS surfaces". */
    public void add(String things) {
        counts.merge(things, 1, Integer::sum);
    }

    /** Returns the kinds of things, in a list for a sentence; empty if nothing was left out. */
    public String kinds() {
        return String.join(", ", counts.keySet());
    }

    /** Gives the warnings. */
    public void report() {
        counts.forEach((things, count) -> source.warn(things + " are left out (" + count + ")"));
    }
}
