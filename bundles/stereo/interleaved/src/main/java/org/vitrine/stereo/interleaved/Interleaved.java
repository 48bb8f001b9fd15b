package org.vitrine.stereo.interleaved;

import org.joml.Vector2f;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.stereo.StereoContext;
import org.vitrine.api.stereo.StereoLayout;
import org.vitrine.api.stereo.StereoMode;

/** Weaves the eyes together, for polarised and lenticular displays. The top left pixel is the left eye's. */
@Component
@PluginName({"rows", "columns", "checkerboard"})
public final class Interleaved implements StereoMode {
    private final Pass weave = Pass.of(Shader.load(Interleaved.class, "weave.frag"));

    @Override
    public StereoLayout layout(StereoContext context) {
        Vector2f alternates = new Vector2f(
                context.name().equals("rows") ? 0 : 1, context.name().equals("columns") ? 0 : 1);
        return StereoLayout.mixed(context.size(), weave.with("alternates", alternates));
    }
}
