package org.vitrine.effects.shadows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.Color;
import org.vitrine.api.Size;
import org.vitrine.api.camera.Eye;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.effect.SectionPlane;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.effect.Stage;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.Light;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Texture;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.option.Options;
import org.vitrine.api.paint.Painter;
import org.vitrine.api.paint.Surface;
import org.vitrine.api.plugin.NeededFor;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.SceneLight;

/** Draws the scene's depths from each light, for the effects that include {@code vitrine/shadows.glsl}. */
@Component
@PluginName("shadows")
@NeededFor(options = "shadows")
public final class Shadows implements Layer, OptionProvider {
    private static final Option<Boolean> SHADOWS =
            Option.flag("shadows", false, "Cast soft shadows from the key light and the file's lights.");
    private static final int MOST_MAPS = 24;
    private static final int MOST_LIGHTS = 16;

    /** Where the studio's key light is, in eye coordinates. */
    private static final Vector3fc KEY = new Vector3f(-0.480f, 0.620f, 0.621f);

    /** Loaded only when shadows are first cast. */
    private static final class Source {
        static final Stage CASTERS = Stage.DEFAULT
                .only(Shadows::casts)
                .withEffect(Effect.of(
                        "caster",
                        Pass.of(Shader.fragment("caster", "#include <vitrine/depth.frag>"))
                                .withState(RenderState.INHERIT
                                        .withCull(RenderState.Cull.NONE)
                                        .withDepthWrite(true)
                                        .withDepthBias(1))));
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SHADOWS);
    }

    @Override
    public Phase phase() {
        return Phase.PREPARE;
    }

    @Override
    public boolean isEnabled(Options options) {
        return options.get(SHADOWS);
    }

    private static boolean casts(Material material) {
        boolean glass = material instanceof PhysicalMaterial physical
                && physical.get(PhysicalMaterial.Factor.TRANSMISSION) > 0.5f;
        return !glass
                && (material.alphaMode() != AlphaMode.BLEND
                        || material.baseColor().alpha() > 0.5f);
    }

    @Override
    public void draw(Frame frame) {
        Painter painter = frame.painter();
        if (painter.isPicking() || !(frame.bounds().radius() > 0)) {
            return;
        }
        // Both eyes must see the same shadow, so the key follows the camera between them.
        Vector3f key =
                painter.camera().viewMatrix(Eye.CENTER, new Matrix4f()).invert().transformDirection(new Vector3f(KEY));
        List<Light> lights = Stream.concat(
                        Stream.of(Light.directional(key)),
                        frame.scene().lights().stream().map(SceneLight::posed))
                .limit(MOST_LIGHTS)
                .toList();
        int side = lights.size() == 1 ? 1536 : 1024;
        List<LightView> views = new ArrayList<>();
        float[] table = new float[4 * MOST_LIGHTS];
        for (int i = 0; i < lights.size(); i++) {
            List<LightView> own = LightView.of(lights.get(i), frame.bounds());
            boolean fits = views.size() + own.size() <= MOST_MAPS;
            float texel = 2 / own.get(0).projection().m00() / side;
            boolean parallel = lights.get(i).kind() == Light.Kind.DIRECTIONAL;
            System.arraycopy(
                    new float[] {fits ? views.size() : -1, own.size(), parallel ? 0 : texel, parallel ? texel : 0},
                    0,
                    table,
                    4 * i,
                    4);
            views.addAll(fits ? own : List.of());
        }
        Texture maps = frame.cached(
                "maps",
                List.of(side, views.size()),
                Texture.class,
                () -> Texture.blank(Texture.Kind.ARRAY, new Size(side, side), views.size(), PixelFormat.DEPTH32F));
        float[] matrices = new float[16 * MOST_MAPS];
        for (int i = 0; i < views.size(); i++) {
            int layer = i;
            views.get(i).projection().mul(views.get(i).view(), new Matrix4f()).get(matrices, 16 * i);
            Object version = List.of(
                    maps, views.get(i), frame.placements(), frame.section().map(SectionPlane::equation));
            frame.cached(
                    "drawn " + i,
                    version,
                    Boolean.class,
                    () -> cast(frame, views.get(layer), Surface.ofDepth(maps, layer)));
        }
        frame.setParameter("shadowMaps", maps);
        frame.setParameter("shadowMatrices", matrices);
        frame.setParameter("shadowLights", table);
    }

    private static boolean cast(Frame frame, LightView from, Surface map) {
        Painter painter = frame.painter();
        painter.pushSurface(map);
        painter.clear(Color.TRANSPARENT);
        painter.view().set(from.view());
        painter.projection().set(from.projection());
        frame.drawScene(Source.CASTERS);
        painter.popSurface();
        return true;
    }
}
