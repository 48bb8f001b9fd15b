package org.vitrine.formats.fbx;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Size;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Texture;
import org.vitrine.api.material.TextureMap;
import org.vitrine.formats.common.Textures;
import org.vitrine.formats.common.habits.Habits;
import org.vitrine.formats.common.scene.Omissions;

/** Gives one material its maps, and keeps track of the textures that found no use. */
final class MaterialMaps {
    private final Pictures pictures;
    private final Habits habits;
    private final Omissions omissions;
    private final Map<String, FbxObject> textures;
    private final List<String> uvSets;
    private final Set<FbxObject> used = new HashSet<>();

    MaterialMaps(
            Pictures pictures, Habits habits, Omissions omissions, ShaderParameters parameters, List<String> uvSets) {
        this.pictures = pictures;
        this.habits = habits;
        this.omissions = omissions;
        this.textures = parameters.textures();
        this.uvSets = uvSets;
    }

    /** Tells whether the material has a texture for any of the names, whether or not its picture can be read. */
    boolean names(String... names) {
        return Stream.of(names).anyMatch(textures::containsKey);
    }

    /** Returns the map of the first name that has a texture. */
    Optional<TextureMap> find(MapSlot slot, String... names) {
        for (String name : names) {
            FbxObject texture = textures.get(name);
            FbxObject file = texture == null ? null : pictures.fileTexture(texture);
            if (texture != null && file != null) {
                if (Pictures.textureInputs(texture).size() > 1) {
                    omissions.add("layers after the first of layered textures");
                }
                used.add(file);
                return pictures.map(file, slot, uvSets);
            }
        }
        return Optional.empty();
    }

    /** Sets a map, and tells whether there is one. */
    boolean set(Material material, MapSlot slot, String... names) {
        find(slot, names).ifPresent(map -> material.setMap(slot, map));
        return material.maps().containsKey(slot);
    }

    /** Sets the normal map. Programs put height maps in the same place, so the picture decides. */
    void setNormals(Material material, String... names) {
        find(MapSlot.NORMAL, names).ifPresent(map -> {
            if (Textures.isNormalMap(map.texture().images().get(0))) {
                material.setMap(MapSlot.NORMAL, map);
            } else {
                omissions.add("bump maps");
            }
        });
    }

    /** Joins two grey pictures, either of which may be absent, as glTF has them: roughness in green, metal in blue. */
    void setMetallicRoughness(
            Material material, @Nullable TextureMap metal, @Nullable TextureMap rough, boolean gloss) {
        TextureMap leading = rough != null ? rough : metal;
        if (leading == null) {
            return;
        }
        List<Image> images = Stream.of(rough, metal)
                .map(map -> map == null
                        ? Image.ofArgb(1, 1, -1)
                        : map.texture().images().get(0))
                .toList();
        if (images.stream().anyMatch(image -> image.format().bytes() != 4)) {
            omissions.add("metalness and roughness maps of more than 8 bits");
            return;
        }
        Image largest = Collections.max(
                images, Comparator.comparingLong(image -> image.pixels().limit()));
        byte[] packed = new byte[largest.pixels().limit()];
        Arrays.fill(packed, (byte) -1);
        copyChannel(images.get(0), 1, gloss && rough != null ? -1 : 0, largest.size(), packed);
        copyChannel(images.get(1), 2, 0, largest.size(), packed);
        Image joined = Image.wrap(largest.width(), largest.height(), PixelFormat.RGBA8, ByteBuffer.wrap(packed));
        Texture texture = habits.map(
                        leading.texture().name(),
                        joined,
                        MapSlot.METALLIC_ROUGHNESS,
                        leading.texture().sampler())
                .texture();
        material.setMap(
                MapSlot.METALLIC_ROUGHNESS, new TextureMap(texture, leading.coordinateSet(), leading.transform()));
    }

    private static void copyChannel(Image from, int channel, int flippedBits, Size size, byte[] dest) {
        byte[] row = new byte[4 * from.width()];
        int[] columns = new int[size.width()];
        Arrays.setAll(columns, x -> 4 * (int) ((long) x * from.width() / size.width()) + channel);
        for (int y = 0, at = channel; y < size.height(); y++) {
            from.pixels().get(row.length * (int) ((long) y * from.height() / size.height()), row);
            for (int x = 0; x < columns.length; x++, at += 4) {
                dest[at] = (byte) (row[columns[x]] ^ flippedBits);
            }
        }
    }

    /** Notes the textures that no map took. Ambient ones only repeat what the view's own light gives. */
    void noteUnused() {
        textures.forEach((name, texture) -> {
            FbxObject file = pictures.fileTexture(texture);
            if (file == null) {
                omissions.add("procedural textures");
            } else if (!used.contains(file) && !name.startsWith("Ambient") && !name.matches(".*(cube|brdflut)")) {
                omissions.add("textures for " + name);
            }
        });
    }
}
