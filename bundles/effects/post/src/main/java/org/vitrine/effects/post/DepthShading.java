package org.vitrine.effects.post;

import org.osgi.service.component.annotations.Component;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Texture;
import org.vitrine.api.option.Options;
import org.vitrine.api.paint.Painter;
import org.vitrine.api.plugin.PluginName;

/** The post effects that need only the depth buffer, which they share: ambient occlusion, eye-dome lighting and outlines. */
@Component
@PluginName("depth-shading")
public final class DepthShading implements Layer {
    private static final float OCCLUSION_REACH_IN_RADII = 0.15f;

    @Override
    public Phase phase() {
        return Phase.POST;
    }

    @Override
    public boolean isEnabled(Options options) {
        return options.get(PostOptions.AMBIENT_OCCLUSION)
                || options.get(PostOptions.EYE_DOME)
                || options.get(PostOptions.OUTLINE);
    }

    @Override
    public void draw(Frame frame) {
        Painter painter = frame.painter();
        frame.setParameter("depths", frame.copyDepth());
        frame.setParameter("sceneRadius", frame.bounds().radius());
        if (frame.options().get(PostOptions.AMBIENT_OCCLUSION)) {
            Texture noisy = frame.scratch("occlusion", PixelFormat.R8);
            Passes.fill(
                    frame,
                    noisy,
                    Passes.load(frame, "occlusion.frag", RenderState.Blend.REPLACE)
                            .with(
                                    "reach",
                                    OCCLUSION_REACH_IN_RADII * frame.bounds().radius()));
            painter.fill(Passes.load(frame, "occlusion-blur.frag", RenderState.Blend.MULTIPLY)
                    .with("occlusion", noisy));
        }
        if (frame.options().get(PostOptions.EYE_DOME)) {
            painter.fill(Passes.load(frame, "eye-dome.frag", RenderState.Blend.MULTIPLY));
        }
        if (frame.options().get(PostOptions.OUTLINE)) {
            painter.fill(Passes.load(frame, "outline.frag", RenderState.Blend.OVER));
        }
    }
}
