package org.vitrine.formats.common.scene;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.Transform;
import org.vitrine.formats.common.mesh.Positions;

/**
 * Places nodes by double-precision matrices without losing map coordinates to floats.
 *
 * <p>A node whose content lies far from its own origin has that origin moved to the content. The translations that
 * remain between nodes are short, and the long one becomes the scene's origin. Nothing moves in the file's
 * coordinates.
 */
public final class PreciseTree {
    private static final Matrix4dc IDENTITY = new Matrix4d();
    private static final Vector3dc ZERO = new Vector3d();

    private final SceneSource source;
    private final Map<Node, Matrix4dc> matrices = new HashMap<>();
    private final Set<Node> pinned = new HashSet<>();
    /** A point of each node's content, in the node's coordinates as the file has them. */
    private final Map<Node, Vector3dc> anchors = new HashMap<>();

    private final Map<Node, Vector3dc> shifts = new HashMap<>();
    private final Map<Node, Long> instances = new HashMap<>();

    /** Starts a tree, whose warnings and limits are those of {@code source}. */
    public PreciseTree(SceneSource source) {
        this.source = source;
    }

    /**
     * Gives a node its matrix, and returns the node. A node with several parents must be the only child of each, and
     * have no matrix.
     */
    public Node place(Node node, Matrix4dc matrix) {
        if (new Matrix4f(matrix).isFinite()) {
            matrices.put(node, matrix);
        } else {
            source.warn("the transform of " + node + " is left out because it holds NaN or an infinity");
        }
        return node;
    }

    /** Returns the matrix that a node was given. */
    public Matrix4dc matrix(Node node) {
        return matrices.getOrDefault(node, IDENTITY);
    }

    /** Gives a node a pose that tracks can change, in place of a matrix. */
    public void animate(Node node, Pose rest) {
        place(node, rest.matrix());
        node.setTransform(new Matrix4f(rest.matrix()).isFinite() ? rest.transform() : Transform.IDENTITY);
        pin(node);
    }

    /** Keeps a node's own coordinates as they are, for a joint, a camera or a light. */
    public void pin(Node node) {
        pinned.add(node);
    }

    /**
     * Returns a node for each of {@code count} meshes that {@code matrix} places in a parent: the parent itself where
     * that will do, and otherwise unnamed children, which paths skip.
     */
    public List<Node> carriers(Node parent, int count, Matrix4dc matrix) {
        if (count == 1 && parent.mesh() == null && matrix.equals(IDENTITY, 0)) {
            return List.of(parent);
        }
        List<Node> carriers = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Node carrier = place(new Node(), matrix);
            parent.add(carrier);
            carriers.add(carrier);
        }
        return carriers;
    }

    /** Writes the matrices into the nodes and checks the limit on nodes. The root must have no matrix and no mesh. */
    public Scene toScene(Node root) throws IOException {
        Deque<Node> pending = new ArrayDeque<>(List.of(root));
        Set<Node> opened = new HashSet<>();
        while (!pending.isEmpty()) {
            if (opened.add(pending.peek())) {
                pending.peek().children().forEach(pending::push);
            } else {
                finish(pending.pop());
            }
        }
        return new Scene(root).setOrigin(shifts.getOrDefault(root, ZERO));
    }

    private void finish(Node node) throws IOException {
        if (instances.containsKey(node)) {
            return;
        }
        long count = 1;
        Vector3dc anchor = node.mesh() == null ? null : ZERO;
        for (Node child : node.children()) {
            count += instances.getOrDefault(child, 0L);
            Vector3dc below = anchors.get(child);
            if (anchor == null && below != null) {
                anchor = matrices.getOrDefault(child, IDENTITY).transformPosition(below, new Vector3d());
            }
        }
        source.options().limits().checkNodes(source.name(), count);
        instances.put(node, count);
        Vector3dc shift = anchor == null || pinned.contains(node) ? ZERO : Positions.originFor(anchor);
        if (anchor != null) {
            anchors.put(node, anchor);
            shifts.put(node, shift);
        }
        node.children().forEach(child -> write(child, shift));
    }

    private void write(Node node, Vector3dc parentShift) {
        if (node.transforms().isEmpty()) {
            Matrix4d matrix = new Matrix4d()
                    .translation(parentShift.negate(new Vector3d()))
                    .mul(matrices.getOrDefault(node, IDENTITY))
                    .translate(shifts.getOrDefault(node, ZERO));
            node.setLocalMatrix(new Matrix4f(matrix));
        } else if (parentShift.lengthSquared() > 0) {
            node.setPosition((float) -parentShift.x(), (float) -parentShift.y(), (float) -parentShift.z());
        }
    }
}
