package org.vitrine.formats.dxf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.scene.Node;

/**
 * What is drawn on one layer. The content of a block that follows the layer of its insert is kept apart, in a child that
 * is named after that layer.
 */
final class LayerNode {
    private final String name;
    private final boolean hidden;
    private final Map<Integer, Batch> batches = new TreeMap<>();
    private final Map<String, LayerNode> children = new LinkedHashMap<>();

    LayerNode(String name, boolean hidden) {
        this.name = name;
        this.hidden = hidden;
    }

    LayerNode child(Drawing.Layer layer) {
        return children.computeIfAbsent(
                layer.name(), unused -> new LayerNode(layer.name(), layer.off() || layer.frozen()));
    }

    /** Returns the batch for some primitives. Translucent ones have their own, since they cannot hide one another. */
    Batch batch(Topology topology, boolean translucent) {
        return batches.computeIfAbsent(2 * -topology.corners() + (translucent ? 1 : 0), unused -> new Batch(topology));
    }

    /** Returns the node. Where a child shows, a hidden layer hides only its own meshes. */
    Node toNode() {
        Node node = new Node(name);
        children.values().forEach(child -> node.add(child.toNode()));
        boolean anyBelow = children.values().stream().anyMatch(child -> !child.hidden);
        List<Batch> drawn =
                batches.values().stream().filter(batch -> !batch.isEmpty()).toList();
        for (Batch batch : drawn) {
            if (drawn.size() == 1 && !(hidden && anyBelow)) {
                batch.putOn(node, name);
            } else {
                Node carrier = new Node().set(Node.Flag.HIDDEN, hidden && anyBelow);
                batch.putOn(carrier, name);
                node.add(carrier);
            }
        }
        return node.set(Node.Flag.HIDDEN, hidden && !anyBelow);
    }
}
