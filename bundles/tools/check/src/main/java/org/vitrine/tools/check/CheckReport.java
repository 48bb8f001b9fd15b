package org.vitrine.tools.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.NeededFor;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SolidCheck;
import org.vitrine.api.tool.Reporter;

/** The {@code check} member of {@code --info}. */
@Component
@NeededFor(options = "check")
public final class CheckReport implements Reporter, OptionProvider {
    static final Option<Boolean> CHECK =
            Option.flag("check", false, "Check whether the model is a closed solid: in --info, and on the model.");

    @Override
    public List<Option<?>> options() {
        return List.of(CHECK);
    }

    @Override
    public Optional<String> member(Options options) {
        return options.get(CHECK) ? Optional.of("check") : Optional.empty();
    }

    @Override
    public Map<String, Object> report(Scene scene) {
        SolidCheck check = SolidCheck.of(Placement.meshes(scene.root()));
        Map<String, Object> entries = new LinkedHashMap<>();
        entries.put("closed", check.isClosed());
        entries.put("volume", check.volume().orElse(Double.NaN));
        entries.put("shells", check.shells());
        entries.put("openEdges", check.count(SolidCheck.Defect.OPEN_EDGE));
        entries.put("nonManifoldEdges", check.count(SolidCheck.Defect.NON_MANIFOLD_EDGE));
        entries.put("flippedFaces", check.count(SolidCheck.Defect.FLIPPED_FACE));
        entries.put("degenerateFaces", check.count(SolidCheck.Defect.DEGENERATE_FACE));
        return entries;
    }
}
