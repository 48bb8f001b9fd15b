package org.vitrine.viewer.gl;

import static org.lwjgl.opengl.GL43C.GL_ALWAYS;
import static org.lwjgl.opengl.GL43C.GL_BACK;
import static org.lwjgl.opengl.GL43C.GL_BLEND;
import static org.lwjgl.opengl.GL43C.GL_CCW;
import static org.lwjgl.opengl.GL43C.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL43C.GL_CLIP_DISTANCE0;
import static org.lwjgl.opengl.GL43C.GL_COMPARE_REF_TO_TEXTURE;
import static org.lwjgl.opengl.GL43C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL43C.GL_CW;
import static org.lwjgl.opengl.GL43C.GL_DECR_WRAP;
import static org.lwjgl.opengl.GL43C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL43C.GL_EQUAL;
import static org.lwjgl.opengl.GL43C.GL_FILL;
import static org.lwjgl.opengl.GL43C.GL_FRONT;
import static org.lwjgl.opengl.GL43C.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL43C.GL_GREATER;
import static org.lwjgl.opengl.GL43C.GL_INCR_WRAP;
import static org.lwjgl.opengl.GL43C.GL_INVERT;
import static org.lwjgl.opengl.GL43C.GL_KEEP;
import static org.lwjgl.opengl.GL43C.GL_LEQUAL;
import static org.lwjgl.opengl.GL43C.GL_LESS;
import static org.lwjgl.opengl.GL43C.GL_LINE;
import static org.lwjgl.opengl.GL43C.GL_LINEAR;
import static org.lwjgl.opengl.GL43C.GL_NOTEQUAL;
import static org.lwjgl.opengl.GL43C.GL_ONE;
import static org.lwjgl.opengl.GL43C.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL43C.GL_POLYGON_OFFSET_FILL;
import static org.lwjgl.opengl.GL43C.GL_POLYGON_OFFSET_LINE;
import static org.lwjgl.opengl.GL43C.GL_REPLACE;
import static org.lwjgl.opengl.GL43C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL43C.GL_SRC_COLOR;
import static org.lwjgl.opengl.GL43C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_COMPARE_MODE;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL43C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL43C.GL_ZERO;
import static org.lwjgl.opengl.GL43C.glActiveTexture;
import static org.lwjgl.opengl.GL43C.glBindSampler;
import static org.lwjgl.opengl.GL43C.glBindTexture;
import static org.lwjgl.opengl.GL43C.glBlendFunc;
import static org.lwjgl.opengl.GL43C.glBlendFuncSeparate;
import static org.lwjgl.opengl.GL43C.glColorMask;
import static org.lwjgl.opengl.GL43C.glCullFace;
import static org.lwjgl.opengl.GL43C.glDepthFunc;
import static org.lwjgl.opengl.GL43C.glDepthMask;
import static org.lwjgl.opengl.GL43C.glDisable;
import static org.lwjgl.opengl.GL43C.glEnable;
import static org.lwjgl.opengl.GL43C.glFrontFace;
import static org.lwjgl.opengl.GL43C.glGenSamplers;
import static org.lwjgl.opengl.GL43C.glPolygonMode;
import static org.lwjgl.opengl.GL43C.glPolygonOffset;
import static org.lwjgl.opengl.GL43C.glSamplerParameteri;
import static org.lwjgl.opengl.GL43C.glScissor;
import static org.lwjgl.opengl.GL43C.glStencilFunc;
import static org.lwjgl.opengl.GL43C.glStencilOpSeparate;
import static org.lwjgl.opengl.GL43C.glUseProgram;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Rect;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.effect.RenderState.Blend;
import org.vitrine.api.effect.RenderState.Cull;
import org.vitrine.api.effect.RenderState.DepthTest;
import org.vitrine.api.effect.Stencil;

/** The fixed state of a context as it was last sent, so that only changes are sent. It starts as OpenGL does. */
public final class GlState {
    /** The highest unit that OpenGL 3.3 guarantees; uploads use it, so as not to disturb a draw being set up. */
    private static final int EDITING_UNIT = 47;

    private final Counters counters;
    private final int[] textures = new int[EDITING_UNIT + 1];
    private int activeUnit;
    private int program;
    private @Nullable DepthTest depthTest;
    private boolean depthWrite = true;
    private Cull cull = Cull.NONE;
    private boolean clockwise;
    private Blend blend = Blend.REPLACE;
    private int colorMask = 15;
    private float depthBias;
    private boolean wireframe;
    private boolean clipping;
    private @Nullable Rect scissor;
    private Stencil stencil = Stencil.OFF;
    private boolean usedStencil;
    private long comparingUnits;
    private int comparingSampler;

    GlState(Counters counters) {
        this.counters = counters;
    }

    void useProgram(int name) {
        if (changes(program != name)) {
            program = name;
            glUseProgram(name);
        }
    }

    void bindTexture(int unit, int target, int name) {
        if (changes(textures[unit] != name)) {
            activate(unit);
            textures[unit] = name;
            glBindTexture(target, name);
        }
    }

    void bindForEditing(int target, int name) {
        activate(EDITING_UNIT);
        glBindTexture(target, name);
    }

    private void activate(int unit) {
        if (activeUnit != unit) {
            activeUnit = unit;
            glActiveTexture(GL_TEXTURE0 + unit);
        }
    }

    void forgetTexture(int name) {
        for (int unit = 0; unit < textures.length; unit++) {
            textures[unit] = textures[unit] == name ? 0 : textures[unit];
        }
    }

    /** Sends a pass's state over a stage's, over {@code base}, which must set depth, culling and blending. */
    public void apply(RenderState pass, RenderState stage, RenderState base) {
        setDepthTest(first(pass.depthTest(), stage.depthTest(), base.depthTest(), DepthTest.LESS_OR_EQUAL));
        setDepthWrite(first(pass.depthWrite(), stage.depthWrite(), base.depthWrite(), true));
        setCull(first(pass.cull(), stage.cull(), base.cull(), Cull.NONE));
        setBlend(first(pass.blend(), stage.blend(), base.blend(), Blend.REPLACE));
        setColorMask(first(pass.colorMask(), stage.colorMask(), base.colorMask(), 15));
        setDepthBias(first(pass.depthBias(), stage.depthBias(), base.depthBias(), NO_BIAS));
        setWireframe(first(pass.wireframe(), stage.wireframe(), base.wireframe(), false));
        setStencil(first(pass.stencil(), stage.stencil(), base.stencil(), Stencil.OFF));
    }

    public boolean hasUsedStencil() {
        return usedStencil;
    }

    private void setStencil(Stencil next) {
        if (changes(stencil != next)) {
            stencil = next;
            usedStencil = true;
            enable(GL_STENCIL_TEST, next != Stencil.OFF);
            int test = switch (next.test()) {
                case ALWAYS -> GL_ALWAYS;
                case EQUAL -> GL_EQUAL;
                case NOT_EQUAL -> GL_NOTEQUAL;
                case LESS -> GL_LESS;
                case GREATER -> GL_GREATER;
            };
            glStencilFunc(test, next.reference(), 255);
            glStencilOpSeparate(GL_FRONT, GL_KEEP, operation(next.hidden()), operation(next.front()));
            glStencilOpSeparate(GL_BACK, GL_KEEP, operation(next.hidden()), operation(next.back()));
        }
    }

    private static int operation(Stencil.Change change) {
        return switch (change) {
            case KEEP -> GL_KEEP;
            case ZERO -> GL_ZERO;
            case REPLACE -> GL_REPLACE;
            case INCREMENT -> GL_INCR_WRAP;
            case DECREMENT -> GL_DECR_WRAP;
            case INVERT -> GL_INVERT;
        };
    }

    /** Makes a unit compare depths, with linear filtering, in place of reading its texture as that would have it. */
    void setComparing(int unit, boolean comparing) {
        if (changes(comparing != (((comparingUnits >> unit) & 1) != 0))) {
            if (comparingSampler == 0) {
                comparingSampler = glGenSamplers();
                glSamplerParameteri(comparingSampler, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
                glSamplerParameteri(comparingSampler, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
                glSamplerParameteri(comparingSampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
                glSamplerParameteri(comparingSampler, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
            }
            comparingUnits ^= 1L << unit;
            glBindSampler(unit, comparing ? comparingSampler : 0);
        }
    }

    private static final Float NO_BIAS = 0f;

    private static <T> T first(@Nullable T a, @Nullable T b, @Nullable T c, T otherwise) {
        return a != null ? a : b != null ? b : c != null ? c : otherwise;
    }

    /** Tells whether triangles that run one way round on the screen escape culling. */
    public boolean draws(boolean runningClockwise) {
        return cull == Cull.NONE || (cull == Cull.BACK) == (runningClockwise == clockwise);
    }

    public boolean isWireframe() {
        return wireframe;
    }

    /** Lets a clear or a copy reach every pixel and channel. */
    void unmask() {
        setColorMask(15);
        setDepthWrite(true);
    }

    private void setDepthTest(DepthTest test) {
        if (changes(depthTest != test)) {
            depthTest = test;
            glEnable(GL_DEPTH_TEST);
            glDepthFunc(
                    switch (test) {
                        case ALWAYS -> GL_ALWAYS;
                        case LESS -> GL_LESS;
                        case LESS_OR_EQUAL -> GL_LEQUAL;
                        case EQUAL -> GL_EQUAL;
                        case GREATER -> GL_GREATER;
                    });
        }
    }

    private void setDepthWrite(boolean write) {
        if (changes(depthWrite != write)) {
            depthWrite = write;
            glDepthMask(write);
        }
    }

    private void setCull(Cull faces) {
        if (changes(cull != faces)) {
            cull = faces;
            enable(GL_CULL_FACE, faces != Cull.NONE);
            glCullFace(faces == Cull.FRONT ? GL_FRONT : GL_BACK);
        }
    }

    /** Follows a mirrored transform, which reverses winding and would cull the visible side. */
    public void setMirrored(boolean mirrored) {
        if (changes(clockwise != mirrored)) {
            clockwise = mirrored;
            glFrontFace(mirrored ? GL_CW : GL_CCW);
        }
    }

    private void setBlend(Blend mode) {
        if (changes(blend != mode)) {
            blend = mode;
            enable(GL_BLEND, mode != Blend.REPLACE);
            switch (mode) {
                case ADD -> glBlendFunc(GL_ONE, GL_ONE);
                case MULTIPLY -> glBlendFuncSeparate(GL_ZERO, GL_SRC_COLOR, GL_ZERO, GL_ONE);
                default -> glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
            }
        }
    }

    private void setColorMask(int mask) {
        if (changes(colorMask != mask)) {
            colorMask = mask;
            glColorMask((mask & 1) != 0, (mask & 2) != 0, (mask & 4) != 0, (mask & 8) != 0);
        }
    }

    private void setDepthBias(float bias) {
        if (changes(depthBias != bias)) {
            depthBias = bias;
            enable(GL_POLYGON_OFFSET_FILL, bias != 0);
            enable(GL_POLYGON_OFFSET_LINE, bias != 0);
            glPolygonOffset(bias, 2 * bias);
        }
    }

    private void setWireframe(boolean edgesOnly) {
        if (changes(wireframe != edgesOnly)) {
            wireframe = edgesOnly;
            glPolygonMode(GL_FRONT_AND_BACK, edgesOnly ? GL_LINE : GL_FILL);
        }
    }

    public void setClipping(boolean clip) {
        if (changes(clipping != clip)) {
            clipping = clip;
            enable(GL_CLIP_DISTANCE0, clip);
        }
    }

    /** Sets the scissor box, in OpenGL's coordinates from the bottom left. */
    public void setScissor(@Nullable Rect box) {
        if (changes(!Objects.equals(scissor, box))) {
            scissor = box;
            enable(GL_SCISSOR_TEST, box != null);
            if (box != null) {
                glScissor(box.x(), box.y(), box.width(), box.height());
            }
        }
    }

    private boolean changes(boolean differs) {
        counters.stateChanges += differs ? 1 : 0;
        return differs;
    }

    private static void enable(int capability, boolean on) {
        if (on) {
            glEnable(capability);
        } else {
            glDisable(capability);
        }
    }
}
