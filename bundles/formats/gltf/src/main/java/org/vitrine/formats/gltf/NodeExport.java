package org.vitrine.formats.gltf;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector2f;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Lens;
import org.vitrine.api.format.SceneTarget;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Light;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneCamera;
import org.vitrine.api.scene.SceneLight;
import org.vitrine.api.scene.Skin;
import org.vitrine.api.scene.Track;
import org.vitrine.api.scene.Transform;

/** Writes the scene graph as glTF's strict tree: a node with several parents is written once under each. */
final class NodeExport {
    private static final String LIGHTS = "KHR_lights_punctual";

    private record Step(
            Node node,
            JsonObject parent,
            String list,
            @Nullable Material inherited) {}

    private record Written(int index, JsonObject json) {}

    private final Scene scene;
    private final Glb glb;
    private final SceneTarget target;
    private final MeshExport meshes;
    private final Set<Node> animated = new HashSet<>();
    private final Map<Node, List<Written>> written = new LinkedHashMap<>();
    private final IdentityHashMap<Skin, Integer> skins = new IdentityHashMap<>();

    NodeExport(Scene scene, Glb glb, SceneTarget target) {
        this.scene = scene;
        this.glb = glb;
        this.target = target;
        this.meshes = new MeshExport(glb, target);
        scene.clips().forEach(clip -> clip.tracks().forEach(track -> animated.add(track.node())));
    }

    void export() throws IOException {
        JsonObject top = new JsonObject();
        glb.root.put("scene", glb.root.append("scenes", top));
        Vector3dc origin = scene.origin();
        Step first = new Step(scene.root(), top, "nodes", null);
        if (origin.lengthSquared() > 0) {
            JsonObject shift = new JsonObject().put("translation", List.of(origin.x(), origin.y(), origin.z()));
            first = new Step(scene.root(), add(top, "nodes", shift).json(), "children", null);
        }
        for (Deque<Step> pending = new ArrayDeque<>(List.of(first)); !pending.isEmpty(); ) {
            write(pending.remove(), pending);
        }
        written.forEach(this::addSkin);
        scene.clips().forEach(this::addClip);
        scene.cameras().forEach(this::addCamera);
        scene.lights().forEach(this::addLight);
    }

    private void write(Step step, Deque<Step> pending) throws IOException {
        Node node = step.node();
        if (node.is(Node.Flag.HIDDEN)) {
            return;
        }
        Material material = node.material() == null ? step.inherited() : node.material();
        Written own = place(step);
        written.computeIfAbsent(node, unused -> new ArrayList<>()).add(own);
        Mesh mesh = node.mesh();
        if (mesh != null && mesh.primitiveCount() > 0) {
            own.json().put("mesh", meshes.indexOf(mesh, material));
            for (float weight : Arrays.copyOf(
                    node.morphWeights(), mesh.geometry().morphTargets().size())) {
                own.json().append("weights", weight);
            }
        }
        node.children().forEach(child -> pending.add(new Step(child, own.json(), "children", material)));
    }

    /** Animation moves a node's first transform, so the rest of what places it goes in a node above. */
    private Written place(Step step) {
        Node node = step.node();
        JsonObject json = new JsonObject().named(node.name());
        if (!animated.contains(node)) {
            return add(step.parent(), step.list(), withMatrix(json, node.matrix(new Matrix4f())));
        }
        List<Transform> all = node.transforms().isEmpty() ? List.of(Transform.IDENTITY) : node.transforms();
        Matrix4f rest = node.copyWithoutChildren()
                .setTransforms(all.subList(1, all.size()))
                .matrix(new Matrix4f());
        Transform first = all.get(0);
        Quaternionfc q = first.rotation();
        json.put("translation", list(first.translation()))
                .put("rotation", List.of(q.x(), q.y(), q.z(), q.w()))
                .put("scale", list(first.scale()));
        return rest.equals(new Matrix4f(), 0)
                ? add(step.parent(), step.list(), json)
                : add(
                        add(step.parent(), step.list(), withMatrix(new JsonObject(), rest))
                                .json(),
                        "children",
                        json);
    }

    private Written add(JsonObject parent, String list, JsonObject node) {
        int index = glb.root.append("nodes", node);
        parent.append(list, index);
        return new Written(index, node);
    }

    private static JsonObject withMatrix(JsonObject node, Matrix4fc matrix) {
        if (!matrix.equals(new Matrix4f(), 0)) {
            IntStream.range(0, 16).forEach(i -> node.append("matrix", matrix.get(i / 4, i % 4)));
        }
        return node;
    }

    private static List<Float> list(Vector3fc vector) {
        return List.of(vector.x(), vector.y(), vector.z());
    }

    private List<Written> copiesOf(Node node) {
        return written.getOrDefault(node, List.of());
    }

    private void addSkin(Node node, List<Written> copies) {
        Skin skin = node.skin();
        Mesh mesh = node.mesh();
        if (skin == null || mesh == null || !mesh.geometry().has(Geometry.JOINTS)) {
            return;
        } else if (!written.keySet().containsAll(skin.joints())) {
            target.lost("skins whose joints are hidden or outside the scene");
            return;
        }
        int index = skins.computeIfAbsent(
                skin,
                unused -> glb.root.append(
                        "skins",
                        new JsonObject()
                                .put(
                                        "joints",
                                        skin.joints().stream()
                                                .map(joint ->
                                                        copiesOf(joint).get(0).index())
                                                .toList())
                                .put(
                                        "inverseBindMatrices",
                                        glb.accessor(
                                                ComponentType.FLOAT,
                                                16,
                                                skin.joints().size(),
                                                Glb.OTHER,
                                                false,
                                                (joint, i) -> skin.inverseBindMatrices()
                                                        .get(joint)
                                                        .get(i / 4, i % 4)))));
        copies.forEach(copy -> copy.json().put("skin", index));
    }

    private void addClip(Clip clip) {
        JsonObject animation = new JsonObject().named(clip.name());
        List<Track> tracks = clip.tracks().stream()
                .filter(track -> written.containsKey(track.node()))
                .toList();
        for (Track track : tracks) {
            float[] seconds = track.seconds();
            float[] values = track.values();
            int width = track.property() == Track.Property.MORPH_WEIGHTS
                    ? 1
                    : track.property() == Track.Property.ROTATION ? 4 : 3;
            int sampler = animation.append(
                    "samplers",
                    new JsonObject()
                            .put(
                                    "input",
                                    glb.accessor(
                                            ComponentType.FLOAT,
                                            1,
                                            seconds.length,
                                            Glb.OTHER,
                                            true,
                                            (key, unused) -> seconds[key]))
                            .put(
                                    "output",
                                    glb.accessor(
                                            ComponentType.FLOAT,
                                            width,
                                            values.length / width,
                                            Glb.OTHER,
                                            false,
                                            (key, i) -> values[width * key + i]))
                            .put(
                                    "interpolation",
                                    Objects.requireNonNull(Vocabulary.INTERPOLATIONS.get(track.interpolation()))));
            for (Written copy : copiesOf(track.node())) {
                JsonObject moved = new JsonObject()
                        .put("node", copy.index())
                        .put("path", Objects.requireNonNull(Vocabulary.PATHS.get(track.property())));
                animation.append(
                        "channels", new JsonObject().put("sampler", sampler).put("target", moved));
            }
        }
        if (!tracks.isEmpty()) {
            glb.root.append("animations", animation);
        }
    }

    private void addCamera(SceneCamera named) {
        Camera camera = named.camera();
        Lens lens = camera.lens();
        String type = lens.isOrthographic() ? "orthographic" : "perspective";
        JsonObject json = new JsonObject().named(named.name()).put("type", type);
        JsonObject projection = json.object(type).put("znear", lens.near()).put("zfar", lens.far());
        Vector2f half = lens.halfExtent(1, 1);
        if (lens.isOrthographic()) {
            projection.put("xmag", half.x).put("ymag", half.y);
        } else {
            projection.put("yfov", 2 * Math.atan(half.y));
        }
        Matrix4f pose = new Matrix4f()
                .lookAt(camera.eye(), camera.center(), camera.up())
                .invertAffine();
        attach(named.node(), pose).put("camera", glb.root.append("cameras", json));
    }

    private void addLight(SceneLight named) {
        Light light = named.light();
        JsonObject json = new JsonObject()
                .named(named.name())
                .put("type", light.kind().name().toLowerCase(Locale.ROOT))
                .put("color", MaterialExport.linear(light.color(), 3))
                .put("intensity", light.intensity());
        if (light.range() > 0) {
            json.put("range", light.range());
        }
        if (light.kind() == Light.Kind.SPOT) {
            json.object("spot")
                    .put("innerConeAngle", light.innerConeRadians())
                    .put("outerConeAngle", light.outerConeRadians());
        }
        Matrix4f pose = new Matrix4f()
                .translation(light.position())
                .rotate(new Quaternionf().rotationTo(new Vector3f(0, 0, 1), light.direction()));
        glb.extension(attach(named.node(), pose), LIGHTS)
                .put("light", glb.extension(glb.root, LIGHTS).append("lights", json));
    }

    /** Returns a new child of a node; if that was not written, an object that goes nowhere. */
    private JsonObject attach(Node carrier, Matrix4fc pose) {
        JsonObject node = withMatrix(new JsonObject(), pose);
        copiesOf(carrier).stream().findFirst().ifPresent(parent -> add(parent.json(), "children", node));
        return node;
    }
}
