package org.vitrine.formats.obj;

import java.io.IOException;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.vitrine.api.Color;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.PhysicalMaterial.Factor;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.TextureMap;
import org.vitrine.formats.common.Textures;
import org.vitrine.formats.common.text.TextScanner;

/** The statements after one {@code newmtl}. With any of the PBR extension's, the material is a physical one. */
final class MaterialDefinition {
    private static final Map<String, MapSlot> SLOTS = Map.of(
            "map_kd", MapSlot.BASE_COLOR,
            "map_d", MapSlot.OPACITY,
            "map_ke", MapSlot.EMISSIVE,
            "map_ks", MapSlot.SPECULAR_COLOR,
            "norm", MapSlot.NORMAL,
            "map_kn", MapSlot.NORMAL,
            "map_bump", MapSlot.NORMAL,
            "bump", MapSlot.NORMAL);
    private static final Map<String, Factor> FACTORS = Map.of(
            "pr", Factor.ROUGHNESS,
            "pm", Factor.METALLIC,
            "pc", Factor.CLEARCOAT,
            "pcr", Factor.CLEARCOAT_ROUGHNESS);

    private final String name;
    private final SceneSource library;
    private final ClassicMaterial classic = new ClassicMaterial();
    private final Map<Factor, Float> factors = new EnumMap<>(Factor.class);
    private final Map<MapSlot, MapStatement> maps = new EnumMap<>(MapSlot.class);

    private float dissolve = Float.NaN;
    private float transparency;
    private boolean hasDiffuse;

    MaterialDefinition(String name, SceneSource library) {
        this.name = name;
        this.library = library;
    }

    void parse(String keyword, TextScanner in) throws IOException {
        switch (keyword) {
            case "ka" -> classic.setAmbient(color(in));
            case "kd" -> {
                classic.setDiffuse(color(in));
                hasDiffuse = true;
            }
            case "ks" -> classic.setSpecular(color(in));
            case "ke" -> classic.setEmission(color(in));
            case "ns" -> classic.setShininess(Math.max(0, number(in)));
            case "d" -> {
                in.keyword("-halo");
                dissolve = number(in);
            }
            case "tr" -> transparency = number(in);
            default -> {
                if (FACTORS.containsKey(keyword)) {
                    factors.put(FACTORS.get(keyword), number(in));
                } else if (SLOTS.containsKey(keyword) && in.hasToken()) {
                    maps.put(SLOTS.get(keyword), MapStatement.parse(in.rest()));
                }
            }
        }
    }

    private static float number(TextScanner in) throws IOException {
        float value = (float) in.number();
        if (!Float.isFinite(value)) {
            throw in.error("expected a finite number");
        }
        return value;
    }

    private static Color color(TextScanner in) throws IOException {
        float red = number(in);
        return in.hasToken() ? Color.of(red, number(in), number(in)) : Color.of(red, red, red);
    }

    Collection<MapStatement> maps() {
        return maps.values();
    }

    /** Looks for a picture beside the library. One that is missing has been warned of, and is left out. */
    Optional<Image> image(MapStatement map) {
        return library.texture(map.file());
    }

    Material build(Textures textures) {
        Map<MapSlot, TextureMap> found = new EnumMap<>(MapSlot.class);
        maps.forEach((slot, map) -> image(map)
                .filter(image -> slot != MapSlot.NORMAL || Textures.isNormalMap(image))
                .map(image -> textures.map(
                        map.file(),
                        image,
                        slot,
                        Sampler.DEFAULT.withWrap(map.clamp() ? Sampler.Wrap.CLAMP : Sampler.Wrap.REPEAT)))
                .ifPresent(texture -> found.put(
                        slot,
                        texture.withTransform(
                                map.offset().x(),
                                map.offset().y(),
                                0,
                                map.scale().x(),
                                map.scale().y()))));
        // Exporters leave out Kd, or write black, where a picture gives the colour.
        boolean pictured = found.containsKey(MapSlot.BASE_COLOR)
                && (!hasDiffuse || classic.diffuse().equals(Color.BLACK));
        classic.setDiffuse((pictured ? Color.WHITE : classic.diffuse()).withAlpha(opacity()));
        if (found.containsKey(MapSlot.EMISSIVE) && classic.emission().equals(Color.BLACK)) {
            classic.setEmission(Color.WHITE);
        }
        classic.setName(name);
        found.forEach(classic::setMap);
        Textures.inferAlphaMode(classic);
        MapStatement bump = maps.get(MapSlot.NORMAL);
        if (bump != null && found.containsKey(MapSlot.NORMAL) && bump.bumpScale() != 1) {
            factors.put(Factor.NORMAL_SCALE, bump.bumpScale());
        }
        if (factors.isEmpty()) {
            return classic;
        }
        PhysicalMaterial physical = classic.asPhysical();
        factors.forEach(physical::set);
        return physical;
    }

    /** {@code d} wins over {@code Tr}. Some exporters mean opacity by Tr, and none means a surface to vanish. */
    private float opacity() {
        float opacity = !Float.isNaN(dissolve) ? dissolve : transparency >= 1 ? 1 : 1 - transparency;
        if (opacity <= 0) {
            library.warn("the material '" + name + "' would be invisible, and is shown opaque");
        }
        return opacity <= 0 ? 1 : Math.min(1, opacity);
    }
}
