package org.vitrine.formats.gltf;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.format.SceneTarget;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.PhysicalMaterial.Factor;
import org.vitrine.api.material.PhysicalMaterial.Model;
import org.vitrine.api.material.PhysicalMaterial.Tint;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;
import org.vitrine.api.material.TextureMap;
import org.vitrine.formats.common.export.Baked;
import org.vitrine.formats.common.export.CutOuts;
import org.vitrine.formats.common.export.PngFiles;

/** Writes materials and their pictures, each once. A classic material goes as its nearest physical one. */
final class MaterialExport {
    /** Turns v upside down, and is its own inverse. */
    private static final Matrix3fc FLIP = new Matrix3f(1, 0, 0, 0, -1, 0, 0, 1, 1);

    /** The factors that do not run from 0 to 1, with their least values. */
    private static final Map<Factor, Float> UNBOUNDED = Map.of(
            Factor.EMISSIVE_STRENGTH,
            0f,
            Factor.IOR,
            1f,
            Factor.THICKNESS,
            0f,
            Factor.ATTENUATION_DISTANCE,
            Float.MIN_NORMAL,
            Factor.IRIDESCENCE_IOR,
            1f,
            Factor.IRIDESCENCE_THICKNESS_MINIMUM,
            0f,
            Factor.IRIDESCENCE_THICKNESS_MAXIMUM,
            0f,
            Factor.ANISOTROPY_ROTATION,
            -Float.MAX_VALUE,
            Factor.NORMAL_SCALE,
            -Float.MAX_VALUE,
            Factor.CLEARCOAT_NORMAL_SCALE,
            -Float.MAX_VALUE);

    private final CutOuts cutOuts = new CutOuts();
    private final Glb glb;
    private final SceneTarget target;

    /** Stands in for no material, since glTF's own default is a metal. */
    private final Material plain = new ClassicMaterial();

    private final Map<Material, Integer> materials = new HashMap<>();
    private final Map<Texture, Integer> textures = new HashMap<>();

    MaterialExport(Glb glb, SceneTarget target) {
        this.glb = glb;
        this.target = target;
    }

    int indexOf(@Nullable Material given) throws IOException {
        Material material = given == null ? plain : given;
        Integer index = materials.get(material);
        if (index == null) {
            index = glb.root.append("materials", describe(material.asPhysical()));
            materials.put(material, index);
        }
        return index;
    }

    private JsonObject describe(PhysicalMaterial material) throws IOException {
        JsonObject json = new JsonObject()
                .named(material.name())
                .put("doubleSided", material.isDoubleSided())
                .put("alphaMode", material.alphaMode().name());
        if (material.alphaMode() == AlphaMode.MASK) {
            json.put("alphaCutoff", Math.max(0, material.alphaCutoff()));
        }
        if (material.model() != Model.METALLIC_ROUGHNESS) {
            section(json, material.model() == Model.UNLIT ? Vocabulary.UNLIT : Vocabulary.SPECULAR_GLOSSINESS);
        }
        for (Vocabulary.Property<Factor> factor : Vocabulary.FACTORS) {
            if (Vocabulary.applies(factor.section(), material.model())
                    && material.get(factor.meaning()) != factor.meaning().defaultValue()) {
                section(json, factor.section()).put(factor.key(), inRange(material, factor.meaning()));
            }
        }
        for (Vocabulary.Property<Tint> tint : Vocabulary.TINTS) {
            Color color = material.get(tint.meaning());
            if (Vocabulary.applies(tint.section(), material.model())
                    && !color.equals(tint.meaning().defaultValue())) {
                float most = tint.key().equals("specularColorFactor") ? Float.MAX_VALUE : 1;
                section(json, tint.section())
                        .put(tint.key(), linear(color, tint.meaning() == Tint.BASE_COLOR ? 4 : 3, most));
            }
        }
        addMaps(material, json);
        return json;
    }

    private static float inRange(PhysicalMaterial material, Factor factor) {
        float value = Math.max(material.get(factor), UNBOUNDED.getOrDefault(factor, 0f));
        return Math.min(value, UNBOUNDED.containsKey(factor) ? Float.MAX_VALUE : 1);
    }

    static List<Float> linear(Color color, int components, float most) {
        Vector4f c = color.toLinear().max(new Vector4f(0)).min(new Vector4f(most));
        return List.of(c.x, c.y, c.z, c.w).subList(0, components);
    }

    private void addMaps(PhysicalMaterial material, JsonObject json) throws IOException {
        for (Map.Entry<MapSlot, TextureMap> entry : cutOuts.mapsOf(material).entrySet()) {
            Optional<Vocabulary.Property<MapSlot>> property = Vocabulary.MAPS.stream()
                    .filter(map ->
                            map.meaning() == entry.getKey() && Vocabulary.applies(map.section(), material.model()))
                    .findFirst();
            int texture = property.isEmpty() ? -1 : indexOf(entry.getValue().texture());
            if (property.isEmpty() || texture < 0) {
                target.lost(entry.getKey().name().toLowerCase(Locale.ROOT).replace('_', ' ') + " textures");
                continue;
            }
            JsonObject info = section(json, property.get().section())
                    .object(property.get().key());
            info.put("index", texture).put("texCoord", entry.getValue().coordinateSet());
            Vocabulary.Strength strength = Vocabulary.STRENGTHS.get(entry.getKey());
            if (strength != null) {
                info.put(strength.key(), inRange(material, strength.factor()));
            }
            addTransform(entry.getValue(), Baked.runsUp(material), info);
        }
    }

    private void addTransform(TextureMap map, boolean coordinatesFlipped, JsonObject info) {
        Matrix3f m = new Matrix3f(map.texture().isFlipped() ? FLIP : new Matrix3f())
                .mul(map.transform())
                .mul(coordinatesFlipped ? FLIP : new Matrix3f());
        if (!m.equals(new Matrix3f(), 1e-7f)) {
            double rotation = Math.atan2(-m.m01, m.m00);
            glb.extension(info, "KHR_texture_transform")
                    .put("offset", List.of(m.m20, m.m21))
                    .put("rotation", rotation)
                    .put(
                            "scale",
                            List.of(Math.hypot(m.m00, m.m01), m.m10 * Math.sin(rotation) + m.m11 * Math.cos(rotation)));
        }
    }

    private int indexOf(Texture texture) throws IOException {
        Integer index = textures.get(texture);
        if (index == null) {
            index = PngFiles.of(texture)
                    .map(png -> {
                        JsonObject image = new JsonObject()
                                .named(texture.name())
                                .put("mimeType", "image/png")
                                .put("bufferView", glb.view(png));
                        return glb.root.append(
                                "textures",
                                new JsonObject()
                                        .put("source", glb.root.append("images", image))
                                        .put("sampler", glb.root.append("samplers", describe(texture.sampler()))));
                    })
                    .orElse(-1);
            textures.put(texture, index);
        }
        return index;
    }

    private static JsonObject describe(Sampler sampler) {
        int smooth = sampler.mipmaps() ? Pictures.LINEAR_MIPMAP_LINEAR : Pictures.LINEAR;
        int blocky = sampler.mipmaps() ? Pictures.NEAREST_MIPMAP_LINEAR : Pictures.NEAREST;
        return new JsonObject()
                .put("wrapS", Objects.requireNonNull(Vocabulary.WRAPS.get(sampler.wrapU())))
                .put("wrapT", Objects.requireNonNull(Vocabulary.WRAPS.get(sampler.wrapV())))
                .put("minFilter", sampler.minify() == Sampler.Filter.LINEAR ? smooth : blocky)
                .put("magFilter", sampler.magnify() == Sampler.Filter.LINEAR ? Pictures.LINEAR : Pictures.NEAREST);
    }

    private JsonObject section(JsonObject material, String name) {
        return switch (name) {
            case Vocabulary.TOP -> material;
            case Vocabulary.CORE -> material.object(name);
            default -> glb.extension(material, name);
        };
    }
}
