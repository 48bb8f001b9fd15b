package org.vitrine.api.effect;

import org.jspecify.annotations.Nullable;

/** Immutable overrides of the state a draw would otherwise have. A getter returns null for what is left alone. */
public final class RenderState {
    /** Which fragments pass the depth test. */
    public enum DepthTest {
        ALWAYS,
        LESS,
        LESS_OR_EQUAL,
        EQUAL,
        GREATER
    }

    /** Which faces are left out. */
    public enum Cull {
        NONE,
        BACK,
        FRONT
    }

    /** How a fragment, whose colour is premultiplied by its alpha, meets the pixel. */
    public enum Blend {
        REPLACE,
        OVER,
        ADD,
        MULTIPLY
    }

    public static final RenderState INHERIT = new RenderState();

    private @Nullable DepthTest depthTest;
    private @Nullable Boolean depthWrite;
    private @Nullable Cull cull;
    private @Nullable Blend blend;
    private @Nullable Integer colorMask;
    private @Nullable Float depthBias;
    private @Nullable Boolean wireframe;
    private @Nullable Stencil stencil;

    private RenderState() {}

    public RenderState withDepthTest(DepthTest test) {
        RenderState state = over(INHERIT);
        state.depthTest = test;
        return state;
    }

    public RenderState withDepthWrite(boolean write) {
        RenderState state = over(INHERIT);
        state.depthWrite = write;
        return state;
    }

    public RenderState withCull(Cull faces) {
        RenderState state = over(INHERIT);
        state.cull = faces;
        return state;
    }

    public RenderState withBlend(Blend mode) {
        RenderState state = over(INHERIT);
        state.blend = mode;
        return state;
    }

    /** Chooses the channels that are written. */
    public RenderState withColorMask(boolean red, boolean green, boolean blue, boolean alpha) {
        RenderState state = over(INHERIT);
        state.colorMask = (red ? 1 : 0) | (green ? 2 : 0) | (blue ? 4 : 0) | (alpha ? 8 : 0);
        return state;
    }

    /** Moves triangles away from the eye by so many pixels' worth of depth; a negative bias brings them nearer. */
    public RenderState withDepthBias(float pixels) {
        RenderState state = over(INHERIT);
        state.depthBias = pixels;
        return state;
    }

    /** Draws only the edges of triangles. */
    public RenderState withWireframe(boolean edgesOnly) {
        RenderState state = over(INHERIT);
        state.wireframe = edgesOnly;
        return state;
    }

    /** Tests and changes the stencil buffer, which the frame and every surface with depths have. */
    public RenderState withStencil(Stencil newStencil) {
        RenderState state = over(INHERIT);
        state.stencil = newStencil;
        return state;
    }

    public @Nullable Stencil stencil() {
        return stencil;
    }

    /** Returns these overrides, with those of {@code base} where this has none. */
    public RenderState over(RenderState base) {
        RenderState state = new RenderState();
        state.depthTest = depthTest != null ? depthTest : base.depthTest;
        state.depthWrite = depthWrite != null ? depthWrite : base.depthWrite;
        state.cull = cull != null ? cull : base.cull;
        state.blend = blend != null ? blend : base.blend;
        state.colorMask = colorMask != null ? colorMask : base.colorMask;
        state.depthBias = depthBias != null ? depthBias : base.depthBias;
        state.wireframe = wireframe != null ? wireframe : base.wireframe;
        state.stencil = stencil != null ? stencil : base.stencil;
        return state;
    }

    public @Nullable DepthTest depthTest() {
        return depthTest;
    }

    public @Nullable Boolean depthWrite() {
        return depthWrite;
    }

    public @Nullable Cull cull() {
        return cull;
    }

    public @Nullable Blend blend() {
        return blend;
    }

    /** Returns red, green, blue and alpha as bits 0 to 3. */
    public @Nullable Integer colorMask() {
        return colorMask;
    }

    public @Nullable Float depthBias() {
        return depthBias;
    }

    public @Nullable Boolean wireframe() {
        return wireframe;
    }
}
