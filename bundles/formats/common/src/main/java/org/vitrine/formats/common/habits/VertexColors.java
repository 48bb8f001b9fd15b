package org.vitrine.formats.common.habits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.TextureMap;
import org.vitrine.api.scene.Node;

/** Drops vertex colours that the file's author never saw, and lets the others show undimmed. */
final class VertexColors {
    private static final int VERTICES_SAMPLED = 500;
    /** In sRGB, from 0 to 1. A vertex's colour is the mean of many pixels, so it is never quite the nearest one's. */
    private static final float ALIKE = 0.1f;

    private enum Kind {
        WHITE,
        BLACK,
        /** One default grey throughout. */
        GREY,
        PAINTED
    }

    private final Map<Geometry, Kind> kinds = new HashMap<>();
    private final Map<Geometry, Geometry> stripped = new HashMap<>();
    private final Map<Mesh, Mesh> plainMeshes = new HashMap<>();
    private final Map<Material, Material> whitened = new HashMap<>();

    private VertexColors() {}

    static void settle(List<Node> nodes, SceneSource source) {
        VertexColors colors = new VertexColors();
        List<Node> colored = new ArrayList<>();
        for (Node node : nodes) {
            Geometry geometry = Pieces.meshOf(node).geometry();
            if (geometry.has(Geometry.COLOR)) {
                colors.kinds.computeIfAbsent(geometry, VertexColors::kindOf);
                colored.add(node);
            }
        }
        // One black part among painted ones is a tyre; black alone is a colour set that was never filled in.
        boolean painted = colors.kinds.containsValue(Kind.PAINTED);
        for (Node node : colored) {
            Mesh mesh = Pieces.meshOf(node);
            Kind kind = colors.kinds.get(mesh.geometry());
            TextureMap picture = Pieces.colorMap(node);
            Material material = node.material();
            if (picture != null) {
                if (kind != Kind.PAINTED || repeats(mesh, picture)) {
                    node.setMesh(colors.without(mesh));
                }
            } else if (kind == Kind.BLACK && !painted) {
                source.warn("the vertex colours are black throughout, and are ignored");
                node.setMesh(colors.without(mesh));
            } else if (material != null && (painted || kind == Kind.GREY) && isDefault(material, kind)) {
                node.setMaterial(colors.whitened.computeIfAbsent(material, VertexColors::whiten));
            }
        }
    }

    private static boolean isDefault(Material material, @Nullable Kind kind) {
        Color color = material.baseColor();
        return kind != Kind.WHITE && color.red() < 1 && Habits.isDefault(color);
    }

    private static Material whiten(Material material) {
        Material copy = Pieces.copy(material);
        Pieces.setBaseColor(copy, Color.WHITE.withAlpha(material.baseColor().alpha()));
        return copy;
    }

    private static Kind kindOf(Geometry geometry) {
        Attribute colors = Objects.requireNonNull(geometry.attribute(Geometry.COLOR));
        if (colors.count() == 0) {
            return Kind.WHITE;
        }
        float first = colors.get(0, 0);
        float alpha = colors.get(0, 3);
        for (int vertex = 0; vertex < colors.count(); vertex++) {
            for (int i = 0; i < 4; i++) {
                if (colors.get(vertex, i) != (i < 3 ? first : alpha)) {
                    return Kind.PAINTED;
                }
            }
        }
        if (alpha > 0 && alpha < 1) {
            return Kind.PAINTED;
        } else if (first == 0 || first >= 1) {
            return first == 0 ? Kind.BLACK : Kind.WHITE;
        }
        return Habits.isDefault(Color.of(first, first, first)) ? Kind.GREY : Kind.PAINTED;
    }

    /** Tells whether the colours are those of the picture again, as scanners write them. */
    private static boolean repeats(Mesh mesh, TextureMap picture) {
        Geometry geometry = mesh.geometry();
        Attribute colors = Objects.requireNonNull(geometry.attribute(Geometry.COLOR));
        Texels texels = Texels.of(picture, geometry).orElse(null);
        int votes = 0;
        for (int element = 0;
                texels != null && element < mesh.count();
                element += 1 + mesh.count() / VERTICES_SAMPLED) {
            int vertex = mesh.vertex(element);
            int pixel = texels.at(vertex);
            float difference = 0;
            for (int i = 0; i < 3; i++) {
                float own = geometry.hasLinearColors() ? Color.encode(colors.get(vertex, i)) : colors.get(vertex, i);
                difference += Math.abs(own - (pixel >> (16 - 8 * i) & 255) / 255f) / 3;
            }
            votes += difference < ALIKE ? 1 : -1;
        }
        return votes > 0;
    }

    private Mesh without(Mesh mesh) {
        Geometry geometry = stripped.computeIfAbsent(
                mesh.geometry(),
                given -> given.toBuilder().without(Geometry.COLOR).build());
        return plainMeshes.computeIfAbsent(
                mesh,
                unused -> Mesh.of(geometry, mesh.topology())
                        .withRange(mesh.first(), mesh.count())
                        .withWidth(mesh.width()));
    }
}
