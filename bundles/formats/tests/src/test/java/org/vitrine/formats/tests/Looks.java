package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.vitrine.api.Color;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.TextureMap;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;

/** Works out from a scene's data what a renderer would show. */
final class Looks {
    private Looks() {}

    static Placement first(Scene scene) {
        return Placement.meshes(scene.root()).get(0);
    }

    /** Returns the first mesh whose primitives have that many corners. */
    static Placement first(Scene scene, int corners) {
        return Placement.meshes(scene.root()).stream()
                .filter(placement -> placement.mesh().topology().corners() == corners)
                .findFirst()
                .orElseThrow();
    }

    static String counts(Scene scene) {
        SceneFacts facts = SceneFacts.of(scene);
        return facts.triangles() + " triangles, " + facts.lines() + " lines, " + facts.points() + " points";
    }

    static double[] bounds(Scene scene) {
        SceneFacts facts = SceneFacts.of(scene);
        Vector3d min = facts.min();
        Vector3d max = facts.max();
        return new double[] {min.x, min.y, min.z, max.x, max.y, max.z};
    }

    /** Returns an attribute at a corner, counting through the mesh's elements. */
    static Vector3f at(Mesh mesh, String attribute, int element) {
        return mesh.geometry().attribute(attribute).get(mesh.vertex(element), new Vector3f());
    }

    /** Returns "red", "green" or "blue" for the channel that stands out in the middle of a primitive, or "grey". */
    static String hue(Placement placement, int primitive) {
        Material material = placement.material();
        Color base = material == null ? Color.WHITE : material.baseColor();
        Vector3f color = new Vector3f(base.red(), base.green(), base.blue());
        if (placement.mesh().geometry().has(Geometry.COLOR)) {
            color.mul(middle(placement.mesh(), Geometry.COLOR, primitive));
        }
        TextureMap map = material == null ? null : material.maps().get(MapSlot.BASE_COLOR);
        if (map != null) {
            Vector3f uv = map.transform()
                    .transform(middle(placement.mesh(), "texCoord" + map.coordinateSet(), primitive)
                            .setComponent(2, 1));
            Image image = map.texture().images().get(0);
            int row = Math.floorMod((int) Math.floor(uv.y * image.height()), image.height());
            int column = Math.floorMod((int) Math.floor(uv.x * image.width()), image.width());
            Color texel = Color.rgb(image.argb(column, map.texture().isFlipped() ? image.height() - 1 - row : row));
            color.mul(texel.red(), texel.green(), texel.blue());
        }
        assertThat(material == null || material.alphaMode() == AlphaMode.OPAQUE || base.alpha() > 0)
                .as("is visible")
                .isTrue();
        return hue(color);
    }

    static String hue(Scene scene) {
        return hue(first(scene), 0);
    }

    static String hue(Vector3f color) {
        float strongest = color.get(color.maxComponent());
        return strongest > 0.25f + color.x + color.y + color.z - strongest
                ? List.of("red", "green", "blue").get(color.maxComponent())
                : "grey";
    }

    private static Vector3f middle(Mesh mesh, String attribute, int primitive) {
        Vector3f sum = new Vector3f();
        for (int corner = 0; corner < mesh.topology().corners(); corner++) {
            sum.add(mesh.geometry().attribute(attribute).get(mesh.vertex(primitive, corner), new Vector3f()));
        }
        return sum.div(mesh.topology().corners());
    }
}
