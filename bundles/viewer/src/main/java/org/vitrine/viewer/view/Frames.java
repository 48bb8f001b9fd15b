package org.vitrine.viewer.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.Subscription;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.material.Image;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Node;
import org.vitrine.api.stereo.EyeView;
import org.vitrine.api.tool.Mark;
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

    /** What a frame needs of its view beside the scene. */
    interface Source {
        /** Brings the pose up to the clock, and tells whether it will go on changing. */
        boolean animate();

        /** Returns the camera to draw with. */
        Camera camera();

        List<Mark> marks(boolean onScreen);

        /** Says why the scene is not styled as was asked, if it is not. */
        Optional<String> styleFailure();

        void post(Notice notice);

        /** Hears that a frame is whole. */
        void drawn();
    }

    private final Source view;
    private final ShownScene shown;
    private final Options options;
    private final Display display;
    private final Redraw due;
    private final ViewerService.Shared shared;
    private final Context context;
    private boolean closed;
    private final Renderer renderer;
    private final Stereo stereo;
    private final Effects effects;
    private final Callbacks<Layer> layers;
    private final Pace pace = new Pace();
    private final Set<Node> broken = new HashSet<>();
    private final Set<String> said = new HashSet<>();
    private final Runnable redraw;
    private @Nullable List<FramePlan.Step> pluginSteps;
    private @Nullable String failure;

    private long startedNanos = System.nanoTime() - Pace.shortestNanos(0);
    private long frames;
    private long failedFrames;
    private double frameMillis;

    Frames(
            Source view,
            ShownScene shown,
            Options options,
            Display display,
            Stereo stereo,
            Redraw due,
            ViewerService.Shared shared) {
        this.view = view;
        this.shown = shown;
        this.options = options;
        this.display = display;
        this.stereo = stereo;
        this.due = due;
        this.shared = shared;
        redraw = due::request;
        context = display.context();
        renderer = context.call(Renderer::new);
        effects = new Effects(shared.plugins().effects, options, view::post);
        layers = new Callbacks<>(
                "a painting or layer", view::post, owner -> shared.thread().post(() -> release(owner)));
    }

    /** Asks for a frame that may be a draft; any thread may call it. */
    void cameraMoved() {
        pace.moved();
        due.request();
    }

    /** Adds a layer, which runs {@code code} of a program's or plugin's; any thread may call it. */
    Subscription addLayer(Layer layer, Object code) {
        Subscription added = layers.add(layer, code);
        due.request();
        return added;
    }

    void endAllFrom(ClassLoader stopped) {
        layers.endAllFrom(stopped);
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
        due.request();
    }

    void sceneReplaced() {
        pace.reset();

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
            if (!closed) {
                context.run(work);
            }
        });
    }

    /** Returns the eyes as the next frame will lay them out. */
    List<EyeView> eyes() {
        return stereo.plan(display.size(), display.isQuadBuffered(), () -> {})
                .layout()
                .eyes();
    }

    /** Draws for whoever watches if that is due, and returns the nanoseconds until it may be. */
    long tick(boolean held) {
        long untilFull = pace.nanosUntilFull(held);
        long untilAllowed = startedNanos + Pace.shortestNanos(display.refreshHertz()) - System.nanoTime();
        if (!due.isDue() && untilFull > 0) {
            return untilFull;
        }
        if (untilAllowed > 0) {
            return untilAllowed;
        }
        startedNanos = System.nanoTime();
        boolean animated = view.animate();
        FramePlan.Purpose purpose = purpose(animated, held);
        long compiledBefore = renderer.gpu().counters().compileNanos;
        try {
            draw(purpose, plan -> display.draw(renderer, plan)).run();
        } catch (RuntimeException | OutOfMemoryError e) {
            sayOnce("cannot draw: " + e.getMessage());
        }
        boolean draft = purpose == FramePlan.Purpose.DRAFT;
        if (purpose != FramePlan.Purpose.OVERLAY) {
            pace.drew(draft, frameMillis, (renderer.gpu().counters().compileNanos - compiledBefore) / 1e6);
            if (pace.isSlow() && !draft && options.get(ViewOptions.LEVEL_OF_DETAIL)) {
                renderer.levels().prepare(shown.list());
            }
        }
        if (animated) {
            due.request();
        }
        return 0;
    }

    private FramePlan.Purpose purpose(boolean animated, boolean held) {
        if (!due.take() && !pace.isUnsettled()) {
            return FramePlan.Purpose.OVERLAY;
        }
        boolean passing = animated || pace.hasMoved();
        if (pace.startFrame(held) && options.get(ViewOptions.LEVEL_OF_DETAIL)) {
            return FramePlan.Purpose.DRAFT;
        }
        return passing ? FramePlan.Purpose.SCREEN : FramePlan.Purpose.STILL;
    }

    Image picture() {
        view.animate();
        return draw(FramePlan.Purpose.PICTURE, plan -> renderer.drawToImage(plan, Rect.of(plan.size())));
    }

    OptionalInt pickId(int x, int y) {
        return Rect.of(display.size()).contains(x, y)
                ? PickIds.of(draw(FramePlan.Purpose.PICK_IDS, plan -> renderer.drawToImage(plan, new Rect(x, y, 1, 1)))
                        .argb(0, 0))
                : OptionalInt.empty();
    }

    /** Every fault takes its owner out of the next attempt, so the attempts end. */
    private <T> T draw(FramePlan.Purpose purpose, Function<FramePlan, T> drawing) {
        boolean onScreen = purpose.isOnScreen();
        long start = System.nanoTime();
        boolean drawn = false;
        try {
            while (true) {
                failure = null;

                try {
                    shared.guard().settle();
                    T result = shared.thread().draw(() -> context.call(() -> drawing.apply(plan(purpose, onScreen))));
                    if (renderer.gainsStencil()) {
                        continue;
                    }
                    if (purpose != FramePlan.Purpose.PICK_IDS) {
                        view.styleFailure().ifPresent(this::fail);
                    }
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
        view.drawn();
    }

    private FramePlan plan(FramePlan.Purpose purpose, boolean onScreen) {
        Size size = display.size();
        Stereo.Planned planned = stereo.plan(size, onScreen && display.isQuadBuffered(), redraw);
        return new FramePlan(
                shown.scene(),
                shown.list(),
                shown.selection(),
                shown.section(),
                options,
                view.camera(),
                shown.up(),
                size,
                display.density(),
                planned.layout(),
                planned.owner(),
                effects,
                shared.plugins().drawers,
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
                plugin.call(layer ->
                        layer.isEnabled(options) && enabled.add(new FramePlan.Step(layer.phase(), layer, plugin)));
            }
            known = enabled;
            pluginSteps = known;
        }
        List<FramePlan.Step> steps = new ArrayList<>(known);
        for (Callbacks<Layer>.Entry entry : layers.entries()) {
            Fault.contain(entry, () -> {
                if (entry.callback.isEnabled(options)) {
                    steps.add(new FramePlan.Step(entry.callback.phase(), entry.callback, entry));
                }
            });
        }
        return steps;
    }

    @Override
    public List<Mark> marks(boolean onScreen) {
        return view.marks(onScreen);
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
        if (!(context instanceof Window)) {
            facts.put("gpus", Devices.ofThisMachine().describe());
        }
        return facts;
    }

    void close() {
        closed = true;
        try {
            context.run(renderer::close);
        } finally {
            context.close();
        }
    }
}
