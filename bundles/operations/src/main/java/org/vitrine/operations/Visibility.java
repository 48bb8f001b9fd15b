package org.vitrine.operations;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.NodePath;

/** Hides and shows the parts of a scene. While it is on screen, call these on the render thread. */
public final class Visibility {
    private Visibility() {}

    public static void showAll(Node root) {
        show(root);
        root.descendants().forEach(Visibility::show);
    }

    /** Shows a node, and the nodes above it. */
    public static void show(NodePath path) {
        path.nodes().forEach(Visibility::show);
    }

    /** Hides everything beside these branches. */
    public static void isolate(List<NodePath> branches) {
        Set<Node> ends = branches.stream().map(NodePath::node).collect(Collectors.toSet());
        for (NodePath branch : branches) {
            branch.nodes().stream()
                    .takeWhile(above -> !ends.contains(above))
                    .flatMap(above -> above.children().stream())
                    .forEach(child -> child.set(Node.Flag.HIDDEN, true));
        }
        branches.forEach(Visibility::show);
    }

    private static void show(Node node) {
        if (node.is(Node.Flag.HIDDEN)) {
            node.set(Node.Flag.HIDDEN, false);
        }
    }
}
