package org.vitrine.viewer.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.Rect;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.EffectProvider;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.Stage;
import org.vitrine.api.paint.Painting;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.viewer.gl.Gpu;
import org.vitrine.viewer.plugins.Fault;
import org.vitrine.viewer.plugins.Owner;
import org.vitrine.viewer.plugins.Plugin;

/** Draws one eye: the layers, phase by phase, with the scene in its place among them. */
final class EyeDrawer implements AutoCloseable {
    private final Gpu gpu;
    private final Keepsakes keepsakes;
    private final PassRunner runner;
    private final ListDrawer lists;
    private final List<GlPainter> painters = new ArrayList<>();
    private @Nullable Pen root;
    private int depth;

    EyeDrawer(Gpu gpu, Keepsakes keepsakes, Details details) {
        this.gpu = gpu;
        this.keepsakes = keepsakes;
        runner = new PassRunner(gpu);
        lists = new ListDrawer(gpu, runner, details, this::paintNode);
    }

    void draw(EyeSetup eye) {
        FramePlan plan = eye.plan;
        Pen pen = start(eye);
        pen.activate(gpu);
        boolean clear = eye.picking || (plan.options().get(ViewOptions.NO_BACKGROUND) && !plan.isOnScreen());
        gpu.framebuffers().clear(clear ? Color.TRANSPARENT : plan.options().get(ViewOptions.BACKGROUND_COLOR));
        run(Layer.Phase.PREPARE, pen);
        if (!eye.picking) {
            prepareEffects(pen);
        }
        run(Layer.Phase.BACKDROP, pen);
        lists.drawOpaque(plan.list(), pen, Stage.DEFAULT, true);
        run(Layer.Phase.SCENE, pen);
        lists.drawBlended(plan.list(), pen, Stage.DEFAULT, true);
        if (!eye.picking) {
            run(Layer.Phase.POST, pen);
            run(Layer.Phase.FINISH, pen);
        }
        run(Layer.Phase.OVERLAY, pen);
    }

    /** Fills what is bound, which has the size of the setup's part, with a pass. */
    void fill(EyeSetup eye, Pass pass) {
        Pen pen = start(eye);
        pen.viewport = Rect.of(eye.target.size());
        runner.fill(pen, pass);
    }

    private Pen start(EyeSetup eye) {
        Pen pen = root != null ? root : new Pen(eye);
        root = pen;
        pen.reset(eye);
        return pen;
    }

    private void prepareEffects(Pen pen) {
        FramePlan plan = pen.eye.plan;
        Map<String, Effects.Resolved> used = new TreeMap<>();
        Effects.Resolved ofView = plan.effects().resolve(null);
        used.put(ofView.name(), ofView);
        for (Effect reference : plan.list().references) {
            Effects.Resolved resolved = plan.effects().resolve(reference);
            used.put(resolved.name(), resolved);
        }
        used.forEach((name, resolved) -> {
            Plugin<EffectProvider> plugin = resolved.plugin();
            if (plugin != null) {
                call(
                        plugin,
                        pen,
                        frame -> plugin.call(provider -> {
                            provider.prepare(name, frame);
                            return provider;
                        }));
            }
        });
    }

    private void run(Layer.Phase phase, Pen pen) {
        boolean first = true;
        for (FramePlan.Step step : pen.eye.plan.steps()) {
            if (step.phase() == phase) {
                if (first && phase == Layer.Phase.OVERLAY) {
                    gpu.framebuffers().clear(null);
                }
                first = false;
                call(step.owner(), pen, step.layer()::draw);
            }
        }
    }

    private void call(Owner owner, Pen pen, Consumer<Frame> callback) {
        Object caller = gpu.setOwner(owner);
        try {
            lend(pen, painter -> callback.accept(new EyeFrame(gpu, keepsakes, painter, pen.eye, owner)));
        } catch (Throwable e) {
            throw Fault.of(owner, e);
        } finally {
            gpu.setOwner(caller);
        }
    }

    private void paintNode(Pen parent, Placement placement, Painting painting) {
        lend(parent, painter -> {
            Pen pen = painter.pen();
            pen.model.mul(placement.worldMatrix());
            pen.front = placement.material() != null ? placement.material() : pen.front;
            pen.back = placement.backMaterial() != null ? placement.backMaterial() : pen.back;
            pen.effect = placement.effect() != null ? placement.effect() : pen.effect;
            painting.paint(painter);
        });
    }

    /** Lends a painter that starts as a copy of a pen, so that nothing it sets outlasts the callback. */
    private void lend(Pen parent, Consumer<GlPainter> callback) {
        if (painters.size() == depth) {
            painters.add(new GlPainter(gpu, runner, lists, parent.eye));
        }
        GlPainter painter = painters.get(depth++);
        painter.begin(parent);
        try {
            callback.accept(painter);
        } finally {
            depth--;
            painter.end(parent);
            runner.forget();
            parent.activate(gpu);
        }
    }

    /** Lets go of the last frame, which holds its scene and the layers of plugins. */
    void forgetFrame() {
        runner.forget();
        painters.clear();
        root = null;
    }

    @Override
    public void close() {
        lists.close();
    }
}
