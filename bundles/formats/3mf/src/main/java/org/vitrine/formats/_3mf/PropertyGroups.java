package org.vitrine.formats._3mf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;
import org.vitrine.formats.common.Textures;
import org.vitrine.formats.common.mesh.Colors;
import org.vitrine.formats.common.mesh.MeshData;

/** The colours, materials and textures of one part, which triangles refer to by group and index. */
final class PropertyGroups {
    /** What a triangle corner looks like: a material number, and a packed colour or a texture coordinate. */
    record Look(int material, int color, float u, float v, boolean textured) {
        static final Look PLAIN = new Look(MeshData.NO_MATERIAL, Colors.WHITE, 0, 0, false);

        static Look ofColor(int color) {
            return new Look(MeshData.NO_MATERIAL, color, 0, 0, false);
        }
    }

    private record Picture(String path, Sampler sampler) {}

    private record Layered(int material, int under) {}

    final List<Material> materials = new ArrayList<>();

    private final SceneSource part;
    private final Textures textures = new Textures(true);
    private final Map<Integer, List<Look>> groups = new HashMap<>();
    private final Map<Integer, Picture> pictures = new HashMap<>();
    private final Map<Layered, Integer> layered = new HashMap<>();
    private final Map<Material, Integer> others = new HashMap<>();

    PropertyGroups(SceneSource part) {
        this.part = part;
    }

    /** Reads the current resource if it is a group of properties or a texture. */
    void read(Xml xml) throws IOException {
        switch (xml.name()) {
            case "basematerials" -> group(xml, () -> base(xml.text("name"), color(xml, "displaycolor")));
            case "colorgroup" -> group(xml, () -> Look.ofColor(color(xml, "color")));
            case "texture2d" -> pictures.put(xml.index("id"), new Picture(xml.text("path"), sampler(xml)));
            case "texture2dgroup" -> {
                int material = textured(pictures.get(xml.index("texid")));
                group(
                        xml,
                        () -> new Look(material, Colors.WHITE, (float) xml.number("u"), (float) xml.number("v"), true));
            }
            case "compositematerials" -> {
                int bases = xml.index("matid");
                double[] indices = xml.numbers("matindices");
                group(xml, () -> composite(bases, indices, xml.numbers("values")));
            }
            case "multiproperties" -> {
                double[] layers = xml.numbers("pids");
                group(xml, () -> layers(layers, xml.numbers("pindices")));
            }
            default -> {}
        }
    }

    /** Returns a property. Slicers often name groups that they did not write, so a missing one is only a warning. */
    Look look(int group, int index) {
        List<Look> looks = groups.getOrDefault(group, List.of());
        if (index >= 0 && index < looks.size()) {
            return looks.get(index);
        }
        part.warn("triangles use properties that group " + group + " does not have");
        return Look.PLAIN;
    }

    /** Returns the number of a material that is no property, such as a filament's. */
    int numberOf(Material material) {
        return others.computeIfAbsent(material, unused -> {
            materials.add(material);
            return materials.size() - 1;
        });
    }

    private interface Member {
        Look read() throws IOException;
    }

    private void group(Xml xml, Member member) throws IOException {
        int id = xml.index("id");
        List<Look> looks = new ArrayList<>();
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            looks.add(member.read());
        }
        groups.put(id, looks);
    }

    private static int color(Xml xml, String attribute) throws IOException {
        String text = xml.text(attribute).strip();
        if (text.isEmpty()) {
            return Colors.WHITE;
        } else if (!text.matches("#\\p{XDigit}{6}(\\p{XDigit}{2})?")) {
            throw xml.wrong(attribute, text, "#RRGGBB or #RRGGBBAA");
        }
        return Integer.reverseBytes(Integer.parseUnsignedInt((text + "FF").substring(1, 9), 16));
    }

    private Look base(String name, int color) {
        Color opaque = Color.rgb(Integer.reverseBytes(color) >>> 8);
        // Some slicers write zero for an alpha that they do not use.
        Material material =
                new ClassicMaterial().setDiffuse(color >>> 24 == 0 ? opaque : opaque.withAlpha((color >>> 24) / 255f));
        material.setName(name);
        Textures.inferAlphaMode(material);
        materials.add(material);
        return new Look(materials.size() - 1, Colors.WHITE, 0, 0, false);
    }

    private static Sampler sampler(Xml xml) {
        Sampler.Filter filter = xml.text("filter").equals("nearest") ? Sampler.Filter.NEAREST : Sampler.Filter.LINEAR;
        return new Sampler(
                wrap(xml.text("tilestyleu")), wrap(xml.text("tilestylev")), Sampler.Wrap.REPEAT, filter, filter, true);
    }

    private static Sampler.Wrap wrap(String style) {
        return switch (style) {
            case "mirror" -> Sampler.Wrap.MIRROR;
            case "clamp", "none" -> Sampler.Wrap.CLAMP;
            default -> Sampler.Wrap.REPEAT;
        };
    }

    private int textured(@Nullable Picture picture) {
        if (picture == null) {
            part.warn("texture left out: a group uses one that is not declared");
            return MeshData.NO_MATERIAL;
        }
        return part.texture(picture.path())
                .map(image -> add(picture.path(), image, picture.sampler()))
                .orElse(MeshData.NO_MATERIAL);
    }

    private int add(String name, Image image, Sampler sampler) {
        Material material = new ClassicMaterial().setDiffuse(Color.WHITE);
        material.setMap(MapSlot.BASE_COLOR, textures.map(name, image, MapSlot.BASE_COLOR, sampler));
        materials.add(material);
        return materials.size() - 1;
    }

    private int colorOf(Look look) {
        if (look.material() < 0) {
            return look.color();
        }
        Color color = materials.get(look.material()).baseColor();
        return Colors.pack(255 * color.red(), 255 * color.green(), 255 * color.blue(), 255 * color.alpha());
    }

    private Look composite(int bases, double[] indices, double[] shares) {
        int mixed = Colors.WHITE;
        double total = 0;
        for (int i = 0; i < Math.min(indices.length, shares.length); i++) {
            total += shares[i];
            mixed = shares[i] > 0 ? mix(mixed, colorOf(look(bases, (int) indices[i])), shares[i] / total) : mixed;
        }
        return Look.ofColor(mixed);
    }

    /** Blends the colour layers, and lays the topmost texture over them. */
    private Look layers(double[] layers, double[] indices) {
        int color = Colors.WHITE;
        Look top = null;
        for (int i = 0; i < layers.length; i++) {
            Look layer = look((int) layers[i], i < indices.length ? (int) indices[i] : 0);
            if (!layer.textured()) {
                color = mix(color, colorOf(layer), (colorOf(layer) >>> 24) / 255.0);
            } else if (layer.material() >= 0) {
                if (top != null) {
                    part.warn("only the topmost of several texture layers is shown");
                }
                top = layer;
            }
        }
        if (top == null) {
            return Look.ofColor(color);
        }
        // A picture is made for each colour under it, so beyond a few they all lie on white.
        Layered key = new Layered(top.material(), color);
        key = layered.size() < 8 || layered.containsKey(key) ? key : new Layered(top.material(), Colors.WHITE);
        return new Look(layered.computeIfAbsent(key, this::flatten), Colors.WHITE, top.u(), top.v(), true);
    }

    private int flatten(Layered layers) {
        Texture texture = Objects.requireNonNull(
                        materials.get(layers.material()).maps().get(MapSlot.BASE_COLOR))
                .texture();
        Image image = texture.images().get(0);
        ByteBuffer from = image.pixels();
        ByteBuffer to = ByteBuffer.allocate(from.limit()).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < from.limit(); at += 4) {
            to.putInt(at, mix(layers.under(), from.getInt(at), (from.getInt(at) >>> 24) / 255.0));
        }
        return add(texture.name(), Image.wrap(image.width(), image.height(), image.format(), to), texture.sampler());
    }

    private static int mix(int under, int over, double share) {
        return Colors.pack(
                channel(under, over, share, 0), channel(under, over, share, 8), channel(under, over, share, 16), 255);
    }

    private static double channel(int under, int over, double share, int shift) {
        return (1 - share) * (under >> shift & 255) + share * (over >> shift & 255);
    }
}
