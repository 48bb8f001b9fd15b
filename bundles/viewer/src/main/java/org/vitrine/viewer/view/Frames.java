package org.vitrine.viewer.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.joml.FrustumIntersection;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.Subscription;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Eye;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.material.Image;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.stereo.EyeView;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.api.view.ViewStats;
import org.vitrine.viewer.context.Context;
import org.vitrine.viewer.context.Devices;
import org.vitrine.viewer.context.Window;
import org.vitrine.viewer.draw.Effects;
import org.vitrine.viewer.draw.FramePlan;
import org.vitrine.viewer.draw.PickIds;
import org.vitrine.viewer.draw.Renderer;
import org.vitrine.viewer.gl.Counters;
import org.vitrine.viewer.gl.DriverFacts;
import org.vitrine.viewer.plugins.Fault;
import org.vitrine.viewer.plugins.Owner;
import org.vitrine.viewer.plugins.Plugin;

/** Plans and draws a view's frames, and draws again without whatever failed. Render thread only. */
final class Frames implements FramePlan.Host {
    private record Stats(
            String renderer,
            long frames,
            long failedFrames,
            double frameMillis,
            int drawCalls,
            long primitives,
            int stateChanges,
            long uploads,
            int glObjects)
            implements ViewStats {}

    private final LiveView view;
    private final ViewerService.Shared shared;
    private final Context context;
    private final Renderer renderer;
    private final Stereo stereo;
    private final Effects effects;
    private final Callbacks<Layer> layers;
    private final Pace pace = new Pace();
    private final Set<Node> broken = new HashSet<>();
    private final Set<String> said = new HashSet<>();
    private final Map<NodePath, Boolean> inSight = new HashMap<>();
    private final Runnable redraw = this::request;
    private @Nullable List<FramePlan.Step> pluginSteps;
    private @Nullable String failure;
    private volatile boolean dirty = true;
    private long startedNanos = System.nanoTime() - Pace.shortestNanos(0);
    private long frames;
    private long failedFrames;
    private double frameMillis;

    Frames(LiveView view, ViewerService.Shared shared, Options options, Context context, Stereo stereo) {
        this.view = view;
        this.shared = shared;
        this.context = context;
        this.stereo = stereo;
        renderer = context.call(Renderer::new);
        effects = new Effects(shared.plugins().effects, options, view::post);
        layers = new Callbacks<>("a painting or layer", view::post, owner -> view.later(() -> release(owner)));
    }

    /** Asks for a frame; any thread may call it. */
    void request() {
        dirty = true;
        shared.thread().wake();
    }

    /** Asks for a frame that may be a draft; any thread may call it. */
    void cameraMoved() {
        pace.moved();
        request();
    }

    Subscription addLayer(Layer layer) {
        Subscription added = layers.add(layer);
        request();
        return added;
    }

    boolean hasPaintings() {
        return layers.entries().stream()
                .map(entry -> entry.callback.phase())
                .anyMatch(phase -> phase == Layer.Phase.BACKDROP || phase == Layer.Phase.SCENE);
    }

    /** Asks the plugins again, after a change of options or plugins. */
    void invalidate() {
        effects.invalidate();
        pluginSteps = null;
        request();
    }

    void sceneReplaced() {
        pace.reset();
        inSight.clear();
        said.clear();
    }

    void setSceneParts(Set<Object> parts) {
        broken.clear();
        withContext(() -> renderer.setSceneParts(parts));
    }

    void release(Owner owner) {
        invalidate();
        withContext(() -> renderer.release(owner));
    }

    private void withContext(Runnable work) {
        shared.thread().betweenFrames(() -> {
            if (view.isOpen()) {
                context.run(work);
            }
        });
    }

    /** Returns the eyes as the next frame will lay them out. */
    List<EyeView> eyes() {
        return stereo.plan(view.size(), isQuadBuffered(), () -> {}).layout().eyes();
    }

    private boolean isQuadBuffered() {
        return context instanceof Window window && window.isQuadBuffered();
    }

    /** Returns the least time from one frame to the next. */
    long shortestNanos() {
        return Pace.shortestNanos(context instanceof Window window ? window.refreshHertz() : 0);
    }

    /** Draws the window if that is due, and returns the nanoseconds until it may be. */
    long tick(Window window, boolean held) {
        long untilFull = pace.nanosUntilFull(held);
        long untilAllowed = startedNanos + shortestNanos() - System.nanoTime();
        if (!dirty && untilFull > 0) {
            return untilFull;
        }
        if (untilAllowed > 0) {
            return untilAllowed;
        }
        startedNanos = System.nanoTime();
        view.animator().update();
        boolean draft = pace.startFrame(held) && view.options().get(ViewOptions.LEVEL_OF_DETAIL);
        long compiledBefore = renderer.gpu().counters().compileNanos;
        try {
            draw(draft ? FramePlan.Purpose.DRAFT : FramePlan.Purpose.SCREEN, plan -> {
                renderer.drawToScreen(plan);
                renderer.gpu().framebuffers().finish();
                return plan;
            });
            context.run(() -> {
                window.swap();
                // Many drivers would wait for the screen in the next frame's first calls, as if that frame were slow.
                renderer.gpu().framebuffers().finish();
            });
        } catch (RuntimeException | OutOfMemoryError e) {
            sayOnce("cannot draw: " + e.getMessage());
        }
        pace.drew(draft, frameMillis, (renderer.gpu().counters().compileNanos - compiledBefore) / 1e6);
        if (pace.isSlow() && !draft && view.options().get(ViewOptions.LEVEL_OF_DETAIL)) {
            renderer.details().prepare(view.drawList());
        }
        dirty |= view.animator().isMoving();
        return 0;
    }

    Image picture() {
        view.animator().update();
        return draw(FramePlan.Purpose.PICTURE, plan -> renderer.drawToImage(plan, Rect.of(plan.size())));
    }

    OptionalInt pickId(int x, int y) {
        return Rect.of(view.size()).contains(x, y)
                ? PickIds.of(draw(FramePlan.Purpose.PICK_IDS, plan -> renderer.drawToImage(plan, new Rect(x, y, 1, 1)))
                        .argb(0, 0))
                : OptionalInt.empty();
    }

    /** Every fault takes its owner out of the next attempt, so the attempts end. */
    private <T> T draw(FramePlan.Purpose purpose, Function<FramePlan, T> drawing) {
        boolean onScreen = purpose == FramePlan.Purpose.SCREEN || purpose == FramePlan.Purpose.DRAFT;
        long start = System.nanoTime();
        boolean drawn = false;
        try {
            while (true) {
                failure = null;
                dirty &= !onScreen;
                try {
                    shared.guardian().settle();
                    T result = shared.thread().draw(() -> context.call(() -> drawing.apply(plan(purpose, onScreen))));
                    endFrame(onScreen);
                    drawn = true;
                    return result;
                } catch (Fault fault) {
                    if (!onScreen && !fault.owner().isPlugin()) {
                        throw fault.rethrow();
                    }
                    fault.disableOwner();
                    invalidate();
                }
            }
        } finally {
            frameMillis = (System.nanoTime() - start) / 1e6;
            frames += drawn ? 1 : 0;
            failedFrames += drawn ? 0 : 1;
        }
    }

    private void endFrame(boolean onScreen) {
        if (failure != null && !onScreen) {
            throw new IllegalArgumentException(failure);
        }
        if (failure != null) {
            sayOnce(failure);
        }
        if (!view.drawList().reporting().isEmpty()) {
            reportCulling();
        }
    }

    private FramePlan plan(FramePlan.Purpose purpose, boolean onScreen) {
        Size size = view.size();
        Stereo.Planned planned = stereo.plan(size, onScreen && isQuadBuffered(), redraw);
        return new FramePlan(
                view.scene(),
                view.drawList(),
                view.selection(),
                view.options(),
                view.framing().forFrame(),
                view.up(),
                size,
                view.density(),
                planned.layout(),
                planned.owner(),
                effects,
                steps(),
                purpose,
                purpose == FramePlan.Purpose.DRAFT ? pace.detail() : 1,
                this);
    }

    private List<FramePlan.Step> steps() {
        List<FramePlan.Step> known = pluginSteps;
        if (known == null) {
            List<FramePlan.Step> enabled = new ArrayList<>();
            for (Plugin<Layer> plugin : shared.plugins().layers.active()) {
                plugin.call(layer -> layer.isEnabled(view.options())
                        && enabled.add(new FramePlan.Step(layer.phase(), layer, plugin)));
            }
            known = enabled;
            pluginSteps = known;
        }
        List<FramePlan.Step> steps = new ArrayList<>(known);
        for (Callbacks<Layer>.Entry entry : layers.entries()) {
            Fault.contain(entry, () -> {
                if (entry.callback.isEnabled(view.options())) {
                    steps.add(new FramePlan.Step(entry.callback.phase(), entry.callback, entry));
                }
            });
        }
        return steps;
    }

    private void reportCulling() {
        Camera camera = view.framing().forFrame();
        Matrix4f clip = camera.projectionMatrix(eyes().get(0).seen().aspect(), Eye.CENTER, new Matrix4f())
                .mul(camera.viewMatrix(Eye.CENTER, new Matrix4f()));
        FrustumIntersection frustum = new FrustumIntersection(clip);
        for (Placement placement : view.drawList().reporting()) {
            NodePath path = placement.path();
            NodePath parent = path.parent();
            Bounds box = placement
                    .node()
                    .bounds()
                    .transformed(parent == null ? new Matrix4f() : parent.worldMatrix(new Matrix4f()));
            boolean visible = !box.isEmpty() && frustum.testAab(box.min(), box.max());
            if (visible != Objects.requireNonNullElse(inSight.put(path, visible), true)) {
                view.listeners()
                        .each(visible ? listener -> listener.displayed(path) : listener -> listener.culled(path));
            }
        }
    }

    private void sayOnce(String message) {
        if (said.add(message)) {
            view.post(Notice.error(message));
        }
    }

    @Override
    public Runnable redraw() {
        return redraw;
    }

    @Override
    public void fail(String message) {
        failure = message;
    }

    @Override
    public void warn(String message) {
        if (said.add(message)) {
            view.post(Notice.warning(message));
        }
    }

    @Override
    public Owner ownerOf(Node node) {
        return cause -> {
            broken.add(node);
            sayOnce(node + " cannot be drawn: " + Fault.describe(cause));
        };
    }

    @Override
    public boolean isBroken(Node node) {
        return !broken.isEmpty() && broken.contains(node);
    }

    ViewStats stats() {
        Counters counters = renderer.gpu().counters();
        return new Stats(
                renderer.gpu().renderer(),
                frames,
                failedFrames,
                frameMillis,
                counters.drawCalls,
                counters.primitives,
                counters.stateChanges,
                counters.uploads,
                counters.objects);
    }

    Map<String, String> driver() {
        Map<String, String> facts = context.call(() -> DriverFacts.of(renderer.gpu()));
        facts.put("through", context.system());
        if (!view.isWindow()) {
            facts.put("gpus", Devices.ofThisMachine().describe());
        }
        return facts;
    }

    void close() {
        try {
            context.run(renderer::close);
        } finally {
            context.close();
        }
    }
}
