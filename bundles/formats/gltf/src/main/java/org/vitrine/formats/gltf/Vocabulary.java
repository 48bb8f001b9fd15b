package org.vitrine.formats.gltf;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.PhysicalMaterial.Factor;
import org.vitrine.api.material.PhysicalMaterial.Tint;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.scene.Track;

/** What glTF calls the things of the scene model. The reader and the writer both go by these tables. */
final class Vocabulary {
    /** The section of a material that holds the core model's properties. Other sections are extensions. */
    static final String CORE = "pbrMetallicRoughness";

    /** The section that is the material object itself. */
    static final String TOP = "";

    static final String SPECULAR_GLOSSINESS = "KHR_materials_pbrSpecularGlossiness";
    static final String UNLIT = "KHR_materials_unlit";

    private static final String ANISOTROPY = "KHR_materials_anisotropy";
    private static final String CLEARCOAT = "KHR_materials_clearcoat";
    private static final String IRIDESCENCE = "KHR_materials_iridescence";
    private static final String SHEEN = "KHR_materials_sheen";
    private static final String SPECULAR = "KHR_materials_specular";
    private static final String TRANSMISSION = "KHR_materials_transmission";
    private static final String VOLUME = "KHR_materials_volume";

    /** A property of a material: its meaning, the section that it is in, and its key there. */
    record Property<T>(T meaning, String section, String key) {}

    /** A number that stands in the object of a texture, under {@code key}. */
    record Strength(Factor factor, String key) {}

    /** By glTF's mode number. */
    static final List<Topology> TOPOLOGIES = List.of(
            Topology.POINTS,
            Topology.LINES,
            Topology.LINE_LOOP,
            Topology.LINE_STRIP,
            Topology.TRIANGLES,
            Topology.TRIANGLE_STRIP,
            Topology.TRIANGLE_FAN);

    /** An attribute: glTF's name, ours, and how many components it may have. */
    record Semantic(String key, String name, int fewest, int most) {}

    static final List<Semantic> SEMANTICS = List.of(
            new Semantic("POSITION", Geometry.POSITION, 3, 3),
            new Semantic("NORMAL", Geometry.NORMAL, 3, 3),
            new Semantic("TANGENT", Geometry.TANGENT, 3, 4),
            new Semantic("COLOR_0", Geometry.COLOR, 3, 4),
            new Semantic("TEXCOORD_0", Geometry.TEXCOORD_0, 2, 2),
            new Semantic("TEXCOORD_1", Geometry.TEXCOORD_1, 2, 2),
            new Semantic("TEXCOORD_2", Geometry.TEXCOORD_2, 2, 2),
            new Semantic("JOINTS_0", Geometry.JOINTS, 4, 4),
            new Semantic("WEIGHTS_0", Geometry.WEIGHTS, 4, 4),
            new Semantic("JOINTS_1", Geometry.JOINTS_1, 4, 4),
            new Semantic("WEIGHTS_1", Geometry.WEIGHTS_1, 4, 4));

    static final Map<Track.Property, String> PATHS = Map.of(
            Track.Property.TRANSLATION, "translation",
            Track.Property.ROTATION, "rotation",
            Track.Property.SCALE, "scale",
            Track.Property.MORPH_WEIGHTS, "weights");

    static final Map<Track.Interpolation, String> INTERPOLATIONS = Map.of(
            Track.Interpolation.STEP, "STEP",
            Track.Interpolation.LINEAR, "LINEAR",
            Track.Interpolation.CUBIC, "CUBICSPLINE");

    static final Map<Sampler.Wrap, Integer> WRAPS =
            Map.of(Sampler.Wrap.REPEAT, 10497, Sampler.Wrap.MIRROR, 33648, Sampler.Wrap.CLAMP, 33071);

    static final List<Property<Factor>> FACTORS = List.of(
            new Property<>(Factor.METALLIC, CORE, "metallicFactor"),
            new Property<>(Factor.ROUGHNESS, CORE, "roughnessFactor"),
            new Property<>(Factor.GLOSSINESS, SPECULAR_GLOSSINESS, "glossinessFactor"),
            new Property<>(Factor.EMISSIVE_STRENGTH, "KHR_materials_emissive_strength", "emissiveStrength"),
            new Property<>(Factor.IOR, "KHR_materials_ior", "ior"),
            new Property<>(Factor.SPECULAR, SPECULAR, "specularFactor"),
            new Property<>(Factor.CLEARCOAT, CLEARCOAT, "clearcoatFactor"),
            new Property<>(Factor.CLEARCOAT_ROUGHNESS, CLEARCOAT, "clearcoatRoughnessFactor"),
            new Property<>(Factor.SHEEN_ROUGHNESS, SHEEN, "sheenRoughnessFactor"),
            new Property<>(Factor.TRANSMISSION, TRANSMISSION, "transmissionFactor"),
            new Property<>(Factor.THICKNESS, VOLUME, "thicknessFactor"),
            new Property<>(Factor.ATTENUATION_DISTANCE, VOLUME, "attenuationDistance"),
            new Property<>(Factor.IRIDESCENCE, IRIDESCENCE, "iridescenceFactor"),
            new Property<>(Factor.IRIDESCENCE_IOR, IRIDESCENCE, "iridescenceIor"),
            new Property<>(Factor.IRIDESCENCE_THICKNESS_MINIMUM, IRIDESCENCE, "iridescenceThicknessMinimum"),
            new Property<>(Factor.IRIDESCENCE_THICKNESS_MAXIMUM, IRIDESCENCE, "iridescenceThicknessMaximum"),
            new Property<>(Factor.ANISOTROPY, ANISOTROPY, "anisotropyStrength"),
            new Property<>(Factor.ANISOTROPY_ROTATION, ANISOTROPY, "anisotropyRotation"));

    static final List<Property<Tint>> TINTS = List.of(
            new Property<>(Tint.BASE_COLOR, CORE, "baseColorFactor"),
            new Property<>(Tint.BASE_COLOR, SPECULAR_GLOSSINESS, "diffuseFactor"),
            new Property<>(Tint.EMISSIVE, TOP, "emissiveFactor"),
            new Property<>(Tint.SPECULAR_COLOR, SPECULAR, "specularColorFactor"),
            new Property<>(Tint.SPECULAR_COLOR, SPECULAR_GLOSSINESS, "specularFactor"),
            new Property<>(Tint.SHEEN_COLOR, SHEEN, "sheenColorFactor"),
            new Property<>(Tint.ATTENUATION_COLOR, VOLUME, "attenuationColor"));

    static final List<Property<MapSlot>> MAPS = List.of(
            new Property<>(MapSlot.BASE_COLOR, CORE, "baseColorTexture"),
            new Property<>(MapSlot.BASE_COLOR, SPECULAR_GLOSSINESS, "diffuseTexture"),
            new Property<>(MapSlot.METALLIC_ROUGHNESS, CORE, "metallicRoughnessTexture"),
            new Property<>(MapSlot.SPECULAR_GLOSSINESS, SPECULAR_GLOSSINESS, "specularGlossinessTexture"),
            new Property<>(MapSlot.NORMAL, TOP, "normalTexture"),
            new Property<>(MapSlot.OCCLUSION, TOP, "occlusionTexture"),
            new Property<>(MapSlot.EMISSIVE, TOP, "emissiveTexture"),
            new Property<>(MapSlot.SPECULAR, SPECULAR, "specularTexture"),
            new Property<>(MapSlot.SPECULAR_COLOR, SPECULAR, "specularColorTexture"),
            new Property<>(MapSlot.CLEARCOAT, CLEARCOAT, "clearcoatTexture"),
            new Property<>(MapSlot.CLEARCOAT_ROUGHNESS, CLEARCOAT, "clearcoatRoughnessTexture"),
            new Property<>(MapSlot.CLEARCOAT_NORMAL, CLEARCOAT, "clearcoatNormalTexture"),
            new Property<>(MapSlot.SHEEN_COLOR, SHEEN, "sheenColorTexture"),
            new Property<>(MapSlot.SHEEN_ROUGHNESS, SHEEN, "sheenRoughnessTexture"),
            new Property<>(MapSlot.TRANSMISSION, TRANSMISSION, "transmissionTexture"),
            new Property<>(MapSlot.THICKNESS, VOLUME, "thicknessTexture"),
            new Property<>(MapSlot.IRIDESCENCE, IRIDESCENCE, "iridescenceTexture"),
            new Property<>(MapSlot.IRIDESCENCE_THICKNESS, IRIDESCENCE, "iridescenceThicknessTexture"),
            new Property<>(MapSlot.ANISOTROPY, ANISOTROPY, "anisotropyTexture"));

    static final Map<MapSlot, Strength> STRENGTHS = Map.of(
            MapSlot.NORMAL, new Strength(Factor.NORMAL_SCALE, "scale"),
            MapSlot.CLEARCOAT_NORMAL, new Strength(Factor.CLEARCOAT_NORMAL_SCALE, "scale"),
            MapSlot.OCCLUSION, new Strength(Factor.OCCLUSION_STRENGTH, "strength"));

    private Vocabulary() {}

    /** Tells whether a section counts for a model: specular-glossiness replaces the core and the specular extension. */
    static boolean applies(String section, PhysicalMaterial.Model model) {
        return model == PhysicalMaterial.Model.SPECULAR_GLOSSINESS
                ? !section.equals(CORE) && !section.equals(SPECULAR)
                : !section.equals(SPECULAR_GLOSSINESS);
    }

    /** Returns what glTF's word or number means. */
    static <K, V> Optional<K> meaning(Map<K, V> table, V written) {
        return table.entrySet().stream()
                .filter(entry -> entry.getValue().equals(written))
                .map(Map.Entry::getKey)
                .findAny();
    }
}
