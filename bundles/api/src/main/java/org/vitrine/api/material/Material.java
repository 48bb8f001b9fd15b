package org.vitrine.api.material;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.Guarded;

/**
 * What a surface is made of. Effects receive it as {@link #parameters}; each kind of material also gives its nearest
 * equivalent in the other's terms, so that every effect can draw both.
 */
public abstract sealed class Material extends Guarded permits ClassicMaterial, PhysicalMaterial {
    private final Map<MapSlot, TextureMap> maps = new EnumMap<>(MapSlot.class);
    private final Map<String, Object> custom = new LinkedHashMap<>();
    private String name = "";
    private AlphaMode alphaMode = AlphaMode.OPAQUE;
    private float alphaCutoff = 0.5f;
    private boolean doubleSided;
    private Map<String, Object> parameters = Map.of();
    private long parametersRevision = -1;

    Material(boolean doubleSided) {
        this.doubleSided = doubleSided;
    }

    public final String name() {
        return name;
    }

    public final void setName(String newName) {
        changing();
        name = newName;
    }

    /** Returns the colour of the surface in white light, with its opacity. */
    public abstract Color baseColor();

    public final AlphaMode alphaMode() {
        return alphaMode;
    }

    public final void setAlphaMode(AlphaMode mode) {
        changing();
        alphaMode = mode;
    }

    public final float alphaCutoff() {
        return alphaCutoff;
    }

    public final void setAlphaCutoff(float cutoff) {
        changing();
        alphaCutoff = cutoff;
    }

    /** Tells whether back faces are drawn: by default they are for classic materials and not for physical ones. */
    public final boolean isDoubleSided() {
        return doubleSided;
    }

    public final void setDoubleSided(boolean both) {
        changing();
        doubleSided = both;
    }

    public final Map<MapSlot, TextureMap> maps() {
        return Collections.unmodifiableMap(maps);
    }

    /** Sets or, with null, removes a texture. */
    public final void setMap(MapSlot slot, @Nullable TextureMap map) {
        changing();
        maps.compute(slot, (key, old) -> map);
    }

    /** Sets or, with null, removes a shader parameter. It overrides the material's own of that name. */
    public final void setParameter(String parameter, @Nullable Object value) {
        Object checked = value == null ? null : Parameters.checked(parameter, value);
        changing();
        custom.compute(parameter, (key, old) -> checked);
    }

    /**
     * Returns all that shaders receive: every {@link PhysicalMaterial.Factor} and {@link PhysicalMaterial.Tint} (in
     * linear light), each map, {@code classicAmbient}, {@code classicDiffuse}, {@code classicSpecular}, {@code
     * classicEmission} (in sRGB), {@code shininess}, {@code alphaCutoff}, the switches {@code alphaMask}, {@code
     * alphaBlend}, {@code unlit} and {@code specularGlossiness}, and the custom ones.
     */
    public final synchronized Map<String, Object> parameters() {
        if (parametersRevision != revision()) {
            Map<String, Object> all = new HashMap<>();
            asPhysical().describe(all);
            asClassic().describe(all);
            maps.forEach((slot, map) -> all.put(slot.parameterName(), map));
            all.put("alphaCutoff", alphaCutoff);
            all.put("alphaMask", alphaMode == AlphaMode.MASK);
            all.put("alphaBlend", alphaMode == AlphaMode.BLEND);
            all.putAll(custom);
            parameters = Collections.unmodifiableMap(all);
            parametersRevision = revision();
        }
        return parameters;
    }

    /** Returns this material if it is physical, or else a new one that looks as near as possible. */
    public abstract PhysicalMaterial asPhysical();

    /** Returns this material if it is classic, or else a new one that looks as near as possible. */
    public abstract ClassicMaterial asClassic();

    final void copyCommonTo(Material other) {
        other.maps.putAll(maps);
        other.custom.putAll(custom);
        other.name = name;
        other.alphaMode = alphaMode;
        other.alphaCutoff = alphaCutoff;
        other.doubleSided = doubleSided;
    }

    static String camelCase(Enum<?> constant) {
        StringBuilder text = new StringBuilder();
        boolean wordStart = false;
        for (int i = 0; i < constant.name().length(); i++) {
            char letter = constant.name().charAt(i);
            if (letter != '_') {
                text.append(wordStart ? letter : Character.toLowerCase(letter));
            }
            wordStart = letter == '_';
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return name.isEmpty() ? "material " + serial() : "material '" + name + "'";
    }
}
