package org.vitrine.viewer.draw;

import java.util.Map;
import org.joml.Matrix4fStack;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.Texture;
import org.vitrine.api.paint.Surface;
import org.vitrine.viewer.gl.Gpu;

/** The state of a painter: what the next draw is seen through, lit by and drawn into. */
final class PaintState {
    private static final int STACK_DEPTH = 64;

    final Matrix4fStack model = new Matrix4fStack(STACK_DEPTH);
    final Matrix4fStack view = new Matrix4fStack(STACK_DEPTH);
    final Matrix4fStack projection = new Matrix4fStack(STACK_DEPTH);
    EyeSetup eye;
    Lights lights = Lights.DEFAULT;

    @Nullable
    Material front;

    @Nullable
    Material back;

    @Nullable
    Effect effect;

    RenderState state = RenderState.INHERIT;
    Surface surface = Surface.FRAME;

    @Nullable
    Rect scissor;

    int pickId;

    /** The layer of depths that drawing on the frame is confined to; see {@link DepthLayers}. */
    Map<String, Object> slice = Map.of();

    /** From the bottom left, as of the last {@link #activate}. */
    Rect viewport;

    PaintState(EyeSetup eye) {
        this.eye = eye;
        viewport = Rect.of(eye.target.size());
    }

    /** Starts afresh on an eye's frame. */
    void reset(EyeSetup setup) {
        eye = setup;
        lights = Lights.of(setup.plan.scene(), setup.plan.host()::warn);
        surface = Surface.FRAME;
        model.clear();
        view.clear();
        projection.clear();
        look(setup.plan.camera());
    }

    void copy(PaintState other) {
        eye = other.eye;
        model.clear().set(other.model);
        view.clear().set(other.view);
        projection.clear().set(other.projection);
        lights = other.lights;
        front = other.front;
        back = other.back;
        effect = other.effect;
        state = other.state;
        surface = other.surface;
        scissor = other.scissor;
        pickId = other.pickId;
        slice = other.slice;
        viewport = other.viewport;
    }

    void look(Camera camera) {
        camera.viewMatrix(eye.eye.offset(), view);
        camera.projectionMatrix(pixelSize().aspect(), eye.eye.offset(), projection);
        cropProjection();
    }

    /** Narrows a projection of the whole surface to the tile that is being drawn. */
    void cropProjection() {
        if (isWholeFrame()) {
            eye.crop.mul(projection, projection);
        }
    }

    /** Returns the texture that is drawn into: colours, or else depths. Null stands for the frame. */
    @Nullable
    Texture texture() {
        return surface.color() != null ? surface.color() : surface.depth();
    }

    boolean isWholeFrame() {
        return texture() == null && surface.region() == null;
    }

    /** Returns the size of the surface in pixel coordinates. */
    Size pixelSize() {
        Rect region = surface.region();
        Texture color = texture();
        return region != null ? region.size() : color != null ? color.size(surface.level()) : eye.eye.seen();
    }

    /** Binds the surface, and sets its viewport and scissor. */
    void activate(Gpu gpu) {
        Texture color = texture();
        Rect region = surface.region();
        if (color == null) {
            gpu.framebuffers().bind(eye.target);
        } else {
            gpu.framebuffers().bind(surface.color(), surface.level(), surface.layer(), surface.depth());
        }
        viewport = region != null
                ? place(region)
                : Rect.of(color == null ? eye.target.size() : color.size(surface.level()));
        gpu.framebuffers().setViewport(viewport.x(), viewport.y(), viewport.width(), viewport.height());
        Rect box = region == null ? null : viewport;
        if (scissor != null) {
            Rect moved = region == null
                    ? scissor
                    : new Rect(region.x() + scissor.x(), region.y() + scissor.y(), scissor.width(), scissor.height());
            box = place(moved).intersection(viewport);
        }
        gpu.state().setScissor(box);
    }

    private Rect place(Rect pixels) {
        Texture color = texture();
        return color == null
                ? eye.toTarget(pixels)
                : new Rect(
                        pixels.x(),
                        color.size(surface.level()).height() - pixels.y() - pixels.height(),
                        pixels.width(),
                        pixels.height());
    }
}
