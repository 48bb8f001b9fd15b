package org.vitrine.operations;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.NodePath;

/** Hides and shows the parts of a scene, one instance at a time. While it is on screen, call these on the render thread. */
public final class Visibility {
    private Visibility() {}

    /**
     * Returns the parts that a path names: all that match a wildcard, and otherwise each use of the first node of that name.
     *
     * @throws NoSuchElementException if there is none
     */
    public static List<NodePath> find(Node root, String path) {
        Optional<NodePath> exact = NodePath.find(root, path);
        List<NodePath> found = NodePath.findAll(root, path).stream()
                .filter(each -> exact.isEmpty() || each.node() == exact.get().node())
                .toList();
        return found.isEmpty() ? List.of(NodePath.require(root, path)) : found;
    }

    /** Shows a node, and the nodes above it. */
    public static void show(NodePath path) {
        Stream.iterate(path, Objects::nonNull, NodePath::parent).forEach(NodePath::show);
    }

    /** Hides everything beside these branches. */
    public static void isolate(List<NodePath> branches) {
        Set<NodePath> ends = new HashSet<>(branches);
        Set<NodePath> ways = branches.stream()
                .flatMap(branch -> Stream.iterate(branch, Objects::nonNull, NodePath::parent))
                .collect(Collectors.toSet());
        for (NodePath above : ways) {
            if (Stream.iterate(above, Objects::nonNull, NodePath::parent).noneMatch(ends::contains)) {
                above.node().children().stream()
                        .map(above::to)
                        .filter(child -> !ways.contains(child))
                        .forEach(NodePath::hide);
            }
        }
        ways.forEach(NodePath::show);
    }
}
