package org.vitrine.api.scene;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;

/** An immutable way down from a root to a node. It tells the uses of a shared node apart. */
public final class NodePath {
    private static final String SEPARATOR = "::";

    private final @Nullable NodePath parent;
    private final Node node;

    private NodePath(@Nullable NodePath parent, Node node) {
        this.parent = parent;
        this.node = node;
    }

    public static NodePath of(Node root) {
        return new NodePath(null, root);
    }

    /** Goes one step further down. */
    public NodePath to(Node child) {
        return new NodePath(this, child);
    }

    /** Finds a path written as {@code A::B::C}. */
    public static Optional<NodePath> find(Node root, String path) {
        return find(root, List.of(path.split(SEPARATOR, -1)));
    }

    /**
     * Finds the first path whose named nodes are these steps. Unnamed nodes and empty steps are skipped, and the root's
     * own name may be left out.
     */
    public static Optional<NodePath> find(Node root, List<String> steps) {
        record Try(NodePath path, int matched) {}
        record Visit(Node node, int matched) {}
        List<String> names = steps.stream().filter(step -> !step.isEmpty()).toList();
        Deque<Try> pending = new ArrayDeque<>(List.of(new Try(of(root), 0)));
        if (!names.isEmpty() && names.get(0).equals(root.name())) {
            pending.push(new Try(of(root), 1));
        }
        Set<Visit> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            Try next = pending.pop();
            if (next.matched == names.size()) {
                return Optional.of(next.path);
            }
            List<Node> children =
                    seen.add(new Visit(next.path.node, next.matched)) ? next.path.node.children : List.of();
            for (int i = children.size() - 1; i >= 0; i--) {
                Node child = children.get(i);
                if (child.name().isEmpty() || child.name().equals(names.get(next.matched))) {
                    pending.push(new Try(
                            next.path.to(child), next.matched + (child.name().isEmpty() ? 0 : 1)));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Finds a path that must exist.
     *
     * @throws NoSuchElementException naming the path
     */
    public static NodePath require(Node root, String path) {
        return find(root, path).orElseThrow(() -> new NoSuchElementException("no node at '" + path + "'"));
    }

    /**
     * Finds every path that a pattern names, in the order of the tree. In a step, {@code *} stands for any letters and
     * {@code ?} for one, in any case. A pattern of one step with either in it is looked for at every depth.
     */
    public static List<NodePath> findAll(Node root, String pattern) {
        return PathPattern.find(root, List.of(pattern.split(SEPARATOR, -1)));
    }

    /** Tells whether the last node is hidden here, by its flag or by {@link #hide}. */
    public boolean isHidden() {
        return node.is(Node.Flag.HIDDEN)
                || (!node.hiddenOn.isEmpty() && node.hiddenOn.stream().anyMatch(this::endsWith));
    }

    /** Hides the last node on this path alone. Where nothing on the path is shared, that sets its flag. */
    public void hide() {
        List<Node> nodes = nodes();
        int shared = 1;
        while (shared < nodes.size() && nodes.get(shared).parents.size() < 2) {
            shared++;
        }
        if (shared == nodes.size()) {
            node.set(Node.Flag.HIDDEN, true);
        } else if (!isHidden()) {
            node.setHiddenOn(Stream.concat(
                            node.hiddenOn.stream(), Stream.of(List.copyOf(nodes.subList(shared - 1, nodes.size()))))
                    .toList());
        }
    }

    /** Shows the last node on this path. If its flag hid it everywhere, that shows it everywhere. */
    public void show() {
        if (isHidden()) {
            node.set(Node.Flag.HIDDEN, false)
                    .setHiddenOn(
                            node.hiddenOn.stream().filter(end -> !endsWith(end)).toList());
        }
    }

    /** Shows a node and all below it, on every path. */
    public static void showAll(Node root) {
        Stream.concat(Stream.of(root), root.descendants().stream())
                .filter(node -> node.is(Node.Flag.HIDDEN) || !node.hiddenOn.isEmpty())
                .forEach(node -> node.set(Node.Flag.HIDDEN, false).setHiddenOn(List.of()));
    }

    private boolean endsWith(List<Node> end) {
        NodePath step = this;
        for (int i = end.size() - 1; i >= 0; i--, step = step.parent) {
            if (step == null || step.node != end.get(i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the part that this belongs to: the nearest named node at or above it or, if there is none, this path. */
    public NodePath part() {
        for (NodePath step = this; step != null; step = step.parent) {
            if (!step.node.name().isEmpty() && step.parent != null) {
                return step;
            }
        }
        return this;
    }

    /** Returns the last node. */
    public Node node() {
        return node;
    }

    public @Nullable NodePath parent() {
        return parent;
    }

    /** Returns the nodes from the root down. */
    public List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        for (NodePath step = this; step != null; step = step.parent) {
            nodes.add(step.node);
        }
        Collections.reverse(nodes);
        return nodes;
    }

    /** Tells whether this path is {@code other} or continues it. */
    public boolean startsWith(NodePath other) {
        for (NodePath step = this; step != null; step = step.parent) {
            if (step.node == other.node) {
                return step.equals(other);
            }
        }
        return false;
    }

    /** Stores the transform from the last node to the root's parent in {@code dest}. */
    public Matrix4f worldMatrix(Matrix4f dest) {
        dest.identity();
        Matrix4f matrix = new Matrix4f();
        nodes().forEach(step -> dest.mul(step.matrix(matrix)));
        return dest;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NodePath path && node == path.node && nodes().equals(path.nodes());
    }

    @Override
    public int hashCode() {
        return 31 * node.hashCode() + (parent == null ? 0 : parent.node.hashCode());
    }

    /** Returns the names along the path as {@code A::B::C}, which {@link #find(Node, String)} reads. */
    @Override
    public String toString() {
        return nodes().stream().map(Node::name).filter(name -> !name.isEmpty()).collect(Collectors.joining(SEPARATOR));
    }
}
