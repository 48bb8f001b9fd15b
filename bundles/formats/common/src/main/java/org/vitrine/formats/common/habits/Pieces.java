package org.vitrine.formats.common.habits;

import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.build.IntArray;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.TextureMap;
import org.vitrine.api.scene.Node;

/** Copies and divides what a node draws. */
final class Pieces {
    private Pieces() {}

    static Mesh meshOf(Node node) {
        return Objects.requireNonNull(node.mesh());
    }

    static @Nullable TextureMap colorMap(Node node) {
        Material material = node.material();
        return material == null ? null : material.maps().get(MapSlot.BASE_COLOR);
    }

    /** Tells whether a node draws triangles that may move to other nodes, which no morph track would follow. */
    static boolean isDivisible(Node node) {
        Mesh mesh = meshOf(node);
        return mesh.topology() == Topology.TRIANGLES
                && mesh.geometry().morphTargets().isEmpty();
    }

    /** Returns the triangles of a mesh that are chosen, over the same vertices. */
    static Mesh select(Mesh mesh, IntPredicate chosen) {
        IntArray indices = new IntArray();
        for (int triangle = 0; triangle < mesh.primitiveCount(); triangle++) {
            if (chosen.test(triangle)) {
                indices.add(mesh.vertex(triangle, 0), mesh.vertex(triangle, 1), mesh.vertex(triangle, 2));
            }
        }
        return indices.size() == mesh.count()
                ? mesh
                : Mesh.triangles(
                        mesh.geometry().toBuilder().indices(indices.toArray()).build());
    }

    /** Has an unnamed child draw a part of a node's mesh. */
    static void addPiece(Node node, Mesh piece, Material material) {
        node.add(new Node("", piece).setMaterial(material).setSkin(node.skin()));
    }

    static Material copy(Material material) {
        Material copy;
        if (material instanceof PhysicalMaterial physical) {
            PhysicalMaterial twin = new PhysicalMaterial().setModel(physical.model());
            for (PhysicalMaterial.Factor factor : PhysicalMaterial.Factor.values()) {
                twin.set(factor, physical.get(factor));
            }
            for (PhysicalMaterial.Tint tint : PhysicalMaterial.Tint.values()) {
                twin.set(tint, physical.get(tint));
            }
            copy = twin;
        } else {
            ClassicMaterial classic = material.asClassic();
            copy = new ClassicMaterial()
                    .setAmbient(classic.ambient())
                    .setDiffuse(classic.diffuse())
                    .setSpecular(classic.specular())
                    .setEmission(classic.emission())
                    .setShininess(classic.shininess());
        }
        material.maps().forEach(copy::setMap);
        copy.setName(material.name());
        copy.setAlphaMode(material.alphaMode());
        copy.setAlphaCutoff(material.alphaCutoff());
        copy.setDoubleSided(material.isDoubleSided());
        return copy;
    }

    static void setBaseColor(Material material, Color color) {
        if (material instanceof PhysicalMaterial physical) {
            physical.set(PhysicalMaterial.Tint.BASE_COLOR, color);
        } else {
            material.asClassic().setDiffuse(color);
        }
    }
}
