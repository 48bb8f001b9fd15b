package org.vitrine.effects.pbr;

import java.util.Map;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.Color;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.EffectProvider;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.effect.Stage;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;
import org.vitrine.api.option.Options;
import org.vitrine.api.paint.Painter;
import org.vitrine.api.paint.Surface;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.plugin.PluginTitle;
import org.vitrine.api.view.ViewOptions;

/** Shades by the glTF 2.0 specification. For glass, it first draws what lies behind into a texture of linear light. */
@Component
@PluginName("pbr")
@PluginTitle("Realistic")
public final class PbrEffect implements EffectProvider {
    private static final Stage BEHIND_GLASS =
            Stage.DEFAULT.with("linearOutput", true).only(material -> !transmits(material));

    private static final Stage GLASS =
            Stage.DEFAULT.only(PbrEffect::transmits).withState(RenderState.INHERIT.withCull(RenderState.Cull.BACK));

    private final Shader shader = Shader.load(PbrEffect.class, "pbr.frag");

    @Override
    public Effect effect(String name, Options options) {
        return Effect.of(name, PbrOptions.toned(Pass.of(shader), options));
    }

    @Override
    public void prepare(String name, Frame frame) {
        int glasses = 0;
        for (Map.Entry<Material, Integer> used : frame.materials().entrySet()) {
            glasses += transmits(used.getKey()) ? used.getValue() : 0;
        }
        if (glasses == 0) {
            return;
        }
        frame.setParameter("behindGlass", behind(frame, "behind", () -> {}));
        if (glasses > 1) {
            // The nearest glass shows the other glass behind it, which in turn shows what is opaque.
            Texture nearest = frame.scratch("nearest", PixelFormat.DEPTH32F);
            frame.painter().pushSurface(Surface.ofDepth(nearest, 0));
            frame.painter().clear(Color.TRANSPARENT);
            Effect depths = frame.cached(
                    "depths",
                    "",
                    Effect.class,
                    () -> Effect.of("depths", Pass.of(Shader.fragment("depths", "#include <vitrine/depth.frag>"))));
            frame.drawScene(GLASS.withEffect(depths));
            frame.painter().popSurface();
            frame.setParameter(
                    "behindGlass",
                    behind(
                            frame,
                            "behind-nearest",
                            () -> frame.drawScene(
                                    GLASS.with("linearOutput", true).beyond(nearest))));
        }
    }

    /** Draws all but the glass, and then whatever else is given, into a texture. */
    private static Texture behind(Frame frame, String name, Runnable more) {
        Options options = frame.options();
        Texture behind = frame.cached(
                name,
                frame.size(),
                Texture.class,
                () -> Texture.blank(frame.size(), PixelFormat.RGBA16F).setSampler(Sampler.SMOOTH.withMipmaps(true)));
        Painter painter = frame.painter();
        painter.pushSurface(Surface.of(behind).withDepth(frame.scratch("depth", PixelFormat.DEPTH32F)));
        Vector4f background = options.get(ViewOptions.BACKGROUND_COLOR).toLinear();
        boolean clear = options.get(ViewOptions.NO_BACKGROUND) && !frame.isOnScreen();
        painter.clear(clear ? Color.TRANSPARENT : Color.of(background.x, background.y, background.z));
        if (options.get(PbrOptions.SKYBOX)) {
            painter.fill(Sky.pass(options).with("linearOutput", true));
        }
        frame.drawScene(BEHIND_GLASS);
        more.run();
        painter.popSurface();
        painter.generateMipmaps(behind);
        return behind;
    }

    private static boolean transmits(@Nullable Material material) {
        return material instanceof PhysicalMaterial physical && physical.get(PhysicalMaterial.Factor.TRANSMISSION) > 0;
    }
}
