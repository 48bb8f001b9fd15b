package org.vitrine.api.scene;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Whole-tree operations of {@link Node}, with explicit stacks. */
final class Trees {
    private static final int DEEPEST_INDENT = 40;

    private Trees() {}

    /**
     * Tells whether {@code low} is at or below {@code high}. Searching down from one and up from the other in step ends
     * with the smaller side, so building a tree is cheap in either direction.
     */
    static boolean reaches(Node high, Node low) {
        if (high.children.isEmpty() || low.above().isEmpty()) {
            return high == low;
        }
        Deque<Node> down = new ArrayDeque<>(List.of(high));
        Deque<Node> up = new ArrayDeque<>(List.of(low));
        Set<Node> below = new HashSet<>(down);
        Set<Node> above = new HashSet<>(up);
        while (!down.isEmpty() && !up.isEmpty()) {
            down.pop().children.stream().filter(below::add).forEach(down::push);
            up.pop().above().stream().filter(above::add).forEach(up::push);
        }
        return below.contains(low) || above.contains(high);
    }

    static List<Node> descendants(Node root) {
        Set<Node> found = new LinkedHashSet<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            for (Node child : pending.remove().children) {
                if (found.add(child)) {
                    pending.add(child);
                }
            }
        }
        return List.copyOf(found);
    }

    static Node deepCopy(Node root) {
        return deepCopy(root, new LinkedHashMap<>());
    }

    /** Copies a tree, and notes the copy of each node in {@code copies}. */
    static Node deepCopy(Node root, Map<Node, Node> copies) {
        Node top = root.copyWithoutChildren();
        copies.put(root, top);
        descendants(root).forEach(node -> copies.put(node, node.copyWithoutChildren()));
        copies.forEach((node, copy) -> {
            for (Node child : node.children) {
                Node childCopy = Objects.requireNonNull(copies.get(child));
                copy.children.add(childCopy);
                childCopy.parents.add(copy);
            }
            copy.hiddenOn = node.hiddenOn.stream()
                    .map(end -> end.stream()
                            .map(step -> copies.getOrDefault(step, step))
                            .toList())
                    .toList();
            Skin skin = node.skin();
            if (skin != null) {
                List<Node> joints = skin.joints().stream()
                        .map(joint -> copies.getOrDefault(joint, joint))
                        .toList();
                copy.setSkin(new Skin(joints, skin.inverseBindMatrices()));
            }
        });
        return top;
    }

    static Node except(Node root, String... paths) {
        Node copy = deepCopy(root);
        for (NodePath path :
                Stream.of(paths).map(text -> NodePath.require(copy, text)).toList()) {
            NodePath parent = path.parent();
            if (parent == null) {
                throw new IllegalArgumentException("cannot remove " + root + " from itself");
            }
            parent.node().remove(path.node());
        }
        return copy;
    }

    static String dump(Node root) {
        record Line(NodePath path, int depth) {}
        StringBuilder text = new StringBuilder();
        Set<Node> seen = new HashSet<>();
        Deque<Line> pending = new ArrayDeque<>(List.of(new Line(NodePath.of(root), 0)));
        while (!pending.isEmpty()) {
            Line line = pending.pop();
            Node node = line.path.node();
            boolean first = seen.add(node);
            text.append("  ".repeat(Math.min(line.depth, DEEPEST_INDENT)))
                    .append(node.name().isEmpty() ? "(unnamed)" : node.name())
                    .append(node.mesh() == null ? "" : ": " + node.mesh())
                    .append(node.material() == null ? "" : ", " + node.material())
                    .append(node.content() == null ? "" : ", " + node.content())
                    .append(line.path.isHidden() ? " (hidden)" : "")
                    .append(first ? "\n" : " (shared; listed above)\n");
            for (int i = node.children.size() - 1; first && i >= 0; i--) {
                pending.push(new Line(line.path.to(node.children.get(i)), line.depth + 1));
            }
        }
        return text.toString();
    }
}
