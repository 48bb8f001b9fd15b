package org.vitrine.viewer.draw;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vitrine.api.Color;
import org.vitrine.api.Rect;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.EffectProvider;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.RenderState;
import org.vitrine.api.effect.RenderState.Blend;
import org.vitrine.api.effect.RenderState.Cull;
import org.vitrine.api.effect.RenderState.DepthTest;
import org.vitrine.api.effect.ShaderException;
import org.vitrine.api.effect.Technique;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.Parameters;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.scene.Placement;
import org.vitrine.viewer.gl.GlState;
import org.vitrine.viewer.gl.Gpu;
import org.vitrine.viewer.gl.Program;
import org.vitrine.viewer.gl.Variants;
import org.vitrine.viewer.plugins.Fault;
import org.vitrine.viewer.plugins.Plugin;

/** Runs passes: over a mesh, over a whole surface, or as compute. Every draw call of the viewer comes from here. */
final class PassRunner {
    private static final Material PLAIN = plain(Color.of(0.8f, 0.8f, 0.8f));
    private static final Material TINTED = plain(Color.WHITE);
    private static final RenderState FILL =
            RenderState.INHERIT.withDepthTest(DepthTest.ALWAYS).withDepthWrite(false);
    private static final RenderState BLENDED =
            RenderState.INHERIT.withBlend(Blend.OVER).withDepthWrite(false);
    private static final float BEHIND_LINES = 1.5f;

    /** For each way of culling: an opaque surface, a blended one, and an opaque one in a scene with lines. */
    private static final Map<Cull, List<RenderState>> BASES = new EnumMap<>(Cull.class);

    static {
        for (Cull cull : Cull.values()) {
            BASES.put(
                    cull,
                    List.of(
                            RenderState.INHERIT.withCull(cull),
                            BLENDED.withCull(cull),
                            RenderState.INHERIT.withCull(cull).withDepthBias(BEHIND_LINES)));
        }
    }

    private final Gpu gpu;
    private final Bindings bindings = new Bindings();
    private final LastDraw last = new LastDraw();

    PassRunner(Gpu gpu) {
        this.gpu = gpu;
    }

    /** Returns the material that the front of a draw has, when all inheriting is done. */
    static Material frontOf(Draw draw) {
        return draw.front != null ? draw.front : draw.mesh.geometry().has(Geometry.COLOR) ? TINTED : PLAIN;
    }

    /** Forgets the last draw, after anything that may have changed parameters or bindings. */
    void forget() {
        last.clear();
        bindings.clear();
        gpu.vertices().forget();
    }

    /** Draws a mesh with each pass of its effect. Returns false, having drawn nothing, if a batch cannot be one call. */
    boolean draw(Draw draw) {
        Material front = frontOf(draw);
        if (!draw.stage.includes(front)) {
            return true;
        }
        Effect given = draw.stage.effect() != null ? draw.stage.effect() : draw.effect;
        Effects.Resolved resolved = draw.pen.eye.picking
                ? Effects.PICK
                : draw.pen.eye.plan.effects().resolve(given);
        Plugin<EffectProvider> plugin = resolved.plugin();
        Parameters ofReference = given != null && given.isReference() ? given.parameters() : Parameters.NONE;
        try {
            return draw(draw, front, ofReference, resolved);
        } catch (ShaderException e) {
            if (plugin == null) {
                throw e;
            }
            if (!takesPlainMaterial(draw, ofReference, resolved)) {
                throw Fault.of(plugin, e);
            }
            draw.pen
                    .eye
                    .plan
                    .host()
                    .fail("the effect " + resolved.name() + " cannot draw " + describe(front) + ": " + e.getMessage());
            return draw(draw, front, Parameters.NONE, Effects.FALLBACK);
        }
    }

    /** Tells whether an effect that has failed works with another material, and so is worth keeping. */
    private boolean takesPlainMaterial(Draw draw, Parameters ofReference, Effects.Resolved resolved) {
        last.clear();
        try {
            Technique technique = resolved.effect().technique(gpu.features());
            for (Pass pass : technique.passes()) {
                if (pass.runsIn(draw.stage)) {
                    prepare(draw, PLAIN, ofReference, resolved, technique, pass);
                }
            }
            return true;
        } catch (ShaderException e) {
            return false;
        }
    }

    private static String describe(Material material) {
        return material.name().isEmpty() ? "a material" : "the material '" + material.name() + "'";
    }

    private boolean draw(Draw draw, Material front, Parameters ofReference, Effects.Resolved resolved) {
        Technique technique = resolved.effect().technique(gpu.features());
        List<Pass> passes = technique.passes();
        bindings.start(draw.pen, draw);
        for (int i = 0; draw.batched > 0 && i < passes.size(); i++) {
            Pass pass = passes.get(i);
            if (pass.runsIn(draw.stage)
                    && !prepare(draw, front, ofReference, resolved, technique, pass)
                            .takesInstances()) {
                return false;
            }
        }
        Material back = draw.back != front && draw.mesh.topology().corners() == 3 ? draw.back : null;
        for (int i = 0; i < passes.size(); i++) {
            Pass pass = passes.get(i);
            if (pass.runsIn(draw.stage)) {
                if (back != null) {
                    submit(draw, back, pass, prepare(draw, back, ofReference, resolved, technique, pass), Cull.FRONT);
                }
                // A section shows the inside, which is made of back faces.
                Cull cull = back == null && (front.isDoubleSided() || draw.sectioned) ? Cull.NONE : Cull.BACK;
                submit(draw, front, pass, prepare(draw, front, ofReference, resolved, technique, pass), cull);
            }
        }
        return true;
    }

    /** Chooses the program and sends its uniforms. */
    private Program prepare(
            Draw draw,
            Material material,
            Parameters ofReference,
            Effects.Resolved resolved,
            Technique technique,
            Pass pass) {
        Program same = last.programFor(draw, material, pass);
        if (same != null) {
            same.refresh(bindings);
            return same;
        }
        bindings.clearScopes()
                .then(draw.stage.parameters().asMap())
                .then(material.parameters())
                .then(ofReference.asMap())
                .then(resolved.effect().parameters().asMap())
                .then(technique.parameters().asMap())
                .then(pass.parameters().asMap())
                .then(draw.pen.eye.parameters);
        Plugin<EffectProvider> plugin = resolved.plugin();
        Object caller = gpu.setOwner(plugin != null ? plugin : gpu.owner());
        try {
            Program program = program(pass, false, false);
            last.remember(draw, material, pass, program);
            if (!program.omitted().isEmpty()) {
                draw.pen
                        .eye
                        .plan
                        .host()
                        .warn(describe(material) + " has more maps than this driver can read at once; left out: "
                                + String.join(", ", program.omitted()));
            }
            return program;
        } finally {
            gpu.setOwner(caller);
        }
    }

    private Program program(Pass pass, boolean fill, boolean compute) {
        Variants variants = gpu.variants(pass.shader(), fill);
        if (variants.isCompute() != compute) {
            throw new ShaderException("the shader " + pass.shader()
                    + (compute ? " is no compute shader" : " can only be run by Painter.compute"));
        }
        Program program = variants.program(bindings);
        program.use(bindings);
        return program;
    }

    private void submit(Draw draw, Material material, Pass pass, Program program, Cull cull) {
        PaintState pen = draw.pen;
        GlState state = gpu.state();
        boolean blended = material.alphaMode() == AlphaMode.BLEND && !pen.eye.picking;
        boolean behindLines = draw.placement != null && draw.stage.effect() == null && pen.eye.plan.list().hasLines;
        RenderState base = Objects.requireNonNull(BASES.get(cull)).get(blended ? 1 : behindLines ? 2 : 0);
        state.apply(
                pass.state(),
                pen.state == RenderState.INHERIT
                        ? draw.stage.state()
                        : draw.stage.state().over(pen.state),
                base);
        state.setMirrored(isMirrored(draw));
        state.setClipping(draw.sectioned && program.uses("vt_section"));
        gpu.vertices().bind(program, draw.mesh);
        int corners = draw.mesh.topology().corners();
        float wanted = draw.mesh.width() > 0 ? draw.mesh.width() : pen.eye.lineWidth;
        int width = corners == 2 || (corners == 3 && state.isWireframe()) ? Math.round(wanted * pen.eye.pixelScale) : 1;
        call(draw);
        if (width > 1) {
            widen(draw, width);
        }
        program.publishWrites();
    }

    private boolean isMirrored(Draw draw) {
        Placement placement = draw.placement;
        boolean mirrored = bindings.model().determinant3x3() < 0;
        if (placement != null && (draw.batched > 0 || draw.isSkinned())) {
            mirrored ^= (draw.isSkinned() ? placement.jointMatrices().get(0) : placement.worldMatrix()).determinant3x3()
                    < 0;
        }
        return mirrored;
    }

    /** Core OpenGL has no wide lines. Drawing again with the viewport moved across and down works with any shader. */
    private void widen(Draw draw, int width) {
        Rect box = draw.pen.viewport;
        for (int shift = -(width - 1) / 2; shift <= width / 2; shift++) {
            for (int axis = 0; shift != 0 && axis < 2; axis++) {
                gpu.framebuffers()
                        .setViewport(box.x() + shift * axis, box.y() + shift * (1 - axis), box.width(), box.height());
                call(draw);
            }
        }
        gpu.framebuffers().setViewport(box.x(), box.y(), box.width(), box.height());
    }

    private void call(Draw draw) {
        if (draw.sortedCount > 0) {
            gpu.vertices().drawSorted(draw.sortedFirst, draw.sortedCount);
        } else if (!draw.runs.isEmpty()) {
            gpu.vertices().drawRuns(draw.mesh, draw.runs);
        } else if (draw.batched > 0) {
            gpu.vertices().draw(draw.mesh, draw.batched);
        } else {
            TriangleSieve sieve = TriangleSieve.of(draw, bindings.model(), gpu);
            if (sieve != null) {
                gpu.vertices().drawOnce(sieve.sift());
            } else {
                gpu.vertices().draw(draw.mesh, draw.mesh.instanceCount());
            }
        }
    }

    void fill(PaintState pen, Pass pass) {
        Program program = alone(pen, pass, false);
        gpu.state().apply(pass.state(), RenderState.INHERIT, FILL);
        gpu.state().setClipping(false);
        gpu.vertices().drawCover();
        program.publishWrites();
    }

    void compute(PaintState pen, Pass pass, int groupsX, int groupsY, int groupsZ) {
        Program program = alone(pen, pass, true);
        gpu.vertices().dispatch(groupsX, groupsY, groupsZ);
        program.publishWrites();
    }

    private Program alone(PaintState pen, Pass pass, boolean compute) {
        forget();
        bindings.start(pen, null);
        bindings.then(pass.parameters().asMap()).then(pen.eye.parameters);
        return program(pass, true, compute);
    }

    private static Material plain(Color color) {
        Material material = PhysicalMaterial.of(color, 0, 0.5f);
        material.setDoubleSided(true);
        return material;
    }
}
