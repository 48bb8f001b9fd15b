package org.vitrine.effects.post;

import java.util.List;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector2f;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.Color;
import org.vitrine.api.Size;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.effect.Stage;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Texture;
import org.vitrine.api.option.Options;
import org.vitrine.api.paint.Painter;
import org.vitrine.api.paint.Surface;
import org.vitrine.api.plugin.PluginName;

/**
 * A contact shadow: the model is drawn from below, darker where it is nearer the ground, then blurred and laid under it.
 * It is drawn again only when the scene changes.
 */
@Component
@PluginName("ground-shadow")
public final class GroundShadow implements Layer {
    private static final Size SIZE = new Size(256, 256);
    private static final float WIDTH_IN_FOOTPRINTS = 1.8f;
    private static final Mesh SQUARE = Mesh.of(
            Geometry.builder()
                    .positions(-1, 0, -1, -1, 0, 1, 1, 0, 1, 1, 0, -1)
                    .texCoords(0, 0, 0, 1, 1, 1, 1, 0)
                    .build(),
            Topology.TRIANGLE_FAN);

    /** The ground's square in the world, with the scene's height as its y axis, and the effect that paints it. */
    private record Ground(Matrix4fc worldFromSquare, Effect effect) {}

    @Override
    public Phase phase() {
        return Phase.SCENE;
    }

    @Override
    public boolean isEnabled(Options options) {
        return options.get(PostOptions.GROUND_SHADOW);
    }

    @Override
    public void draw(Frame frame) {
        Painter painter = frame.painter();
        if (frame.bounds().radius() > 0 && !painter.isPicking()) {
            Object version =
                    List.of(frame.placements(), frame.upright(), frame.options().asMap());
            Ground ground = frame.cached("ground", version, Ground.class, () -> cast(frame));
            painter.model().mul(ground.worldFromSquare);
            painter.setEffect(ground.effect);
            painter.draw(SQUARE);
        }
    }

    private static Ground cast(Frame frame) {
        Bounds box = frame.bounds().transformed(new Matrix4f(frame.upright()));
        float radius = box.radius();
        float half = WIDTH_IN_FOOTPRINTS
                * Math.max(radius / 2, Math.max(box.maxX() - box.minX(), box.maxZ() - box.minZ()) / 2);
        Matrix4f worldFromSquare = new Matrix4f(frame.upright())
                .transpose3x3()
                .translate(box.center().x, box.minY() - 0.002f * radius, box.center().z)
                .scale(half, radius, half);
        Texture shadow = texture(frame, "shadow", PixelFormat.R16F);
        Texture halfway = texture(frame, "halfway", PixelFormat.R16F);
        Painter painter = frame.painter();
        painter.pushSurface(Surface.of(shadow).withDepth(texture(frame, "depth", PixelFormat.DEPTH32F)));
        painter.clear(Color.TRANSPARENT);
        // Looking up from the ground: the square's x and z are the picture's x and y, and height is depth.
        painter.view()
                .pushMatrix()
                .set(1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1)
                .mul(worldFromSquare.invert(new Matrix4f()));
        painter.projection().pushMatrix().setOrtho(-1, 1, -1, 1, 0, 2.1f);
        Pass caster = Pass.of(Shader.load(GroundShadow.class, "caster.frag"))
                .withState(RenderState.INHERIT
                        .withCull(RenderState.Cull.NONE)
                        .withBlend(RenderState.Blend.REPLACE)
                        .withDepthWrite(true));
        frame.drawScene(Stage.DEFAULT.withEffect(Effect.of("caster", caster)));
        painter.projection().popMatrix();
        painter.view().popMatrix();
        painter.popSurface();
        Pass blur = Passes.load(frame, "blur.frag", RenderState.Blend.REPLACE);
        Passes.fill(frame, halfway, blur.with("source", shadow).with("along", new Vector2f(1, 0)));
        Passes.fill(frame, shadow, blur.with("source", halfway).with("along", new Vector2f(0, 1)));
        RenderState state = RenderState.INHERIT
                .withBlend(RenderState.Blend.OVER)
                .withDepthWrite(false)
                .withCull(RenderState.Cull.BACK);
        return new Ground(
                worldFromSquare,
                Effect.of(
                        "ground",
                        Pass.of(Shader.load(GroundShadow.class, "ground.frag"))
                                .withState(state)
                                .with("shadow", shadow)));
    }

    private static Texture texture(Frame frame, String name, PixelFormat format) {
        return frame.cached(name, format, Texture.class, () -> Texture.blank(SIZE, format));
    }
}
