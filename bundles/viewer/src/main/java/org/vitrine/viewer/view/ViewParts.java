package org.vitrine.viewer.view;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Size;
import org.vitrine.api.Subscription;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.format.Messages;
import org.vitrine.api.option.Options;
import org.vitrine.api.paint.Painting;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.tool.Mark;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewListener;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.viewer.plugins.Fault;
import org.vitrine.viewer.plugins.Plugins;

/** The parts of one view, wired together, and what passes between them when something changes. Render thread only. */
final class ViewParts implements Frames.Source, Loads.Target, ShownScene.Listener {
    private static final Duration WATCH_PERIOD = Duration.ofMillis(250);

    final Camera camera = new Camera();
    final Display display;
    final Redraw redraw;
    final Callbacks<ViewListener> listeners = new Callbacks<>("a view listener", this::post);
    final Timers timers = new Timers(this::post);
    final ShownScene shown;
    final Styles styles;
    final Frames frames;
    final Framing framing;
    final Animator animator;
    final Picking picking;
    final ToolSessions tools;
    final Actions actions;
    final Input input;
    final Loads loads;

    private final View view;
    private final ViewerService.Shared shared;
    private final Options options;
    private final Executor later;
    private final Steering steering;
    private final Extensions extensions;
    private final CullingReports culling = new CullingReports(listeners);
    private @Nullable Subscription watch;

    /** @param later runs a task on the render thread, unless the view has closed by then */
    ViewParts(
            View view,
            ViewerService.Shared shared,
            Options options,
            Executor later,
            Function<Stereo, Display> displays) {
        this.view = view;
        this.shared = shared;
        this.options = options;
        this.later = later;
        Plugins plugins = shared.plugins();
        Stereo stereo = new Stereo(plugins.stereoModes, options, this::post);
        display = displays.apply(stereo);
        redraw = new Redraw(shared.thread()::wake);
        shown = new ShownScene(options, redraw::request, this);
        styles = new Styles(plugins.styles, options, shown, later, this::post);
        shown.setStyling(styles);
        frames = new Frames(this, shown, options, display, stereo, redraw, shared);
        Supplier<Size> seen = () -> frames.eyes().get(0).seen();
        framing = new Framing(shown, camera, options, seen);
        animator = new Animator(view, options, framing::poseChanged);
        picking = new Picking(shown, options, framing::forFrame, frames::eyes, display::density);
        tools = new ToolSessions(view, plugins.tools, display.isWatched());
        actions = new Actions(view, plugins.actions, tools::actions, framing::eyeSeparation);
        steering = new Steering(view, plugins.navigations, shown, seen, Pace.shortestNanos(display.refreshHertz()));
        input = new Input(view, tools::handle, picking, actions, steering);
        extensions = new Extensions(view, plugins.extensions);
        loads = new Loads(shared.loader(), options, later, this, display.isWatched());
    }

    void start() {
        camera.onViewChange(frames::cameraMoved);
        camera.onProjectionChange(frames::cameraMoved);
        options.onChange(name -> view.edit(() -> optionChanged(name)));
        install(shown.scene(), false);
        updateWatch();
        pluginsChanged();
    }

    /** The two that may refuse a value come first, so that nothing else hears of one. */
    private void optionChanged(String name) {
        animator.optionChanged(name);
        styles.update(name);
        framing.optionChanged(name);
        actions.invalidate();
        frames.invalidate();
        if (name.equals(ViewOptions.RESOLUTION.name())) {
            display.resize(options.get(ViewOptions.RESOLUTION));
        } else if (name.equals(LoadOptions.VARIANT.name())) {
            loads.refresh();
        }
        updateWatch();
        steering.invalidate(options.isSet(ViewOptions.NAVIGATION.name()));
        tools.update();
    }

    void pluginsChanged() {
        actions.invalidate();
        frames.invalidate();
        styles.update("");
        steering.invalidate(display.isWatched() || options.isSet(ViewOptions.NAVIGATION.name()));
        tools.update();
        if (display.isWatched()) {
            extensions.update();
        }
    }

    /** Ends the callbacks and paintings that a plugin left behind when it stopped. */
    void endAllFrom(ClassLoader stopped) {
        List.of(listeners, input.listeners(), input.lateListeners())
                .forEach(callbacks -> callbacks.endAllFrom(stopped));
        timers.endAllFrom(stopped);
        input.pickEvents().endAllFrom(stopped);
        frames.endAllFrom(stopped);
        if (shown.order().getClass().getClassLoader() == stopped) {
            shown.setOrder(Placement.BY_STATE);
        }
        Node root = shown.scene().root();
        Stream.concat(Stream.of(root), root.descendants().stream()).forEach(node -> {
            Painting painting = node.painting();
            if (painting != null && painting.getClass().getClassLoader() == stopped) {
                node.setPainting(null);
            }
        });
    }

    private void updateWatch() {
        boolean wanted = options.get(ViewOptions.WATCH);
        if (wanted && watch == null) {
            watch = view.every(WATCH_PERIOD, loads::poll);
        } else if (!wanted && watch != null) {
            watch.close();
            watch = null;
        }
    }

    @Override
    public void install(Scene scene, boolean keepCamera) {
        framing.check(scene);
        animator.check(scene);
        boolean keeps = keepCamera && !shown.list().bounds().isEmpty();
        Vector3f moved = new Vector3f().set(shown.scene().origin().sub(scene.origin(), new Vector3d()));
        styles.reset();
        shown.set(scene, shared.guard());
        frames.sceneReplaced();
        culling.reset();
        animator.restart();
        if (keeps) {
            camera.translate(moved);
        } else {
            framing.reset();
        }
        steering.invalidate(false);
        display.setTitle(scene.name().isEmpty() ? "Vitrine" : Messages.printable(scene.name()) + " - Vitrine");
        listeners.each(listener -> listener.sceneChanged(scene));
    }

    /** Does what is due, and returns the nanoseconds until more is. Each step may close the view. */
    long tick() {
        long soonest = view.isOpen() ? timers.tick() : Long.MAX_VALUE;
        soonest = view.isOpen() ? Math.min(soonest, steering.tick()) : soonest;
        return view.isOpen() && display.isWatched() ? Math.min(soonest, frames.tick(input.isHeld())) : soonest;
    }

    /** Lets the plugins go, while the view still answers them. */
    void detach() {
        extensions.keepOnly(List.of());
        tools.keepOnly(List.of());
        loads.close();
    }

    @Override
    public boolean animate() {
        animator.update();
        return animator.isMoving();
    }

    @Override
    public Camera camera() {
        return framing.forFrame();
    }

    /** A window's screenshot is without the tools' marks, as it is without their panels. */
    @Override
    public List<Mark> marks(boolean onScreen) {
        return onScreen || !display.isWatched()
                ? Stream.concat(styles.marks().stream(), tools.marks().stream()).toList()
                : styles.marks();
    }

    @Override
    public Optional<String> styleFailure() {
        return styles.failure();
    }

    @Override
    public void drawn() {
        List<Placement> reporting = shown.list().reporting();
        if (!reporting.isEmpty()) {
            culling.report(reporting, camera(), frames.eyes().get(0).seen().aspect());
        }
    }

    @Override
    public void tell(Consumer<ViewListener> event) {
        listeners.each(event);
    }

    @Override
    public void post(Notice notice) {
        view.post(notice);
    }

    @Override
    public void partsChanged(Set<Object> parts) {
        frames.setSceneParts(parts);
    }

    @Override
    public void generated(@Nullable Throwable failure) {
        later.execute(() -> {
            shown.invalidate();
            if (failure != null && display.isWatched()) {
                post(Notice.error("a buffer generator failed: "
                        + Fault.describe(Objects.requireNonNullElse(failure.getCause(), failure))));
            }
        });
    }
}
