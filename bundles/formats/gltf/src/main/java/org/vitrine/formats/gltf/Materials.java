package org.vitrine.formats.gltf;

import java.io.IOException;
import org.vitrine.api.Color;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.PhysicalMaterial.Factor;
import org.vitrine.api.material.PhysicalMaterial.Model;
import org.vitrine.api.material.PhysicalMaterial.Tint;

/** Converts the materials that are used. Their pictures wait in {@link Pictures}, to be decoded side by side. */
final class Materials {
    /** A material, with the coordinate set that its tangents follow, or -1 if it needs none. */
    record Converted(Material material, int tangentSet) {}

    private final Table<Converted> table;
    private final Pictures pictures;
    private final Converted standard = new Converted(new PhysicalMaterial(), -1);

    Materials(Json root, Pictures pictures) {
        this.table = new Table<>(root, "materials", (material, index) -> convert(material));
        this.pictures = pictures;
    }

    /** Returns a material, or glTF's default for -1. */
    Converted get(int index) throws IOException {
        return index < 0 ? standard : table.get(index);
    }

    private Converted convert(Json json) throws IOException {
        PhysicalMaterial material = new PhysicalMaterial();
        material.setName(json.name());
        material.setDoubleSided(json.flag("doubleSided"));
        material.setAlphaCutoff(json.number("alphaCutoff", 0.5f));
        material.setAlphaMode(
                switch (json.string("alphaMode", "")) {
                    case "MASK" -> AlphaMode.MASK;
                    case "BLEND" -> AlphaMode.BLEND;
                    default -> AlphaMode.OPAQUE;
                });
        if (json.extension(Vocabulary.UNLIT).isPresent()) {
            material.setModel(Model.UNLIT);
        } else if (json.extension(Vocabulary.SPECULAR_GLOSSINESS).isPresent()) {
            material.setModel(Model.SPECULAR_GLOSSINESS);
        }
        for (Vocabulary.Property<Factor> factor : Vocabulary.FACTORS) {
            Json section = section(json, factor.section(), material);
            if (section.has(factor.key())) {
                material.set(factor.meaning(), section.number(factor.key(), 0));
            }
        }
        for (Vocabulary.Property<Tint> tint : Vocabulary.TINTS) {
            Json section = section(json, tint.section(), material);
            if (section.has(tint.key())) {
                material.set(tint.meaning(), color(section, tint.key()));
            }
        }
        return new Converted(material, requestMaps(json, material));
    }

    private int requestMaps(Json json, PhysicalMaterial material) throws IOException {
        int tangentSet = -1;
        for (Vocabulary.Property<MapSlot> map : Vocabulary.MAPS) {
            Json section = section(json, map.section(), material);
            if (section.has(map.key())) {
                Json info = section.object(map.key());
                int set = pictures.request(material, map.meaning(), info);
                Vocabulary.Strength strength = Vocabulary.STRENGTHS.get(map.meaning());
                if (strength != null) {
                    material.set(strength.factor(), info.number(strength.key(), 1));
                }
                if (tangentSet < 0 && (map.meaning() == MapSlot.NORMAL || map.meaning() == MapSlot.CLEARCOAT_NORMAL)) {
                    tangentSet = set;
                }
            }
        }
        return material.get(Factor.ANISOTROPY) != 0 ? Math.max(0, tangentSet) : tangentSet;
    }

    /** Reads a linear colour of three or four numbers; white if it is absent. */
    static Color color(Json owner, String key) {
        double[] c = owner.numbers(key).length == 4 ? owner.numbers(key) : owner.vector(key, 1, 1, 1);
        return Color.fromLinear((float) c[0], (float) c[1], (float) c[2], c.length == 4 ? (float) c[3] : 1);
    }

    private static Json section(Json material, String name, PhysicalMaterial converted) {
        if (!Vocabulary.applies(name, converted.model())) {
            return Json.EMPTY;
        }
        return switch (name) {
            case Vocabulary.TOP -> material;
            case Vocabulary.CORE -> material.object(name);
            default -> material.object("extensions").object(name);
        };
    }
}
