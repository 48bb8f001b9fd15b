package org.vitrine.viewer.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.Rect;
import org.vitrine.api.effect.ContentDrawer;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.EffectProvider;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.Stage;
import org.vitrine.api.paint.Painting;
import org.vitrine.api.scene.Content;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.viewer.gl.Gpu;
import org.vitrine.viewer.plugins.Fault;
import org.vitrine.viewer.plugins.Owner;
import org.vitrine.viewer.plugins.Plugin;

/** Draws one eye: the layers, phase by phase, with the scene in its place among them. */
final class EyeDrawer implements AutoCloseable {
    private final Gpu gpu;
    private final PluginCache cache;
    private final PassRunner runner;
    private final ListDrawer lists;
    private final DepthLayers depthLayers;
    final KeptPictures kept;

    /** Whoever has drawn since this was last cleared. */
    final Set<Owner> users = new HashSet<>();

    private final List<GlPainter> painters = new ArrayList<>();
    private @Nullable PaintState root;
    private int depth;

    EyeDrawer(Gpu gpu, PluginCache cache, LevelsOfDetail levels) {
        this.gpu = gpu;
        this.cache = cache;
        runner = new PassRunner(gpu);
        lists = new ListDrawer(gpu, runner, levels, this::paintNode);
        depthLayers = new DepthLayers(gpu, lists);
        kept = new KeptPictures(gpu);
    }

    void draw(EyeSetup eye) {
        FramePlan.Purpose purpose = eye.plan.purpose();
        PaintState pen = start(eye);
        pen.activate(gpu);
        if (purpose != FramePlan.Purpose.OVERLAY || !kept.restore(pen, runner)) {
            drawScene(pen);
            if (purpose == FramePlan.Purpose.STILL || purpose == FramePlan.Purpose.OVERLAY) {
                kept.keep(pen);
            }
        }
        eye.marks.addAll(eye.plan.host().marks(purpose.isOnScreen()));
        run(Layer.Phase.OVERLAY, pen);
    }

    private void drawScene(PaintState pen) {
        EyeSetup eye = pen.eye;
        FramePlan plan = eye.plan;
        boolean clear = eye.picking || (plan.options().get(ViewOptions.NO_BACKGROUND) && !plan.isOnScreen());
        gpu.framebuffers().clear(clear ? Color.TRANSPARENT : plan.options().get(ViewOptions.BACKGROUND_COLOR));
        run(Layer.Phase.PREPARE, pen);
        if (!eye.picking) {
            prepareEffects(pen);
        }
        run(Layer.Phase.BACKDROP, pen);
        lists.drawOpaque(plan.list(), pen, Stage.DEFAULT, true);
        run(Layer.Phase.SCENE, pen);
        depthLayers.draw(plan.list(), pen, () -> drawContents(pen));
        if (!eye.picking) {
            run(Layer.Phase.POST, pen);
            run(Layer.Phase.FINISH, pen);
        }
    }

    private void drawContents(PaintState pen) {
        FramePlan plan = pen.eye.plan;
        List<Placement> placements = new ArrayList<>(DrawList.placementsOf(plan.list().contents));
        placements.sort(Comparator.comparingDouble(
                placement -> pen.view.transformPosition(placement.bounds().center()).z));
        for (Placement placement : placements) {
            Content content = Objects.requireNonNull(placement.content());
            Plugin<ContentDrawer> plugin = plan.drawers().find(content.kind()).orElse(null);
            if (plugin == null) {
                plan.host().warn("no plugin draws the scene's " + content.kind());
            }
            if (plugin != null && !pen.eye.picking) {
                call(
                        plugin,
                        pen,
                        frame -> plugin.call(drawer -> {
                            frame.painter().model().mul(placement.worldMatrix());
                            drawer.draw(frame, placement, content);
                            return drawer;
                        }));
            } else if (placement.hasMesh()) {
                lists.drawAlone(placement, pen);
            }
        }
    }

    /** Fills what is bound, which has the size of the setup's part, with a pass. */
    void fill(EyeSetup eye, Pass pass) {
        PaintState pen = start(eye);
        pen.viewport = Rect.of(eye.target.size());
        runner.fill(pen, pass);
    }

    private PaintState start(EyeSetup eye) {
        PaintState pen = root != null ? root : new PaintState(eye);
        root = pen;
        pen.reset(eye);
        return pen;
    }

    private void prepareEffects(PaintState pen) {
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

    private void run(Layer.Phase phase, PaintState pen) {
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

    private void call(Owner owner, PaintState pen, Consumer<Frame> callback) {
        users.add(owner);
        Object caller = gpu.setOwner(owner);
        try {
            lend(pen, painter -> callback.accept(new EyeFrame(gpu, cache, painter, pen.eye, owner)));
        } catch (Throwable e) {
            throw Fault.of(owner, e);
        } finally {
            gpu.setOwner(caller);
        }
    }

    private void paintNode(PaintState parent, Placement placement, Painting painting) {
        lend(parent, painter -> {
            PaintState pen = painter.pen();
            pen.model.mul(placement.worldMatrix());
            pen.front = placement.material() != null ? placement.material() : pen.front;
            pen.back = placement.backMaterial() != null ? placement.backMaterial() : pen.back;
            pen.effect = placement.effect() != null ? placement.effect() : pen.effect;
            painting.paint(painter);
        });
    }

    /** Lends a painter that starts as a copy of a pen, so that nothing it sets outlasts the callback. */
    private void lend(PaintState parent, Consumer<GlPainter> callback) {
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
        kept.clear();
        depthLayers.release();
    }

    @Override
    public void close() {
        lists.close();
    }
}
