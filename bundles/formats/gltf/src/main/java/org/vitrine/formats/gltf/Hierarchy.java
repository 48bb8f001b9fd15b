package org.vitrine.formats.gltf;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Quaterniond;
import org.joml.Quaternionf;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Transform;
import org.vitrine.formats.common.mesh.Positions;

/**
 * The document's nodes and their transforms.
 *
 * <p>JSON numbers are doubles, so a georeferenced file can place nodes more precisely than floats could. Each node
 * without a mesh therefore moves its origin to its first child if that is far off, and the scene's origin takes up
 * what is left at the top.
 */
final class Hierarchy {

    private static final double[] NO_TRANSLATION = {0, 0, 0};
    private static final double[] NO_ROTATION = {0, 0, 0, 1};
    private static final double[] NO_SCALE = {1, 1, 1};

    private final Table<Node> nodes;
    private final IntArray shown = new IntArray();
    private final Node root = new Node();
    private final int[] tops;

    Hierarchy(SceneSource source, Json document) throws IOException {
        nodes = new Table<>(document, "nodes", (node, index) -> new Node(node.name()));
        source.options().limits().checkNodes(source.name(), nodes.size());
        nodes.forEach((json, index) -> {
            for (int child : json.indices("children")) {
                nodes.get(index).add(nodes.get(child));
            }
        });
        tops = topNodes(source, document);
        BitSet seen = new BitSet();
        for (int top : tops) {
            root.add(nodes.get(top));
            show(top, seen);
        }
        for (int i = 0; i < shown.size(); i++) {
            for (int child : nodes.json(shown.get(i)).indices("children")) {
                show(child, seen);
            }
        }
    }

    private void show(int index, BitSet seen) {
        if (!seen.get(index)) {
            seen.set(index);
            shown.add(index);
        }
    }

    private int[] topNodes(SceneSource source, Json document) throws IOException {
        List<Json> scenes = document.objects("scenes");
        int chosen = source.options().sceneIndex().orElse(document.index("scene", 0));
        if (chosen < scenes.size()) {
            return scenes.get(chosen).indices("nodes");
        } else if (chosen > 0) {
            throw new Fault("there is no scene " + chosen + ": the file has " + scenes.size() + ", numbered from 0");
        }
        IntArray orphans = new IntArray();
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i).parents().isEmpty()) {
                orphans.add(i);
            }
        }
        return orphans.toArray();
    }

    Node root() {
        return root;
    }

    Node node(int index) throws IOException {
        return nodes.get(index);
    }

    /** Visits the nodes of the chosen scene, parents first. */
    void forEachShown(Table.Visitor visitor) throws IOException {
        for (int i = 0; i < shown.size(); i++) {
            nodes.visit(shown.get(i), visitor);
        }
    }

    /**
     * Sets every node's transform and returns the scene's origin.
     *
     * @param still whether nothing is animated or skinned, since those rely on the nodes' own origins
     */
    Vector3d place(boolean still) throws IOException {
        Map<Integer, Vector3d> translations = new HashMap<>();
        Vector3d origin = still ? rebase(translations) : new Vector3d();
        nodes.forEach((json, index) -> {
            Vector3d moved = translations.isEmpty() ? null : translations.get(index);
            Node node = nodes.get(index);
            if (json.has("matrix")) {
                Matrix4d matrix = matrix(json);
                node.setLocalMatrix(new Matrix4f(moved == null ? matrix : matrix.setTranslation(moved)));
                return;
            }
            double[] t = moved == null
                    ? json.vector("translation", NO_TRANSLATION)
                    : new double[] {moved.x, moved.y, moved.z};
            if (still && !json.has("rotation") && !json.has("scale")) {
                node.setPosition((float) t[0], (float) t[1], (float) t[2]);
            } else {
                node.setTransform(new Transform(
                        vector(t), new Quaternionf(rotation(json)), vector(json.vector("scale", NO_SCALE))));
            }
        });
        return origin;
    }

    /** Finds the translations that change, working upwards. Returns the scene's origin. */
    private Vector3d rebase(Map<Integer, Vector3d> translations) throws IOException {
        Map<Integer, Vector3d> origins = new HashMap<>();
        for (int i = shown.size() - 1; i >= 0; i--) {
            int index = shown.get(i);
            Json json = nodes.json(index);
            if (nodes.get(index).parents().size() > 1) {
                translations.clear();
                return new Vector3d();
            } else if (json.has("children") && !json.has("mesh") && !json.has("camera") && !json.has("extensions")) {
                origins.put(index, shift(json.indices("children"), origins, translations));
            } else if (json.has("children")) {
                move(json.indices("children"), new Vector3d(), origins, translations);
            }
        }
        return shift(tops, origins, translations);
    }

    private Vector3d shift(int[] children, Map<Integer, Vector3d> origins, Map<Integer, Vector3d> translations) {
        Vector3d first = children.length == 0 ? new Vector3d() : originInParent(children[0], origins);
        Vector3d origin = Positions.originFor(first);
        move(children, origin, origins, translations);
        return origin;
    }

    private void move(
            int[] children, Vector3d origin, Map<Integer, Vector3d> origins, Map<Integer, Vector3d> translations) {
        for (int child : children) {
            Vector3d own = origins.isEmpty() ? null : origins.get(child);
            if (origin.lengthSquared() > 0 || (own != null && own.lengthSquared() > 0)) {
                translations.put(child, originInParent(child, origins).sub(origin));
            }
        }
    }

    private Vector3d originInParent(int index, Map<Integer, Vector3d> origins) {
        return matrix(nodes.json(index)).transformPosition(origins.getOrDefault(index, new Vector3d()), new Vector3d());
    }

    private static Matrix4d matrix(Json node) {
        if (node.has("matrix")) {
            return new Matrix4d().set(node.vector("matrix", new double[16]));
        }
        return new Matrix4d()
                .translationRotateScale(
                        new Vector3d(node.vector("translation", NO_TRANSLATION)),
                        rotation(node),
                        new Vector3d(node.vector("scale", NO_SCALE)));
    }

    private static Quaterniond rotation(Json node) {
        double[] q = node.vector("rotation", NO_ROTATION);
        Quaterniond unit = new Quaterniond(q[0], q[1], q[2], q[3]).normalize();
        return unit.isFinite() ? unit : unit.identity();
    }

    private static Vector3f vector(double[] xyz) {
        return new Vector3f((float) xyz[0], (float) xyz[1], (float) xyz[2]);
    }
}
