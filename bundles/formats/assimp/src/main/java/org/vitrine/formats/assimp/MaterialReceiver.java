package org.vitrine.formats.assimp;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lwjgl.assimp.Assimp;
import org.vitrine.api.Color;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.PhysicalMaterial.Factor;
import org.vitrine.api.material.PhysicalMaterial.Tint;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.scene.Node;
import org.vitrine.formats.common.Textures;
import org.vitrine.formats.common.habits.Habits;

/** Receives the embedded pictures and the materials, and converts those that meshes use. */
final class MaterialReceiver {
    private record Embedded(String name, int width, int height, ByteBuffer bytes) {}

    private record Slot(MapSlot slot, int type, int index) {}

    /** Where a slot has several sources, the first that the material has counts. */
    private static final List<Slot> SLOTS = List.of(
            new Slot(MapSlot.BASE_COLOR, Assimp.aiTextureType_BASE_COLOR, 0),
            new Slot(MapSlot.BASE_COLOR, Assimp.aiTextureType_DIFFUSE, 0),
            new Slot(MapSlot.OPACITY, Assimp.aiTextureType_OPACITY, 0),
            new Slot(MapSlot.NORMAL, Assimp.aiTextureType_NORMALS, 0),
            new Slot(MapSlot.NORMAL, Assimp.aiTextureType_NORMAL_CAMERA, 0),
            new Slot(MapSlot.NORMAL, Assimp.aiTextureType_HEIGHT, 0),
            new Slot(MapSlot.EMISSIVE, Assimp.aiTextureType_EMISSIVE, 0),
            new Slot(MapSlot.EMISSIVE, Assimp.aiTextureType_EMISSION_COLOR, 0),
            new Slot(MapSlot.OCCLUSION, Assimp.aiTextureType_AMBIENT_OCCLUSION, 0),
            new Slot(MapSlot.OCCLUSION, Assimp.aiTextureType_LIGHTMAP, 0),
            new Slot(MapSlot.METALLIC_ROUGHNESS, Assimp.aiTextureType_GLTF_METALLIC_ROUGHNESS, 0),
            new Slot(MapSlot.SHEEN_COLOR, Assimp.aiTextureType_SHEEN, 0),
            new Slot(MapSlot.SHEEN_ROUGHNESS, Assimp.aiTextureType_SHEEN, 1),
            new Slot(MapSlot.CLEARCOAT, Assimp.aiTextureType_CLEARCOAT, 0),
            new Slot(MapSlot.CLEARCOAT_ROUGHNESS, Assimp.aiTextureType_CLEARCOAT, 1),
            new Slot(MapSlot.CLEARCOAT_NORMAL, Assimp.aiTextureType_CLEARCOAT, 2),
            new Slot(MapSlot.TRANSMISSION, Assimp.aiTextureType_TRANSMISSION, 0),
            new Slot(MapSlot.THICKNESS, Assimp.aiTextureType_TRANSMISSION, 1));

    private static final Map<Factor, String> FACTORS = Map.of(
            Factor.METALLIC, Assimp.AI_MATKEY_METALLIC_FACTOR,
            Factor.ROUGHNESS, Assimp.AI_MATKEY_ROUGHNESS_FACTOR,
            Factor.EMISSIVE_STRENGTH, Assimp.AI_MATKEY_EMISSIVE_INTENSITY,
            Factor.IOR, Assimp.AI_MATKEY_REFRACTI,
            Factor.CLEARCOAT, Assimp.AI_MATKEY_CLEARCOAT_FACTOR,
            Factor.CLEARCOAT_ROUGHNESS, Assimp.AI_MATKEY_CLEARCOAT_ROUGHNESS_FACTOR,
            Factor.SHEEN_ROUGHNESS, Assimp.AI_MATKEY_SHEEN_ROUGHNESS_FACTOR,
            Factor.TRANSMISSION, Assimp.AI_MATKEY_TRANSMISSION_FACTOR,
            Factor.THICKNESS, Assimp.AI_MATKEY_VOLUME_THICKNESS_FACTOR,
            Factor.ATTENUATION_DISTANCE, Assimp.AI_MATKEY_VOLUME_ATTENUATION_DISTANCE);
    private static final Map<Tint, String> TINTS = Map.of(
            Tint.BASE_COLOR, Assimp.AI_MATKEY_BASE_COLOR,
            Tint.EMISSIVE, Assimp.AI_MATKEY_COLOR_EMISSIVE,
            Tint.SHEEN_COLOR, Assimp.AI_MATKEY_SHEEN_COLOR_FACTOR,
            Tint.ATTENUATION_COLOR, Assimp.AI_MATKEY_VOLUME_ATTENUATION_COLOR);

    private final SceneSource source;
    private final boolean gltf;
    private final boolean linearColors;
    private final List<Embedded> embedded = new ArrayList<>();
    private final List<MaterialProperties> stored = new ArrayList<>();
    private final Map<Integer, Material> converted = new HashMap<>();
    private final Map<String, Optional<Image>> images = new HashMap<>();
    private final Habits habits;

    MaterialReceiver(Wire wire, SceneSource source, Dialect dialect) throws IOException {
        this.source = source;
        this.habits = new Habits(source);
        this.gltf = dialect.isGltf2(source);
        this.linearColors = List.of("fbx", "blend", "ogex").contains(dialect.suffix());
        for (int left = wire.count(); left > 0; left--) {
            embedded.add(
                    new Embedded(wire.text(), wire.in().readInt(), wire.in().readInt(), wire.block()));
        }
        for (int left = wire.count(); left > 0; left--) {
            stored.add(new MaterialProperties(wire));
        }
    }

    /** Applies what is known of exporters' habits to the finished nodes. */
    void settle(Node root) {
        habits.settle(root);
    }

    Material get(int number) {
        if (number < 0 || number >= stored.size()) {
            return new ClassicMaterial();
        }
        return converted.computeIfAbsent(number, unused -> {
            MaterialProperties properties = stored.get(number);
            Material material = gltf ? new PhysicalMaterial() : new ClassicMaterial();
            material.setName(properties.text(Assimp.AI_MATKEY_NAME, 0, 0));
            SLOTS.forEach(slot -> addMap(properties, slot, material));
            if (material instanceof PhysicalMaterial physical) {
                fill(physical, properties);
            } else {
                fill(material.asClassic(), properties);
            }
            return material;
        });
    }

    private void fill(ClassicMaterial material, MaterialProperties from) {
        Color diffuse = color(
                from,
                from.has(Assimp.AI_MATKEY_BASE_COLOR) ? Assimp.AI_MATKEY_BASE_COLOR : Assimp.AI_MATKEY_COLOR_DIFFUSE,
                material.diffuse());
        float opacity = from.number(Assimp.AI_MATKEY_OPACITY, 1);
        if (material.maps().containsKey(MapSlot.BASE_COLOR)) {
            // In these formats a picture takes the place of the diffuse colour.
            diffuse = Color.WHITE;
        } else if (!from.text(Assimp._AI_MATKEY_TEXTURE_BASE, Assimp.aiTextureType_DIFFUSE, 0)
                .isEmpty()) {
            diffuse = Habits.underPicture(diffuse, false);
        }
        material.setDiffuse(diffuse.withAlpha(opacity > 0 ? Math.min(1, opacity) : 1))
                .setAmbient(color(from, Assimp.AI_MATKEY_COLOR_AMBIENT, material.ambient()))
                .setEmission(
                        material.maps().containsKey(MapSlot.EMISSIVE)
                                ? Color.WHITE
                                : color(from, Assimp.AI_MATKEY_COLOR_EMISSIVE, Color.BLACK))
                .setShininess(Math.max(0, from.number(Assimp.AI_MATKEY_SHININESS, 0)));
        if (material.shininess() > 0) {
            material.setSpecular(color(from, Assimp.AI_MATKEY_COLOR_SPECULAR, Color.BLACK)
                    .scaled(Math.min(1, from.number(Assimp.AI_MATKEY_SHININESS_STRENGTH, 1))));
        }
    }

    private static void fill(PhysicalMaterial material, MaterialProperties from) {
        FACTORS.forEach((factor, key) -> material.set(factor, from.number(key, factor.defaultValue())));
        TINTS.forEach((tint, key) -> {
            float[] c = from.numbers(key, 0, 0, 1, 1, 1, 1);
            material.set(tint, from.has(key) ? Color.fromLinear(c[0], c[1], c[2], c[3]) : tint.defaultValue());
        });
        material.set(
                Factor.NORMAL_SCALE,
                from.numbers(Assimp._AI_MATKEY_GLTF_SCALE_BASE, Assimp.aiTextureType_NORMALS, 0, 1)[0]);
        material.setDoubleSided(from.number(Assimp.AI_MATKEY_TWOSIDED, 0) != 0);
        material.setAlphaCutoff(from.number(Assimp.AI_MATKEY_GLTF_ALPHACUTOFF, 0.5f));
        material.setAlphaMode(
                switch (from.text(Assimp.AI_MATKEY_GLTF_ALPHAMODE, 0, 0)) {
                    case "MASK" -> AlphaMode.MASK;
                    case "BLEND" -> AlphaMode.BLEND;
                    default -> AlphaMode.OPAQUE;
                });
        if (from.number(Assimp.AI_MATKEY_SHADING_MODEL, 0) == Assimp.aiShadingMode_NoShading) {
            material.setModel(PhysicalMaterial.Model.UNLIT);
        }
    }

    private Color color(MaterialProperties from, String key, Color fallback) {
        float[] c = from.numbers(key, 0, 0, fallback.red(), fallback.green(), fallback.blue());
        return linearColors && from.has(key) ? Color.fromLinear(c[0], c[1], c[2], 1) : Color.of(c[0], c[1], c[2]);
    }

    private void addMap(MaterialProperties from, Slot slot, Material material) {
        String file = from.text(Assimp._AI_MATKEY_TEXTURE_BASE, slot.type(), slot.index());
        if (file.isEmpty() || material.maps().containsKey(slot.slot())) {
            return;
        }
        Optional<Image> image = images.computeIfAbsent(file, this::image);
        if (image.isEmpty() || (slot.type() == Assimp.aiTextureType_HEIGHT && !Textures.isNormalMap(image.get()))) {
            return;
        }
        Sampler sampler = new Sampler(
                wrap(from.numbers(Assimp._AI_MATKEY_MAPPINGMODE_U_BASE, slot.type(), slot.index(), 0)[0]),
                wrap(from.numbers(Assimp._AI_MATKEY_MAPPINGMODE_V_BASE, slot.type(), slot.index(), 0)[0]),
                Sampler.Wrap.REPEAT,
                Sampler.Filter.LINEAR,
                Sampler.Filter.LINEAR,
                true);
        int set = (int) from.numbers(Assimp._AI_MATKEY_UVWSRC_BASE, slot.type(), slot.index(), 0)[0];
        float[] t = from.numbers(Assimp._AI_MATKEY_UVTRANSFORM_BASE, slot.type(), slot.index(), 0, 0, 1, 1, 0);
        // Assimp rotates about the middle of the picture.
        float cos = (float) Math.cos(t[4]);
        float sin = (float) Math.sin(t[4]);
        material.setMap(
                slot.slot(),
                habits.map(file, image.get(), slot.slot(), sampler)
                        .withCoordinateSet(set < 0 || set > 2 ? 0 : set)
                        .withTransform(
                                t[0] + t[2] * (1 - cos + sin) / 2,
                                t[1] + t[3] * (1 - cos - sin) / 2,
                                -t[4],
                                t[2],
                                t[3]));
    }

    private static Sampler.Wrap wrap(float mode) {
        return switch ((int) mode) {
            case Assimp.aiTextureMapMode_Wrap -> Sampler.Wrap.REPEAT;
            case Assimp.aiTextureMapMode_Mirror -> Sampler.Wrap.MIRROR;
            default -> Sampler.Wrap.CLAMP;
        };
    }

    /** Finds a picture by its number among the embedded ones, as in {@code *2}, by its name there, or as a file. */
    private Optional<Image> image(String reference) {
        for (int i = 0; i < embedded.size(); i++) {
            if (reference.equals("*" + i)
                    || lastStep(reference).equals(lastStep(embedded.get(i).name()))) {
                try {
                    return Optional.of(decode(reference, embedded.get(i)));
                } catch (IOException | IllegalArgumentException e) {
                    source.warn("texture left out: " + e.getMessage());
                    return Optional.empty();
                }
            }
        }
        return source.texture(reference);
    }

    private Image decode(String name, Embedded picture) throws IOException {
        if (picture.height() == 0) {
            return source.embedded(name, picture.bytes()).image();
        }
        source.options().limits().checkImage(name, picture.width(), picture.height());
        int[] argb = new int[picture.bytes().limit() / 4];
        picture.bytes().order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(argb);
        return Image.ofArgb(picture.width(), picture.height(), argb);
    }

    private static String lastStep(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }
}
