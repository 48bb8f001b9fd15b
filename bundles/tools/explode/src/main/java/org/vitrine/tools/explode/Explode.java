package org.vitrine.tools.explode;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.Color;
import org.vitrine.api.effect.Style;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.NeededFor;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.tool.Panel;
import org.vitrine.api.tool.Tool;
import org.vitrine.api.view.View;

/** Moves each part away from the middle, and makes ghosts of the parts that are not selected. */
@Component
@PluginName("explode")
@NeededFor(options = {"explode", "ghost"})
public final class Explode implements Style, Tool, OptionProvider {
    private static final Option<Double> EXPLODE =
            Option.number("explode", 0, 0, 3, "Move each part away from the middle by this share of its distance.");
    private static final Option<Boolean> GHOST =
            Option.flag("ghost", false, "Let all but the selection be seen through.");

    @Override
    public List<Option<?>> options() {
        return List.of(EXPLODE, GHOST);
    }

    @Override
    public boolean isEnabled(Options options) {
        return options.get(EXPLODE) > 0 || options.get(GHOST);
    }

    @Override
    public UnaryOperator<Placement> begin(Context context) {
        float factor = context.get(EXPLODE).floatValue();
        Map<NodePath, Bounds> parts = context.placements().stream()
                .collect(Collectors.toMap(placement -> placement.path().part(), Placement::bounds, Bounds::union));
        Vector3f middle =
                parts.values().stream().reduce(Bounds.EMPTY, Bounds::union).center();
        List<NodePath> solid = context.get(GHOST) ? context.selection() : List.of();
        Material ghost = context.cached(
                "ghost",
                "",
                Material.class,
                () -> PhysicalMaterial.of(Color.of(0.8f, 0.84f, 0.9f).withAlpha(0.13f), 0, 0.6f));
        return placement -> {
            Bounds part = parts.getOrDefault(placement.path().part(), placement.bounds());
            Placement moved = placement.transformed(
                    new Matrix4f().translation(part.center().sub(middle).mul(factor)));
            return solid.isEmpty() || solid.stream().anyMatch(placement.path()::startsWith)
                    ? moved
                    : moved.withMaterial(ghost, null);
        };
    }

    @Override
    public String title() {
        return "Explode and ghost";
    }

    @Override
    public Session open(View view) {
        return new Session() {
            @Override
            public void describe(Panel panel) {
                panel.option("Explode", EXPLODE).option("Ghost the rest", GHOST);
                if (view.options().get(GHOST) && view.selection().isEmpty()) {
                    panel.label("Select the part that should stay solid.");
                }
            }

            @Override
            public void dismiss() {
                view.options().reset(EXPLODE.name()).reset(GHOST.name());
            }
        };
    }
}
