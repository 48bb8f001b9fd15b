package org.vitrine.loader;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.vitrine.api.format.Messages;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;

/** What the loader adds to every scene, and checks of it, whichever format made it. */
final class Labels {
    private Labels() {}

    static Scene apply(Scene scene, Source source, String format, Load load) throws IOException {
        if (!inspect(scene.root(), source, load)) {
            load.warn("there is nothing to draw in the scene");
        }
        // Bounds are cached, so finding them here spares the render thread a pass over every vertex.
        scene.bounds();
        load.warnings().forEach(scene::addWarning);
        return scene.setName(Messages.printable(source.fileName())).setFormat(format);
    }

    /**
     * Makes the names of nodes and materials safe to print, and tells whether there is any mesh. It walks every instance, and so stops
     * a small file whose shared nodes multiply into billions before anything tries to draw them.
     */
    private static boolean inspect(Node root, Source source, Load load) throws IOException {
        Deque<Node> pending = new ArrayDeque<>(List.of(root));
        Set<Material> materials = new HashSet<>();
        boolean anyMesh = false;
        for (long count = 1; !pending.isEmpty(); ) {
            Node node = pending.pop();
            anyMesh |= node.mesh() != null;
            String name = Messages.printable(node.name());
            if (name.length() != node.name().length()) {
                node.setName(name);
            }
            Material material = node.material();
            if (material != null && materials.add(material)) {
                material.setName(Messages.printable(material.name()));
            }
            List<Node> children = node.children();
            count += children.size();
            load.options().limits().checkNodes(source.name(), count);
            children.forEach(pending::push);
        }
        return anyMesh;
    }
}
