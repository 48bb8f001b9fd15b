package org.vitrine.formats.gltf;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.SceneTarget;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneCamera;
import org.vitrine.api.scene.SceneLight;
import org.vitrine.api.scene.Skin;
import org.vitrine.api.scene.Transform;

/** Writes the scene graph as glTF's strict tree: a node with several parents is written once under each. */
final class NodeExport {
    private static final String LIGHTS = "KHR_lights_punctual";

    private record Step(
            NodePath path, Written parent, @Nullable Material inherited) {}

    /** A glTF node or, with the index -1, the glTF scene. */
    private record Written(int index, JsonObject json) {}

    private final Scene scene;
    private final Glb glb;
    private final SceneTarget target;
    private final MeshExport meshes;
    private final Set<Node> animated = new HashSet<>();
    private final Map<Node, List<Written>> written = new LinkedHashMap<>();
    private final Map<List<Object>, Integer> skins = new HashMap<>();

    NodeExport(Scene scene, Glb glb, SceneTarget target) {
        this.scene = scene;
        this.glb = glb;
        this.target = target;
        this.meshes = new MeshExport(glb, target);
        scene.clips().forEach(clip -> clip.tracks().forEach(track -> animated.add(track.node())));
    }

    void export() throws IOException {
        Written top = new Written(-1, new JsonObject());
        glb.root.put("scene", glb.root.append("scenes", top.json()));
        if (scene.origin().lengthSquared() > 0) {
            top = add(
                    top,
                    new Trs(new Vector3d(scene.origin()), new Quaterniond(), new Vector3d(1)).addTo(new JsonObject()));
        }
        for (Deque<Step> pending = new ArrayDeque<>(List.of(new Step(NodePath.of(scene.root()), top, null)));
                !pending.isEmpty(); ) {
            write(pending.remove(), pending);
        }
        written.forEach(this::addSkin);
        for (Clip clip : scene.clips()) {
            new AnimationExport(
                            glb,
                            node -> copiesOf(node).stream().map(Written::index).toList())
                    .add(clip);
        }
        for (SceneCamera camera : scene.cameras()) {
            attach(camera.node(), ViewpointExport.pose(camera.camera()))
                    .put("camera", glb.root.append("cameras", ViewpointExport.describe(camera)));
        }
        for (SceneLight light : scene.lights()) {
            glb.extension(attach(light.node(), ViewpointExport.pose(light.light())), LIGHTS)
                    .put("light", glb.extension(glb.root, LIGHTS).append("lights", ViewpointExport.describe(light)));
        }
    }

    private void write(Step step, Deque<Step> pending) throws IOException {
        Node node = step.path().node();
        if (step.path().isHidden()) {
            return;
        }
        Material material = node.material() == null ? step.inherited() : node.material();
        Written own = place(node, step.parent());
        own.json().named(node.name());
        node.metadata().forEach((key, value) -> own.json().object("extras").put(key, value));
        written.computeIfAbsent(node, unused -> new ArrayList<>()).add(own);
        Mesh mesh = node.mesh();
        if (mesh != null && mesh.primitiveCount() > 0) {
            own.json()
                    .put(
                            "mesh",
                            meshes.indexOf(
                                    mesh,
                                    material,
                                    skinOf(node)
                                            .map(skin -> skin.joints().size())
                                            .orElse(0)));
            for (float weight : Arrays.copyOf(
                    node.morphWeights(), mesh.geometry().morphTargets().size())) {
                own.json().append("weights", weight);
            }
        }
        node.children().forEach(child -> pending.add(new Step(step.path().to(child), own, material)));
    }

    /** Animation moves a node's first transform, so the rest of what places it goes in a node above. */
    private Written place(Node node, Written parent) {
        if (!animated.contains(node)) {
            return add(parent, node.matrix(new Matrix4f()));
        }
        List<Transform> all = node.transforms().isEmpty() ? List.of(Transform.IDENTITY) : node.transforms();
        Matrix4f rest = node.copyWithoutChildren()
                .setTransforms(all.subList(1, all.size()))
                .matrix(new Matrix4f());
        return add(
                rest.equals(new Matrix4f(), 0) ? parent : add(parent, rest),
                Trs.of(all.get(0)).addTo(new JsonObject()));
    }

    /** Adds the nodes that make a matrix, and returns the innermost. */
    private Written add(Written parent, Matrix4fc matrix) {
        Written node = parent;
        for (Trs step : Trs.of(matrix)) {
            node = add(node, step.addTo(new JsonObject()));
        }
        return node;
    }

    private Written add(Written parent, JsonObject node) {
        int index = glb.root.append("nodes", node);
        parent.json().append(parent.index() < 0 ? "nodes" : "children", index);
        return new Written(index, node);
    }

    private List<Written> copiesOf(Node node) {
        return written.getOrDefault(node, List.of());
    }

    private static Optional<Skin> skinOf(Node node) {
        Mesh mesh = node.mesh();
        boolean bends = mesh != null
                && mesh.primitiveCount() > 0
                && mesh.geometry().has(Geometry.JOINTS)
                && mesh.geometry().has(Geometry.WEIGHTS);
        return bends ? Optional.ofNullable(node.skin()) : Optional.empty();
    }

    private void addSkin(Node node, List<Written> copies) {
        skinOf(node).ifPresent(skin -> {
            for (int i = 0; i < copies.size(); i++) {
                int copy = i;
                copies.get(copy)
                        .json()
                        .put(
                                "skin",
                                skins.computeIfAbsent(
                                        List.of(skin, copy),
                                        unused -> glb.root.append("skins", describe(skin, copies.get(copy), copy))));
            }
        });
    }

    /** Describes the skin of one copy of a node. Where the joints have copies too, it takes those of its own number. */
    private JsonObject describe(Skin skin, Written user, int copy) {
        Set<Integer> joints = new LinkedHashSet<>();
        for (Node joint : skin.joints()) {
            Written node = copiesOf(joint).isEmpty()
                    ? standIn(joint, user)
                    : copiesOf(joint).get(copy % copiesOf(joint).size());
            // A skin may name a node only once; a child that does not move is as good.
            if (!joints.add(node.index())) {
                joints.add(add(node, new JsonObject()).index());
            }
        }
        Glb.Values matrices =
                (joint, i) -> i % 4 < 3 ? skin.inverseBindMatrices().get(joint).get(i / 4, i % 4) : i == 15 ? 1 : 0;
        return new JsonObject()
                .put("joints", List.copyOf(joints))
                .put(
                        "inverseBindMatrices",
                        glb.accessor(ComponentType.FLOAT, 16, joints.size(), Glb.OTHER, false, matrices));
    }

    /** Adds a node that holds the pose of a joint which was not written. */
    private Written standIn(Node joint, Written fallback) {
        target.lost("the movement of joints that are hidden or outside the scene");
        Matrix4f fromRoot = scene.root().worldMatrix(new Matrix4f()).invert().mul(joint.worldMatrix(new Matrix4f()));
        return add(copiesOf(scene.root()).stream().findFirst().orElse(fallback), fromRoot);
    }

    /** Returns a new child of a node; if that was not written, an object that goes nowhere. */
    private JsonObject attach(Node carrier, Matrix4fc pose) {
        return copiesOf(carrier).isEmpty()
                ? new JsonObject()
                : add(copiesOf(carrier).get(0), pose.isFinite() ? pose : new Matrix4f())
                        .json();
    }
}
