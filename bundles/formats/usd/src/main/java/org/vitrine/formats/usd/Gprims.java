package org.vitrine.formats.usd;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Skin;
import org.vitrine.formats.common.mesh.CornerMesh;
import org.vitrine.formats.common.mesh.Deformation;
import org.vitrine.formats.common.mesh.LocalPositions;
import org.vitrine.formats.common.mesh.Primitives;
import org.vitrine.formats.common.scene.Omissions;
import org.vitrine.formats.common.scene.PreciseTree;

/** Gives the nodes of meshes, points and basic shapes what they draw. Prims with the same data share meshes. */
final class Gprims {
    static final Set<String> SHAPES =
            Set.of("Cube", "Sphere", "Cylinder", "Cylinder_1", "Cone", "Capsule", "Capsule_1", "Plane");
    private static final List<String> DATA =
            List.of("points", "faceVertexCounts", "faceVertexIndices", "holeIndices", "normals", "primvars:normals");
    private final SceneSource source;
    private final PreciseTree tree;
    private final Omissions omissions;
    private final Skeletons skeletons;
    private final Materials materials;
    private final Map<List<Object>, Built> built = new HashMap<>();

    private record Built(
            List<CornerMesh.Piece> pieces,
            Vector3dc origin,
            @Nullable Skin skin) {}

    Gprims(SceneSource source, PreciseTree tree, Omissions omissions, Skeletons skeletons) {
        this.source = source;
        this.tree = tree;
        this.omissions = omissions;
        this.skeletons = skeletons;
        this.materials = new Materials(omissions);
    }

    void addMesh(Prim prim, Node node) throws IOException {
        List<Prim> parts = new ArrayList<>(List.of(prim));
        for (Prim child : prim.children()) {
            if (child.type().equals("GeomSubset")
                    && child.get("elementType").text("face").equals("face")
                    && materials.differs(child, prim)) {
                parts.add(child);
            }
        }
        List<Prim> subsets = parts.subList(1, parts.size());
        List<String> coordinates = materials.coordinateSets(parts);
        List<Materials.Look> looks = new ArrayList<>();
        for (Prim part : parts) {
            looks.add(materials.of(part, prim, coordinates));
        }
        String colors = looks.stream()
                .skip(subsets.isEmpty() ? 0 : 1)
                .map(Materials.Look::colors)
                .min(Comparator.naturalOrder())
                .orElse("");
        // Arrays compare by identity, and all the prims that reference one layer have its very arrays.
        List<Object> key = new ArrayList<>(List.of(
                prim.bound("skel:skeleton") == null ? "" : prim,
                prim.get("orientation").text(""),
                prim.get("subdivisionScheme").text(""),
                coordinates.size()));
        Stream.concat(
                        DATA.stream(),
                        Stream.concat(Stream.of("st", colors), coordinates.stream())
                                .map(name -> "primvars:" + name))
                .forEach(name -> key.addAll(List.of(
                        prim.inherited(name).numbers(),
                        prim.get(name + ":indices").numbers())));
        subsets.forEach(subset -> key.add(subset.get("indices").numbers()));
        Built mesh = built.get(key);
        if (mesh == null) {
            mesh = build(prim, subsets, coordinates, colors);
            built.put(key, mesh);
        }
        Iterator<Node> carriers = tree.carriers(node, mesh.pieces.size(), new Matrix4d().translation(mesh.origin))
                .iterator();
        for (CornerMesh.Piece piece : mesh.pieces) {
            Material material = looks.get(piece.slot()).material();
            skeletons.weigh(
                    prim,
                    carriers.next()
                            .setMesh(piece.meshFor(material))
                            .setMaterial(material)
                            .setSkin(mesh.skin));
        }
    }

    private Built build(Prim prim, List<Prim> subsets, List<String> coordinates, String colors) throws IOException {
        double[] xyz = prim.get("points").numbers();
        LocalPositions positions = new LocalPositions(Arrays.copyOf(xyz, xyz.length / 3 * 3));
        Deformation deformation = new Deformation(positions.count());
        Skin skin = skeletons.skin(prim, positions.origin(), positions.count(), deformation);
        Skeletons.addBlendShapes(prim, positions.count(), deformation, omissions);
        if (skin != null
                && prim.inherited("primvars:skel:skinningMethod").text("").equals("dualQuaternion")) {
            source.warn("dual-quaternion skins are bent linearly");
        }
        return new Built(
                new Polymesh(source, prim, positions.count())
                        .build(positions.offsets(), subsets, coordinates, colors, deformation),
                positions.origin(),
                skin);
    }

    void addShape(Prim prim, Node node) throws IOException {
        boolean capsule = prim.type().startsWith("Capsule");
        double radius = prim.get("radius").number(prim.get("radiusBottom").number(capsule ? 0.5 : 1));
        double height = prim.get("height").number(capsule ? 1 : 2);
        double size = prim.get("size").number(2);
        Mesh mesh = switch (prim.type()) {
            case "Cube" -> Primitives.box(size, size, size);
            case "Sphere" -> Primitives.capsule(radius, 0);
            case "Capsule", "Capsule_1" -> Primitives.capsule(radius, height);
            case "Plane" ->
                Primitives.rectangle(
                        prim.get("width").number(2), prim.get("length").number(2));
            default ->
                Primitives.frustum(
                        radius,
                        prim.type().equals("Cone") ? 0 : prim.get("radiusTop").number(radius),
                        height,
                        true,
                        true,
                        true);
        };
        Matrix4d turn = switch (prim.get("axis").text("Z")) {
            case "X" -> new Matrix4d().rotationZ(-Math.PI / 2);
            case "Y" -> new Matrix4d();
            default -> new Matrix4d().rotationX(Math.PI / 2);
        };
        Materials.Look look = materials.of(prim, prim, List.of());
        double[] color = prim.inherited("primvars:" + look.colors()).numbers();
        if (color.length >= 3) {
            double[] colors = new double[3 * mesh.geometry().vertexCount()];
            Arrays.setAll(colors, i -> color[i % 3]);
            mesh = Mesh.triangles(mesh.geometry().toBuilder()
                    .attribute(Geometry.COLOR, Attribute.of(3, Property.floats(colors)))
                    .linearColors(true)
                    .build());
        }
        tree.carriers(node, 1, turn).get(0).setMesh(mesh).setMaterial(look.material());
    }
}
