package org.vitrine.formats.collada;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vitrine.api.Color;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.TextureMap;
import org.vitrine.formats.common.Textures;
import org.vitrine.formats.common.habits.Habits;

/** Converts the effects of the common profile: constant, Lambert, Phong and Blinn. */
final class Materials {
    private static final Set<String> SHADERS = Set.of("constant", "lambert", "phong", "blinn");
    private static final String TEXTURE = "texture";

    private final Document document;
    private final Pictures pictures;
    private final boolean linear;
    private final Map<List<Object>, Material> made = new HashMap<>();

    Materials(Document document, Habits habits) {
        this.document = document;
        this.pictures = new Pictures(document, habits);
        this.linear = document.isFromBlender();
    }

    /** Decodes the colour pictures of all effects side by side, so that converting them need not wait for each. */
    void decodePictures() throws IOException {
        Map<Element, Element> effectOfTexture = new LinkedHashMap<>();
        for (Element effect : document.library("library_effects", "effect")) {
            Element texture = shader(effect).child("diffuse").child(TEXTURE);
            if (texture.exists()) {
                effectOfTexture.put(texture, effect);
            }
        }
        pictures.decodeAhead(effectOfTexture);
    }

    /** Returns the material that an instance of a geometry or controller gives one part of its mesh. */
    Material get(Element instance, ColladaMesh.Part part) throws IOException {
        Element bindings = instance.child("bind_material").child("technique_common");
        Element binding = bindings.child("instance_material", "symbol", part.symbol());
        Element element = document.find("material", part.symbol());
        if (!binding.exists() && !element.exists() && bindings.children().size() == 1) {
            binding = bindings.child("instance_material");
        }
        element = binding.exists() ? document.follow("material", binding.get("target")) : element;
        Map<String, Integer> sets = new HashMap<>();
        for (Element input : binding.children("bind_vertex_input")) {
            int set = part.uvSets().indexOf((int) input.number("input_set", 0));
            if (set > 0) {
                sets.put(input.get("semantic"), set);
            }
        }
        List<Object> use = List.of(element, sets);
        Material material = made.get(use);
        if (material == null) {
            material = element.exists() ? new Conversion(element, sets).material() : new ClassicMaterial();
            material.setName(element.label());
            made.put(use, material);
        }
        return material;
    }

    private static Element shader(Element effect) {
        return effect.child("profile_COMMON").child("technique").children().stream()
                .filter(child -> SHADERS.contains(child.name()))
                .findFirst()
                .orElse(Element.ABSENT);
    }

    static boolean isOn(Element flag) {
        return flag.text().equals("1") || flag.text().equalsIgnoreCase("true");
    }

    static Color color(double[] rgb, boolean linear) {
        return linear
                ? Color.fromLinear(unit(rgb[0]), unit(rgb[1]), unit(rgb[2]), 1)
                : Color.of(unit(rgb[0]), unit(rgb[1]), unit(rgb[2]));
    }

    private static float unit(double value) {
        return value > 0 ? (float) Math.min(1, value) : 0;
    }

    /** One material for one choice of texture coordinate sets. */
    private final class Conversion {
        private final Element instance;
        private final Element effect;
        private final Element shader;
        private final Map<String, Integer> sets;
        private final ClassicMaterial material = new ClassicMaterial();

        Conversion(Element element, Map<String, Integer> sets) {
            this.instance = element.child("instance_effect");
            this.effect = document.follow("effect", instance.get("url"));
            this.shader = shader(effect);
            this.sets = sets;
        }

        Material material() throws IOException {
            if (effect.exists() && !shader.exists()) {
                document.omissions().add("effects outside the common profile");
            }
            if (shader.is("constant") && !shader.child("diffuse").exists()) {
                return unlit();
            }
            Color diffuse = color("diffuse", material.diffuse());
            if (shader.child("diffuse").child(TEXTURE).exists()) {
                diffuse = Habits.underPicture(diffuse, setMap(material, MapSlot.BASE_COLOR, shader.child("diffuse")));
            }
            material.setDiffuse(diffuse.withAlpha(opacity(material))).setAmbient(color("ambient", material.ambient()));
            setEmission();
            double shininess = number("shininess", 0);
            if (shininess > 0 && !shader.is("lambert")) {
                // Maya's Blinn gives an eccentricity below 1 in the place of an exponent.
                double exponent = shininess < 1 && shader.is("blinn") ? 2 / (shininess * shininess) : shininess;
                boolean mapped = setMap(material, MapSlot.SPECULAR_COLOR, shader.child("specular"));
                material.setShininess((float) Math.min(exponent, 1e4))
                        .setSpecular(color("specular", mapped ? Color.WHITE : Color.BLACK));
            }
            setBumps();
            if (shader.child("reflective").child(TEXTURE).exists()) {
                document.omissions().add("reflection maps");
            }
            setOcclusion();
            return material;
        }

        private Material unlit() throws IOException {
            PhysicalMaterial flat = new PhysicalMaterial().setModel(PhysicalMaterial.Model.UNLIT);
            boolean mapped = setMap(flat, MapSlot.BASE_COLOR, shader.child("emission"));
            // SketchUp gives the colour of its edges as "transparent".
            Color color = color("emission", mapped ? Color.WHITE : color("transparent", material.diffuse()));
            flat.setDoubleSided(true);
            return flat.set(PhysicalMaterial.Tint.BASE_COLOR, color.withAlpha(opacity(flat)));
        }

        /** The programs that write a glow beside a colour picture multiply the two; alone it would bleach the picture. */
        private void setEmission() throws IOException {
            boolean mapped = setMap(material, MapSlot.EMISSIVE, shader.child("emission"));
            material.setEmission(mapped ? Color.WHITE : color("emission", Color.BLACK));
            if (!mapped && !material.emission().equals(Color.BLACK)) {
                material.setMap(MapSlot.EMISSIVE, material.maps().get(MapSlot.BASE_COLOR));
            }
        }

        /** Programs put height maps and normal maps in the same place, so the picture decides. */
        private void setBumps() throws IOException {
            Element profile = effect.child("profile_COMMON");
            Element bump = shader.child("bump")
                    .or(profile.child("technique").extra("bump"))
                    .or(profile.extra("bump"))
                    .or(effect.extra("bump"));
            Optional<TextureMap> map = map(MapSlot.NORMAL, bump);
            if (map.isPresent()
                    && Textures.isNormalMap(map.get().texture().images().get(0))) {
                material.setMap(MapSlot.NORMAL, map.get());
            } else if (map.isPresent()) {
                document.omissions().add("bump maps");
            }
        }

        /** An ambient picture is a baked light map, unless it only repeats the colour picture. */
        private void setOcclusion() throws IOException {
            TextureMap base = material.maps().get(MapSlot.BASE_COLOR);
            map(MapSlot.OCCLUSION, shader.child("ambient"))
                    .filter(map -> base == null
                            || !map.texture().name().equals(base.texture().name()))
                    .ifPresent(map -> material.setMap(MapSlot.OCCLUSION, map));
        }

        /** Sets the opacity map, and returns the factor. Nobody means a material to vanish altogether. */
        private float opacity(Material dest) throws IOException {
            Element transparent = shader.child("transparent");
            String mode = transparent.get("opaque");
            double factor = number("transparency", 1);
            if (transparent.child(TEXTURE).exists()) {
                setOpacityMap(dest, transparent, mode.equals("RGB_ZERO"));
                return mode.endsWith("ZERO") || !(factor > 0) ? 1 : unit(factor);
            } else if (!transparent.exists() && !shader.child("transparency").exists()) {
                double[] diffuse = numbers("diffuse");
                return diffuse.length > 3 && diffuse[3] > 0 ? unit(diffuse[3]) : 1;
            }
            double[] c = numbers("transparent");
            double level = mode.startsWith("RGB") && c.length >= 3
                    ? 0.212671 * c[0] + 0.71516 * c[1] + 0.072169 * c[2]
                    : c.length > 3 ? c[3] : 1;
            boolean inverse = mode.endsWith("ZERO") || (mode.isEmpty() && writesTransparency());
            double opacity = inverse ? 1 - level * factor : level * factor;
            return opacity > 0 ? unit(opacity) : 1;
        }

        /** These exporters mean by "transparency" what the word says, where the standard means opacity. */
        private boolean writesTransparency() {
            return Stream.of("Google SketchUp 6", "Google SketchUp 7.0", "Blender v:", "FBX COLLADA")
                    .anyMatch(document.tool()::contains);
        }

        /** Autodesk's FBX exporter says RGB_ZERO of every picture, and of the colour picture all mean its alpha. */
        private void setOpacityMap(Material dest, Element transparent, boolean whiteIsClear) throws IOException {
            TextureMap base = dest.maps().get(MapSlot.BASE_COLOR);
            TextureMap opacity = map(MapSlot.OPACITY, transparent).orElse(null);
            if (opacity != null
                    && whiteIsClear
                    && !document.tool().contains("FBX COLLADA")
                    && (base == null
                            || !base.texture().name().equals(opacity.texture().name()))) {
                TextureMap plain = map(MapSlot.NORMAL, transparent).orElse(opacity);
                opacity = pictures.opposite(opacity, plain.texture().images().get(0));
            }
            dest.setMap(MapSlot.OPACITY, opacity);
        }

        private boolean setMap(Material dest, MapSlot slot, Element property) throws IOException {
            map(slot, property).ifPresent(map -> dest.setMap(slot, map));
            return dest.maps().containsKey(slot);
        }

        private Optional<TextureMap> map(MapSlot slot, Element property) throws IOException {
            Element texture = property.child(TEXTURE);
            if (property.children(TEXTURE).size() > 1) {
                document.omissions().add("layers after the first of layered textures");
            }
            return texture.exists()
                    ? pictures.map(effect, texture, slot)
                            .map(map -> map.withCoordinateSet(sets.getOrDefault(texture.get("texcoord"), 0)))
                    : Optional.empty();
        }

        /** Returns a property's numbers, which may be those of a parameter that the material or the effect sets. */
        private double[] numbers(String name) throws IOException {
            Element holder = shader.child(name);
            if (holder.child("param").exists()) {
                String sid = holder.child("param").get("ref");
                holder = instance.child("setparam", "ref", sid).or(Pictures.parameter(effect, sid));
            }
            return holder.child("color")
                    .or(holder.child("float"))
                    .or(holder.child("float4"))
                    .or(holder.child("float3"))
                    .doubles();
        }

        private double number(String name, double fallback) throws IOException {
            double[] numbers = numbers(name);
            return numbers.length > 0 ? numbers[0] : fallback;
        }

        private Color color(String name, Color fallback) throws IOException {
            double[] rgb = numbers(name);
            return rgb.length < 3 ? fallback : Materials.color(rgb, linear);
        }
    }
}
