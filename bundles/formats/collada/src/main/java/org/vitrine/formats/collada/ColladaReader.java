package org.vitrine.formats.collada;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Vector3f;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.habits.Habits;
import org.vitrine.formats.common.scene.Pose;
import org.vitrine.formats.common.scene.PreciseTree;
import org.vitrine.formats.common.scene.SampledMotion;

/** Turns the visual scene of a file into a scene. Each instance of a node gets nodes of its own, which share meshes. */
final class ColladaReader {
    /** With a number, the name of a node that has neither id nor sid. Assimp's is the same, so paths suit both. */
    private static final String UNNAMED = "$ColladaAutoName$_";

    private record Skinned(ColladaMesh mesh, Node node, List<Node> carriers, Element use, Instance instance) {}

    private final Document document;
    private final SceneSource source;
    private final PreciseTree tree;
    private final Habits habits;
    private final Materials materials;
    private final CamerasAndLights viewpoints;
    private final List<Take> takes;
    private final Map<Element, ColladaMesh> meshes = new HashMap<>();
    private final Map<Element, Long> nodeCounts = new HashMap<>();
    private final List<Skinned> skinned = new ArrayList<>();
    private int unnamed;

    ColladaReader(Document document) throws IOException {
        this.document = document;
        source = document.source();
        tree = new PreciseTree(source);
        habits = new Habits(source);
        materials = new Materials(document, habits);
        viewpoints = new CamerasAndLights(document);
        takes = Take.read(document);
    }

    Scene read() throws IOException {
        materials.decodePictures();
        Node top = new Node();
        Element shown = visualScene();
        countNodes(shown, new HashSet<>());
        fill(top, shown, new Instance(null));
        if (meshes.isEmpty()) {
            addUnplacedGeometry(top);
        }
        for (Skinned use : skinned) {
            bind(use);
        }
        Scene scene = tree.toScene(top.mesh() == null ? top : new Node().add(top));
        habits.settle(scene.root());
        orient(scene);
        viewpoints.addTo(scene);
        takes.forEach(take -> take.addTo(scene, document.omissions()));
        if (meshes.values().stream().allMatch(mesh -> mesh.parts().isEmpty())) {
            source.warn("the file holds no mesh");
        }
        document.omissions().report();
        return scene;
    }

    private Element visualScene() {
        List<Element> all = document.library("library_visual_scenes", "visual_scene");
        String chosen =
                document.root().child("scene").child("instance_visual_scene").get("url");
        return document.find("visual_scene", chosen).or(all.isEmpty() ? Element.ABSENT : all.get(0));
    }

    /** Refuses cycles, and instances that multiply beyond the limit, before any node is made. */
    private long countNodes(Element element, Set<Element> above) throws IOException {
        Long known = nodeCounts.get(element);
        if (known != null) {
            return known;
        } else if (!above.add(element)) {
            throw document.error(element, "the instances of the node '" + element.label() + "' form a cycle");
        }
        source.options().limits().checkNesting(source.name(), above.size());
        long count = 1;
        for (Element child : element.children("node")) {
            count += countNodes(child, above);
        }
        for (Element use : element.children("instance_node")) {
            Element target = document.follow("node", use.get("url"));
            count += target.exists() ? countNodes(target, above) : 0;
        }
        source.options().limits().checkNodes(source.name(), count);
        above.remove(element);
        nodeCounts.put(element, count);
        return count;
    }

    private void fill(Node node, Element element, Instance instance) throws IOException {
        source.progress(0);
        for (Element child : element.children("node")) {
            node.add(node(child, instance));
        }
        List<Element> shapes = new ArrayList<>();
        for (Element child : element.children()) {
            switch (child.name()) {
                case "instance_geometry", "instance_controller" -> shapes.add(child);
                case "instance_node" -> {
                    Element target = document.find("node", child.get("url"));
                    if (target.exists()) {
                        node.add(node(target, new Instance(instance)));
                    }
                }
                case "instance_camera" -> {
                    tree.pin(node);
                    viewpoints.addCamera(document.follow("camera", child.get("url")), node);
                }
                case "instance_light" -> {
                    tree.pin(node);
                    viewpoints.addLight(document.follow("light", child.get("url")), node);
                }
                default -> {}
            }
        }
        for (Element use : shapes) {
            String kind = use.is("instance_geometry") ? "geometry" : "controller";
            addMesh(node, document.follow(kind, use.get("url")), use, instance);
        }
    }

    private Node node(Element element, Instance instance) throws IOException {
        String name = element.get("id").isEmpty() ? element.get("sid") : element.get("id");
        Node node = new Node(name.isEmpty() ? UNNAMED + unnamed++ : name);
        instance.put(element, node);
        TransformStack stack = new TransformStack(document, element);
        Matrix4d rest = stack.rest();
        tree.place(node, rest);
        for (Take take : takes) {
            SampledMotion motion = stack.motion(take);
            if (motion != null) {
                Pose pose = Pose.of(rest);
                if (!pose.matrix().equals(rest, 1e-3 * pose.scale().length())) {
                    document.omissions().add("shears of animated nodes");
                }
                tree.animate(node, pose);
                take.addTracks(motion.tracks(node));
            }
        }
        Element visibility = element.extra("visibility");
        if (visibility.text().equals("0") || visibility.text().equals("false")) {
            node.set(Node.Flag.HIDDEN, true);
        }
        fill(node, element, instance);
        return node;
    }

    /** A file may be a mere library of geometry. */
    private void addUnplacedGeometry(Node root) throws IOException {
        for (Element geometry : document.library("library_geometries", "geometry")) {
            source.warn("no node places the file's geometry; it is shown where it was modelled");
            Node node = new Node(geometry.label());
            root.add(node);
            addMesh(node, geometry, Element.ABSENT, new Instance(null));
        }
    }

    private void addMesh(Node node, Element shown, Element use, Instance instance) throws IOException {
        ColladaMesh mesh = meshes.get(shown);
        if (mesh == null) {
            mesh = new ColladaMesh(document, shown);
            meshes.put(shown, mesh);
        }
        Matrix4d nodeFromMesh = new Matrix4d(mesh.skin().bindShape()).translate(mesh.origin());
        List<Node> carriers = tree.carriers(node, mesh.parts().size(), nodeFromMesh);
        for (int i = 0; i < carriers.size(); i++) {
            ColladaMesh.Part part = mesh.parts().get(i);
            Material material = materials.get(use, part);
            carriers.get(i).setMesh(part.piece().meshFor(material)).setMaterial(material);
        }
        mesh.morph().apply(carriers, takes);
        if (!mesh.skin().joints().isEmpty()) {
            skinned.add(new Skinned(mesh, node, carriers, use, instance));
        }
    }

    private void bind(Skinned one) {
        SkinBinding skin = one.mesh.skin();
        List<Element> roots = one.use.children("skeleton").stream()
                .map(skeleton -> document.find("node", skeleton.text()))
                .toList();
        Map<String, Node> joints = one.instance.joints(skin.joints(), roots);
        joints.values().forEach(tree::pin);
        skin.joints().stream()
                .filter(name -> !joints.containsKey(name))
                .forEach(name -> document.omissions().add("joints that are not in the scene"));
        Matrix4d space = new Matrix4d();
        // Since 2.80, Blender gives the bind shape relative to the mesh's parent.
        if (document.tool().matches("(?s).*Blender (2\\.[89]|[3-9]\\.).*")) {
            for (Node at = one.node; !at.parents().isEmpty(); at = at.parents().get(0)) {
                tree.matrix(at.parents().get(0)).mul(space, space);
            }
        }
        one.carriers.forEach(carrier -> skin.bind(carrier, one.mesh.origin(), space, joints));
    }

    private void orient(Scene scene) {
        Element asset = document.root().child("asset");
        String up = asset.child("up_axis").text().toUpperCase(Locale.ROOT);
        scene.setUp(new Vector3f().setComponent(up.startsWith("X") ? 0 : up.startsWith("Z") ? 2 : 1, 1));
        double meters = asset.child("unit").number("meter", 1);
        if (meters > 0) {
            scene.setMetersPerUnit(meters);
        }
    }
}
