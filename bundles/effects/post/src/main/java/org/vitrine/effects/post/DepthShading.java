package org.vitrine.effects.post;

import java.util.List;
import org.joml.Vector3f;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Texture;
import org.vitrine.api.option.Options;
import org.vitrine.api.paint.Painter;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.view.ViewOptions;

/** The post effects that need only the depth buffer, which they share: ambient occlusion, eye-dome lighting and outlines. */
@Component
@PluginName("depth-shading")
public final class DepthShading implements Layer {
    private static final float OCCLUSION_REACH_IN_RADII = 0.15f;
    private static final int SMALLEST_CLOUD = 1000;

    @Override
    public Phase phase() {
        return Phase.POST;
    }

    @Override
    public boolean isEnabled(Options options) {
        return options.get(PostOptions.AMBIENT_OCCLUSION)
                || options.get(PostOptions.EYE_DOME)
                || options.get(PostOptions.OUTLINE)
                || !options.isSet(PostOptions.EYE_DOME.name());
    }

    /** Unless the option says otherwise, eye-dome lighting comes on where shading alone would show no shape. */
    private static boolean wantsEyeDome(Frame frame) {
        if (frame.options().isSet(PostOptions.EYE_DOME.name())) {
            return frame.options().get(PostOptions.EYE_DOME);
        }
        List<Placement> placements = frame.placements();
        boolean bare = !placements.isEmpty() && placements.stream().allMatch(DepthShading::isBareCloud);
        Vector3f forward = frame.painter().camera().forward();
        boolean headOn = frame.options().get(ViewOptions.CAMERA_ORTHOGRAPHIC)
                && Math.abs(forward.get(forward.maxComponent())) > 0.9999f;
        return (bare || headOn) && frame.options().get(ViewOptions.EFFECT).equals(ViewOptions.EFFECT.defaultText());
    }

    private static boolean isBareCloud(Placement placement) {
        Geometry geometry = placement.mesh().geometry();
        return placement.mesh().topology() == Topology.POINTS
                && geometry.vertexCount() >= SMALLEST_CLOUD
                && placement.content() == null
                && !geometry.has(Geometry.COLOR)
                && !geometry.has(Geometry.NORMAL);
    }

    @Override
    public void draw(Frame frame) {
        boolean eyeDome = wantsEyeDome(frame);
        if (!eyeDome
                && !frame.options().get(PostOptions.AMBIENT_OCCLUSION)
                && !frame.options().get(PostOptions.OUTLINE)) {
            return;
        }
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
        if (eyeDome) {
            painter.fill(Passes.load(frame, "eye-dome.frag", RenderState.Blend.MULTIPLY));
        }
        if (frame.options().get(PostOptions.OUTLINE)) {
            painter.fill(Passes.load(frame, "outline.frag", RenderState.Blend.OVER));
        }
    }
}
