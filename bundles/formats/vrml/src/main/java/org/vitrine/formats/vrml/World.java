package org.vitrine.formats.vrml;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Light;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneCamera;
import org.vitrine.api.scene.SceneLight;
import org.vitrine.formats.common.mesh.Primitives;
import org.vitrine.formats.common.scene.Omissions;
import org.vitrine.formats.common.scene.PreciseTree;
import org.vitrine.formats.common.scene.Viewpoints;
import org.vitrine.formats.common.text.Encodings;

/** Builds the scene of a file and of those that it inlines. A node that is used again is shared. */
final class World {
    private static final int DEEPEST = 300;
    private final SceneSource main;
    private final PreciseTree tree;
    private final Omissions omissions;
    private final Appearances appearances = new Appearances();
    private final Map<Element, Node> nodes = new HashMap<>();
    private final Map<String, Element> files = new HashMap<>();
    private final Set<Element> open = new HashSet<>();
    private final List<SceneCamera> cameras = new ArrayList<>();
    private final List<SceneLight> lights = new ArrayList<>();

    World(SceneSource main) {
        this.main = main;
        this.tree = new PreciseTree(main);
        this.omissions = new Omissions(main);
    }

    Scene toScene() throws IOException {
        Node root = node(parse(main), main);
        if (root.descendants().stream().allMatch(node -> node.mesh() == null)) {
            throw new MalformedSceneException(main.name(), "it has no shape that can be drawn");
        }
        omissions.report();
        Scene scene = tree.toScene(root);
        cameras.forEach(scene::add);
        Viewpoints.addLights(scene, lights);
        return scene;
    }

    private Element parse(SceneSource file) throws IOException {
        Element top = files.get(file.name());
        if (top == null) {
            String head = Encodings.head(file.head()).stripLeading();
            if (!head.startsWith("#VRML")) {
                throw new MalformedSceneException(file.name(), "expected a VRML file, which starts with #VRML");
            }
            top = new Parser(file, omissions).parse();
            top = head.startsWith("#VRML V1") ? new VersionOne(file).convert(top, 0) : top;
            files.put(file.name(), top);
        }
        return top;
    }

    private Node node(Element element, SceneSource file) throws IOException {
        Node node = nodes.get(element);
        if (node == null) {
            if (!open.add(element) || open.size() > DEEPEST) {
                throw new MalformedSceneException(
                        main.name(), file.name() + " contains itself, or is nested too deeply");
            }
            main.progress(0.7);
            node = new Node(Messages.printable(element.name));
            fill(node, element, file);
            open.remove(element);
            nodes.put(element, node);
        }
        return node;
    }

    private void fill(Node node, Element element, SceneSource file) throws IOException {
        switch (element.type) {
            case "Group", "Anchor", "Collision", "Billboard" -> addAll(node, element.nodes("children"), file);
            case "Transform" -> {
                // A node that may be used again cannot have a matrix of its own.
                Node placed = tree.place(new Node(), element.matrix());
                addAll(placed, element.nodes("children"), file);
                node.add(placed);
            }
            case "Switch" -> addOne(node, element.nodes("choice"), (int) element.number("whichChoice", -1), file);
            case "LOD" -> addOne(node, element.nodes("level"), 0, file);
            case "Inline" -> inline(node, element.word("url", ""), file);
            case "Shape" -> shape(node, element, file);
            case "Viewpoint" -> camera(node, element);
            case "DirectionalLight", "PointLight", "SpotLight" -> light(node, element);
            case "WorldInfo", "NavigationInfo" -> {}
            default -> {
                if (!element.type.endsWith("Sensor") && !element.type.endsWith("Interpolator")) {
                    omissions.add(Messages.printable(element.type) + " nodes");
                }
            }
        }
    }

    private void addAll(Node parent, List<Element> children, SceneSource file) throws IOException {
        for (Element child : children) {
            boolean again = nodes.containsKey(child);
            Node node = node(child, file);
            if (!node.children().isEmpty() || node.mesh() != null) {
                parent.add(again ? new Node().add(node) : node);
            }
        }
    }

    private void addOne(Node parent, List<Element> choices, int index, SceneSource file) throws IOException {
        if (index >= 0 && index < choices.size()) {
            addAll(parent, List.of(choices.get(index)), file);
        }
    }

    private void inline(Node parent, String url, SceneSource from) throws IOException {
        SceneSource file;
        try {
            file = from.sideFile(url);
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException e) {
            main.warn("an inlined world is left out: " + e.getMessage());
            return;
        }
        addAll(parent, List.of(parse(file)), file);
    }

    private void shape(Node node, Element shape, SceneSource file) throws IOException {
        Element geometry = shape.node("geometry");
        Material material = appearances.of(shape.node("appearance"), geometry, file);
        double height = geometry.number("height", 2);
        double radius = geometry.number(geometry.type.equals("Cone") ? "bottomRadius" : "radius", 1);
        Vector3d size = geometry.vector("size", 2, 2, 2);
        node.setMaterial(material);
        switch (geometry.type) {
            case "Box" -> node.setMesh(Primitives.box(size.x, size.y, size.z));
            case "Sphere" -> node.setMesh(Primitives.capsule(radius, 0));
            case "Cone", "Cylinder" ->
                node.setMesh(Primitives.frustum(
                        radius,
                        geometry.type.equals("Cone") ? 0 : radius,
                        height,
                        geometry.flag("side", true),
                        geometry.flag("bottom", true),
                        geometry.flag("top", true)));
            case "IndexedFaceSet", "IndexedLineSet", "PointSet" -> show(node, geometry, material);
            case "ElevationGrid" -> show(node, Sweeps.grid(geometry, file), material);
            case "Extrusion" -> show(node, Sweeps.extrusion(geometry, file), material);
            case "" -> {}
            default -> omissions.add(Messages.printable(geometry.type) + " nodes");
        }
    }

    private void show(Node node, Element geometry, Material material) throws IOException {
        IndexedSet set = new IndexedSet(geometry);
        List<Mesh> meshes = set.toMeshes(main, !material.maps().isEmpty());
        Iterator<Node> carriers = tree.carriers(node, meshes.size(), new Matrix4d().translation(set.origin()))
                .iterator();
        meshes.forEach(mesh -> carriers.next().setMesh(mesh));
    }

    private void camera(Node parent, Element viewpoint) {
        Node node = anchor(
                parent,
                new Matrix4d()
                        .translation(viewpoint.vector("position", 0, 0, 10))
                        .rotate(viewpoint.rotation("orientation", 0)));
        Camera camera = new Camera().lookAt(new Vector3f(), new Vector3f(0, 0, -1), new Vector3f(0, 1, 0));
        camera.setLens(Viewpoints.perspective(Math.toDegrees(viewpoint.number("fieldOfView", Math.PI / 4)), 0.1, 1e5));
        cameras.add(new SceneCamera(Messages.printable(viewpoint.word("description", viewpoint.name)), camera, node));
    }

    private void light(Node parent, Element element) {
        Vector3f axis = new Vector3f(element.vector("direction", 0, 0, -1)).normalize();
        float intensity = (float) element.number("intensity", 1);
        if (element.flag("on", true) && axis.isFinite() && intensity > 0 && Float.isFinite(intensity)) {
            Light light = switch (element.type) {
                case "DirectionalLight" -> Light.directional(axis.negate());
                case "PointLight" -> Light.point(new Vector3f());
                default ->
                    Viewpoints.spot(
                            axis,
                            2 * Math.toDegrees(element.number("beamWidth", Math.PI / 2)),
                            2 * Math.toDegrees(element.number("cutOffAngle", Math.PI / 4)));
            };
            lights.add(new SceneLight(
                    Messages.printable(element.name),
                    light.withColor(element.color("color", 1)).withIntensity(intensity),
                    anchor(parent, new Matrix4d().translation(element.vector("location", 0, 0, 0)))));
        }
    }

    private Node anchor(Node parent, Matrix4dc matrix) {
        Node node = tree.place(new Node(), matrix);
        tree.pin(node);
        parent.add(node);
        return node;
    }
}
