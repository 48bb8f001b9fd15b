package org.vitrine.formats.obj;

import java.io.IOException;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.vitrine.api.Color;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.PhysicalMaterial.Factor;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.TextureMap;
import org.vitrine.formats.common.Textures;
import org.vitrine.formats.common.habits.Habits;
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

    private static final Map<String, String> UNREAD_MAPS = Map.of(
            "disp", "displacement",
            "map_disp", "displacement",
            "decal", "decal",
            "map_pr", "roughness",
            "map_pm", "metalness");

    private final Set<String> unread = new TreeSet<>();
    private final String name;
    private final SceneSource library;
    private final ClassicMaterial classic = new ClassicMaterial();
    private final Map<Factor, Float> factors = new EnumMap<>(Factor.class);
    private final Map<MapSlot, MapStatement> maps = new EnumMap<>(MapSlot.class);

    private float dissolve = Float.NaN;
    private boolean mayBeHeights;
    private float transparency;

    MaterialDefinition(String name, SceneSource library) {
        this.name = name;
        this.library = library;
    }

    void parse(String keyword, TextScanner in) throws IOException {
        switch (keyword) {
            case "ka" -> classic.setAmbient(color(in));
            case "kd" -> classic.setDiffuse(color(in));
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
                    mayBeHeights = SLOTS.get(keyword) == MapSlot.NORMAL ? keyword.endsWith("bump") : mayBeHeights;
                } else if (UNREAD_MAPS.containsKey(keyword) && in.hasToken()) {
                    unread.add(UNREAD_MAPS.get(keyword));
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

    /** Decodes a picture beside the library ahead of {@link #build}. */
    void prepare(MapStatement map, Habits habits) {
        habits.picture(library, map.file());
    }

    /** Returns a statement's map. A bump map is taken only if it turns out to hold normals. */
    private Optional<TextureMap> map(MapSlot slot, MapStatement map, Habits habits) {
        if (slot == MapSlot.NORMAL
                && mayBeHeights
                && habits.picture(library, map.file())
                        .filter(image -> !Textures.isNormalMap(image))
                        .isPresent()) {
            library.warn("height maps are not shown");
            return Optional.empty();
        }
        Sampler sampler = Sampler.DEFAULT.withWrap(map.clamp() ? Sampler.Wrap.CLAMP : Sampler.Wrap.REPEAT);
        return habits.map(library, map.file(), slot, sampler)
                .map(found -> found.withTransform(
                        map.offset().x(),
                        map.offset().y(),
                        0,
                        map.scale().x(),
                        map.scale().y()));
    }

    Material build(Habits habits) {
        unread.forEach(kind -> library.warn(kind + " maps are not shown"));
        Map<MapSlot, TextureMap> found = new EnumMap<>(MapSlot.class);
        maps.forEach((slot, statement) -> map(slot, statement, habits).ifPresent(map -> found.put(slot, map)));
        Color diffuse = maps.containsKey(MapSlot.BASE_COLOR)
                ? Habits.underPicture(classic.diffuse(), found.containsKey(MapSlot.BASE_COLOR))
                : classic.diffuse();
        classic.setDiffuse(diffuse.withAlpha(opacity()));
        if (found.containsKey(MapSlot.EMISSIVE) && classic.emission().equals(Color.BLACK)) {
            classic.setEmission(Color.WHITE);
        }
        classic.setName(name);
        found.forEach(classic::setMap);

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
