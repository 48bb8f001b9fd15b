package org.vitrine.loader;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vitrine.api.format.Messages;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;

/** What the loader adds to every scene, and checks of it, whichever format made it. */
final class SceneFinish {
    /** A node whose children are being counted, and the count of all instances when it was entered. */
    private record Visit(Node node, Iterator<Node> children, long countBefore) {}

    private final Set<Material> materials = new HashSet<>();
    private boolean anyMesh;

    private SceneFinish() {}

    static Scene apply(Scene scene, Source source, String format, Load load) throws IOException {
        SceneFinish labels = new SceneFinish();
        labels.walk(scene.root(), source);
        if (!labels.anyMesh) {
            load.warn("there is nothing to draw in the scene");
        }
        for (String option : load.options().unasked()) {
            load.warn("the format " + format + " has no option '" + option + "', so it is ignored");
        }
        if (scene.metersPerUnit().isEmpty()) {
            load.options().metersPerUnit().ifPresent(scene::setMetersPerUnit);
        }
        // Bounds are cached, so finding them here spares the render thread a pass over every vertex.
        scene.bounds();
        load.takeWarnings().forEach(scene::addWarning);
        return scene.setName(Messages.printable(source.fileName())).setFormat(format);
    }

    /** Visits each node once but counts every instance, which stops a small file whose shared nodes multiply. */
    private void walk(Node root, Source source) throws IOException {
        Map<Node, Long> sharedSizes = new HashMap<>();
        Deque<Visit> path = new ArrayDeque<>(List.of(enter(root, 0)));
        long count = 1;
        while (!path.isEmpty()) {
            Visit visit = path.element();
            if (visit.children().hasNext()) {
                Node child = visit.children().next();
                Long known = sharedSizes.isEmpty() ? null : sharedSizes.get(child);
                if (known == null) {
                    path.push(enter(child, count));
                }
                count += known == null ? 1 : known;
                source.options().limits().checkNodes(source.name(), count);
            } else if (path.pop().node().parents().size() > 1) {
                sharedSizes.put(visit.node(), count - visit.countBefore());
            }
        }
    }

    /** Makes the names of a node and its material safe to print. */
    private Visit enter(Node node, long count) {
        anyMesh |= node.mesh() != null || node.content() != null;
        String name = Messages.printable(node.name());
        if (name.length() != node.name().length()) {
            node.setName(name);
        }
        Material material = node.material();
        if (material != null && materials.add(material)) {
            material.setName(Messages.printable(material.name()));
        }
        return new Visit(node, node.children().iterator(), count);
    }
}
