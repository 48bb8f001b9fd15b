package org.vitrine.formats.common.mesh;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Node;

/** Builds the nodes of a mesh: one for each object, one below it for each group, and a leaf for each draw. */
final class MeshAssembly {

    private final SceneSource source;
    private final MeshData mesh;
    private final Parts parts;
    private final List<? extends @Nullable Material> materials;
    /** By object and group. */
    private final Map<List<String>, List<Node>> leaves = new LinkedHashMap<>();

    private @Nullable Material underColors;

    MeshAssembly(SceneSource source, MeshData mesh, Parts parts, List<? extends @Nullable Material> materials) {
        this.source = source;
        this.mesh = mesh;
        this.parts = parts;
        this.materials = materials;
    }

    Node assemble() throws IOException {
        Positions positions = mesh.positions();
        if (mesh.colors().count() > 0) {
            underColors = new ClassicMaterial().setDiffuse(Color.WHITE);
            underColors.setAlphaMode(mesh.colors().settleAlpha() ? AlphaMode.BLEND : AlphaMode.OPAQUE);
        }
        boolean cloud = mesh.triangles().isEmpty()
                && mesh.lines().isEmpty()
                && mesh.points().isEmpty();
        if (cloud && positions.allFinite()) {
            return new Node("", Mesh.of(Vertices.ofCloud(mesh), Topology.POINTS)).setMaterial(underColors);
        }
        for (int vertex = 0; cloud && vertex < positions.count(); vertex++) {
            mesh.points().add(vertex);
        }
        add(Topology.LINES, List.of(mesh.lines()));
        add(Topology.POINTS, List.of(mesh.points()));
        add(Topology.TRIANGLES, mesh.cornerLists());
        return tree();
    }

    private void add(Topology topology, List<IntArray> lists) throws IOException {
        IntArray indices = lists.get(0);
        int before = indices.size();
        int[] starts = parts.gather(topology.corners(), lists, mesh.positions());
        if (indices.size() < before) {
            source.warn((before - indices.size()) / topology.corners() + " "
                    + topology.name().toLowerCase(Locale.ROOT)
                    + " are left out because a coordinate is NaN or infinite");
        }
        if (indices.isEmpty()) {
            return;
        }
        List<Parts.Part> all = parts.all();
        source.options().limits().checkNodes(source.name(), all.size());
        Mesh whole = Mesh.of(
                topology == Topology.TRIANGLES
                        ? withTangents(Vertices.ofTriangles(mesh))
                        : Vertices.ofLoose(mesh, indices),
                topology);
        for (int i = 0; i < all.size(); i++) {
            Parts.Part part = all.get(i);
            if (starts[i + 1] > starts[i]) {
                Material material = part.material() < 0 ? null : materials.get(part.material());
                Node leaf = new Node("", whole.withRange(starts[i], starts[i + 1] - starts[i]))
                        .setMaterial(material == null && whole.geometry().has(Geometry.COLOR) ? underColors : material);
                leaves.computeIfAbsent(List.of(part.object(), part.group()), unused -> new ArrayList<>())
                        .add(leaf);
            }
        }
    }

    private Geometry withTangents(Geometry geometry) {
        for (Material material : materials) {
            if (material != null && material.maps().containsKey(MapSlot.NORMAL)) {
                return Tangents.add(Mesh.triangles(geometry), Geometry.TEXCOORD_0, true)
                        .geometry();
            }
        }
        return geometry;
    }

    /** A group with a single draw is that draw's node, and so is an object with a single unnamed group. */
    private Node tree() {
        Map<String, List<Node>> groups = new LinkedHashMap<>();
        leaves.forEach((branch, draws) -> groups.computeIfAbsent(branch.get(0), unused -> new ArrayList<>())
                .add(join(branch.get(1).equals(branch.get(0)) ? "" : branch.get(1), draws)));
        List<Node> objects = new ArrayList<>();
        groups.forEach((object, members) -> {
            if (object.isEmpty()) {
                objects.addAll(members);
            } else {
                objects.add(join(object, members));
            }
        });
        return join("", objects);
    }

    private static Node join(String name, List<Node> members) {
        if (members.size() == 1 && members.get(0).name().isEmpty()) {
            return members.get(0).setName(name);
        }
        Node node = new Node(name);
        members.forEach(node::add);
        return node;
    }
}
