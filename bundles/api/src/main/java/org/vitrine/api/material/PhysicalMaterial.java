package org.vitrine.api.material;

import java.util.EnumMap;
import java.util.Map;
import org.vitrine.api.Color;

/** The metallic-roughness material of glTF 2.0 and its Khronos extensions, with glTF's defaults and units. */
public final class PhysicalMaterial extends Material {
    /** A number of the material. Its shader parameter is the name in camel case, such as {@code normalScale}. */
    public enum Factor {
        METALLIC(1),
        ROUGHNESS(1),
        NORMAL_SCALE(1),
        OCCLUSION_STRENGTH(1),
        EMISSIVE_STRENGTH(1),
        IOR(1.5f),
        SPECULAR(1),
        /** Used by {@link Model#SPECULAR_GLOSSINESS} only. */
        GLOSSINESS(1),
        CLEARCOAT(0),
        CLEARCOAT_ROUGHNESS(0),
        CLEARCOAT_NORMAL_SCALE(1),
        SHEEN_ROUGHNESS(0),
        TRANSMISSION(0),
        THICKNESS(0),
        /** In scene units; 0 stands for no attenuation. */
        ATTENUATION_DISTANCE(0),
        IRIDESCENCE(0),
        IRIDESCENCE_IOR(1.3f),
        /** In nanometres. */
        IRIDESCENCE_THICKNESS_MINIMUM(100),
        /** In nanometres. */
        IRIDESCENCE_THICKNESS_MAXIMUM(400),
        ANISOTROPY(0),
        /** In radians. */
        ANISOTROPY_ROTATION(0);

        private final float initial;
        private final String parameter = camelCase(this);

        Factor(float initial) {
            this.initial = initial;
        }

        public float defaultValue() {
            return initial;
        }
    }

    /** A colour of the material. Its shader parameter is a {@code vec4} in linear light, named in camel case. */
    public enum Tint {
        /** Also the diffuse colour of {@link Model#SPECULAR_GLOSSINESS}. */
        BASE_COLOR(true),
        EMISSIVE(false),
        /** Also the specular colour of {@link Model#SPECULAR_GLOSSINESS}. */
        SPECULAR_COLOR(true),
        SHEEN_COLOR(false),
        ATTENUATION_COLOR(true);

        private final boolean white;
        private final String parameter = camelCase(this);

        Tint(boolean white) {
            this.white = white;
        }

        public Color defaultValue() {
            return white ? Color.WHITE : Color.BLACK;
        }
    }

    /** How the factors are read. */
    public enum Model {
        METALLIC_ROUGHNESS,
        SPECULAR_GLOSSINESS,
        /** Shows the base colour as it is, without light or tone mapping. */
        UNLIT
    }

    private final Map<Factor, Float> factors = new EnumMap<>(Factor.class);
    private final Map<Tint, Color> tints = new EnumMap<>(Tint.class);
    private Model model = Model.METALLIC_ROUGHNESS;

    public PhysicalMaterial() {
        super(false);
    }

    /** Returns a material that is blended if the colour is translucent. */
    public static PhysicalMaterial of(Color baseColor, float metallic, float roughness) {
        PhysicalMaterial material = new PhysicalMaterial()
                .set(Tint.BASE_COLOR, baseColor)
                .set(Factor.METALLIC, metallic)
                .set(Factor.ROUGHNESS, roughness);
        material.setAlphaMode(baseColor.alpha() < 1 ? AlphaMode.BLEND : AlphaMode.OPAQUE);
        return material;
    }

    @Override
    public Color baseColor() {
        return get(Tint.BASE_COLOR);
    }

    public float get(Factor factor) {
        return factors.getOrDefault(factor, factor.initial);
    }

    public Color get(Tint tint) {
        return tints.getOrDefault(tint, tint.defaultValue());
    }

    public PhysicalMaterial set(Factor factor, float value) {
        changing();
        factors.put(factor, value);
        return this;
    }

    public PhysicalMaterial set(Tint tint, Color color) {
        changing();
        tints.put(tint, color);
        return this;
    }

    /** Returns a material that is alike, and shares this one's textures. */
    public PhysicalMaterial copy() {
        PhysicalMaterial copy = new PhysicalMaterial();
        copy.factors.putAll(factors);
        copy.tints.putAll(tints);
        copy.model = model;
        copyCommonTo(copy);
        return copy;
    }

    public Model model() {
        return model;
    }

    public PhysicalMaterial setModel(Model newModel) {
        changing();
        model = newModel;
        return this;
    }

    @Override
    public PhysicalMaterial asPhysical() {
        return this;
    }

    @Override
    public ClassicMaterial asClassic() {
        float roughness = model == Model.SPECULAR_GLOSSINESS ? 1 - get(Factor.GLOSSINESS) : get(Factor.ROUGHNESS);
        roughness = roughness > 0.3f ? Math.min(1, roughness) : 0.3f;
        ClassicMaterial classic = new ClassicMaterial()
                .setAmbient(baseColor())
                .setDiffuse(baseColor())
                .setEmission(maps().containsKey(MapSlot.EMISSIVE) ? Color.BLACK : get(Tint.EMISSIVE))
                .setSpecular(Color.WHITE.scaled(0.5f * (1 - roughness)))
                .setShininess((float) (2 / Math.pow(roughness, 4) - 2));
        copyCommonTo(classic);
        return classic;
    }

    void describe(Map<String, Object> parameters) {
        for (Factor factor : Factor.values()) {
            parameters.put(factor.parameter, get(factor));
        }
        for (Tint tint : Tint.values()) {
            parameters.put(tint.parameter, get(tint).toLinear());
        }
        parameters.put("unlit", model == Model.UNLIT);
        parameters.put("specularGlossiness", model == Model.SPECULAR_GLOSSINESS);
    }
}
