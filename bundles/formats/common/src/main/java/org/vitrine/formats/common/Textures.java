package org.vitrine.formats.common;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;
import org.vitrine.api.material.TextureMap;

/** Makes the texture maps of one load, so that a picture used by many materials is uploaded once. */
public final class Textures {

    private static final Set<MapSlot> COLOR_SLOTS = EnumSet.of(
            MapSlot.BASE_COLOR,
            MapSlot.EMISSIVE,
            MapSlot.SPECULAR_COLOR,
            MapSlot.SPECULAR_GLOSSINESS,
            MapSlot.SHEEN_COLOR);

    /** Keyed by lists, because the first hash of a record adds tens of milliseconds to every start. */
    private final Map<List<Object>, Texture> made = new HashMap<>();

    private final boolean vRunsUp;

    /** Takes whether v is 0 at the bottom of a picture, as in most formats, or at its top, as in glTF. */
    public Textures(boolean vRunsUp) {
        this.vRunsUp = vRunsUp;
    }

    /**
     * Returns a map that reads the picture as colour or as plain numbers, whichever the slot needs. An opacity picture
     * whose alpha channel is in use gives that.
     */
    public TextureMap map(String name, Image image, MapSlot slot, Sampler sampler) {
        boolean color = COLOR_SLOTS.contains(slot);
        boolean mask = slot == MapSlot.OPACITY;
        List<Object> use = List.of(
                image,
                color,
                mask,
                sampler.wrapU(),
                sampler.wrapV(),
                sampler.minify(),
                sampler.magnify(),
                sampler.mipmaps());
        return TextureMap.of(made.computeIfAbsent(use, unused -> {
            Image bytes = EightBit.of(image, color);
            return Texture.of(mask ? mask(bytes) : bytes)
                    .setName(name)
                    .setSampler(sampler)
                    .setFlipped(vRunsUp);
        }));
    }

    /** Returns a picture with its opacity in the red channel. */
    private static Image mask(Image image) {
        if (modeOf(image, 3) == AlphaMode.OPAQUE) {
            return image;
        }
        ByteBuffer pixels = image.pixels();
        ByteBuffer grey = ByteBuffer.allocate(pixels.limit()).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < pixels.limit(); at += 4) {
            grey.putInt(at, 0xFF000000 | 0x010101 * (pixels.get(at + 3) & 0xFF));
        }
        return Image.wrap(image.width(), image.height(), PixelFormat.RGBA8, grey);
    }

    /**
     * Chooses the alpha mode for a format that does not state one, from the material's opacity and pictures. A picture
     * that is mostly either clear or solid is a cut-out, such as a leaf, which needs no sorting.
     */
    public static void inferAlphaMode(Material material) {
        TextureMap base = material.maps().get(MapSlot.BASE_COLOR);
        TextureMap opacity = material.maps().get(MapSlot.OPACITY);
        if (base != null && opacity != null && sameOpacity(base, opacity)) {
            material.setMap(MapSlot.OPACITY, null);
            opacity = null;
        }
        AlphaMode pictured = opacity != null ? modeOf(opacity, 0) : base != null ? modeOf(base, 3) : AlphaMode.OPAQUE;
        material.setAlphaMode(material.baseColor().alpha() < 1 ? AlphaMode.BLEND : pictured);
    }

    /** Exporters name the colour picture as the opacity map too, and mean its alpha channel. */
    private static boolean sameOpacity(TextureMap base, TextureMap opacity) {
        return base.texture().name().equals(opacity.texture().name());
    }

    private static AlphaMode modeOf(TextureMap map, int channel) {
        return modeOf(map.texture().images().get(0), channel);
    }

    private static AlphaMode modeOf(Image image, int channel) {
        if (image.format().bytes() != 4) {
            return AlphaMode.OPAQUE;
        }
        ByteBuffer pixels = image.pixels();
        int clear = 0;
        int partial = 0;
        for (int at = channel; at < pixels.limit(); at += 4) {
            int alpha = pixels.get(at) & 0xFF;
            clear += alpha < 16 ? 1 : 0;
            partial += alpha >= 16 && alpha < 240 ? 1 : 0;
        }
        // An alpha channel that is clear throughout was never filled in.
        if (clear + partial == 0 || clear == pixels.limit() / 4) {
            return AlphaMode.OPAQUE;
        }
        return partial > clear / 4 ? AlphaMode.BLEND : AlphaMode.MASK;
    }

    /** Tells a tangent-space normal map, which is mostly light blue, from a height map, which is grey. */
    public static boolean isNormalMap(Image picture) {
        Image image = EightBit.of(picture, false);
        if (image.format().bytes() != 4) {
            return false;
        }
        ByteBuffer pixels = image.pixels();
        int step = 4 * (1 + pixels.limit() / 4 / 1021);
        int votes = 0;
        for (int at = 0; at < pixels.limit(); at += step) {
            int blue = pixels.get(at + 2) & 0xFF;
            votes += blue > 32 + Math.max(pixels.get(at) & 0xFF, pixels.get(at + 1) & 0xFF) ? 1 : -1;
        }
        return votes > 0;
    }
}
