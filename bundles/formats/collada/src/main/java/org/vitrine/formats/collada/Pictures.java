package org.vitrine.formats.collada;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;
import org.vitrine.api.material.TextureMap;
import org.vitrine.formats.common.Parallel;
import org.vitrine.formats.common.habits.Habits;

/** Follows a {@code <texture>} through its effect's sampler and surface to a picture, embedded or beside the file. */
final class Pictures {
    private final Document document;
    private final SceneSource source;
    private final Habits habits;
    private final Map<Element, Optional<Image>> embedded = new HashMap<>();
    private final Map<Image, Image> inverted = new HashMap<>();

    Pictures(Document document, Habits habits) {
        this.document = document;
        this.source = document.source();
        this.habits = habits;
    }

    /** Decodes the files that the effects' colours and normals use on all cores. {@link #map} warns of failures. */
    void decodeAhead(Map<Element, Element> effectOfTexture) throws IOException {
        List<String> paths = effectOfTexture.entrySet().stream()
                .map(use -> path(image(use.getValue(), use.getKey())))
                .filter(path -> !path.isEmpty())
                .distinct()
                .toList();
        Parallel.forEach(paths.size(), i -> decodes(paths.get(i)));
    }

    private boolean decodes(String path) {
        try {
            return source.sideFile(path).image().width() > 0;
        } catch (IOException e) {
            return false;
        }
    }

    /** Returns the map of a texture, or nothing after a warning. */
    Optional<TextureMap> map(Element effect, Element texture, MapSlot slot) throws IOException {
        Element image = image(effect, texture);
        Element sampler2d = parameter(effect, texture.get("texture")).child("sampler2D");
        Sampler sampler = new Sampler(
                wrap(sampler2d.child("wrap_s"), texture.extra("mirrorU")),
                wrap(sampler2d.child("wrap_t"), texture.extra("mirrorV")),
                Sampler.Wrap.REPEAT,
                Sampler.Filter.LINEAR,
                sampler2d.child("magfilter").text().equals("NEAREST") ? Sampler.Filter.NEAREST : Sampler.Filter.LINEAR,
                true);
        Element hex = image.child("data").or(image.child("init_from").child("hex"));
        Optional<TextureMap> map = Optional.empty();
        if (hex.exists()) {
            map = embedded.computeIfAbsent(image, unused -> decode(image, hex))
                    .map(picture -> habits.map(image.label(), picture, slot, sampler));
        } else if (!path(image).isEmpty()) {
            map = habits.map(source, path(image), slot, sampler);
        } else {
            source.warn("texture left out: '" + texture.get("texture") + "' leads to no image");
        }
        Matrix3f transform = transform(texture);
        return map.map(plain -> new TextureMap(plain.texture(), 0, transform));
    }

    /** Maya's placement of a texture, which other exporters write as well. */
    private static Matrix3f transform(Element texture) throws IOException {
        float u = (float) texture.extra("repeatU").value(1);
        float v = (float) texture.extra("repeatV").value(1);
        float offsetU = (float) texture.extra("offsetU").value(0);
        float offsetV = (float) texture.extra("offsetV").value(0);
        float turn = (float) Math.toRadians(texture.extra("rotateUV").value(0));
        Matrix3f placed = new Matrix3f(u == 0 ? 1 : u, 0, 0, 0, v == 0 ? 1 : v, 0, offsetU, offsetV, 1);
        return turn == 0 ? placed : placed.mul(shift(0.5f)).rotateZ(-turn).mul(shift(-0.5f));
    }

    private static Matrix3f shift(float both) {
        return new Matrix3f().m20(both).m21(both);
    }

    /** Returns the opacity map that a picture of transparency stands for. One whose alpha is in use stays as it is. */
    TextureMap opposite(TextureMap transparency, Image picture) {
        if (picture.format().bytes() != 4 || hasAlpha(picture.pixels())) {
            return transparency;
        }
        Texture texture = transparency.texture();
        Image opacity = inverted.computeIfAbsent(picture, Pictures::invert);
        return new TextureMap(
                habits.map(texture.name(), opacity, MapSlot.OPACITY, texture.sampler())
                        .texture(),
                transparency.coordinateSet(),
                transparency.transform());
    }

    private static boolean hasAlpha(ByteBuffer pixels) {
        return IntStream.range(0, pixels.limit() / 4).anyMatch(pixel -> pixels.get(4 * pixel + 3) != -1);
    }

    private static Image invert(Image picture) {
        byte[] bytes = new byte[picture.pixels().limit()];
        picture.pixels().get(bytes);
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = i % 4 == 3 ? bytes[i] : (byte) ~bytes[i];
        }
        return Image.wrap(picture.width(), picture.height(), picture.format(), ByteBuffer.wrap(bytes));
    }

    private Optional<Image> decode(Element image, Element hex) {
        try {
            byte[] bytes = HexFormat.of().parseHex(String.join("", hex.words()));
            return Optional.of(
                    source.embedded(image.label(), ByteBuffer.wrap(bytes)).image());
        } catch (IOException | IllegalArgumentException e) {
            source.warn("the embedded texture '" + image.label() + "' is left out: " + e.getMessage());
            return Optional.empty();
        }
    }

    /** Many exporters skip the sampler or the surface, and name the image itself. */
    private Element image(Element effect, Element texture) {
        String name = texture.get("texture");
        Element sampler = parameter(effect, name).child("sampler2D");
        String surface = sampler.exists() ? sampler.child("source").text() : name;
        return document.find("image", sampler.child("instance_image").get("url"))
                .or(document.find(
                        "image",
                        parameter(effect, surface)
                                .child("surface")
                                .child("init_from")
                                .text()))
                .or(document.find("image", surface))
                .or(document.find("image", name));
    }

    private static String path(Element image) {
        Element from = image.child("init_from");
        return from.child("ref").or(from).text();
    }

    /** Returns the {@code <newparam>} that a name means within an effect. */
    static Element parameter(Element effect, String sid) {
        Element profile = effect.child("profile_COMMON");
        return profile.child("technique")
                .child("newparam", "sid", sid)
                .or(profile.child("newparam", "sid", sid))
                .or(effect.child("newparam", "sid", sid));
    }

    private static Sampler.Wrap wrap(Element mode, Element mirrored) {
        if (mode.text().startsWith("MIRROR") || Materials.isOn(mirrored)) {
            return Sampler.Wrap.MIRROR;
        }
        return mode.text().equals("CLAMP") || mode.text().equals("BORDER") ? Sampler.Wrap.CLAMP : Sampler.Wrap.REPEAT;
    }
}
