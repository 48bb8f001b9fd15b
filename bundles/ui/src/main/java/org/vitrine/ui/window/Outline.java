package org.vitrine.ui.window;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.NodePath;

/** A scene's tree as rows that fold. Only what has been unfolded is looked at, and nothing recurses. */
final class Outline {
    /** A new tree unfolds, level by level, while it stays within so many rows. */
    private static final int ROWS_AT_FIRST = 24;

    /** One appearance of a node. */
    static final class Branch {
        final NodePath path;
        final int depth;
        private final @Nullable Branch parent;
        private List<Branch> children = List.of();
        private long revision = -1;
        private boolean open;

        private Branch(@Nullable Branch parent, NodePath path, int depth) {
            this.parent = parent;
            this.path = path;
            this.depth = depth;
        }

        boolean isOpen() {
            return open;
        }

        /** Tells whether it or anything above it is hidden. */
        boolean isOutOfSight() {
            return Stream.iterate(this, Objects::nonNull, branch -> branch.parent)
                    .anyMatch(branch -> branch.path.isHidden());
        }

        /** Follows the node's children, keeping what is known of those that stay. */
        private List<Branch> children() {
            if (revision != path.node().revision()) {
                revision = path.node().revision();
                Map<Node, Branch> known = new HashMap<>();
                children.forEach(child -> known.put(child.path.node(), child));
                children = shownChildren(path.node()).stream()
                        .map(node -> Objects.requireNonNullElseGet(
                                known.get(node), () -> new Branch(this, path.to(node), depth + 1)))
                        .toList();
            }
            return children;
        }
    }

    private final Branch top;
    private @Nullable List<Branch> rows;
    private String search = "";

    Outline(Node root) {
        // A root that only holds the others needs no row.
        boolean holder = root.mesh() == null && !shownChildren(root).isEmpty();
        top = new Branch(null, NodePath.of(root), holder ? -1 : 0);
        top.open = holder;
        List<Branch> level = rows();
        int count = level.size();
        while (!level.isEmpty()) {
            count += level.stream()
                    .mapToInt(branch -> shownChildren(branch.path.node()).size())
                    .sum();
            if (count > ROWS_AT_FIRST) {
                break;
            }
            level.forEach(branch -> branch.open = true);
            level = level.stream().flatMap(branch -> branch.children().stream()).toList();
        }
        refresh();
    }

    /** Looks at the nodes again, after the scene has changed. */
    void refresh() {
        rows = null;
    }

    String search() {
        return search;
    }

    /** Lists only the parts with this in their names, at any depth; with an empty text, the tree again. */
    void search(String text) {
        search = text;
        refresh();
    }

    List<Branch> rows() {
        if (rows == null && !search.isEmpty()) {
            rows = NodePath.findAll(top.path.node(), "*" + search.replace("::", "") + "*").stream()
                    .map(path -> new Branch(null, path, 0))
                    .toList();
        } else if (rows == null) {
            rows = new ArrayList<>();
            Deque<Branch> pending = new ArrayDeque<>(List.of(top));
            while (!pending.isEmpty()) {
                Branch branch = pending.pop();
                if (branch.depth >= 0) {
                    rows.add(branch);
                }
                List<Branch> below = branch.open ? branch.children() : List.of();
                for (int i = below.size() - 1; i >= 0; i--) {
                    pending.push(below.get(i));
                }
            }
        }
        return rows;
    }

    void toggle(Branch branch) {
        branch.open = !branch.open;
        refresh();
    }

    /** Unfolds all above a node, and returns its row, or -1 if it has none. */
    int reveal(NodePath path) {
        Branch branch = top;
        List<Node> way = part(path).nodes();
        for (Node node : way.subList(1, way.size())) {
            branch.open = true;
            Optional<Branch> next = branch.children().stream()
                    .filter(child -> child.path.node() == node)
                    .findFirst();
            if (next.isEmpty()) {
                return -1;
            }
            branch = next.get();
        }
        refresh();
        return rows().indexOf(branch);
    }

    /** Returns the children that get rows. A node and its one leaf are a single part if only one has a name. */
    static List<Node> shownChildren(Node node) {
        List<Node> children = node.children();
        boolean single = children.size() == 1
                && node.name().isBlank() != children.get(0).name().isBlank()
                && !node.parents().isEmpty()
                && (node.mesh() == null || !node.name().isBlank())
                && children.get(0).children().isEmpty();
        return single ? List.of() : children;
    }

    /** Returns the path of the row that stands for a node. */
    static NodePath part(NodePath path) {
        NodePath parent = path.parent();
        return parent != null && shownChildren(parent.node()).isEmpty() ? parent : path;
    }

    /** Returns what to call a node: its name, or else its material's, or else its kind. */
    static String label(Node node) {
        Material material = node.material();
        if (!node.name().isBlank()) {
            return node.name();
        } else if (node.mesh() == null) {
            // Files often give the name to a lone child, and the place to a node above it.
            return node.children().isEmpty()
                    ? "Empty"
                    : Stream.iterate(
                                    node,
                                    below -> below.children().size() == 1,
                                    below -> below.children().get(0))
                            .map(below -> below.children().get(0).name())
                            .filter(name -> !name.isBlank())
                            .findFirst()
                            .orElse("Group");
        }
        return material == null || material.name().isBlank() ? "Mesh" : material.name();
    }
}
