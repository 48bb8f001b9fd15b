package org.vitrine.formats.usd;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.format.Messages;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.formats.common.Textures;
import org.vitrine.formats.common.scene.Omissions;

/** Finds the material of each shape, and makes each once. */
final class Materials {
    private static final int MOST_COORDINATE_SETS = 3;

    /**
     * A material with the primvar that it reads.
     *
     * @param colors the primvar that gives the diffuse colour, or an empty string
     */
    record Look(Material material, String colors) {}

    private final Omissions omissions;
    private final Bindings bindings;
    private final UvTextures textures = new UvTextures();
    private final Map<List<Object>, Look> made = new HashMap<>();
    private final Map<Prim, Set<String>> coordinates = new HashMap<>();

    Materials(Omissions omissions) {
        this.omissions = omissions;
        this.bindings = new Bindings(omissions);
    }

    /** Tells whether a subset of faces has another material than its mesh. */
    boolean differs(Prim subset, Prim mesh) throws IOException {
        return !Objects.equals(bindings.of(subset), bindings.of(mesh));
    }

    /** Returns the primvars that are to be the sets of texture coordinates of a mesh with these parts. */
    List<String> coordinateSets(List<Prim> parts) throws IOException {
        Set<String> names = new LinkedHashSet<>();
        for (Prim part : parts) {
            Prim shader = shaderOf(bindings.of(part));
            if (shader != null) {
                if (!coordinates.containsKey(shader)) {
                    coordinates.put(shader, PreviewSurface.coordinates(shader));
                }
                names.addAll(coordinates.get(shader));
            }
        }
        if (names.size() > MOST_COORDINATE_SETS) {
            omissions.add("sets of texture coordinates after the third");
        }
        return names.isEmpty()
                ? List.of("st")
                : names.stream().limit(MOST_COORDINATE_SETS).toList();
    }

    private static @Nullable Prim shaderOf(@Nullable Prim material) throws IOException {
        Input surface = material == null ? null : Input.follow(material, "outputs:surface");
        return surface != null && surface.isFrom("UsdPreviewSurface") ? surface.prim() : null;
    }

    /** Returns the look of a shape, or of a subset of its faces. */
    Look of(Prim part, Prim shape, List<String> coordinateSets) throws IOException {
        boolean twoSided = shape.get("doubleSided").number(0) > 0;
        Prim bound = bindings.of(part);
        Prim shader = shaderOf(bound);
        double[] opacities = shape.inherited("primvars:displayOpacity").numbers();
        double opacity = opacities.length == 0 ? 1 : opacities[0];
        if (shader == null && Arrays.stream(opacities).anyMatch(other -> other != opacity)) {
            omissions.add("opacities that vary over a shape");
        }
        boolean colored = shape.inherited("primvars:displayColor").hasValue();
        List<Object> key = List.of(
                bound == null ? "" : bound,
                twoSided,
                shader == null
                        ? List.of(opacity, colored)
                        : coordinates.getOrDefault(shader, Set.of()).stream()
                                .map(name -> Math.max(0, coordinateSets.indexOf(name)))
                                .toList());
        Look look = made.get(key);
        if (look == null) {
            if (shader != null) {
                PreviewSurface surface = new PreviewSurface(shader, coordinateSets, textures, omissions);
                look = new Look(surface.toMaterial(), surface.colors());
            } else {
                look = plain(colored, (float) opacity);
            }
            if (bound != null && shader == null) {
                omissions.add("materials without a UsdPreviewSurface");
            }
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
        return new Look(material, "displayColor");
    }
}
