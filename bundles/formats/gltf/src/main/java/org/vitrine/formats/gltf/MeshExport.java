package org.vitrine.formats.gltf;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.format.SceneTarget;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Material;
import org.vitrine.formats.common.export.Baked;
import org.vitrine.formats.common.mesh.Normals;

/** Writes each mesh once for each material that it is drawn with, and each geometry's vertices once. */
final class MeshExport {
    private record Drawn(Mesh mesh, @Nullable Material material) {}

    private record Shared(Geometry geometry, boolean flipsV) {}

    private final Glb glb;
    private final MaterialExport materials;
    private final Map<Drawn, Integer> meshes = new HashMap<>();
    private final Map<Shared, JsonObject> vertices = new HashMap<>();

    MeshExport(Glb glb, SceneTarget target) {
        this.glb = glb;
        this.materials = new MaterialExport(glb, target);
    }

    int indexOf(Mesh mesh, @Nullable Material material) throws IOException {
        Integer known = meshes.get(new Drawn(mesh, material));
        if (known != null) {
            return known;
        }
        Geometry geometry = mesh.geometry();
        boolean flipsV = Baked.runsUp(material);
        JsonObject primitive = new JsonObject()
                .put(
                        "attributes",
                        vertices.computeIfAbsent(
                                new Shared(geometry, flipsV),
                                unused -> attributes(
                                        withUnitNormals(mesh).attributes(), geometry.hasLinearColors(), flipsV, false)))
                .put("mode", Vocabulary.TOPOLOGIES.indexOf(mesh.topology()))
                .put("material", materials.indexOf(material));
        if (geometry.indices() != null || mesh.count() != geometry.vertexCount()) {
            ComponentType type =
                    geometry.vertexCount() < 0xFFFF ? ComponentType.UNSIGNED_SHORT : ComponentType.UNSIGNED_INT;
            primitive.put(
                    "indices",
                    glb.accessor(type, 1, mesh.count(), Glb.INDICES, false, (element, unused) -> mesh.vertex(element)));
        }
        geometry.morphTargets().forEach(target -> primitive.append("targets", attributes(target, true, false, true)));
        int index = glb.root.append("meshes", new JsonObject().put("primitives", List.of(primitive)));
        meshes.put(new Drawn(mesh, material), index);
        return index;
    }

    /** A scene may have zero normals, which shade flat. glTF may not, so they become those of their faces. */
    private static Geometry withUnitNormals(Mesh mesh) {
        Geometry geometry = mesh.geometry();
        Attribute given = geometry.attribute(Geometry.NORMAL);
        if (given == null || given.components() != 3) {
            return geometry;
        }
        int count = given.count();
        float[] normals = given.read(0, count, new float[3 * count]);
        Normals.normalize(normals, 0, count);
        BitSet missing = new BitSet();
        for (int vertex = 0; vertex < count; vertex++) {
            missing.set(vertex, isZero(normals, vertex));
        }
        if (!missing.isEmpty() && mesh.topology().corners() == 3) {
            Mesh whole = Mesh.of(geometry, mesh.topology());
            float[] positions = geometry.positions().read(0, count, new float[4 * count]);
            int[] corners = new int[3 * whole.primitiveCount()];
            Arrays.setAll(corners, i -> whole.vertex(i / 3, i % 3));
            float[] face = new float[3];
            for (int i = 0; i < corners.length; i++) {
                Normals.ofTriangle(positions, corners, i - i % 3, face);
                for (int axis = 0; axis < 3 && missing.get(corners[i]); axis++) {
                    normals[3 * corners[i] + axis] += face[axis];
                }
            }
            Normals.normalize(normals, 0, count);
        }
        // What has no face with any area cannot be seen, so any direction will do.
        missing.stream().filter(vertex -> isZero(normals, vertex)).forEach(vertex -> normals[3 * vertex + 1] = 1);
        return geometry.toBuilder().normals(normals).build();
    }

    private static boolean isZero(float[] normals, int vertex) {
        return normals[3 * vertex] == 0 && normals[3 * vertex + 1] == 0 && normals[3 * vertex + 2] == 0;
    }

    private JsonObject attributes(
            Map<String, Attribute> attributes, boolean linearColors, boolean flipsV, boolean offsets) {
        JsonObject json = new JsonObject();
        for (Vocabulary.Semantic semantic : Vocabulary.SEMANTICS) {
            Attribute from = attributes.get(semantic.name());
            if (from == null || from.divisor() > 0) {
                continue;
            }
            Glb.Values values = from::get;
            if (semantic.name().equals(Geometry.COLOR) && !linearColors) {
                values = (vertex, i) -> i < 3 ? Color.decode(from.get(vertex, i)) : from.get(vertex, i);
            } else if (semantic.key().startsWith("TEXCOORD") && flipsV) {
                values = (vertex, i) -> i == 1 ? 1 - from.get(vertex, i) : from.get(vertex, i);
            }
            ComponentType type =
                    semantic.key().startsWith("JOINTS") ? ComponentType.UNSIGNED_SHORT : ComponentType.FLOAT;
            int width = offsets ? semantic.fewest() : semantic.most();
            json.put(
                    semantic.key(),
                    glb.accessor(
                            type,
                            width,
                            from.count(),
                            Glb.VERTICES,
                            semantic.name().equals(Geometry.POSITION),
                            values));
        }
        return json;
    }
}
