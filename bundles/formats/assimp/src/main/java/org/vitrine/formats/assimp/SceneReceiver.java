package org.vitrine.formats.assimp;

import java.io.IOException;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.Skin;

/** Builds a scene from what the child sends, in the order of its {@code SceneSender}. */
final class SceneReceiver {
    /** Marks the nodes into which Assimp splits an FBX transform. */
    private static final String FBX_HELPER = "_$AssimpFbx$_";

    private record Use(Node carrier, MeshReceiver.Draw draw) {}

    private final Wire wire;
    private final SceneSource source;
    private final Dialect dialect;
    private final Map<String, Node> byName = new HashMap<>();
    private final List<Use> uses = new ArrayList<>();

    SceneReceiver(Wire wire, SceneSource source, Dialect dialect) {
        this.wire = wire;
        this.source = source;
        this.dialect = dialect;
    }

    Scene receive() throws IOException {
        Map<String, Double> metadata = new HashMap<>();
        for (int left = wire.count(); left > 0; left--) {
            metadata.put(wire.text(), wire.in().readDouble());
        }
        MaterialReceiver materials = new MaterialReceiver(wire, source, dialect);
        List<List<MeshReceiver.Draw>> meshes = new ArrayList<>();
        for (int left = wire.count(); left > 0; left--) {
            meshes.add(new MeshReceiver(wire, dialect).receive(materials));
        }
        Scene scene = new Scene(nodes(meshes));
        uses.forEach(this::bind);
        dialect.orient(scene, source, metadata);
        Bounds bounds = scene.bounds();
        if (bounds.radius() > 0 && Math.ulp(bounds.center().length()) > 1e-3 * bounds.radius()) {
            source.warn("the model is far from the origin, and Assimp has rounded its coordinates to single precision");
        }
        for (int left = wire.count(); left > 0; left--) {
            Clip clip = new ClipReceiver(wire, byName).receive();
            if (!clip.tracks().isEmpty()) {
                scene.add(clip);
            }
        }
        if (!dialect.isGltf2(source)) {
            materials.settle(scene.root());
        }
        warnOfLeftOut("camera");
        warnOfLeftOut("light");
        return scene;
    }

    private void warnOfLeftOut(String kind) throws IOException {
        int count = wire.count();
        if (count > 0) {
            source.warn(
                    count == 1
                            ? "the file's " + kind + " is left out"
                            : "the file's " + count + " " + kind + "s are left out");
        }
    }

    private Node nodes(List<List<MeshReceiver.Draw>> meshes) throws IOException {
        Node root = new Node();
        Deque<Node> pending = new ArrayDeque<>(List.of(root));
        for (long count = 1; !pending.isEmpty(); ) {
            Node node = pending.remove();
            String name = wire.text();
            byName.putIfAbsent(name, node);
            node.setName(name.contains(FBX_HELPER) || node.equals(root) ? "" : name)
                    .setLocalMatrix(wire.matrix());
            List<MeshReceiver.Draw> draws = new ArrayList<>();
            for (IntBuffer numbers = wire.block().asIntBuffer(); numbers.hasRemaining(); ) {
                draws.addAll(meshes.get(numbers.get()));
            }
            for (MeshReceiver.Draw draw : draws) {
                Node carrier = draws.size() == 1 ? node : new Node();
                uses.add(new Use(
                        carrier.setMesh(draw.mesh())
                                .setMaterial(draw.material())
                                .setMorphWeights(draw.weights()),
                        draw));
                if (draws.size() > 1) {
                    node.add(carrier);
                }
            }
            int children = wire.count();
            count += children;
            source.options().limits().checkNodes(source.name(), count);
            for (int i = 0; i < children; i++) {
                pending.add(new Node());
                node.add(pending.getLast());
            }
        }
        return root;
    }

    /** Gives a skinned mesh its joints. The last is its own node, for the vertices that no bone moves. */
    private void bind(Use use) {
        List<Node> joints = new ArrayList<>();
        List<Matrix4fc> inverses = new ArrayList<>();
        for (MeshReceiver.Bone bone : use.draw().bones()) {
            joints.add(byName.getOrDefault(bone.name(), use.carrier()));
            inverses.add(byName.containsKey(bone.name()) ? bone.fromMesh() : new Matrix4f());
        }
        if (!joints.isEmpty()) {
            joints.add(use.carrier());
            inverses.add(new Matrix4f());
            use.carrier().setSkin(new Skin(joints, inverses));
        }
    }
}
