package org.vitrine.effects.post;

import org.osgi.service.component.annotations.Component;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.view.ViewOptions;

/** Smooths edges in the finished picture, when the anti-aliasing option says fxaa. */
@Component
@PluginName("fxaa")
public final class Fxaa implements Layer {
    @Override
    public Phase phase() {
        return Phase.FINISH;
    }

    @Override
    public boolean isEnabled(Options options) {
        return options.get(ViewOptions.ANTI_ALIASING).equals(ViewOptions.FXAA);
    }

    @Override
    public void draw(Frame frame) {
        frame.painter()
                .fill(Passes.load(frame, "fxaa.frag", RenderState.Blend.REPLACE).with("picture", frame.copyColor()));
    }
}
