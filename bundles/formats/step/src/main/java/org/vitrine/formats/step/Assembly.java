package org.vitrine.formats.step;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.vitrine.api.Color;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.scene.Node;
import org.vitrine.formats.brep.BadShapeException;

/** Builds the node tree of one file. Each product is read once, and its instances share the nodes below their own. */
final class Assembly {
    private static final int DEEPEST = 200;
    private final Load load;
    private final SceneSource source;
    private final Exchange file;
    private final Products products;
    private final Styles styles;
    private final Bodies bodies;
    private final Map<Entity, Node> contents = new HashMap<>();
    private final Set<Entity> open = new HashSet<>();
    private final Set<Entity> mapped = new HashSet<>();

    Assembly(Load load, SceneSource source, Exchange file) {
        this.load = load;
        this.source = source;
        this.file = file;
        this.products = new Products(file);
        this.styles = new Styles(file, load.omissions);
        this.bodies = new Bodies(load, file, styles);
    }

    Node toNode() throws IOException {
        Map<Entity, Node> tops = new LinkedHashMap<>();
        for (Entity product : products.roots()) {
            tops.put(product, content(product, true));
        }
        if (tops.isEmpty()) {
            for (Entity shape : file.all(
                    "ADVANCED_BREP_SHAPE_REPRESENTATION",
                    "FACETED_BREP_SHAPE_REPRESENTATION",
                    "MANIFOLD_SURFACE_SHAPE_REPRESENTATION",
                    "TESSELLATED_SHAPE_REPRESENTATION")) {
                tops.put(shape, content(shape, false));
            }
        }
        boolean named = !products.roots().isEmpty();
        Node root = new Node();
        tops.forEach((top, content) -> {
            if (!mapped.contains(top)) {
                root.add(new Node(named ? Products.name(top) : "").add(content));
            }
        });
        if (!file.all("DRAUGHTING_CALLOUT", "TESSELLATED_ANNOTATION_OCCURRENCE", "ANNOTATION_PLANE")
                .isEmpty()) {
            source.warn("dimensions and annotations are left out");
        }
        return root;
    }

    /** Returns the unnamed node of a product, or of a representation that belongs to none. */
    private Node content(Entity entity, boolean isProduct) throws IOException {
        Node node = contents.get(entity);
        if (node == null) {
            if (!open.add(entity) || open.size() > DEEPEST) {
                throw new BadShapeException("the assembly " + entity + " contains itself");
            }
            source.progress(0.2);
            node = new Node();
            addItems(isProduct ? products.shapes(entity) : products.withLinked(List.of(entity), null), node);
            if (isProduct) {
                addParts(entity, node);
            }
            open.remove(entity);
            contents.put(entity, node);
        }
        return node;
    }

    private void addItems(List<Entity> representations, Node parent) throws IOException {
        boolean exact =
                representations.stream().flatMap(shape -> items(shape).stream()).anyMatch(Bodies::isSolid);
        Set<Entity> seen = new HashSet<>();
        for (Entity representation : representations) {
            Context context = Context.of(representation);
            double scale = load.scale(context);
            for (Entity item : items(representation)) {
                // Triangles beside a solid are a second form of the same shape.
                if (seen.add(item) && !(exact && Bodies.isTessellated(item))) {
                    Node node = item.is("MAPPED_ITEM")
                            ? mappedItem(item, scale)
                            : bodies.read(item, context, styles.of(representation, null));
                    if (node != null) {
                        parent.add(node);
                    }
                }
            }
        }
    }

    private static List<Entity> items(Entity representation) {
        return representation.part("REPRESENTATION", 0).list(1).entities();
    }

    private Node mappedItem(Entity item, double scale) throws IOException {
        Values values = item.part("MAPPED_ITEM", 1);
        Values map = values.entity(0).values();
        Entity product = products.owner(map.entity(1));
        boolean whole = product != null && !open.contains(product);
        Entity target = product != null && whole ? product : map.entity(1);
        mapped.add(target);
        Matrix4d matrix = frame(values.entity(1), scale)
                .mul(frame(map.entity(0), scaleOf(map.entity(1))).invertAffine());
        Node node = instance(
                whole ? Products.name(target) : Messages.printable(item.name()), content(target, whole), matrix);
        Color color = styles.of(item, null);
        return node.setMaterial(color == null ? null : load.tessellator.material(color));
    }

    private void addParts(Entity product, Node parent) throws IOException {
        for (Entity use : products.usesIn(product)) {
            Entity part = use.values().entity(4);
            Entity placement = products.placement(use);
            if (placement != null || !mapped.contains(part)) {
                parent.add(instance(
                        Products.name(part),
                        content(part, true),
                        placement == null ? new Matrix4d() : matrix(placement, product, part)));
            }
        }
        String external = products.file(product);
        if (external != null && parent.children().isEmpty()) {
            parent.add(new Node().add(load.external(source, external)));
        }
    }

    /** Returns the matrix from a part to its assembly, whichever of the two the relationship names first. */
    private Matrix4d matrix(Entity relationship, Entity assembly, Entity part) {
        if (!relationship.is("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION")) {
            return new Matrix4d();
        }
        Entity first = relationship.part("REPRESENTATION_RELATIONSHIP", 0).entity(2);
        Entity second = relationship.part("REPRESENTATION_RELATIONSHIP", 0).entity(3);
        Entity transformation = relationship
                .part("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", 4)
                .entity(0);
        Matrix4d matrix = transformation.is("ITEM_DEFINED_TRANSFORMATION")
                ? frame(transformation.values().entity(3), scaleOf(second))
                        .mul(frame(transformation.values().entity(2), scaleOf(first))
                                .invertAffine())
                : frame(transformation, scaleOf(second));
        return products.shapes(part).contains(second)
                        && products.shapes(assembly).contains(first)
                ? matrix.invertAffine()
                : matrix;
    }

    private double scaleOf(Entity representation) {
        return load.scale(Context.of(representation));
    }

    private static Matrix4d frame(Entity placement, double scale) {
        Matrix4d frame = Geometries.frame(placement);
        return frame.setTranslation(frame.getTranslation(new Vector3d()).mul(scale));
    }

    private Node instance(String name, Node content, Matrix4dc matrix) {
        return load.tessellator.tree().place(new Node(name), matrix).add(content);
    }
}
