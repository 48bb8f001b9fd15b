package org.vitrine.effects.inspect;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.Color;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.effect.Stage;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.NeededFor;
import org.vitrine.api.plugin.PluginName;

/** Draws the edges of triangles over the shaded surface. */
@Component
@PluginName("edges")
@NeededFor(options = {"edges", "edge-color", "channel"})
public final class Edges implements Layer, OptionProvider {
    private static final Option<Boolean> EDGES =
            Option.flag("edges", false, "Draw the edges of triangles over the shading.");
    private static final Option<Color> COLOR =
            Option.color("edge-color", Color.of(0.05f, 0.05f, 0.07f), "Colour of the edges.");

    @Override
    public List<Option<?>> options() {
        return List.of(EDGES, COLOR);
    }

    @Override
    public Phase phase() {
        return Phase.SCENE;
    }

    @Override
    public boolean isEnabled(Options options) {
        return options.get(EDGES);
    }

    @Override
    public void draw(Frame frame) {
        Color color = frame.options().get(COLOR);
        frame.drawScene(frame.cached(
                "stage",
                color,
                Stage.class,
                () -> Stage.DEFAULT.withEffect(Effect.of(
                        "edges",
                        Pass.of(Shader.load(Edges.class, "edges.frag"))
                                .with("edgeColor", color)
                                .withState(RenderState.INHERIT
                                        .withWireframe(true)
                                        .withDepthBias(-1)
                                        .withDepthWrite(false)
                                        .withBlend(RenderState.Blend.OVER))))));
    }
}
