package org.vitrine.formats._3mf;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.mesh.Positions;

/** Follows the build items through components and parts. An object that is used twice is one node with two parents. */
final class Assembly {
    /** A node whose coordinates are relative to an origin, which keeps far-off data precise. */
    record Placed(Node node, Vector3dc origin) {}

    private record Address(String path, int object) {}

    private static final String RELATIONSHIPS = "_rels/.rels";

    private final SceneSource archive;
    private final Map<String, ModelPart> parts = new HashMap<>();
    private final Map<Address, Placed> finished = new HashMap<>();
    private final Set<Address> open = new HashSet<>();

    Assembly(SceneSource archive) {
        this.archive = archive;
    }

    static boolean isModelPart(String path) {
        return path.toLowerCase(Locale.ROOT).endsWith(".model");
    }

    Scene toScene() throws IOException {
        String path = key(rootPath());
        ModelPart root = part(path);
        List<ModelPart.Use> items = root.build;
        if (items.isEmpty()) {
            archive.warn("the build is empty, so every object is shown");
            items = root.objects.keySet().stream()
                    .map(id -> new ModelPart.Use("", id, new Matrix4d()))
                    .toList();
        }
        Placed all = group(items, path);
        return new Scene(all.node())
                .setOrigin(all.origin())
                .setUp(new Vector3f(0, 0, 1))
                .setMetersPerUnit(root.metersPerUnit);
    }

    private String rootPath() throws IOException {
        List<String> entries = archive.entries();
        if (entries.stream().anyMatch(entry -> key(entry).equals(RELATIONSHIPS))) {
            Xml xml = new Xml(archive.entry(RELATIONSHIPS));
            for (boolean any = xml.nextChild(0); any && xml.nextChild(1); ) {
                if (xml.text("Type").endsWith("/3dmodel")) {
                    return xml.text("Target");
                }
            }
        }
        return entries.stream()
                .filter(Assembly::isModelPart)
                .min(Comparator.comparingInt(String::length))
                .orElseThrow(() -> new MalformedSceneException(
                        archive.name(),
                        "expected a zip archive with a 3D model part: the file is no 3MF, or is truncated"));
    }

    private static String key(String path) {
        return path.replaceFirst("^/+", "").toLowerCase(Locale.ROOT);
    }

    private ModelPart part(String path) throws IOException {
        ModelPart part = parts.get(path);
        if (part == null) {
            part = new ModelPart(archive.entry(path));
            parts.put(path, part);
        }
        return part;
    }

    private Placed group(List<ModelPart.Use> uses, String path) throws IOException {
        Node group = new Node();
        Vector3dc origin = null;
        for (ModelPart.Use use : uses) {
            Placed used = object(new Address(use.path().isEmpty() ? path : key(use.path()), use.object()));
            Vector3d at = use.transform().transformPosition(used.origin(), new Vector3d());
            origin = origin == null ? Positions.originFor(at) : origin;
            Matrix4f matrix = new Matrix4f(new Matrix4d(use.transform()).setTranslation(at.sub(origin)));
            group.add(new Node().setLocalMatrix(matrix).add(used.node()));
        }
        return new Placed(group, origin == null ? new Vector3d() : origin);
    }

    private Placed object(Address address) throws IOException {
        Placed known = finished.get(address);
        if (known != null) {
            return known;
        }
        ModelPart.Definition definition = part(address.path()).objects.get(address.object());
        if (definition == null) {
            throw new MalformedSceneException(
                    archive.name(),
                    "object " + address.object() + " is used, but " + address.path() + " does not define it");
        } else if (!open.add(address)) {
            throw new MalformedSceneException(
                    archive.name(), "the components of object " + address.object() + " form a cycle");
        }
        archive.options().limits().checkNesting(archive.name(), open.size());
        Placed placed = definition.mesh().isPresent()
                ? definition.mesh().get()
                : group(definition.components(), address.path());
        placed.node().setName(definition.name());
        open.remove(address);
        finished.put(address, placed);
        return placed;
    }
}
