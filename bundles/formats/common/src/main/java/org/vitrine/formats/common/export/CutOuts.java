package org.vitrine.formats.common.export;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.Texture;
import org.vitrine.api.material.TextureMap;

/** Moves an opacity picture into the alpha of the colour picture, for formats that have no other place for it. */
public final class CutOuts {
    private final Map<List<Object>, Texture> merged = new HashMap<>();

    /**
     * Returns a material's maps with opacity merged into the base colour. The two stay apart if they lie differently
     * on the surface.
     */
    public Map<MapSlot, TextureMap> mapsOf(Material material) {
        TextureMap opacity = material.maps().get(MapSlot.OPACITY);
        if (opacity == null) {
            return material.maps();
        }
        TextureMap color = material.maps().getOrDefault(MapSlot.BASE_COLOR, opacity);
        if (color.coordinateSet() != opacity.coordinateSet()
                || !color.transform().equals(opacity.transform(), 1e-6f)
                || !PngFiles.takes(color.texture())
                || !PngFiles.takes(opacity.texture())) {
            return material.maps();
        }
        boolean colored = material.maps().containsKey(MapSlot.BASE_COLOR);
        Texture both = merged.computeIfAbsent(
                List.of(color.texture(), opacity.texture(), colored),
                unused -> merge(color.texture(), opacity.texture(), colored));
        Map<MapSlot, TextureMap> maps = new EnumMap<>(material.maps());
        maps.remove(MapSlot.OPACITY);
        maps.put(MapSlot.BASE_COLOR, new TextureMap(both, color.coordinateSet(), color.transform()));
        return maps;
    }

    private static Texture merge(Texture color, Texture opacity, boolean colored) {
        int width = Math.max(color.size().width(), opacity.size().width());
        int height = Math.max(color.size().height(), opacity.size().height());
        int[] argb = new int[width * height];
        for (int y = 0; y < height; y++) {
            int maskRow = color.isFlipped() == opacity.isFlipped() ? y : height - 1 - y;
            for (int x = 0; x < width; x++) {
                int base = colored ? texel(color, x, y, width, height) : -1;
                int mask = (texel(opacity, x, maskRow, width, height) >> 16) & 0xFF;
                argb[y * width + x] = (((base >>> 24) * mask / 255) << 24) | (base & 0xFFFFFF);
            }
        }
        return Texture.of(Image.ofArgb(width, height, argb))
                .setName(color.name())
                .setSampler(color.sampler())
                .setFlipped(color.isFlipped());
    }

    private static int texel(Texture texture, int x, int y, int width, int height) {
        Image image = texture.images().get(0);
        return image.argb((int) ((long) x * image.width() / width), (int) ((long) y * image.height() / height));
    }
}
