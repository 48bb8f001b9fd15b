package org.vitrine.formats.gltf;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.format.SceneTarget;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Material;
import org.vitrine.formats.common.export.Baked;

/** Writes each mesh once for each material that it is drawn with, and each geometry's vertices once. */
final class MeshExport {
    private record Drawn(Mesh mesh, @Nullable Material material, int joints) {}

    private record Shared(Geometry geometry, boolean flipsV, int coordinateSets, int joints) {}

    private final Glb glb;
    private final MaterialExport materials;
    private final Map<Drawn, Integer> meshes = new HashMap<>();
    private final Map<Shared, JsonObject> vertices = new HashMap<>();

    MeshExport(Glb glb, SceneTarget target) {
        this.glb = glb;
        this.materials = new MaterialExport(glb, target);
    }

    /** Returns the number of a mesh that a skin of so many joints bends; 0 stands for no skin. */
    int indexOf(Mesh mesh, @Nullable Material material, int joints) throws IOException {
        Drawn drawn = new Drawn(mesh, material, joints);
        Integer known = meshes.get(drawn);
        if (known != null) {
            return known;
        }
        Geometry geometry = mesh.geometry();
        int sets = material == null
                ? 0
                : material.maps().values().stream()
                        .mapToInt(map -> map.coordinateSet() + 1)
                        .max()
                        .orElse(0);
        JsonObject attributes = vertices.computeIfAbsent(
                new Shared(geometry, Baked.runsUp(material), sets, joints),
                use -> attributes(LawfulVertices.of(mesh, sets, joints), geometry, use.flipsV()));
        JsonObject primitive = new JsonObject()
                .put("attributes", attributes)
                .put("mode", Vocabulary.TOPOLOGIES.indexOf(mesh.topology()))
                .put("material", materials.indexOf(material));
        if (geometry.indices() != null || mesh.count() != geometry.vertexCount()) {
            ComponentType type =
                    geometry.vertexCount() < 0xFFFF ? ComponentType.UNSIGNED_SHORT : ComponentType.UNSIGNED_INT;
            primitive.put(
                    "indices",
                    glb.accessor(type, 1, mesh.count(), Glb.INDICES, false, (element, unused) -> mesh.vertex(element)));
        }
        geometry.morphTargets().forEach(target -> primitive.append("targets", offsets(target, geometry)));
        int index = glb.root.append("meshes", new JsonObject().put("primitives", List.of(primitive)));
        meshes.put(drawn, index);
        return index;
    }

    private JsonObject attributes(Map<String, Attribute> attributes, Geometry geometry, boolean flipsV) {
        boolean linearColors = geometry.hasLinearColors();
        JsonObject json = new JsonObject();
        for (Vocabulary.Semantic semantic : Vocabulary.SEMANTICS) {
            Attribute from = attributes.get(semantic.name());
            if (from == null) {
                continue;
            }
            Glb.Values values = from::get;
            if (semantic.name().equals(Geometry.COLOR)) {
                values = (vertex, i) -> {
                    float value = Math.max(0, Math.min(1, from.get(vertex, i)));
                    return i < 3 && !linearColors ? Math.min(1, Color.decode(value)) : value;
                };
            } else if (semantic.key().startsWith("TEXCOORD") && flipsV) {
                values = (vertex, i) -> i == 1 ? 1 - from.get(vertex, i) : from.get(vertex, i);
            }
            ComponentType type =
                    semantic.key().startsWith("JOINTS") ? ComponentType.UNSIGNED_SHORT : ComponentType.FLOAT;
            boolean bounded = semantic.name().equals(Geometry.POSITION);
            json.put(semantic.key(), glb.accessor(type, semantic.most(), from.count(), Glb.VERTICES, bounded, values));
        }
        for (Field field : geometry.fields()) {
            if (field.domain() == Field.Domain.VERTEX) {
                // glTF allows no NaN.
                Glb.Values values =
                        (vertex, i) -> Float.isFinite((float) field.get(vertex, i)) ? (float) field.get(vertex, i) : 0;
                json.put(
                        "_" + field.name(),
                        glb.accessor(
                                ComponentType.FLOAT,
                                field.values().components(),
                                geometry.vertexCount(),
                                Glb.VERTICES,
                                false,
                                values));
            }
        }
        return json;
    }

    /** Describes a morph target. It may move only what the vertices have, and may not be empty. */
    private JsonObject offsets(Map<String, Attribute> target, Geometry geometry) {
        JsonObject json = new JsonObject();
        for (String name : List.of(Geometry.POSITION, Geometry.NORMAL, Geometry.TANGENT)) {
            Attribute from = target.get(name);
            boolean position = name.equals(Geometry.POSITION);
            if (position || (from != null && geometry.has(name))) {
                Glb.Values values = from == null ? (vertex, i) -> 0 : from::get;
                json.put(
                        name.toUpperCase(Locale.ROOT),
                        glb.accessor(ComponentType.FLOAT, 3, geometry.vertexCount(), Glb.VERTICES, position, values));
            }
        }
        return json;
    }
}
