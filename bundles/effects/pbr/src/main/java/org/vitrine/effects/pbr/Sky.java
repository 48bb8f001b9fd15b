package org.vitrine.effects.pbr;

import org.osgi.service.component.annotations.Component;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginName;

/** Shows the environment behind the model. */
@Component
@PluginName("sky")
public final class Sky implements Layer {
    /** Loaded only when a sky is first shown. */
    private static final class Source {
        static final Pass PASS = Pass.of(Shader.load(Sky.class, "sky.frag"));
    }

    @Override
    public Phase phase() {
        return Phase.BACKDROP;
    }

    @Override
    public boolean isEnabled(Options options) {
        return options.get(PbrOptions.SKYBOX);
    }

    @Override
    public void draw(Frame frame) {
        frame.painter().fill(pass(frame.options()));
    }

    static Pass pass(Options options) {
        return PbrOptions.toned(Source.PASS, options).with("blur", options.get(PbrOptions.BLUR));
    }
}
