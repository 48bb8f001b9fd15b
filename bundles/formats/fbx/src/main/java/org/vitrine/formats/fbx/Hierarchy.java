package org.vitrine.formats.fbx;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Track;
import org.vitrine.formats.common.scene.Curve;
import org.vitrine.formats.common.scene.Pose;
import org.vitrine.formats.common.scene.PreciseTree;
import org.vitrine.formats.common.scene.SampledMotion;

/** The tree of models as nodes: their places, their motion, and which of them are hidden. */
final class Hierarchy {
    /** Cameras that MotionBuilder's own views look through, and that old exporters copy into every file. */
    private static final String VIEWPORT_CAMERA = "Producer ";

    private final Document document;
    private final PreciseTree tree;
    private final Map<Take, List<Track>> tracks;
    private final Node root = new Node();
    private final Map<FbxObject, Node> nodes = new LinkedHashMap<>();
    private final Map<FbxObject, List<FbxObject>> children = new HashMap<>();
    /** The models that are hidden although something below them is not. */
    private final Set<FbxObject> hollow = new HashSet<>();

    /** Builds the nodes, and adds the tracks of each take to its list. */
    Hierarchy(Document document, PreciseTree tree, Map<Take, List<Track>> tracks) throws IOException {
        this.document = document;
        this.tree = tree;
        this.tracks = tracks;
        List<FbxObject> models = document.objects("Model");
        document.source().options().limits().checkNodes(document.source().name(), models.size());
        Set<FbxObject> placed = new HashSet<>();
        for (FbxObject parent : models) {
            children.put(
                    parent, parent.parts("Model").stream().filter(placed::add).toList());
        }
        // A model that is connected to nothing still belongs to the scene.
        for (FbxObject model : Stream.concat(document.root().parts("Model").stream(), models.stream())
                .toList()) {
            if (placed.add(model)) {
                add(model, root, Map.of(), 1);
                hide(model, false);
            }
        }
        for (FbxObject model : models) {
            if (!nodes.containsKey(model)) {
                throw document.error(model.element(), "the parents of the model " + model + " form a cycle");
            }
        }
    }

    private void add(FbxObject model, Node parent, Map<Take, ModelTransform> above, int depth) throws IOException {
        document.source().options().limits().checkNesting(document.source().name(), depth);
        document.source().progress(0);
        Map<Take, ModelTransform> transforms = new HashMap<>();
        ModelTransform rest = new ModelTransform(model, above.get(Take.REST), Take.REST);
        transforms.put(Take.REST, rest);
        tracks.keySet().forEach(take -> transforms.put(take, new ModelTransform(model, above.get(take), take)));
        Node node = new Node(model.name());
        if (transforms.values().stream().anyMatch(ModelTransform::needsTwoPoses)) {
            Node outer = new Node();
            place(outer, rest.outer(0), transforms, transform -> transform::outer);
            place(node, rest.inner(0), transforms, transform -> transform::inner);
            parent.add(outer.add(node));
        } else {
            place(node, rest.whole(0), transforms, transform -> transform::whole);
            parent.add(node);
        }
        nodes.put(model, node);
        for (FbxObject child : childrenOf(model)) {
            add(child, node, transforms, depth + 1);
        }
    }

    private void place(
            Node node,
            Pose rest,
            Map<Take, ModelTransform> transforms,
            Function<ModelTransform, DoubleFunction<Pose>> part) {
        tree.place(node, rest.matrix());
        tracks.forEach((take, list) -> {
            ModelTransform transform = Objects.requireNonNull(transforms.get(take));
            List<Curve> curves = transform.curves();
            if (!curves.isEmpty()) {
                tree.animate(node, rest);
                list.addAll(SampledMotion.ofPose(part.apply(transform), curves, take.start(), take.end())
                        .tracks(node));
            }
        });
    }

    /**
     * Hides what is invisible at and below a model, and tells whether anything there stays. "Visibility" passes to the
     * children that accept it, "Show" does not, and of a group's levels of detail only the first, finest one shows.
     */
    private boolean hide(FbxObject model, boolean parentInvisible) {
        Properties properties = model.properties();
        boolean inherited = parentInvisible && properties.flag("Visibility Inheritance", true);
        boolean invisible = inherited || !properties.flag("Visibility", true);
        boolean off = invisible || !properties.flag("Show", true);
        boolean levels = attribute(model).subtype().equals("LodGroup");
        boolean anyBelow = false;
        List<FbxObject> below = childrenOf(model);
        for (int i = 0; i < below.size(); i++) {
            anyBelow |= hide(below.get(i), invisible);
            if (levels && !invisible) {
                node(below.get(i)).set(Node.Flag.HIDDEN, i > 0);
            }
        }
        if (off && anyBelow) {
            hollow.add(model);
        } else if (off) {
            node(model).set(Node.Flag.HIDDEN, true);
            // So that showing the model shows all that was hidden only through it.
            for (FbxObject child : below) {
                if (invisible
                        && child.properties().flag("Visibility", true)
                        && child.properties().flag("Show", true)) {
                    node(child).set(Node.Flag.HIDDEN, false);
                }
            }
        }
        return !off || anyBelow;
    }

    private List<FbxObject> childrenOf(FbxObject model) {
        return children.getOrDefault(model, List.of());
    }

    /** Returns the object that says what a model is: its geometry, camera or light, or in version 6 the model. */
    static FbxObject attribute(FbxObject model) {
        List<FbxObject> attributes = model.parts("NodeAttribute");
        return attributes.isEmpty() ? model : attributes.get(0);
    }

    Node root() {
        return root;
    }

    /** Returns the models, parents first, without the cameras of an editor's own views. */
    List<FbxObject> models() {
        return nodes.keySet().stream()
                .filter(model ->
                        !(model.subtype().equals("Camera") && model.name().startsWith(VIEWPORT_CAMERA)))
                .toList();
    }

    Node node(FbxObject model) {
        return Objects.requireNonNull(nodes.get(model));
    }

    /** Returns a model's node, whose coordinates will stay those of the file. */
    Node pinned(FbxObject model) {
        tree.pin(node(model));
        return node(model);
    }

    /** Returns the node under which a model's own meshes go. */
    Node holder(FbxObject model) {
        if (!hollow.contains(model)) {
            return node(model);
        }
        Node holder = new Node().set(Node.Flag.HIDDEN, true);
        node(model).add(holder);
        return holder;
    }
}
