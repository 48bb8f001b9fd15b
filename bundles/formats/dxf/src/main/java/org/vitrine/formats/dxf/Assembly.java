package org.vitrine.formats.dxf;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.mesh.Positions;
import org.vitrine.formats.common.scene.Omissions;

/** Expands the inserts of a drawing, and sorts all that it shows into a node for each layer. */
final class Assembly {
    /** What the content of a block takes from the inserts above it; {@code frozen} is a layer of theirs that hides it. */
    private record Context(Matrix4dc matrix, Drawing.Layer layer, int ink, Drawing.@Nullable Layer frozen) {}

    private final SceneSource source;
    private final Drawing drawing;
    private final Omissions omissions;
    private final Map<Block, Long> sizes = new HashMap<>();
    private final LayerNode top = new LayerNode("", false);
    private @Nullable Vector3d origin;

    Assembly(SceneSource source, Drawing drawing) {
        this.source = source;
        this.drawing = drawing;
        this.omissions = new Omissions(source);
    }

    Scene toScene() throws IOException {
        expand(drawing.model());
        if (origin == null) {
            expand(drawing.paper());
        } else if (!drawing.paper().shapes().isEmpty()
                || !drawing.paper().inserts().isEmpty()) {
            omissions.add("paper-space layouts");
        }
        if (origin == null) {
            String unread = omissions.kinds();
            throw new MalformedSceneException(
                    source.name(),
                    "the drawing is empty of geometry"
                            + (unread.isEmpty() ? "" : " but for " + unread + ", which are not read"));
        }
        Scene scene = new Scene(top.toNode()).setOrigin(origin).setUp(new Vector3f(0, 0, 1));
        if (drawing.metersPerUnit() > 0) {
            scene.setMetersPerUnit(drawing.metersPerUnit());
        }
        List<Node> nodes = scene.root().descendants();
        source.options().limits().checkNodes(source.name(), nodes.size());
        if (Placement.meshes(scene.root()).isEmpty()) {
            source.warn("every layer in use is off or frozen; they are shown all the same");
            nodes.forEach(node -> node.set(Node.Flag.HIDDEN, false));
        }
        omissions.report();
        return scene;
    }

    private void expand(Block space) throws IOException {
        measure(space, new HashSet<>());
        add(space, new Context(new Matrix4d(), drawing.layer(Style.NEUTRAL_LAYER), Ink.FOREGROUND, null));
    }

    /** Returns how many vertices and inserts a block expands to, and refuses cycles and sizes beyond the limit. */
    private long measure(Block block, Set<Block> above) throws IOException {
        Long known = sizes.get(block);
        if (known != null) {
            return known;
        }
        above.add(block);
        source.options().limits().checkNesting(source.name(), above.size());
        block.omissions().forEach(omissions::add);
        double size = block.shapes().stream()
                .mapToLong(shapes -> shapes.vertices().count())
                .sum();
        for (Insert insert : block.inserts()) {
            Block inserted = drawing.block(insert.blockName());
            if (inserted == null) {
                omissions.add(
                        insert.blockName().isEmpty()
                                ? "dimensions that have no block"
                                : "inserts of the missing block '" + insert.blockName() + "'");
            } else if (above.contains(inserted)) {
                throw drawing.error(
                        insert.offset(), "the inserts of the block '" + insert.blockName() + "' form a cycle");
            } else {
                long each = measure(inserted, above);
                size += each == 0 ? 0 : (each + 1.0) * insert.copies();
            }
        }
        source.options().limits().checkElements(source.name(), (long) size, "vertices");
        above.remove(block);
        sizes.put(block, (long) size);
        return (long) size;
    }

    private void add(Block block, Context context) throws IOException {
        source.progress(0.9);
        for (Shapes shapes : block.shapes()) {
            add(shapes, context);
        }
        for (Insert insert : block.inserts()) {
            Block inserted = drawing.block(insert.blockName());
            if (inserted == null || sizes.getOrDefault(inserted, 0L) == 0) {
                continue;
            }
            Drawing.Layer layer = layerOf(insert.style(), context);
            Drawing.Layer frozen = layer.frozen() ? layer : context.frozen;
            int ink = inkOf(insert.style(), context);
            for (long copy = 0; copy < insert.copies(); copy++) {
                Matrix4d matrix = context.matrix.mul(insert.matrix(copy, inserted.base()), new Matrix4d());
                add(inserted, new Context(matrix, layer, ink, frozen));
            }
        }
    }

    private void add(Shapes shapes, Context context) {
        if (origin == null) {
            origin = Positions.originFor(
                    context.matrix.transformPosition(shapes.vertices().get(0)));
        }
        Style style = shapes.style();
        Drawing.Layer own = drawing.layer(style.layer());
        Drawing.Layer governing = context.frozen != null ? context.frozen : layerOf(style, context);
        LayerNode node = top.child(own);
        node = governing.name().equals(own.name()) ? node : node.child(governing);
        int ink = inkOf(style, context);
        Color color = shapes.topology() == Topology.TRIANGLES ? Ink.ofSurface(ink) : Ink.ofStroke(ink);
        Matrix4d matrix =
                new Matrix4d().translation(origin.negate(new Vector3d())).mul(context.matrix);
        if (!node.batch(shapes.topology(), style.opacity() < 255)
                .add(shapes, matrix, color.withAlpha(style.opacity() / 255f))) {
            source.warn("lines and faces are left out where a coordinate is NaN or infinite");
        }
    }

    private Drawing.Layer layerOf(Style style, Context context) {
        return style.layer().equals(Style.NEUTRAL_LAYER) ? context.layer : drawing.layer(style.layer());
    }

    private int inkOf(Style style, Context context) {
        return switch (style.ink()) {
            case Ink.BY_LAYER -> layerOf(style, context).ink();
            case Ink.BY_BLOCK -> context.ink;
            default -> style.ink();
        };
    }
}
