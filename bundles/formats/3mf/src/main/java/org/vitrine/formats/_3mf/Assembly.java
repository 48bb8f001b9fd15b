package org.vitrine.formats._3mf;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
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
    private final SlicerProject project;
    private final Map<String, ModelPart> parts = new HashMap<>();
    private final Map<Address, Placed> finished = new HashMap<>();
    private final Set<Address> open = new HashSet<>();

    Assembly(SceneSource archive) throws IOException {
        this.project = new SlicerProject(archive);
        this.archive = archive;
    }

    static boolean isModelPart(String path) {
        return path.toLowerCase(Locale.ROOT).endsWith(".model");
    }

    Scene toScene() throws IOException {
        String path = key(rootPath());
        ModelPart root = part(path);
        List<ModelPart.Use> items = root.build;
        if (root.objects.isEmpty() && items.isEmpty()) {
            boolean sliced = archive.entries().stream().anyMatch(entry -> entry.endsWith(".gcode"));
            throw new MalformedSceneException(
                    archive.name(),
                    "the file is empty of geometry"
                            + (sliced ? ": it is a sliced plate, with G-code but no mesh; open the project" : ""));
        } else if (items.isEmpty()) {
            archive.warn("the build is empty, so every object is shown");
            items = root.objects.keySet().stream()
                    .map(id -> new ModelPart.Use("", id, new Matrix4d()))
                    .toList();
        }
        Placed all = group(items, path, project::object);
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
            part = new ModelPart(archive.entry(path), project);
            parts.put(path, part);
        }
        return part;
    }

    /** @param settings gives what the slicer says of each object that is used here */
    private Placed group(List<ModelPart.Use> uses, String path, IntFunction<Optional<SlicerProject.Entry>> settings)
            throws IOException {
        Node group = new Node();
        Vector3dc origin = null;
        for (ModelPart.Use use : uses) {
            Placed used = object(new Address(use.path().isEmpty() ? path : key(use.path()), use.object()));
            Vector3d at = use.transform().transformPosition(used.origin(), new Vector3d());
            origin = origin == null ? Positions.originFor(at) : origin;
            Matrix4f matrix = new Matrix4f(new Matrix4d(use.transform()).setTranslation(at.sub(origin)));
            Node holder = new Node().setLocalMatrix(matrix).add(used.node());
            settings.apply(use.object()).ifPresent(entry -> {
                project.dress(holder, entry);
                // The slicer's names fill in where the model has none, so that paths by the model's names hold.
                if (!namesObjects()) {
                    holder.setName(entry.name());
                }
            });
            group.add(holder);
        }
        return new Placed(group, origin == null ? new Vector3d() : origin);
    }

    private boolean namesObjects() {
        return parts.values().stream().anyMatch(part -> part.namesObjects);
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
                : group(definition.components(), address.path(), used -> project.component(address.object(), used));
        placed.node().setName(definition.name());
        open.remove(address);
        finished.put(address, placed);
        return placed;
    }
}
