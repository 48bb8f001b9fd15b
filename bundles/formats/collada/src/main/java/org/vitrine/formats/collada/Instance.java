package org.vitrine.formats.collada;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.scene.Node;

/** One use of the visual scene or of a library node, with the scene node that each element below it became there. */
final class Instance {
    private final @Nullable Instance outer;
    private final Map<Element, Node> nodes = new LinkedHashMap<>();

    Instance(@Nullable Instance outer) {
        this.outer = outer;
    }

    /** Remembers a node here and, unless they know an earlier use of its element, in the instances around this one. */
    void put(Element element, Node node) {
        Instance at = this;
        while (at != null && at.nodes.putIfAbsent(element, node) == null) {
            at = at.outer;
        }
    }

    /**
     * Finds joints by sid, or else by id or name: first below the skeleton's roots, then anywhere, and each time in the
     * nearest instance.
     */
    Map<String, Node> joints(List<String> names, List<Element> roots) {
        List<Element> skeleton = new ArrayList<>(roots);
        for (int i = 0; i < skeleton.size(); i++) {
            skeleton.addAll(skeleton.get(i).children("node"));
        }
        Set<String> missing = new HashSet<>(names);
        Map<String, Node> found = new HashMap<>();
        for (boolean anywhere : new boolean[] {false, true}) {
            for (Instance at = this; at != null && !missing.isEmpty(); at = at.outer) {
                for (String attribute : List.of("sid", "id", "name")) {
                    for (Element element : anywhere ? at.nodes.keySet() : skeleton) {
                        Node node = at.nodes.get(element);
                        if (node != null && missing.remove(element.get(attribute))) {
                            found.put(element.get(attribute), node);
                        }
                    }
                }
            }
        }
        return found;
    }
}
