package org.vitrine.formats.fbx;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.TextureMap;
import org.vitrine.formats.common.habits.Habits;

/** Converts materials: Lambert and Phong, Blender's use of those, and the physical shaders of Maya and 3ds Max. */
final class Materials {
    private static final String[] BASE_COLOR = {"basecolor", "color", "DiffuseColor", "Diffuse"};
    private static final String[] OPACITY = {
        "opacity", "cutout", "alpha", "geometryopacity", "TransparentColor", "TransparencyFactor"
    };
    private static final String[] NORMALS = {
        "NormalMap", "normal", "norm", "normalcamera", "geometrynormal", "bump", "Bump"
    };
    private static final String[] EMISSION = {"emissioncolor", "emitcolor", "emissive", "EmissiveColor"};
    private static final String[] SPECULAR = {"specularcolor", "reflcolor", "specular", "SpecularColor"};
    private static final String[] METAL = {"metalness", "metallic", "basemetalness"};
    private static final String[] ROUGHNESS = {"specularroughness", "roughness", "glossiness"};

    private final Document document;
    private final Habits habits;
    private final Pictures pictures;
    /** Since 2.80, Blender hides its Principled shader in the properties of a Phong material. */
    private final boolean principled;

    private final Map<List<Object>, Material> made = new HashMap<>();

    Materials(Document document, Habits habits) {
        this.document = document;
        this.habits = habits;
        this.pictures = new Pictures(document, habits);
        String creator = document.creator();
        this.principled = creator.contains("Blender") && creator.matches("(?s).*\\) - (2\\.[89]|[3-9]\\.|\\d\\d).*");
    }

    /** Decodes the pictures of all materials side by side, so that converting them need not wait for each. */
    void decodePictures() throws IOException {
        pictures.decodeAhead(document.objects("Material").stream()
                .flatMap(material -> Pictures.textureInputs(material).stream())
                .flatMap(texture -> Stream.ofNullable(pictures.fileTexture(texture)))
                .distinct()
                .toList());
    }

    /**
     * Returns a material for a mesh with these sets of texture coordinates; a plain one if the file gives none.
     *
     * @param faceTextures by property, the textures that version 6 gives to faces instead of to materials
     */
    Material get(@Nullable FbxObject object, Map<String, FbxObject> faceTextures, List<String> uvSets) {
        boolean textured = !faceTextures.isEmpty()
                || (object != null && !Pictures.textureInputs(object).isEmpty());
        List<String> choice = textured && uvSets.size() > 1 ? uvSets : List.of();
        return made.computeIfAbsent(List.of(object == null ? "" : object, faceTextures, choice), unused -> {
            ShaderParameters parameters = new ShaderParameters(object, faceTextures);
            MaterialMaps maps = new MaterialMaps(pictures, habits, document.omissions(), parameters, choice);
            Material material = parameters.has("basecolor")
                    ? physical(parameters, maps)
                    : principled && object != null
                            ? principled(parameters.standard(), maps)
                            : classic(object, parameters.standard(), maps);
            material.setName(object == null ? "" : object.name());
            material.setDoubleSided(true);
            maps.set(material, MapSlot.OPACITY, OPACITY);
            maps.set(material, MapSlot.SPECULAR_COLOR, SPECULAR);
            maps.set(material, MapSlot.OCCLUSION, "ao", "ambientocclusion");
            maps.setNormals(material, NORMALS);
            maps.noteUnused();
            return material;
        });
    }

    private static Material classic(@Nullable FbxObject object, Properties stated, MaterialMaps maps) {
        ClassicMaterial material = new ClassicMaterial();
        Color diffuse = material.diffuse();
        if (object != null) {
            double factor = stated.number("DiffuseFactor", 1);
            String name = !stated.states("DiffuseColor") && stated.states("Diffuse") ? "Diffuse" : "DiffuseColor";
            diffuse = color(stated.vector(name, 0.8).mul(factor > 0 ? factor : 1));
            material.setAmbient(color(product(stated, "Ambient", 0.2)));
        }
        if (maps.names(BASE_COLOR)) {
            diffuse = Habits.underPicture(diffuse, maps.set(material, MapSlot.BASE_COLOR, BASE_COLOR));
        }
        material.setDiffuse(diffuse.withAlpha(maps.names(OPACITY) ? 1 : opacity(stated)));
        material.setEmission(
                maps.set(material, MapSlot.EMISSIVE, EMISSION) ? Color.WHITE : color(product(stated, "Emissive", 0)));
        String exponent = !stated.states("ShininessExponent") && stated.states("Shininess") ? "" : "Exponent";
        float shininess = (float) stated.number("Shininess" + exponent, 0);
        boolean lambert =
                object != null && object.element().child("ShadingModel").text(0).equalsIgnoreCase("lambert");
        if (shininess > 0 && !lambert) {
            material.setShininess(Math.min(shininess, 1e4f)).setSpecular(color(product(stated, "Specular", 0)));
        }
        return material;
    }

    private static Material principled(Properties stated, MaterialMaps maps) {
        PhysicalMaterial material = new PhysicalMaterial();
        setBaseColor(material, stated.vector("DiffuseColor", 0.8), opacity(stated), maps);
        setEmission(material, stated.vector("EmissiveColor", 0), stated.number("EmissiveFactor", 1), maps);
        setSurface(
                material,
                stated.number("ReflectionFactor", 0),
                1 - Math.sqrt(Math.max(0, stated.number("Shininess", 25))) / 10,
                maps.find(MapSlot.METALLIC_ROUGHNESS, "ReflectionFactor"),
                maps.find(MapSlot.METALLIC_ROUGHNESS, "ShininessExponent", "Shininess"),
                false,
                maps);
        maps.set(material, MapSlot.SPECULAR_COLOR, "SpecularFactor");
        return material;
    }

    private static Material physical(ShaderParameters shader, MaterialMaps maps) {
        PhysicalMaterial material = new PhysicalMaterial();
        Vector3d base = shader.vector(0.8, "basecolor").mul(shader.number(1, "base", "baseweight"));
        Vector3d opacity = shader.vector(1, "opacity", "geometryopacity");
        setBaseColor(material, base, unit((opacity.x + opacity.y + opacity.z) / 3), maps);
        double glow = shader.has("emissionluminance") && !shader.has("emissionweight")
                ? shader.number(0, "emissionluminance") / 1000
                : shader.number(1, "emission", "emissionweight", "emissiveintensity");
        setEmission(material, shader.vector(0, EMISSION), glow, maps);
        boolean gloss = shader.has("useglossiness")
                ? shader.number(0, "useglossiness") == 1
                : shader.number(0, "roughnessinv") != 0;
        double roughness = shader.number(0.5, ROUGHNESS);
        setSurface(
                material,
                shader.number(0, METAL),
                gloss ? 1 - roughness : roughness,
                maps.find(MapSlot.METALLIC_ROUGHNESS, METAL),
                maps.find(MapSlot.METALLIC_ROUGHNESS, ROUGHNESS),
                gloss,
                maps);
        float coatRoughness = unit(shader.number(0, "coatroughness", "clearcoatroughness"));
        return material.set(
                        PhysicalMaterial.Factor.TRANSMISSION,
                        unit(shader.number(0, "transmission", "transparency", "transmissionweight")))
                .set(
                        PhysicalMaterial.Factor.IOR,
                        Math.max(1, Math.min(10, shader.number(1.5, "specularior", "transior"))))
                .set(
                        PhysicalMaterial.Factor.CLEARCOAT,
                        unit(shader.number(0, "coat", "coating", "coatweight", "clearcoat")))
                .set(
                        PhysicalMaterial.Factor.CLEARCOAT_ROUGHNESS,
                        shader.number(0, "coatroughnessinv") == 0 ? coatRoughness : 1 - coatRoughness)
                .set(
                        PhysicalMaterial.Tint.SHEEN_COLOR,
                        color(shader.vector(1, "sheencolor", "fuzzcolor").mul(shader.number(0, "sheen", "fuzzweight"))))
                .set(
                        PhysicalMaterial.Factor.SHEEN_ROUGHNESS,
                        unit(shader.number(0, "sheenroughness", "fuzzroughness")));
    }

    /** In a physical shader, a texture takes the place of the value that it is connected to. */
    private static void setBaseColor(PhysicalMaterial material, Vector3d linear, float opacity, MaterialMaps maps) {
        Color color = maps.set(material, MapSlot.BASE_COLOR, BASE_COLOR)
                ? Color.WHITE
                : maps.names(BASE_COLOR) ? Habits.underPicture(color(linear), false) : color(linear);
        material.set(PhysicalMaterial.Tint.BASE_COLOR, color.withAlpha(maps.names(OPACITY) ? 1 : opacity));
    }

    private static void setEmission(PhysicalMaterial material, Vector3d linear, double strength, MaterialMaps maps) {
        Vector3d emitted = maps.set(material, MapSlot.EMISSIVE, EMISSION) ? new Vector3d(1) : linear;
        material.set(PhysicalMaterial.Tint.EMISSIVE, color(emitted.mul(unit(strength))))
                .set(PhysicalMaterial.Factor.EMISSIVE_STRENGTH, (float) Math.max(1, Math.min(1e6, strength)));
    }

    private static void setSurface(
            PhysicalMaterial material,
            double metal,
            double roughness,
            Optional<TextureMap> metalMap,
            Optional<TextureMap> roughnessMap,
            boolean glossMap,
            MaterialMaps maps) {
        maps.setMetallicRoughness(material, metalMap.orElse(null), roughnessMap.orElse(null), glossMap);
        material.set(PhysicalMaterial.Factor.METALLIC, metalMap.isPresent() ? 1 : unit(metal))
                .set(PhysicalMaterial.Factor.ROUGHNESS, roughnessMap.isPresent() ? 1 : unit(roughness));
    }

    /**
     * Exporters disagree on transparency. Most state the opacity outright; Maya means the colour times a factor of 1,
     * and others the factor alone. Nobody means a material to vanish altogether.
     */
    private static float opacity(Properties stated) {
        double factor = stated.number("TransparencyFactor", 0);
        Vector3d color = stated.vector("TransparentColor", 0);
        double tint = (color.x + color.y + color.z) / 3;
        double opacity = stated.states("Opacity")
                ? stated.number("Opacity", 1)
                : 1 - factor * (stated.states("TransparentColor") && tint > 0 ? tint : 1);
        return opacity > 0 ? unit(opacity) : 1;
    }

    private static Vector3d product(Properties stated, String name, double fallback) {
        return stated.vector(name + "Color", fallback).mul(stated.number(name + "Factor", 1));
    }

    /** Converts a colour of the file, which is in linear light. */
    static Color color(Vector3dc linear) {
        return Color.fromLinear(unit(linear.x()), unit(linear.y()), unit(linear.z()), 1);
    }

    private static float unit(double value) {
        return value > 0 ? (float) Math.min(1, value) : 0;
    }
}
