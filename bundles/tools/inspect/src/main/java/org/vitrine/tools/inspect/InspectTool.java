package org.vitrine.tools.inspect;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.Color;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.tool.Lengths;
import org.vitrine.api.tool.Panel;
import org.vitrine.api.tool.Tool;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;

/** Tells what the selection, or else the whole model, is made of. */
@Component
@PluginName("inspect")
public final class InspectTool implements Tool {
    private static final int MOST_MATERIALS = 12;

    @Override
    public String title() {
        return "What is it made of?";
    }

    @Override
    public Session open(View view) {
        return panel -> {
            List<Placement> placements = view.selectedPlacements();
            describePart(view, placements, panel);
            describeScene(view, panel);
            placements.stream()
                    .map(Placement::material)
                    .filter(Objects::nonNull)
                    .distinct()
                    .limit(MOST_MATERIALS)
                    .forEach(material -> describe(material, panel));
        };
    }

    private static void describePart(View view, List<Placement> placements, Panel panel) {
        List<NodePath> selection = view.selection();
        panel.fact(
                "Part",
                selection.isEmpty()
                        ? "The whole model"
                        : selection.size() > 1
                                ? selection.size() + " parts"
                                : selection.get(0).toString());
        for (int corners = 3; corners > 0; corners--) {
            int wanted = corners;
            long count = placements.stream()
                    .map(Placement::mesh)
                    .filter(mesh -> mesh.topology().corners() == wanted)
                    .mapToLong(Mesh::primitiveCount)
                    .sum();
            if (count > 0) {
                panel.fact(
                        List.of("Points", "Lines", "Triangles").get(corners - 1),
                        String.format(Locale.ROOT, "%,d", count));
            }
        }
        Bounds box = placements.stream().map(Placement::bounds).reduce(Bounds.EMPTY, Bounds::union);
        if (!box.isEmpty()) {
            panel.fact(
                    "Size", Lengths.of(view.scene()).size(new Vector3d(box.max().sub(box.min()))));
        }
        (selection.size() == 1 ? selection.get(0).nodes() : List.of(view.scene().root()))
                .forEach(node -> node.metadata().forEach(panel::fact));
    }

    private static void describeScene(View view, Panel panel) {
        Scene scene = view.scene();
        panel.option("Normals", Structure.NORMALS);
        if (view.placements().stream().anyMatch(placement -> placement.node().skin() != null)) {
            panel.option("Skeleton", Structure.SKELETON);
        }
        if (!scene.variants().isEmpty()) {
            panel.choice(
                    "Variant",
                    scene.variants(),
                    view.options().get(LoadOptions.VARIANT),
                    name -> view.options().set(LoadOptions.VARIANT, name));
        }
        if (!scene.clips().isEmpty()) {
            panel.slider(
                    "Clip speed", view.options().get(ViewOptions.ANIMATION_SPEED), -1, 3, view.playback()::setSpeed);
        }
        if (!scene.cameras().isEmpty()) {
            List<String> names = IntStream.range(0, scene.cameras().size())
                    .mapToObj(i -> (i + " " + scene.cameras().get(i).name()).strip())
                    .toList();
            int chosen = view.options().get(ViewOptions.CAMERA_INDEX).orElse(-1);
            panel.list(
                    "Cameras",
                    names,
                    chosen,
                    index -> view.options()
                            .set(ViewOptions.CAMERA_INDEX, Optional.of(index).filter(next -> next != chosen)));
        }
    }

    private static void describe(Material material, Panel panel) {
        PhysicalMaterial physical = material.asPhysical();
        Color color = material.baseColor();
        panel.heading(material.name().isEmpty() ? "Material" : material.name())
                .fact(
                        "Colour",
                        "#%02x%02x%02x"
                                .formatted(
                                        Math.round(255 * color.red()),
                                        Math.round(255 * color.green()),
                                        Math.round(255 * color.blue())));
        if (material.alphaMode() != AlphaMode.OPAQUE) {
            panel.fact(
                    "Opacity", material.alphaMode() == AlphaMode.MASK ? "cut out" : Lengths.digits(color.alpha(), 3));
        }
        for (PhysicalMaterial.Factor factor : PhysicalMaterial.Factor.values()) {
            if (physical.get(factor) != factor.defaultValue()
                    || factor == PhysicalMaterial.Factor.METALLIC
                    || factor == PhysicalMaterial.Factor.ROUGHNESS) {
                panel.fact(words(factor), Lengths.digits(physical.get(factor), 3));
            }
        }
        material.maps()
                .forEach((slot, map) -> panel.fact(
                        words(slot) + " map",
                        (map.texture().name() + " " + map.texture().size()).strip()));
    }

    private static String words(Enum<?> constant) {
        return constant.name().charAt(0)
                + constant.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
