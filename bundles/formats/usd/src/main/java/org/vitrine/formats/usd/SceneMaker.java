package org.vitrine.formats.usd;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3f;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.mesh.MeshData;
import org.vitrine.formats.common.scene.Omissions;
import org.vitrine.formats.common.scene.PreciseTree;

/** Walks a composed stage and builds its scene, posed at the stage's start. */
final class SceneMaker {
    private static final Set<String> UNDRAWN =
            Set.of("Material", "Shader", "NodeGraph", "GeomSubset", "SkelAnimation", "BlendShape");
    private static final int DEEPEST = 200;
    private final SceneSource source;
    private final Composer composer;
    private final PreciseTree tree;
    private final Omissions omissions;
    private final Timeline timeline;
    private final Skeletons skeletons;
    private final Gprims gprims;
    private final CamerasAndLights views = new CamerasAndLights();
    private final Node root = new Node();
    private final Map<Prim, Node> prototypes = new HashMap<>();
    private int depth;

    SceneMaker(SceneSource source, Composer composer) {
        this.source = source;
        this.composer = composer;
        this.tree = new PreciseTree(source);
        this.omissions = new Omissions(source);
        this.timeline = new Timeline(composer.rootLayer(), tree);
        this.skeletons = new Skeletons(tree, timeline);
        this.gprims = new Gprims(source, tree, omissions, skeletons);
    }

    Scene toScene() throws IOException {
        for (Prim prim : composer.root().children()) {
            add(prim, root);
        }
        if (root.descendants().stream().allMatch(node -> node.mesh() == null)) {
            throw new MalformedSceneException(source.name(), "it has no shape that can be drawn");
        }
        composer.warnOfUnmetChoices();
        omissions.report();
        Spec stage = composer.rootLayer().root();
        double meters = stage.number("metersPerUnit", 0);
        Scene scene = tree.toScene(root).setMetersPerUnit(meters > 0 && Double.isFinite(meters) ? meters : 0.01);
        scene.setUp(stage.text("upAxis").equals("Z") ? new Vector3f(0, 0, 1) : new Vector3f(0, 1, 0));
        timeline.addTo(scene);
        views.addTo(scene);
        return scene;
    }

    private void add(Prim prim, Node parent) throws IOException {
        String type = prim.type();
        if (UNDRAWN.contains(type)) {
            return;
        }
        if (++depth > DEEPEST) {
            throw new MalformedSceneException(
                    source.name(), "the prim " + prim.name + " contains itself, or is nested too deeply");
        }
        Node node = new Node(Messages.printable(prim.name));
        Operations operations = new Operations(prim);
        timeline.place(node, operations::at, operations.values());
        (operations.resets() ? root : parent).add(node);
        node.set(
                Node.Flag.HIDDEN,
                prim.get("visibility").text("").equals("invisible")
                        || prim.get("purpose").text("").matches("guide|proxy"));
        Timeline.noteUnplayed(prim, omissions);
        if (prim.hasMetadata("relocates")) {
            omissions.add("relocates that a prim states in place of its layer");
        }
        if (prim.hasMetadata("clips")) {
            omissions.add("value clips");
        }
        addContent(prim, type, node);
        for (Prim child : type.equals("PointInstancer") ? List.<Prim>of() : prim.children()) {
            add(child, node);
        }
        depth--;
    }

    private void addContent(Prim prim, String type, Node node) throws IOException {
        switch (type) {
            case "", "Xform", "Scope", "SkelRoot" -> {}
            case "Mesh", "Points" -> gprims.addMesh(prim, node);
            case "PointInstancer" -> addInstances(prim, node);
            case "Skeleton" ->
                skeletons.joints(prim).stream()
                        .filter(joint -> joint.parents().isEmpty())
                        .forEach(node::add);
            case "Camera" -> {
                tree.pin(node);
                views.addCamera(prim, node);
            }
            default -> {
                if (Gprims.SHAPES.contains(type)) {
                    gprims.addShape(prim, node);
                } else if (CamerasAndLights.LIGHTS.contains(type)) {
                    tree.pin(node);
                    views.addLight(prim, node, omissions);
                } else {
                    omissions.add(Messages.printable(type) + " prims");
                }
            }
        }
    }

    private void addInstances(Prim instancer, Node parent) throws IOException {
        List<String> paths = instancer.get("prototypes").targets();
        double[] picks = instancer.get("protoIndices").numbers();
        double[] ids = instancer.get("ids").numbers();
        Set<Double> hidden = Stream.of(instancer.get("invisibleIds").numbers(), instancer.metadata("inactiveIds"))
                .flatMapToDouble(Arrays::stream)
                .boxed()
                .collect(Collectors.toSet());
        double[] positions = instancer.get("positions").numbers(timeline.start());
        double[] turns = instancer
                .get(instancer.get("orientationsf").hasValue() ? "orientationsf" : "orientations")
                .quaternions(timeline.start());
        double[] scales = instancer.get("scales").numbers(timeline.start());
        source.options().limits().checkNodes(source.name(), picks.length);

        for (int i = 0; i < picks.length; i++) {
            if (!MeshData.isIndex(picks[i], paths.size())) {
                omissions.add("instances without a prototype");
            } else if (!hidden.contains(i < ids.length ? ids[i] : i)) {
                Matrix4d matrix = new Matrix4d()
                        .translationRotateScale(
                                Property.vector(positions, i, 0),
                                Property.quaternion(turns, i),
                                Property.vector(scales, i, 1));
                parent.add(tree.place(new Node(), matrix).add(prototype(instancer.at(paths.get((int) picks[i])))));
            }
        }
    }

    private Node prototype(Prim prim) throws IOException {
        Node node = prototypes.get(prim);
        if (node == null) {
            node = new Node();
            add(prim, node);
            prototypes.put(prim, node);
        }
        return node;
    }
}
