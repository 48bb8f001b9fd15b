package org.vitrine.formats.usd;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The prims that layers move to another path, in the paths of the stage. */
final class Relocations {
    private final Map<String, String> targets = new HashMap<>();
    private final Map<String, Map<String, String>> sourcesByParent = new HashMap<>();

    /** Takes in what a stack of layers moves below one of its prims. */
    void add(List<Layers.Layer> stack, String below, UnaryOperator<String> toStage) {
        for (Layers.Layer layer : stack) {
            if (layer.root().fields.get("layerRelocates") instanceof Map<?, ?> moves) {
                moves.forEach((source, target) -> {
                    if (source instanceof String from
                            && from.startsWith(below + "/")
                            && target instanceof Spec.Target to) {
                        add(toStage.apply(from), toStage.apply(to.path()));
                    }
                });
            }
        }
    }

    /** An empty target takes the prim away. */
    private void add(String source, String target) {
        int slash = target.lastIndexOf('/');
        if (targets.putIfAbsent(source, target) == null && slash >= 0) {
            sourcesByParent
                    .computeIfAbsent(target.substring(0, slash), unused -> new LinkedHashMap<>())
                    .put(target.substring(slash + 1), source);
        }
    }

    boolean isSource(String path) {
        return targets.containsKey(path);
    }

    /** Returns where the children that have been moved to a prim come from, by their names. */
    Map<String, String> arrivals(String parent) {
        return sourcesByParent.getOrDefault(parent, Map.of());
    }

    /** Returns the path that a prim or a property has after the moves. */
    String apply(String path) {
        String moved = path;
        // A cycle of moves ends when each has had its turn.
        for (int left = targets.size(), end = 1; left > 0 && end <= moved.length(); end++) {
            boolean step = end == moved.length() || moved.charAt(end) == '/' || moved.charAt(end) == '.';
            String target = step ? targets.get(moved.substring(0, end)) : null;
            if (target != null && !target.isEmpty()) {
                moved = target + moved.substring(end);
                end = target.length() - 1;
                left--;
            }
        }
        return moved;
    }
}
