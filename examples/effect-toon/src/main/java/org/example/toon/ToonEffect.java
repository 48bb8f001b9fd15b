package org.example.toon;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.EffectProvider;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginName;

/** Shades in a few flat bands, with dark rims. Its option becomes the flag {@code --toon-bands}. */
@Component
@PluginName("toon")
public final class ToonEffect implements EffectProvider, OptionProvider {
    private static final Option<Integer> BANDS =
            Option.integer("toon-bands", 3, 1, 32, "How many shades the toon effect uses.");

    private final Shader shader = Shader.load(ToonEffect.class, "toon.frag");

    @Override
    public List<Option<?>> options() {
        return List.of(BANDS);
    }

    @Override
    public Effect effect(String name, Options options) {
        return Effect.of(name, Pass.of(shader).with("bands", options.get(BANDS)));
    }
}
