package org.vitrine.effects.pbr;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.NeededFor;
import org.vitrine.api.view.ViewOptions;

/** The options of this bundle. */
@Component
@NeededFor(options = {"tone-mapping", "exposure", "hdri-file", "hdri-skybox", "hdri-blur", "hdri-rotation"})
public final class PbrOptions implements OptionProvider {
    static final Option<String> TONE_MAPPING = Option.choice(
            "tone-mapping", "neutral", List.of("neutral", "aces", "none"), "How bright light is fitted to the screen.");
    static final Option<Double> EXPOSURE =
            Option.number("exposure", 1, 0, 1e6, "Factor on all light, before tone mapping.");

    static final Option<Boolean> SKYBOX = Option.flag("hdri-skybox", false, "Show the environment behind the model.");
    static final Option<Double> BLUR = Option.number("hdri-blur", 0, 0, 1, "Blur of the sky box, from 0 to 1.");
    static final Option<Double> ROTATION =
            Option.number("hdri-rotation", 0, -360, 360, "Degrees to turn the environment about the up direction.");

    @Override
    public List<Option<?>> options() {
        return List.of(TONE_MAPPING, EXPOSURE, ViewOptions.HDRI_FILE, SKYBOX, BLUR, ROTATION);
    }

    /** Gives a pass the parameters of {@code tone.glsl}. */
    static Pass toned(Pass pass, Options options) {
        String mapping = options.get(TONE_MAPPING);
        return pass.with("exposure", options.get(EXPOSURE))
                .with("toneNeutral", mapping.equals("neutral"))
                .with("toneAces", mapping.equals("aces"));
    }
}
