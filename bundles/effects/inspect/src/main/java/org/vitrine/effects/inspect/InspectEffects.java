package org.vitrine.effects.inspect;

import java.util.List;
import org.joml.Vector2f;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.EffectProvider;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.plugin.PluginTitle;

/** Shows one property of a model at a time. */
@Component
@PluginName({"normals", "wireframe", "matcap", "checker", "depth", "back-faces", "channel"})
@PluginTitle({
    "Surface directions",
    "Wireframe",
    "Clay",
    "Texture checker",
    "Distance",
    "Inside-out faces",
    "One material channel"
})
public final class InspectEffects implements EffectProvider, OptionProvider {
    private static final Option<String> CHANNEL = Option.choice(
            "channel",
            "base-color",
            List.of(
                    "base-color",
                    "alpha",
                    "metallic",
                    "roughness",
                    "normal-map",
                    "occlusion",
                    "emissive",
                    "vertex-color"),
            "What the channel effect shows of each material.");

    private static final RenderState EDGES =
            RenderState.INHERIT.withWireframe(true).withCull(RenderState.Cull.NONE);
    private static final RenderState BOTH_SIDES = RenderState.INHERIT.withCull(RenderState.Cull.NONE);

    @Override
    public List<Option<?>> options() {
        return List.of(CHANNEL);
    }

    @Override
    public Effect effect(String name, Options options) {
        Pass pass = Pass.of(Shader.load(InspectEffects.class, name + ".frag"));
        return Effect.of(
                name,
                switch (name) {
                    case "wireframe" -> pass.withState(EDGES);
                    case "back-faces" -> pass.withState(BOTH_SIDES);
                    case "channel" -> pass.with("channel", CHANNEL.choices().indexOf(options.get(CHANNEL)));
                    default -> pass;
                });
    }

    @Override
    public void prepare(String name, Frame frame) {
        if (name.equals("depth")) {
            Bounds seen = frame.bounds().transformed(frame.painter().view());
            frame.setParameter("depthRange", new Vector2f(Math.max(0, -seen.maxZ()), -seen.minZ()));
        }
    }
}
