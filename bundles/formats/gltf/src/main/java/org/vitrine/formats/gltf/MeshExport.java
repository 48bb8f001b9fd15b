package org.vitrine.formats.gltf;

import java.io.IOException;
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
                                unused -> attributes(geometry.attributes(), geometry.hasLinearColors(), flipsV, false)))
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
                    semantic.name().equals(Geometry.JOINTS) ? ComponentType.UNSIGNED_SHORT : ComponentType.FLOAT;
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
