package org.vitrine.formats.gltf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Node;
import org.vitrine.formats.common.mesh.Tangents;

/** Converts the meshes that are used. A glTF mesh is a list of draws, which all its nodes share. */
final class Meshes {
    record Draw(Mesh mesh, Material material) {}

    /** The splats of each mesh that has any, by the mesh's number. */
    private final Map<Integer, List<Node>> splats = new HashMap<>();

    private final SceneSource source;
    private final Buffers buffers;
    private final Accessors accessors;
    private final Materials materials;
    private final Table<List<Draw>> table;
    private final int variant;
    private int converted;

    Meshes(SceneSource source, Json root, Buffers buffers, Accessors accessors, Materials materials) {
        this.buffers = buffers;
        this.source = source;
        this.accessors = accessors;
        this.materials = materials;
        this.table = new Table<>(root, "meshes", this::convert);
        this.variant =
                source.options().variant().map(name -> variantNamed(root, name)).orElse(-1);
    }

    List<Draw> get(int index) throws IOException {
        return table.get(index);
    }

    /** Returns the splats of a mesh that has been converted. */
    List<Node> splats(int index) {
        return splats.getOrDefault(index, List.of());
    }

    double[] weights(int index) {
        return table.json(index).numbers("weights");
    }

    static List<String> variants(Json root) {
        return root.object("extensions").object("KHR_materials_variants").objects("variants").stream()
                .map(variant -> variant.string("name", ""))
                .toList();
    }

    private int variantNamed(Json root, String name) {
        List<String> names = variants(root);
        if (names.isEmpty()) {
            source.warn("the file has no material variants, so '" + name + "' is ignored");
        } else if (!names.contains(name)) {
            throw new Fault(
                    "there is no material variant '" + name + "'; the variants are " + String.join(", ", names));
        }
        return names.indexOf(name);
    }

    private List<Draw> convert(Json mesh, int index) throws IOException {
        List<Draw> draws = new ArrayList<>();
        for (Json primitive : mesh.objects("primitives")) {
            if (primitive.extension(SplatPrimitive.EXTENSION).isPresent()) {
                splats.computeIfAbsent(index, unused -> new ArrayList<>())
                        .add(SplatPrimitive.read(source, primitive.object("attributes"), accessors));
            } else if (primitive.object("attributes").has("POSITION")) {
                draws.add(draw(primitive));
            } else {
                source.warn("a primitive of the mesh '" + mesh.name() + "' has no positions, and is left out");
            }
        }
        source.progress(0.1 + 0.4 * ++converted / table.size());
        return draws;
    }

    private Draw draw(Json primitive) throws IOException {
        Json attributes = primitive.object("attributes");
        Optional<Json> packed = primitive.extension(DracoPrimitive.EXTENSION);
        DracoPrimitive draco = packed.isPresent()
                        && !accessors.json(attributes.index("POSITION")).has("bufferView")
                ? new DracoPrimitive(packed.get(), buffers, source)
                : null;
        Geometry.Builder geometry = Geometry.builder().linearColors(true);
        attributes(attributes, draco).forEach(geometry::attribute);
        for (String key : attributes.keys()) {
            // An attribute of an application's own starts with an underscore.
            if (key.startsWith("_")
                    && draco == null
                    && !accessors.json(attributes.index(key)).string("type", "").startsWith("MAT")) {
                Attribute values = accessors.get(attributes.index(key), 1, 4);
                if (values.count()
                        == accessors.get(attributes.index("POSITION"), 1, 4).count()) {
                    geometry.field(Field.of(key.substring(1), Field.Domain.VERTEX, values));
                }
            }
        }
        if (attributes.has("JOINTS_2")) {
            source.warn("vertices follow only the first eight of their joints");
        }
        int mode = primitive.index("mode", 4);
        if (draco != null && draco.triangles().length > 0) {
            // Draco gives separate triangles, also where they were a strip.
            geometry.indices(draco.triangles());
            mode = Vocabulary.TOPOLOGIES.indexOf(Topology.TRIANGLES);
        } else if (draco == null && primitive.has("indices")) {
            geometry.indices(accessors.indices(primitive.index("indices")));
        }
        for (Json target : primitive.objects("targets")) {
            geometry.morphTarget(attributes(target, null));
        }
        if (mode >= Vocabulary.TOPOLOGIES.size()) {
            throw new Fault("the primitive mode " + mode + " is not known");
        }
        Mesh mesh = Mesh.of(geometry.build(), Vocabulary.TOPOLOGIES.get(mode));
        Materials.Converted material = materials.get(materialOf(primitive));
        if (material.tangentSet() >= 0) {
            mesh = Tangents.add(mesh, "texCoord" + material.tangentSet(), false);
        }
        return new Draw(mesh, material.material());
    }

    private Map<String, Attribute> attributes(Json json, @Nullable DracoPrimitive draco) throws IOException {
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        for (Vocabulary.Semantic semantic : Vocabulary.SEMANTICS) {
            if (json.has(semantic.key()) && draco != null && draco.has(semantic.key())) {
                attributes.put(semantic.name(), draco.attribute(semantic, accessors.json(json.index(semantic.key()))));
            } else if (json.has(semantic.key())) {
                attributes.put(
                        semantic.name(), accessors.get(json.index(semantic.key()), semantic.fewest(), semantic.most()));
            }
        }
        return attributes;
    }

    private int materialOf(Json primitive) {
        for (Json mapping :
                primitive.object("extensions").object("KHR_materials_variants").objects("mappings")) {
            for (int candidate : mapping.indices("variants")) {
                if (candidate == variant) {
                    return mapping.index("material");
                }
            }
        }
        return primitive.index("material", -1);
    }
}
