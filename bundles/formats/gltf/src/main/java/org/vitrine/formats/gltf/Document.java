package org.vitrine.formats.gltf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Quaternionf;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Light;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneCamera;
import org.vitrine.api.scene.SceneLight;
import org.vitrine.api.scene.Skin;

/** Puts a scene together from the document's lists. */
final class Document {
    private final SceneSource source;
    private final Json root;
    private final Accessors accessors;
    private final Pictures pictures;
    private final Meshes meshes;
    private final Hierarchy hierarchy;
    private final Table<Skin> skins;
    private final Table<Camera> cameras;
    private final Table<Light> lights;

    /** For each node with morph targets, the nodes that carry its draws. */
    private final Map<Node, List<Node>> morphing = new HashMap<>();

    private long instanceCount;

    Document(SceneSource source, Container container) throws IOException {
        this.source = source;
        this.root = container.json();
        Buffers buffers = new Buffers(source, container);
        accessors = new Accessors(source, root, buffers);
        pictures = new Pictures(source, root, buffers);
        meshes = new Meshes(source, root, buffers, accessors, new Materials(root, pictures));
        hierarchy = new Hierarchy(source, root);
        skins = new Table<>(root, "skins", (skin, index) -> skin(skin));
        cameras = new Table<>(root, "cameras", (camera, index) -> Viewpoints.camera(camera));
        lights = new Table<>(
                root.object("extensions").object("KHR_lights_punctual"),
                "lights",
                (light, index) -> Viewpoints.light(light));
    }

    Scene toScene() throws IOException {
        Scene scene = new Scene(hierarchy.root()).setMetersPerUnit(1).setVariants(Meshes.variants(root));
        scene.setOrigin(hierarchy.place(!root.has("animations") && !root.has("skins")));
        TreeMap<Long, SceneCamera> byIndex = new TreeMap<>();
        hierarchy.forEachShown((json, index) -> {
            Node node = hierarchy.node(index);
            if (json.has("mesh")) {
                addMesh(json, node);
            }
            if (json.has("camera")) {
                int camera = json.index("camera");
                byIndex.put(
                        (long) camera << 32 | index,
                        new SceneCamera(
                                nameOf(cameras.json(camera), node),
                                cameras.get(camera).copy(),
                                node));
            }
            if (json.has("extensions")) {
                extend(json.object("extensions"), node, scene);
            }
        });
        byIndex.values().forEach(scene::add);
        new Animations(source, accessors, hierarchy, morphing).addTo(scene, root);
        pictures.deliver();
        return scene;
    }

    private void extend(Json extensions, Node node, Scene scene) throws IOException {
        if (extensions.has("KHR_lights_punctual")) {
            int light = extensions.object("KHR_lights_punctual").index("light");
            scene.add(new SceneLight(nameOf(lights.json(light), node), lights.get(light), node));
        }
        Json visibility = extensions.object("KHR_node_visibility");
        node.set(Node.Flag.HIDDEN, visibility.has("visible") && !visibility.flag("visible"));
    }

    private static String nameOf(Json item, Node carrier) {
        return item.name().isEmpty() ? carrier.name() : item.name();
    }

    private void addMesh(Json json, Node node) throws IOException {
        int mesh = json.index("mesh");
        List<Meshes.Draw> draws = meshes.get(mesh);
        Optional<Json> instancing = json.extension("EXT_mesh_gpu_instancing");
        for (Node holder :
                instancing.isPresent() ? instances(instancing.get().object("attributes"), node) : List.of(node)) {
            instanceCount += draws.size() + meshes.splats(mesh).size();
            meshes.splats(mesh).forEach(holder::add);
            source.options().limits().checkNodes(source.name(), instanceCount);
            for (Meshes.Draw draw : draws) {
                Node carrier = draws.size() == 1 ? holder : new Node();
                carrier.setMesh(draw.mesh()).setMaterial(draw.material());
                if (json.has("skin")) {
                    carrier.setSkin(skins.get(json.index("skin")));
                }
                if (!draw.mesh().geometry().morphTargets().isEmpty()) {
                    carrier.setMorphWeights(
                            floats(json.has("weights") ? json.numbers("weights") : meshes.weights(mesh)));
                    morphing.computeIfAbsent(node, unused -> new ArrayList<>()).add(carrier);
                }
                if (draws.size() > 1) {
                    holder.add(carrier);
                }
            }
        }
    }

    private List<Node> instances(Json attributes, Node parent) throws IOException {
        float[] translations =
                attributes.has("TRANSLATION") ? accessors.floats(attributes.index("TRANSLATION"), 3) : new float[0];
        float[] rotations =
                attributes.has("ROTATION") ? accessors.floats(attributes.index("ROTATION"), 4) : new float[0];
        float[] scales = attributes.has("SCALE") ? accessors.floats(attributes.index("SCALE"), 3) : new float[0];
        int[] counts = IntStream.of(translations.length / 3, rotations.length / 4, scales.length / 3)
                .filter(count -> count > 0)
                .distinct()
                .toArray();
        if (counts.length == 0) {
            return List.of(parent);
        } else if (counts.length > 1) {
            throw new Fault("its instance attributes differ in length");
        }
        source.options().limits().checkNodes(source.name(), instanceCount + counts[0]);
        List<Node> instances = new ArrayList<>();
        for (int i = 0; i < counts[0]; i++) {
            Matrix4f matrix = new Matrix4f();
            if (translations.length > 0) {
                matrix.translate(translations[3 * i], translations[3 * i + 1], translations[3 * i + 2]);
            }
            if (rotations.length > 0) {
                matrix.rotate(new Quaternionf(
                                rotations[4 * i], rotations[4 * i + 1], rotations[4 * i + 2], rotations[4 * i + 3])
                        .normalize());
            }
            if (scales.length > 0) {
                matrix.scale(scales[3 * i], scales[3 * i + 1], scales[3 * i + 2]);
            }
            instances.add(new Node().setLocalMatrix(matrix));
            parent.add(instances.get(i));
        }
        return instances;
    }

    private Skin skin(Json skin) throws IOException {
        int[] indices = skin.indices("joints");
        float[] matrices =
                skin.has("inverseBindMatrices") ? accessors.floats(skin.index("inverseBindMatrices"), 4) : null;
        if (matrices != null && matrices.length < 16L * indices.length) {
            throw new Fault("it has " + indices.length + " joints, but only " + matrices.length / 16
                    + " inverse bind matrices");
        }
        List<Node> joints = new ArrayList<>();
        List<Matrix4fc> inverses = new ArrayList<>();
        for (int i = 0; i < indices.length; i++) {
            joints.add(hierarchy.node(indices[i]));
            inverses.add(matrices == null ? new Matrix4f() : new Matrix4f().set(matrices, 16 * i));
        }
        return new Skin(joints, inverses);
    }

    private static float[] floats(double[] values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }
}
