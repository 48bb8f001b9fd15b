package org.vitrine.formats.vrml;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.TextureMap;
import org.vitrine.formats.common.Textures;

/** Makes the materials of one load. Shapes that share an appearance's nodes share a material. */
final class Appearances {
    private final Textures textures = new Textures(true);
    private final Map<List<Object>, Material> made = new HashMap<>();

    Material of(Element appearance, Element geometry, SceneSource source) throws IOException {
        boolean colored = geometry.node("color").numbers("color").length > 0;
        boolean unlit = geometry.type.equals("IndexedLineSet") || geometry.type.equals("PointSet");
        boolean solid = geometry.flag("solid", true);
        List<Object> key = List.of(
                appearance.nodes("material"),
                appearance.nodes("texture"),
                appearance.nodes("textureTransform"),
                colored,
                unlit,
                solid);
        Material known = made.get(key);
        if (known != null) {
            return known;
        }
        Element stated = appearance.node("material");
        TextureMap map = unlit ? null : map(appearance, source);
        // Vertex colours and pictures replace the diffuse colour. Lines and points have only the emissive one.
        Color diffuse = colored || map != null
                ? Color.WHITE
                : stated.color(
                        unlit && stated.fields.containsKey("emissiveColor") ? "emissiveColor" : "diffuseColor", 0.8);
        ClassicMaterial material = ClassicMaterial.of(diffuse.withAlpha(1 - share(stated, "transparency", 0)))
                .setSpecular(stated.color("specularColor", 0))
                .setEmission(unlit ? Color.BLACK : stated.color("emissiveColor", 0))
                .setShininess(128 * share(stated, "shininess", 0.2));
        material.setName(Messages.printable(stated.name.isEmpty() ? appearance.name : stated.name));
        material.setDoubleSided(!solid);
        material.setMap(MapSlot.BASE_COLOR, map);
        Textures.inferAlphaMode(material);
        made.put(key, material);
        return material;
    }

    private static float share(Element element, String field, double usual) {
        return element.number(field, usual) > 0 ? (float) Math.min(1, element.number(field, usual)) : 0;
    }

    private @Nullable TextureMap map(Element appearance, SceneSource source) throws IOException {
        Element texture = appearance.node("texture");
        String url = texture.word("url", "");
        Optional<Image> image = url.isEmpty() ? pixels(texture.numbers("image")) : source.texture(url);
        if (image.isEmpty()) {
            return null;
        }
        Sampler sampler = new Sampler(
                wrap(texture, "repeatS"),
                wrap(texture, "repeatT"),
                Sampler.Wrap.REPEAT,
                Sampler.Filter.LINEAR,
                Sampler.Filter.LINEAR,
                true);
        Element transform = appearance.node("textureTransform");
        Vector2f center = pair(transform, "center", 0);
        Vector2f scale = pair(transform, transform.fields.containsKey("scale") ? "scale" : "scaleFactor", 1);
        Matrix4f matrix = new Matrix4f()
                .translation(-center.x, -center.y, 0)
                .scale(scale.x, scale.y, 1)
                .rotateZ((float) transform.number("rotation", 0))
                .translate(new Vector3f(pair(transform, "translation", 0).add(center), 0));
        return new TextureMap(
                textures.map(url, image.get(), MapSlot.BASE_COLOR, sampler).texture(),
                0,
                new Matrix3f(matrix).setColumn(2, matrix.m30(), matrix.m31(), 1));
    }

    private static Sampler.Wrap wrap(Element texture, String field) {
        return texture.flag(field, true) ? Sampler.Wrap.REPEAT : Sampler.Wrap.CLAMP;
    }

    private static Vector2f pair(Element element, String field, float usual) {
        double[] numbers = element.numbers(field);
        return numbers.length < 2 ? new Vector2f(usual) : new Vector2f((float) numbers[0], (float) numbers[1]);
    }

    /** Reads a picture that is written out: width, height, components, and then the pixels from the bottom row up. */
    private static Optional<Image> pixels(double[] image) {
        if (image.length < 4 || (long) (int) image[0] * (int) image[1] != image.length - 3 || image[0] < 1) {
            return Optional.empty();
        }
        int width = (int) image[0];
        int height = (int) image[1];
        int components = (int) image[2];
        int[] argb = new int[width * height];
        for (int i = 0; i < argb.length; i++) {
            int pixel = (int) (long) image[3 + i];
            int color = components % 2 == 0 ? pixel >>> 8 : pixel;
            argb[(height - 1 - i / width) * width + i % width] = (components % 2 == 0 ? pixel : 0xFF) << 24
                    | (components < 3 ? 0x010101 * (color & 0xFF) : color & 0xFFFFFF);
        }
        return Optional.of(Image.ofArgb(width, height, argb));
    }
}
