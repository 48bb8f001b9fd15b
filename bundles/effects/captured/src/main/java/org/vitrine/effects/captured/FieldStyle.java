package org.vitrine.effects.captured;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.effect.Style;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Placement;

/** Colours meshes and clouds by a field or by height. */
@Component
@PluginName("fields")
public final class FieldStyle implements Style {
    @Override
    public boolean isEnabled(Options options) {
        return !options.get(ColoringOptions.ARRAY).equals(ColoringOptions.NONE);
    }

    /** Most scenes have no field, and then it must cost next to nothing. */
    @Override
    public UnaryOperator<Placement> begin(Context context) {
        boolean asked = !context.get(ColoringOptions.ARRAY).isEmpty() || context.get(ColoringOptions.SCALARS);
        List<UnaryOperator<Placement>> started = new ArrayList<>();
        return placement -> {
            if (!placement.hasMesh() || placement.content() != null || !(asked || isBareCloud(placement.mesh()))) {
                return placement;
            } else if (started.isEmpty()) {
                List<Placement> all = context.placements();
                boolean applies = asked || areBareClouds(all);
                started.add(applies ? new Coloring(context, all, asked)::apply : UnaryOperator.identity());
            }
            return started.get(0).apply(placement);
        };
    }

    /** Returns the name of what colours these meshes, whether it was asked for or chosen by default, if anything does. */
    static Optional<String> inUse(Options options, List<Placement> meshes) {
        String given = options.get(ColoringOptions.ARRAY);
        boolean applies = !given.isEmpty()
                || (meshes.stream().anyMatch(placement -> placement.content() == null)
                        && (options.get(ColoringOptions.SCALARS) || areBareClouds(meshes)));
        return applies ? Optional.of(Coloring.choose(given, Coloring.fieldsOf(meshes))) : Optional.empty();
    }

    private static boolean areBareClouds(List<Placement> meshes) {
        return meshes.stream().allMatch(each -> isBareCloud(each.mesh()));
    }

    private static boolean isBareCloud(Mesh mesh) {
        return mesh.topology() == Topology.POINTS
                && !mesh.geometry().fields().isEmpty()
                && !mesh.geometry().has(Geometry.COLOR);
    }
}
