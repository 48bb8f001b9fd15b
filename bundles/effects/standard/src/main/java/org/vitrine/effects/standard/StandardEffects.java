package org.vitrine.effects.standard;

import org.osgi.service.component.annotations.Component;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.EffectProvider;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.plugin.PluginTitle;

/** The effects of fixed-function OpenGL. As there, the lit ones work on sRGB values and not in linear light. */
@Component
@PluginName({
    "flat-color",
    "flat-per-vertex-color",
    "flat-replace-texture",
    "flat-decal-texture",
    "lit-material",
    "lit-decal-texture",
    "lit-modulate-texture"
})
@PluginTitle({
    "Unlit colour",
    "Unlit vertex colours",
    "Unlit texture",
    "Unlit texture on colour",
    "Simple shading",
    "Simple, texture on colour",
    "Simple, tinted texture"
})
public final class StandardEffects implements EffectProvider {
    @Override
    public Effect effect(String name, Options options) {
        return Effect.of(
                name,
                Pass.of(Shader.load(StandardEffects.class, name.startsWith("lit") ? "lit.frag" : "flat.frag"))
                        .with("perVertex", name.contains("per-vertex"))
                        .with("replace", name.contains("replace"))
                        .with("decal", name.contains("decal"))
                        .with("modulate", name.contains("modulate")));
    }
}
