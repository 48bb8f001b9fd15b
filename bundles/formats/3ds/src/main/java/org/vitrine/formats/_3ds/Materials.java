package org.vitrine.formats._3ds;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector2f;
import org.vitrine.api.Color;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.TextureMap;
import org.vitrine.formats.common.habits.Habits;
import org.vitrine.formats.common.mesh.MeshData;

/** The file's materials, by name. */
final class Materials {
    private static final int MIRROR = 0x02;
    private static final int NO_TILING = 0x10;

    private final SceneSource source;
    private final Habits habits;
    private final List<Material> all = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    Materials(SceneSource source, Habits habits) {
        this.habits = habits;
        this.source = source;
    }

    List<Material> all() {
        return all;
    }

    int number(String name) {
        if (!numbers.containsKey(name)) {
            source.warn("the material '" + name + "' is not defined");
        }
        return numbers.getOrDefault(name, MeshData.NO_MATERIAL);
    }

    void read(Chunk chunk) throws IOException {
        ClassicMaterial material = new ClassicMaterial();
        float shine = 1;
        float opacity = 1;
        float glow = 0;
        for (Chunk child : chunk.children()) {
            switch (child.tag) {
                case Tag.MATERIAL_NAME -> material.setName(child.text());
                case Tag.AMBIENT -> material.setAmbient(color(child));
                case Tag.DIFFUSE -> material.setDiffuse(color(child));
                case Tag.SPECULAR -> material.setSpecular(color(child));
                case Tag.SHININESS -> material.setShininess((float) Math.pow(2, 10 * fraction(child)));
                case Tag.SHINE_STRENGTH -> shine = fraction(child);
                case Tag.TRANSPARENCY -> opacity = 1 - fraction(child);
                case Tag.SELF_ILLUMINATION -> glow = fraction(child);
                case Tag.DIFFUSE_MAP -> readMap(child, material, MapSlot.BASE_COLOR);
                case Tag.OPACITY_MAP -> readMap(child, material, MapSlot.OPACITY);
                default -> {}
            }
        }
        // A map takes the place of the diffuse colour rather than tinting it.
        TextureMap picture = material.maps().get(MapSlot.BASE_COLOR);
        Color diffuse = picture == null ? material.diffuse() : Color.WHITE;
        material.setDiffuse(diffuse.withAlpha(opacity > 0 ? opacity : 1))
                .setSpecular(material.specular().scaled(shine))
                .setEmission(diffuse.scaled(glow));
        material.setMap(MapSlot.EMISSIVE, glow > 0 ? picture : null);

        numbers.putIfAbsent(material.name(), all.size());
        all.add(material);
    }

    /** Reads the first colour among a chunk's children. */
    static Color color(Chunk chunk) throws IOException {
        for (Chunk child : chunk.children()) {
            if (child.tag == Tag.COLOR_BYTES || child.tag == Tag.LINEAR_COLOR_BYTES) {
                return Color.of(child.unsignedByte() / 255f, child.unsignedByte() / 255f, child.unsignedByte() / 255f);
            } else if (child.tag == Tag.COLOR_FLOATS || child.tag == Tag.LINEAR_COLOR_FLOATS) {
                return Color.of(child.number(), child.number(), child.number());
            }
        }
        return Color.WHITE;
    }

    private static float fraction(Chunk chunk) throws IOException {
        for (Chunk child : chunk.children()) {
            if (child.tag == Tag.PERCENT_SHORT || child.tag == Tag.PERCENT_FLOAT) {
                float value = child.tag == Tag.PERCENT_SHORT ? child.unsignedShort() / 100f : child.number();
                return Math.max(0, Math.min(1, value > 1 && child.tag == Tag.PERCENT_FLOAT ? value / 100 : value));
            }
        }
        return 0;
    }

    private void readMap(Chunk chunk, Material material, MapSlot slot) throws IOException {
        String file = "";
        int tiling = 0;
        Vector2f scale = new Vector2f(1);
        Vector2f offset = new Vector2f();
        float degrees = 0;
        for (Chunk child : chunk.children()) {
            switch (child.tag) {
                case Tag.MAP_FILE -> file = child.text();
                case Tag.MAP_TILING -> tiling = child.unsignedShort();
                case Tag.MAP_U_SCALE -> scale.x = child.number();
                case Tag.MAP_V_SCALE -> scale.y = child.number();
                case Tag.MAP_U_OFFSET -> offset.x = child.number();
                case Tag.MAP_V_OFFSET -> offset.y = child.number();
                case Tag.MAP_ROTATION -> degrees = child.number();
                default -> {}
            }
        }
        Optional<Image> image = file.isEmpty() ? Optional.empty() : source.texture(file);
        if (image.isPresent()) {
            Sampler.Wrap wrap = (tiling & MIRROR) != 0
                    ? Sampler.Wrap.MIRROR
                    : (tiling & NO_TILING) != 0 ? Sampler.Wrap.CLAMP : Sampler.Wrap.REPEAT;
            material.setMap(
                    slot,
                    habits.map(file, image.get(), slot, Sampler.DEFAULT.withWrap(wrap))
                            .withTransform(
                                    offset.x,
                                    offset.y,
                                    (float) Math.toRadians(-degrees),
                                    scale.x == 0 ? 1 : scale.x,
                                    scale.y == 0 ? 1 : scale.y));
        }
    }
}
