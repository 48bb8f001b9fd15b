package org.vitrine.viewer.view;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.Subscription;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.format.Messages;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.input.InputListener;
import org.vitrine.api.material.Image;
import org.vitrine.api.option.Options;
import org.vitrine.api.paint.Painting;
import org.vitrine.api.pick.Pick;
import org.vitrine.api.pick.PickEvent;
import org.vitrine.api.pick.RegionPick;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.stereo.EyeView;
import org.vitrine.api.view.Action;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.Playback;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewListener;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.api.view.ViewStats;
import org.vitrine.lwjgl.host.NativeView;
import org.vitrine.viewer.context.Devices;
import org.vitrine.viewer.context.Window;
import org.vitrine.viewer.draw.DrawList;

/** A view. It takes each call to the render thread, where its parts do the work. */
final class LiveView implements View, NativeView {
    private final ViewerService.Shared shared;
    private final RenderThread thread;
    private final Options options;
    private final Camera camera = new Camera();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Callbacks<ViewListener> listeners = new Callbacks<>("a view listener", this::post);
    private final Timers timers = new Timers(this::post);
    private final Shown shown = new Shown(this);
    private final Picking picking = new Picking(this);
    private final @Nullable Window window;
    private final Frames frames;
    private final Framing framing;
    private final Animator animator;
    private final Actions actions;
    private final Steering steering;
    private final Input input;
    private final Extensions extensions;
    private final Loads loads;
    private volatile boolean open = true;

    LiveView(ViewerService.Shared shared, Options options, boolean windowed) {
        this.shared = shared;
        this.thread = shared.thread();
        this.options = options;
        Stereo stereo = new Stereo(shared.plugins().stereoModes, options, this::post);
        Size size = options.get(ViewOptions.RESOLUTION);
        window = windowed
                ? Window.open(
                        "Vitrine",
                        size,
                        stereo.wanted(size, () -> {}).layout().fallback() != null,
                        new WindowEvents(this))
                : null;
        frames = new Frames(
                this,
                shared,
                options,
                window != null ? window : Devices.ofThisMachine().open(options.get(Devices.GPU)),
                stereo);
        framing = new Framing(this, camera, options);
        animator = new Animator(this, options);
        actions = new Actions(this, shared.plugins().actions);
        steering = new Steering(this, shared.plugins().navigations);
        input = new Input(this, picking, actions, steering);
        extensions = new Extensions(this, shared.plugins().extensions);
        loads = new Loads(this, shared.loader());
    }

    /** Joins the viewer, once the view is whole. */
    LiveView start() {
        shared.views().add(this);
        shared.guardian().add(shown);
        camera.onViewChange(frames::cameraMoved);
        camera.onProjectionChange(frames::cameraMoved);
        options.onChange(name -> edit(() -> optionChanged(name)));
        try {
            install(shown.scene(), false);
            loads.updateWatch();
            pluginsChanged();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        return this;
    }

    private void optionChanged(String name) {
        actions.invalidate();
        frames.invalidate();
        if (window != null && name.equals(ViewOptions.RESOLUTION.name())) {
            window.resize(options.get(ViewOptions.RESOLUTION));
        }
        loads.updateWatch();
        animator.optionChanged(name);
        framing.optionChanged(name);
        steering.invalidate(options.isSet(ViewOptions.NAVIGATION.name()));
    }

    void pluginsChanged() {
        actions.invalidate();
        frames.invalidate();
        steering.invalidate(window != null || options.isSet(ViewOptions.NAVIGATION.name()));
        if (window != null) {
            extensions.update();
        }
    }

    void install(Scene scene, boolean keepCamera) {
        framing.check(scene);
        animator.check(scene);
        Vector3f moved = new Vector3f().set(shown.scene().origin().sub(scene.origin(), new Vector3d()));
        shown.set(scene, shared.guardian());
        frames.sceneReplaced();
        animator.restart();
        if (keepCamera) {
            camera.translate(moved);
        } else {
            framing.reset();
        }
        steering.invalidate(false);
        if (window != null) {
            window.setTitle(scene.name().isEmpty() ? "Vitrine" : Messages.printable(scene.name()) + " - Vitrine");
        }
        listeners.each(listener -> listener.sceneChanged(scene));
    }

    /** Does what is due, and returns the nanoseconds until more is. */
    long tick() {
        long soonest = open ? timers.tick() : Long.MAX_VALUE;
        soonest = open ? Math.min(soonest, steering.tick()) : soonest;
        return open && window != null ? Math.min(soonest, frames.tick(window, input.isHeld())) : soonest;
    }

    /** Runs a task on the render thread without waiting, unless the view has closed by then. */
    void later(Runnable task) {
        thread.post(() -> {
            if (open) {
                task.run();
            }
        });
    }

    /** Shows a notice that the viewer has published already. */
    void show(Notice notice) {
        later(() -> listeners.each(listener -> listener.notice(notice)));
    }

    Frames frames() {
        return frames;
    }

    Framing framing() {
        return framing;
    }

    Animator animator() {
        return animator;
    }

    Input input() {
        return input;
    }

    Callbacks<ViewListener> listeners() {
        return listeners;
    }

    DrawList drawList() {
        return shown.list();
    }

    private <T> T whileOpen(T part) {
        if (!open) {
            throw new IllegalStateException("the view is closed");
        }
        return part;
    }

    @Override
    public <T> T query(Supplier<T> question) {
        return whileOpen(thread).call(() -> whileOpen(question).get());
    }

    @Override
    public void edit(Runnable change) {
        whileOpen(thread).run(() -> whileOpen(change).run());
    }

    @Override
    public Options options() {
        return whileOpen(options);
    }

    @Override
    public Camera camera() {
        return whileOpen(camera);
    }

    @Override
    public Scene scene() {
        return whileOpen(shown).scene();
    }

    @Override
    public void setScene(Scene scene) {
        edit(() -> {
            install(scene, false);
            loads.forget();
        });
        if (!thread.isCurrent() && shown.awaitGenerators()) {
            resetCamera();
        }
    }

    @Override
    public void open(String location) throws IOException {
        refuseOnRenderThread("open");
        Loads.await(openAsync(location), location);
    }

    @Override
    public CompletableFuture<Scene> openAsync(String location) {
        return query(() -> loads.open(location, false, false));
    }

    @Override
    public CompletableFuture<Scene> reload() {
        return query(loads::reload);
    }

    @Override
    public void cancelLoad() {
        edit(loads::cancel);
    }

    @Override
    public Optional<String> location() {
        return whileOpen(loads).location();
    }

    @Override
    public void fit() {
        edit(framing::fit);
    }

    @Override
    public void resetCamera() {
        edit(framing::reset);
    }

    @Override
    public Vector3fc up() {
        return framing.up(scene());
    }

    @Override
    public Playback playback() {
        return whileOpen(animator);
    }

    @Override
    public Size size() {
        return window != null ? whileOpen(window).size() : options().get(ViewOptions.RESOLUTION);
    }

    @Override
    public float density() {
        return window != null ? window.density() : 1;
    }

    @Override
    public boolean isWindow() {
        return window != null;
    }

    @Override
    public boolean isBlank() {
        return query(() -> {
            Node root = scene().root();
            return root.mesh() == null
                    && root.painting() == null
                    && root.children().isEmpty()
                    && !frames.hasPaintings();
        });
    }

    @Override
    public Image render() {
        if (!thread.isCurrent()) {
            shown.awaitGenerators();
        }
        return query(frames::picture);
    }

    @Override
    public void snapshot(Path file) throws IOException {
        Pictures.Format format = Pictures.formatOf(file);
        Pictures.write(render(), format, options.get(ViewOptions.BACKGROUND_COLOR), file);
    }

    @Override
    public Optional<Pick> pick(float x, float y) {
        return query(() -> {
            EyeView eye = picking.eyeAt(x, y);
            return eye.viewport().contains(x, y) ? picking.pick(eye, Picking.toEye(eye, x, y)) : Optional.empty();
        });
    }

    @Override
    public List<RegionPick> pick(Rect rectangle) {
        return query(() -> picking.pick(rectangle));
    }

    @Override
    public Optional<Pick> pickAtPointer() {
        return query(input::pickAtPointer);
    }

    @Override
    public OptionalInt pickId(float x, float y) {
        return query(() -> frames.pickId((int) Math.floor(x), (int) Math.floor(y)));
    }

    @Override
    public Subscription onPick(Node node, Consumer<PickEvent> listener) {
        return whileOpen(input).pickEvents().add(node, listener);
    }

    @Override
    public List<NodePath> selection() {
        return whileOpen(shown).selection();
    }

    @Override
    public void select(List<NodePath> branches) {
        whileOpen(shown).select(branches);
        frames.request();
    }

    @Override
    public void setRenderOrder(Comparator<Placement> order) {
        edit(() -> shown.setOrder(order));
    }

    @Override
    public Subscription addLayer(Layer layer) {
        return whileOpen(frames).addLayer(layer);
    }

    @Override
    public Subscription onInitialize(Painting painting) {
        return addLayer(new PaintingLayer(Layer.Phase.PREPARE, painting));
    }

    @Override
    public Subscription onBackdrop(Painting painting) {
        return addLayer(new PaintingLayer(Layer.Phase.BACKDROP, painting));
    }

    @Override
    public Subscription onPaint(Painting painting) {
        return addLayer(new PaintingLayer(Layer.Phase.SCENE, painting));
    }

    @Override
    public Subscription onInput(InputListener listener) {
        return whileOpen(input).listeners().add(listener);
    }

    @Override
    public Subscription addListener(ViewListener listener) {
        return whileOpen(listeners).add(listener);
    }

    @Override
    public Subscription every(Duration period, Runnable task) {
        Subscription timer = whileOpen(timers).add(period, task);
        thread.wake();
        return timer;
    }

    @Override
    public void send(InputEvent event) {
        long nanos = System.nanoTime();
        edit(() -> input.handle(event, nanos));
    }

    @Override
    public List<Action> actions() {
        return query(actions::all);
    }

    @Override
    public void perform(String action) {
        edit(() -> actions.perform(action));
    }

    @Override
    public void post(Notice notice) {
        shared.notices().accept(notice);
        show(notice);
    }

    @Override
    public void requestFrame() {
        whileOpen(frames).request();
    }

    @Override
    public ViewStats stats() {
        return query(frames::stats);
    }

    @Override
    public Map<String, String> driver() {
        return query(frames::driver);
    }

    @Override
    public Optional<Handle> window() {
        return query(() -> window == null ? Optional.empty() : window.nativeHandle());
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public void awaitClose() throws InterruptedException {
        refuseOnRenderThread("awaitClose");
        closed.await();
    }

    private void refuseOnRenderThread(String call) {
        if (thread.isCurrent()) {
            throw new IllegalStateException(call + " waits, so it cannot be called from a callback or an edit");
        }
    }

    @Override
    public void close() {
        if (closed.getCount() > 0) {
            thread.run(() -> thread.betweenFrames(this::shutDown));
        }
    }

    private void shutDown() {
        if (!open) {
            return;
        }
        try {
            extensions.keepOnly(List.of());
            loads.close();
        } finally {
            open = false;
            shared.views().remove(this);
            try {
                frames.close();
                shared.guardian().remove(shown);
                listeners.each(ViewListener::closed);
            } finally {
                closed.countDown();
            }
        }
    }
}
