package org.vitrine.formats.obj;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.format.SceneTarget;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.PhysicalMaterial.Factor;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;
import org.vitrine.api.material.TextureMap;
import org.vitrine.formats.common.export.PngFiles;

/** Collects the materials of an export, and writes their pictures as it meets them. */
final class MtlWriter {
    private static final Map<MapSlot, String> KEYWORDS = Map.of(
            MapSlot.BASE_COLOR, "map_Kd",
            MapSlot.OPACITY, "map_d",
            MapSlot.EMISSIVE, "map_Ke",
            MapSlot.SPECULAR_COLOR, "map_Ks",
            MapSlot.NORMAL, "norm");

    private final SceneTarget target;
    private final String stem;
    private final Material plain = new ClassicMaterial();
    private final Map<Material, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<Texture, String> files = new HashMap<>();
    private final StringBuilder text = new StringBuilder();

    MtlWriter(SceneTarget target) {
        this.target = target;
        this.stem = safe(target.stem());
    }

    /** Replaces what would end a name or its line early. */
    static String safe(String name) {
        return name.replaceAll("[\\p{Cntrl}#\\\\]", "_").strip();
    }

    String fileName() {
        return stem + ".mtl";
    }

    String nameOf(@Nullable Material given) throws IOException {
        Material material = given == null ? plain : given;
        String name = names.get(material);
        if (name == null) {
            name = material.name().isBlank() ? "material" : safe(material.name());
            while (!taken.add(name)) {
                name += "." + names.size();
            }
            names.put(material, name);
            describe(name, material);
        }
        return name;
    }

    void finish() throws IOException {
        if (!text.isEmpty()) {
            target.sideFile(fileName()).write(text.toString().getBytes(StandardCharsets.UTF_8));
        }
    }

    private void describe(String name, Material material) throws IOException {
        ClassicMaterial classic = material.asClassic();
        line("newmtl", name);
        line("Ka", classic.ambient());
        line("Kd", classic.diffuse());
        line("Ks", classic.specular());
        line("Ke", material.asPhysical().get(PhysicalMaterial.Tint.EMISSIVE));
        line("Ns", Float.toString(classic.shininess()));
        line(
                "d",
                Float.toString(
                        material.alphaMode() == AlphaMode.BLEND
                                ? material.baseColor().alpha()
                                : 1));
        if (material instanceof PhysicalMaterial physical) {
            line("Pm", Float.toString(physical.get(Factor.METALLIC)));
            line("Pr", Float.toString(physical.get(Factor.ROUGHNESS)));
            boolean more = Arrays.stream(Factor.values())
                    .anyMatch(factor -> factor != Factor.METALLIC
                            && factor != Factor.ROUGHNESS
                            && physical.get(factor) != factor.defaultValue());
            if (more || physical.model() != PhysicalMaterial.Model.METALLIC_ROUGHNESS) {
                target.lost("physical material properties other than metalness and roughness");
            }
        }
        for (Map.Entry<MapSlot, TextureMap> map : material.maps().entrySet()) {
            String keyword = KEYWORDS.get(map.getKey());
            Texture texture = map.getValue().texture();
            String file = keyword == null ? "" : fileOf(texture);
            if (keyword == null || file.isEmpty()) {
                target.lost(map.getKey().name().toLowerCase(Locale.ROOT).replace('_', ' ') + " textures");
            } else {
                line(keyword, (texture.sampler().wrapU() == Sampler.Wrap.CLAMP ? "-clamp on " : "") + file);
            }
        }
        text.append('\n');
    }

    private String fileOf(Texture texture) throws IOException {
        String file = files.get(texture);
        if (file == null) {
            Optional<byte[]> png = PngFiles.of(texture);
            file = png.isEmpty() ? "" : stem + "-" + (files.size() + 1) + ".png";
            if (png.isPresent()) {
                target.sideFile(file).write(png.get());
            }
            files.put(texture, file);
        }
        return file;
    }

    private void line(String keyword, Color color) {
        line(keyword, color.red() + " " + color.green() + " " + color.blue());
    }

    private void line(String keyword, String value) {
        text.append(keyword).append(' ').append(value).append('\n');
    }
}
