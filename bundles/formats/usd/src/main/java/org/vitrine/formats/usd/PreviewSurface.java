package org.vitrine.formats.usd;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.format.Messages;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.formats.common.scene.Omissions;

/** Makes the material of one UsdPreviewSurface shader. */
final class PreviewSurface {
    private static final List<String> PICTURED = List.of(
            "diffuseColor",
            "emissiveColor",
            "normal",
            "roughness",
            "metallic",
            "specularColor",
            "opacity",
            "occlusion",
            "clearcoat",
            "clearcoatRoughness");

    private final Prim shader;
    private final List<String> coordinateSets;
    private final UvTextures textures;
    private final Omissions omissions;
    private final PhysicalMaterial material = new PhysicalMaterial();

    /** Takes the names of the primvars that are the mesh's sets of texture coordinates. */
    PreviewSurface(Prim shader, List<String> coordinateSets, UvTextures textures, Omissions omissions) {
        this.shader = shader;
        this.coordinateSets = coordinateSets;
        this.textures = textures;
        this.omissions = omissions;
    }

    /** Returns the names of the primvars that a shader's pictures are laid out by, the most important first. */
    static Set<String> coordinates(Prim shader) throws IOException {
        Set<String> names = new LinkedHashSet<>();
        for (String name : PICTURED) {
            Input input = Input.of(shader, name);
            if (UvTextures.picture(input) != null) {
                names.add(UvTextures.coordinates(input));
            }
        }
        return names;
    }

    /** Returns the primvar that gives the diffuse colour, or an empty string. */
    String colors() throws IOException {
        Input diffuse = input("diffuseColor");
        return diffuse.isFrom("UsdPrimvarReader")
                ? Input.of(diffuse.prim(), "varname").value().text("")
                : "";
    }

    Material toMaterial() throws IOException {
        setBaseAndOpacity();
        setEmission();
        if (input("useSpecularWorkflow").value().number(0) > 0) {
            setSpecularAndGloss();
        } else {
            setMetalAndRoughness();
        }
        double ior = input("ior").value().number(1.5);
        material.set(PhysicalMaterial.Factor.IOR, ior >= 1 && ior < 100 ? (float) ior : 1)
                .set(PhysicalMaterial.Factor.CLEARCOAT, factor(input("clearcoat"), 0))
                .set(PhysicalMaterial.Factor.CLEARCOAT_ROUGHNESS, factor(input("clearcoatRoughness"), 0.01));
        map(MapSlot.NORMAL, input("normal"), textures.normals(input("normal")));
        mapNumber(MapSlot.OCCLUSION, input("occlusion"));
        mapNumber(MapSlot.CLEARCOAT, input("clearcoat"));
        mapNumber(MapSlot.CLEARCOAT_ROUGHNESS, input("clearcoatRoughness"));
        noteOmissions();
        return material;
    }

    private Input input(String name) throws IOException {
        return Input.of(shader, name);
    }

    private void setBaseAndOpacity() throws IOException {
        Input diffuse = input("diffuseColor");
        Input opacity = input("opacity");
        Color base = mapColor(MapSlot.BASE_COLOR, diffuse, 0.18);
        Channel alpha = textures.number(opacity);
        boolean inBase = alpha != null
                && alpha.index() == 3
                && alpha.isPlain()
                && opacity.prim().equals(diffuse.prim())
                && UvTextures.arePlain(textures.triple(diffuse, true));
        if (!inBase) {
            mapNumber(MapSlot.OPACITY, opacity);
        }
        float factor = alpha != null && inBase ? (float) alpha.scale() : factor(opacity, 1);
        float threshold = factor(input("opacityThreshold"), 0);
        material.set(PhysicalMaterial.Tint.BASE_COLOR, (colors().isEmpty() ? base : Color.WHITE).withAlpha(factor));
        material.setAlphaMode(
                threshold > 0 ? AlphaMode.MASK : factor < 1 || alpha != null ? AlphaMode.BLEND : AlphaMode.OPAQUE);
        material.setAlphaCutoff(threshold);
    }

    private void setEmission() throws IOException {
        Input emissive = input("emissiveColor");
        List<Channel> channels = textures.triple(emissive, true);
        double[] peaks = channels.isEmpty()
                ? emissive.value().numbers()
                : channels.stream()
                        .mapToDouble(channel -> channel.scale() + channel.bias())
                        .toArray();
        double strength =
                Arrays.stream(peaks).filter(peak -> peak < Float.MAX_VALUE).reduce(1, Math::max);
        material.set(PhysicalMaterial.Factor.EMISSIVE_STRENGTH, (float) strength)
                .set(
                        PhysicalMaterial.Tint.EMISSIVE,
                        channels.isEmpty()
                                ? color(Property.vector(peaks, 0, 0).div(strength))
                                : mapColor(
                                        MapSlot.EMISSIVE,
                                        emissive,
                                        channels.stream()
                                                .map(channel -> channel.then(1 / strength, 0))
                                                .toList()));
    }

    private void setMetalAndRoughness() throws IOException {
        Input metallic = input("metallic");
        Input roughness = input("roughness");
        material.set(PhysicalMaterial.Factor.METALLIC, factor(metallic, 0))
                .set(PhysicalMaterial.Factor.ROUGHNESS, factor(roughness, 0.5));
        map(
                MapSlot.METALLIC_ROUGHNESS,
                leader(roughness, metallic),
                textures.merge(
                        Arrays.<@Nullable Channel>asList(null, textures.number(roughness), textures.number(metallic))));
    }

    private void setSpecularAndGloss() throws IOException {
        Input specular = input("specularColor");
        Input roughness = input("roughness");
        List<Channel> tint = textures.triple(specular, true);
        Channel rough = textures.number(roughness);
        List<@Nullable Channel> channels =
                new ArrayList<>(tint.isEmpty() ? Collections.<@Nullable Channel>nCopies(3, null) : tint);
        channels.add(rough == null ? null : rough.then(-1, 1));
        material.setModel(PhysicalMaterial.Model.SPECULAR_GLOSSINESS)
                .set(
                        PhysicalMaterial.Tint.SPECULAR_COLOR,
                        tint.isEmpty() ? color(Property.vector(specular.value().numbers(), 0, 0)) : Color.WHITE)
                .set(PhysicalMaterial.Factor.GLOSSINESS, rough == null ? 1 - factor(roughness, 0.5) : 1);
        map(MapSlot.SPECULAR_GLOSSINESS, leader(specular, roughness), textures.merge(channels));
    }

    /** Returns the one of two inputs whose layout their common picture gets. */
    private Input leader(Input first, Input second) throws IOException {
        if (UvTextures.picture(first) == null) {
            return second;
        } else if (UvTextures.picture(second) != null
                && !(UvTextures.coordinates(first).equals(UvTextures.coordinates(second))
                        && UvTextures.transform(first).equals(UvTextures.transform(second)))) {
            omissions.add("layouts that differ between the roughness picture and the metallic or specular one");
        }
        return first;
    }

    private Color mapColor(MapSlot slot, Input input, double usual) throws IOException {
        List<Channel> channels = textures.triple(input, true);
        return channels.isEmpty()
                ? color(Property.vector(input.value().numbers(), 0, usual))
                : mapColor(slot, input, channels);
    }

    /** Maps a colour picture, and returns what that is to be multiplied by. */
    private Color mapColor(MapSlot slot, Input input, List<Channel> channels) throws IOException {
        if (!UvTextures.arePlain(channels)) {
            map(slot, input, textures.merge(channels));
            return Color.WHITE;
        }
        map(slot, input, UvTextures.picture(input));
        return color(new Vector3d(channels.stream().mapToDouble(Channel::scale).toArray()));
    }

    private void mapNumber(MapSlot slot, Input input) throws IOException {
        map(slot, input, textures.merge(Collections.nCopies(3, textures.number(input))));
    }

    private void map(MapSlot slot, Input input, @Nullable Image image) throws IOException {
        if (image != null) {
            material.setMap(
                    slot,
                    textures.map(
                            input, image, slot, Math.max(0, coordinateSets.indexOf(UvTextures.coordinates(input)))));
        }
    }

    /** Returns an input's value, or 1 where a picture holds that. */
    private static float factor(Input input, double usual) throws IOException {
        return UvTextures.picture(input) != null ? 1 : share(input.value().number(usual));
    }

    private static Color color(Vector3dc linear) {
        return Color.fromLinear(share(linear.x()), share(linear.y()), share(linear.z()), 1);
    }

    private static float share(double value) {
        return value > 0 ? (float) Math.min(value, 1) : 0;
    }

    private void noteOmissions() throws IOException {
        Input displacement = input("displacement");
        if (displacement.isFrom("") || displacement.value().number(0) != 0) {
            omissions.add("displacements");
        }
        Set<Prim> network = new LinkedHashSet<>(List.of(shader));
        for (String name : PICTURED) {
            Input input = input(name);
            if (input.isFrom("")
                    && !input.isFrom("UsdUVTexture")
                    && !(name.equals("diffuseColor") && !colors().isEmpty())) {
                omissions.add(name + " inputs from "
                        + Messages.printable(input.prim().get("info:id").text("unnamed")) + " shaders");
            }
            network.add(input.prim());
            network.add(Input.of(input.prim(), "st").prim());
        }
        network.forEach(prim -> Timeline.noteUnplayed(prim, omissions));
    }
}
