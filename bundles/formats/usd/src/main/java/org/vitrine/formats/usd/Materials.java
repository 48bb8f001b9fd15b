package org.vitrine.formats.usd;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;
import org.vitrine.api.material.TextureMap;
import org.vitrine.formats.common.Textures;
import org.vitrine.formats.common.scene.Omissions;

/** Makes materials from networks of UsdPreviewSurface and UsdUVTexture. */
final class Materials {
    /**
     * A material with the primvars that it reads.
     *
     * @param coordinates the primvar of texture coordinates, or an empty string
     * @param colors the primvar that gives the diffuse colour, or an empty string
     */
    record Look(Material material, String coordinates, String colors) {}

    private final Omissions omissions;
    private final Textures textures = new Textures(true);
    private final Map<List<Object>, Look> made = new HashMap<>();
    private final Map<List<Object>, Image> packed = new HashMap<>();

    Materials(Omissions omissions) {
        this.omissions = omissions;
    }

    /** Returns the look of a shape, or of a subset of its faces. */
    Look of(Prim part, Prim shape) throws IOException {
        boolean twoSided = shape.get("doubleSided").number(0) > 0;
        Prim bound = part.bound(
                part.inherited("material:binding:preview").targets().isEmpty()
                        ? "material:binding"
                        : "material:binding:preview");
        Input surface = bound == null ? null : Input.follow(bound, "outputs:surface");
        boolean preview = surface != null && surface.isFrom("UsdPreviewSurface");
        double opacity = shape.inherited("primvars:displayOpacity").number(1);
        boolean colored = shape.inherited("primvars:displayColor").hasValue();
        List<Object> key = List.of(bound == null ? "" : bound, twoSided, preview ? "" : List.of(opacity, colored));
        Look look = made.get(key);
        if (look == null) {
            if (bound != null && !preview) {
                omissions.add("materials without a UsdPreviewSurface");
            }
            look = surface != null && preview ? preview(surface.prim()) : plain(colored, (float) opacity);
            look.material.setName(bound == null ? "" : Messages.printable(bound.name));
            look.material.setDoubleSided(twoSided);
            made.put(key, look);
        }
        return look;
    }

    private static Look plain(boolean colored, float opacity) {
        Material material = PhysicalMaterial.of(
                (colored ? Color.WHITE : Color.of(0.75f, 0.75f, 0.75f)).withAlpha(opacity), 0, 0.5f);
        Textures.inferAlphaMode(material);
        return new Look(material, "", "displayColor");
    }

    private Look preview(Prim shader) throws IOException {
        PhysicalMaterial material = new PhysicalMaterial();
        Input diffuse = Input.of(shader, "diffuseColor");
        Input opacity = Input.of(shader, "opacity");
        Input emissive = Input.of(shader, "emissiveColor");
        Input metallic = Input.of(shader, "metallic");
        Input roughness = Input.of(shader, "roughness");
        Input occlusion = Input.of(shader, "occlusion");
        Input normal = Input.of(shader, "normal");
        String colors = diffuse.isFrom("UsdPrimvarReader")
                ? Input.of(diffuse.prim(), "varname").value().text("")
                : "";
        material.set(
                        PhysicalMaterial.Tint.BASE_COLOR,
                        (colors.isEmpty() ? color(diffuse, 0.18) : Color.WHITE).withAlpha(factor(opacity, 1)))
                .set(PhysicalMaterial.Tint.EMISSIVE, color(emissive, 0))
                .set(PhysicalMaterial.Factor.METALLIC, factor(metallic, 0))
                .set(PhysicalMaterial.Factor.ROUGHNESS, factor(roughness, 0.5))
                .set(PhysicalMaterial.Factor.CLEARCOAT, factor(Input.of(shader, "clearcoat"), 0))
                .set(PhysicalMaterial.Factor.CLEARCOAT_ROUGHNESS, factor(Input.of(shader, "clearcoatRoughness"), 0.01));
        map(material, MapSlot.BASE_COLOR, diffuse, picture(diffuse));
        map(material, MapSlot.EMISSIVE, emissive, picture(emissive));
        map(material, MapSlot.NORMAL, normal, picture(normal));
        map(material, MapSlot.OCCLUSION, occlusion, pack(occlusion, occlusion));
        map(
                material,
                MapSlot.METALLIC_ROUGHNESS,
                picture(roughness) == null ? metallic : roughness,
                pack(roughness, metallic));
        if (!opacity.prim().equals(diffuse.prim()) || opacity.channel() != 3) {
            map(material, MapSlot.OPACITY, opacity, pack(opacity, opacity));
        }
        float threshold = factor(Input.of(shader, "opacityThreshold"), 0);
        material.setAlphaMode(
                threshold > 0
                        ? AlphaMode.MASK
                        : factor(opacity, 1) < 1 || picture(opacity) != null ? AlphaMode.BLEND : AlphaMode.OPAQUE);
        material.setAlphaCutoff(threshold);
        for (Input input : List.of(diffuse, emissive, normal, roughness, metallic, opacity, occlusion)) {
            if (picture(input) != null) {
                return new Look(material, coordinates(input.prim()), colors);
            }
        }
        return new Look(material, "", colors);
    }

    private static String coordinates(Prim texture) throws IOException {
        Input source = Input.of(texture, "st");
        return Input.of((source.isFrom("UsdTransform2d") ? Input.of(source.prim(), "in") : source).prim(), "varname")
                .value()
                .text("st");
    }

    /** Returns an input's value or, where it has a picture, what that is multiplied by. */
    private static double component(Input input, int index, double usual) throws IOException {
        boolean pictured = picture(input) != null;
        double[] values =
                (pictured ? Input.of(input.prim(), "scale") : input).value().numbers();
        double value = index < values.length ? values[index] : pictured ? 1 : usual;
        return value > 0 ? Math.min(value, 1) : 0;
    }

    private static float factor(Input input, double usual) throws IOException {
        return (float) component(input, input.channel(), usual);
    }

    private static Color color(Input input, double usual) throws IOException {
        return Color.fromLinear(
                (float) component(input, 0, usual),
                (float) component(input, 1, usual),
                (float) component(input, 2, usual),
                1);
    }

    private static @Nullable Image picture(Input input) throws IOException {
        if (!input.isFrom("UsdUVTexture")) {
            return null;
        }
        Property file = Input.of(input.prim(), "file").value();
        Optional<SceneSource> author = file.author();
        return author.isEmpty() || file.text("").isEmpty()
                ? null
                : author.get().texture(file.text("")).orElse(null);
    }

    /** Returns a picture with one input's channel in red and green, and another's in blue. */
    private @Nullable Image pack(Input green, Input blue) throws IOException {
        Image first = picture(green);
        Image second = picture(blue);
        Image model = first == null ? second : first;
        return model == null
                ? null
                : packed.computeIfAbsent(Arrays.asList(first, green.channel(), second, blue.channel()), unused -> {
                    int[] argb = new int[model.width() * model.height()];
                    Arrays.setAll(
                            argb,
                            i -> 0xFF000000
                                    | 0x010100 * level(first, green.channel(), i, model)
                                    | level(second, blue.channel(), i, model));
                    return Image.ofArgb(model.width(), model.height(), argb);
                });
    }

    private static int level(@Nullable Image image, int channel, int pixel, Image model) {
        if (image == null) {
            return 0xFF;
        }
        int argb = image.argb(
                pixel % model.width() * image.width() / model.width(),
                pixel / model.width() * image.height() / model.height());
        return Integer.rotateLeft(argb, 16 + 8 * channel) & 0xFF;
    }

    private void map(Material material, MapSlot slot, Input input, @Nullable Image image) throws IOException {
        if (image == null) {
            return;
        }
        Prim texture = input.prim();
        Sampler sampler = new Sampler(
                wrap(texture, "wrapS"),
                wrap(texture, "wrapT"),
                Sampler.Wrap.REPEAT,
                Sampler.Filter.LINEAR,
                Sampler.Filter.LINEAR,
                true);
        Matrix4f matrix = new Matrix4f();
        Input source = Input.of(texture, "st");
        if (source.isFrom("UsdTransform2d")) {
            matrix.translation(pair(source.prim(), "translation", 0))
                    .rotateZ((float) Math.toRadians(
                            Input.of(source.prim(), "rotation").value().number(0)))
                    .scale(pair(source.prim(), "scale", 1));
        }
        Texture loaded = textures.map(Input.of(texture, "file").value().text(""), image, slot, sampler)
                .texture();
        material.setMap(
                slot, new TextureMap(loaded, 0, new Matrix3f(matrix).setColumn(2, matrix.m30(), matrix.m31(), 1)));
    }

    private static Vector3f pair(Prim shader, String input, float usual) throws IOException {
        double[] values = Input.of(shader, input).value().numbers();
        return values.length < 2 ? new Vector3f(usual) : new Vector3f((float) values[0], (float) values[1], usual);
    }

    private static Sampler.Wrap wrap(Prim texture, String input) throws IOException {
        return switch (Input.of(texture, input).value().text("")) {
            case "clamp", "black" -> Sampler.Wrap.CLAMP;
            case "mirror" -> Sampler.Wrap.MIRROR;
            default -> Sampler.Wrap.REPEAT;
        };
    }
}
