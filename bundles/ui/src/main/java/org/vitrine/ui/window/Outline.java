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
        private @Nullable Node holder;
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
            NodePath now = holder(path);
            long revisions = path.node().revision() + now.node().revision();
            if (revision != revisions || now.node() != holder) {
                Map<Node, Branch> known = new HashMap<>();
                if (now.node() == holder) {
                    children.forEach(child -> known.put(child.path.node(), child));
                }
                revision = revisions;
                holder = now.node();
                children = shownChildren(path.node()).stream()
                        .map(node -> Objects.requireNonNullElseGet(
                                known.get(node), () -> new Branch(this, now.to(node), depth + 1)))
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
        for (int step = 1; step < way.size(); step++) {
            Node node = way.get(step);
            if (hasLoneGroup(way.get(step - 1))) {
                continue;
            }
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

    /** Tells whether a node's only child does nothing but hold others, as a STEP product's shape does. That gets no row. */
    private static boolean hasLoneGroup(Node node) {
        if (node.children().size() != 1) {
            return false;
        }
        Node child = node.children().get(0);
        return child.name().isBlank()
                && child.mesh() == null
                && child.content() == null
                && !child.children().isEmpty()
                && !child.is(Node.Flag.HIDDEN);
    }

    /** Goes down through the groups that get no row. */
    private static NodePath holder(NodePath row) {
        NodePath below = row;
        while (hasLoneGroup(below.node())) {
            below = below.to(below.node().children().get(0));
        }
        return below;
    }

    /** Goes up through the groups that get no row. */
    private static NodePath row(NodePath holder) {
        NodePath row = holder;
        for (NodePath above = row.parent(); above != null && hasLoneGroup(above.node()); above = above.parent()) {
            row = above;
        }
        return row;
    }

    /** Returns the nodes that get rows below a node's. A node and its one leaf are a single part if only one has a name. */
    static List<Node> shownChildren(Node node) {
        List<Node> children = holder(NodePath.of(node)).node().children();
        boolean single = children.size() == 1
                && node.name().isBlank() != children.get(0).name().isBlank()
                && !node.parents().isEmpty()
                && (node.mesh() == null || !node.name().isBlank())
                && children.get(0).children().isEmpty();
        return single ? List.of() : children;
    }

    /** Returns the path of the row that stands for a node. */
    static NodePath part(NodePath path) {
        NodePath own = row(path);
        NodePath parent = own.parent();
        return parent != null && shownChildren(row(parent).node()).isEmpty() ? row(parent) : own;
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
