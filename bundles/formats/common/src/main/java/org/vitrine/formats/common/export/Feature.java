package org.vitrine.formats.common.export;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector3fc;
import org.vitrine.api.Color;
import org.vitrine.api.format.SceneTarget;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.scene.Axes;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;

/** Things a scene can have that not every format can hold. */
public enum Feature {
    HIERARCHY("the node hierarchy"),
    NAMES("node names"),
    HIDDEN_NODES("hidden nodes"),
    LINES("lines"),
    POINTS("points"),
    NORMALS("vertex normals"),
    VERTEX_COLORS("vertex colours"),
    TEXTURE_COORDINATES("texture coordinates"),
    MORE_TEXTURE_COORDINATES("further sets of texture coordinates"),
    CUSTOM_ATTRIBUTES("custom attributes"),
    MATERIALS("materials"),
    BACK_MATERIALS("back materials"),
    EFFECTS("effects and draw hooks"),
    INSTANCES("instances beyond the first of an instanced mesh"),
    TEXTURES("textures"),
    DEFORMATION("skins and morph targets"),
    ANIMATIONS("animations"),
    CAMERAS("cameras"),
    LIGHTS("lights"),
    FIELDS("fields"),
    FACE_FIELDS("fields on faces"),
    METADATA("metadata"),
    CONTENT("splats, volumes and other content that is no mesh");

    private static final Set<String> STANDARD_ATTRIBUTES = Set.of(
            Geometry.POSITION,
            Geometry.NORMAL,
            Geometry.COLOR,
            Geometry.TEXCOORD_0,
            Geometry.TEXCOORD_1,
            Geometry.TEXCOORD_2,
            Geometry.TANGENT,
            Geometry.JOINTS,
            Geometry.WEIGHTS,
            Geometry.JOINTS_1,
            Geometry.WEIGHTS_1);

    private final String description;

    Feature(String description) {
        this.description = description;
    }

    /**
     * Reports what the scene has and the format does not keep. Unless the user chose them, an up
     * axis or a unit is lost where the format's readers would assume another.
     *
     * @param metersPerUnit the unit that the format implies, or 0 for none
     */
    public static void reportLosses(
            Scene scene, SceneTarget target, Set<Feature> kept, Vector3fc up, double metersPerUnit) {
        Set<Feature> lost = presentIn(scene);
        lost.removeAll(kept);
        lost.forEach(feature -> target.lost(feature.description));
        if (!scene.up().equals(up, 1e-6f) && target.options().up().isEmpty()) {
            target.lost("the up axis (--export-up " + Axes.name(up) + " turns the model)");
        }
        if (scene.metersPerUnit().orElse(metersPerUnit) != metersPerUnit
                && target.options().metersPerUnit().isEmpty()) {
            target.lost(
                    "the unit of length (--export-unit " + (metersPerUnit == 1 ? "m" : "mm") + " scales the model)");
        }
    }

    private static Set<Feature> presentIn(Scene scene) {
        Set<Feature> present = EnumSet.noneOf(Feature.class);
        ANIMATIONS.note(!scene.clips().isEmpty(), present);
        CAMERAS.note(!scene.cameras().isEmpty(), present);
        LIGHTS.note(!scene.lights().isEmpty(), present);
        Stream.concat(Stream.of(scene.root()), scene.root().descendants().stream())
                .forEach(node -> {
                    CONTENT.note(node.content() != null, present);
                    METADATA.note(!node.metadata().isEmpty(), present);
                    NAMES.note(!node.name().isEmpty(), present);
                    HIERARCHY.note(
                            !node.parents().isEmpty()
                                    && node.children().stream()
                                            .anyMatch(child -> !child.name().isEmpty()),
                            present);
                    HIDDEN_NODES.note(node.is(Node.Flag.HIDDEN), present);
                    BACK_MATERIALS.note(node.backMaterial() != null, present);
                    EFFECTS.note(node.effect() != null || node.painting() != null, present);
                });
        for (Placement placement : Placement.meshes(scene.root())) {
            Geometry geometry = placement.mesh().geometry();
            Material material = placement.material();
            POINTS.note(placement.mesh().topology().corners() == 1, present);
            LINES.note(placement.mesh().topology().corners() == 2, present);
            INSTANCES.note(placement.mesh().instanceCount() > 1, present);
            geometry.fields()
                    .forEach(field -> present.add(field.domain() == Field.Domain.VERTEX ? FIELDS : FACE_FIELDS));
            NORMALS.note(geometry.has(Geometry.NORMAL), present);
            VERTEX_COLORS.note(geometry.has(Geometry.COLOR), present);
            TEXTURE_COORDINATES.note(geometry.has(Geometry.TEXCOORD_0), present);
            MORE_TEXTURE_COORDINATES.note(geometry.has(Geometry.TEXCOORD_1), present);
            CUSTOM_ATTRIBUTES.note(
                    !STANDARD_ATTRIBUTES.containsAll(geometry.attributes().keySet()), present);
            DEFORMATION.note(placement.isDeformed(), present);
            // A plain white material only carries vertex colours or a texture.
            MATERIALS.note(
                    material != null
                            && (material instanceof PhysicalMaterial
                                    || !material.baseColor().equals(Color.WHITE)),
                    present);
            TEXTURES.note(material != null && !material.maps().isEmpty(), present);
        }
        return present;
    }

    private void note(boolean isThere, Set<Feature> present) {
        if (isThere) {
            present.add(this);
        }
    }
}
