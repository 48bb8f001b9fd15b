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
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.Subscription;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.effect.SectionPlane;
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
import org.vitrine.api.tool.Tools;
import org.vitrine.api.view.Action;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.Playback;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewListener;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.api.view.ViewStats;
import org.vitrine.lwjgl.host.NativeView;
import org.vitrine.lwjgl.host.NativeView.Handle;
import org.vitrine.operations.Models;
import org.vitrine.viewer.context.Window;

/** A view. It takes each call to the render thread, where its parts do the work. */
final class LiveView implements View, NativeView {
    private final ViewerService.Shared shared;
    private final RenderThread thread;
    private final Options options;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final ViewParts parts;
    private volatile boolean open = true;
    private volatile boolean closeWanted;

    /** @param displays makes the display, given a window's listener and whether hardware stereo is wanted */
    LiveView(
            ViewerService.Shared shared,
            Options options,
            BiFunction<Window.Listener, BooleanSupplier, Display> displays) {
        this.shared = shared;
        this.thread = shared.thread();
        this.options = options;
        Window.Listener events = new WindowEvents(this::sendLater, () -> later(this::requestFrame), this::closeLater);
        parts = new ViewParts(
                this,
                shared,
                options,
                this::later,
                stereo -> displays.apply(
                        events,
                        () -> stereo.wanted(options.get(ViewOptions.RESOLUTION), () -> {})
                                        .layout()
                                        .fallback()
                                != null));
    }

    /** Joins the viewer, once the view is whole. */
    LiveView start() {
        shared.views().add(this);
        try {
            parts.start();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        return this;
    }

    ViewParts parts() {
        return parts;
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
        later(() -> parts.tell(listener -> listener.notice(notice)));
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
        return whileOpen(parts).camera;
    }

    @Override
    public Scene scene() {
        return whileOpen(parts).shown.scene();
    }

    @Override
    public void setScene(Scene scene) {
        edit(() -> {
            parts.install(scene, false);
            parts.loads.adopt(scene);
        });
        if (!thread.isCurrent() && parts.shown.awaitGenerators()) {
            resetCamera();
        }
    }

    @Override
    public void open(String location) throws IOException {
        refuseOnRenderThread("open");
        Models.await(openAsync(location), location);
    }

    @Override
    public CompletableFuture<Scene> openAsync(String location) {
        return openAsync(List.of(location));
    }

    @Override
    public CompletableFuture<Scene> openAsync(List<String> locations) {
        return query(() -> parts.loads.open(locations));
    }

    @Override
    public CompletableFuture<Scene> addAsync(String location) {
        return query(() -> parts.loads.add(location));
    }

    @Override
    public CompletableFuture<Scene> remove(int model) {
        return query(() -> parts.loads.remove(model));
    }

    @Override
    public CompletableFuture<Scene> reload(int model) {
        return query(() -> parts.loads.reload(model));
    }

    @Override
    public CompletableFuture<Scene> reload() {
        return query(parts.loads::reload);
    }

    @Override
    public void cancelLoad() {
        edit(parts.loads::cancel);
    }

    @Override
    public Optional<String> location() {
        return whileOpen(parts).loads.location();
    }

    @Override
    public List<String> locations() {
        return whileOpen(parts).loads.locations();
    }

    @Override
    public void fit() {
        fit(List.of());
    }

    @Override
    public void fit(List<NodePath> branches) {
        edit(() -> parts.framing.fit(branches));
    }

    @Override
    public void setMargins(int left, int top, int right, int bottom) {
        later(() -> parts.framing.setMargins(new Vector4f(left, top, right, bottom)));
    }

    @Override
    public void resetCamera() {
        edit(parts.framing::reset);
    }

    @Override
    public List<Placement> placements() {
        return query(() -> parts.shown.list().meshes());
    }

    @Override
    public Optional<SectionPlane> section() {
        return query(parts.shown::section);
    }

    @Override
    public Tools tools() {
        return whileOpen(parts).tools;
    }

    @Override
    public Vector3fc up() {
        return whileOpen(parts).shown.up();
    }

    @Override
    public Playback playback() {
        return whileOpen(parts).animator;
    }

    @Override
    public Size size() {
        return whileOpen(parts).display.size();
    }

    @Override
    public float density() {
        return parts.display.density();
    }

    @Override
    public boolean isWindow() {
        return parts.display.isWatched();
    }

    @Override
    public boolean isBlank() {
        return query(() -> {
            Node root = scene().root();
            return root.mesh() == null
                    && root.content() == null
                    && root.painting() == null
                    && root.children().isEmpty()
                    && !parts.frames.hasPaintings();
        });
    }

    @Override
    public Image render() {
        if (!thread.isCurrent()) {
            parts.loads.awaitRefresh();
            parts.shown.awaitGenerators();
            for (List<CompletableFuture<?>> work = awaitedByStyles(); !work.isEmpty(); work = awaitedByStyles()) {
                work.forEach(CompletableFuture::join);
            }
        }
        return query(parts.frames::picture);
    }

    private List<CompletableFuture<?>> awaitedByStyles() {
        return query(() -> {
            parts.shown.list();
            return parts.styles.awaited();
        });
    }

    @Override
    public void snapshot(Path file) throws IOException {
        Pictures.Format format = Pictures.formatOf(file);
        Pictures.write(render(), format, options.get(ViewOptions.BACKGROUND_COLOR), file);
    }

    @Override
    public Optional<Pick> pick(float x, float y) {
        return query(() -> {
            EyeView eye = parts.picking.eyeAt(x, y);
            return eye.viewport().contains(x, y) ? parts.picking.pick(eye, Picking.toEye(eye, x, y)) : Optional.empty();
        });
    }

    @Override
    public List<RegionPick> pick(Rect rectangle) {
        return query(() -> parts.picking.pick(rectangle));
    }

    @Override
    public Optional<Pick> pickAtPointer() {
        return query(parts.input::pickAtPointer);
    }

    @Override
    public OptionalInt pickId(float x, float y) {
        return query(() -> parts.frames.pickId((int) Math.floor(x), (int) Math.floor(y)));
    }

    @Override
    public Subscription onPick(Node node, Consumer<PickEvent> listener) {
        return whileOpen(parts).input.pickEvents().add(node, listener);
    }

    @Override
    public List<NodePath> selection() {
        return whileOpen(parts).shown.selection();
    }

    @Override
    public void select(List<NodePath> branches) {
        edit(() -> {
            parts.shown.select(branches);
            parts.styles.selectionChanged();
            parts.redraw.request();
        });
    }

    @Override
    public void setRenderOrder(Comparator<Placement> order) {
        edit(() -> parts.shown.setOrder(order));
    }

    @Override
    public Subscription addLayer(Layer layer) {
        return whileOpen(parts).frames.addLayer(layer, layer);
    }

    @Override
    public Subscription onInitialize(Painting painting) {
        return paint(Layer.Phase.PREPARE, painting);
    }

    @Override
    public Subscription onBackdrop(Painting painting) {
        return paint(Layer.Phase.BACKDROP, painting);
    }

    @Override
    public Subscription onPaint(Painting painting) {
        return paint(Layer.Phase.SCENE, painting);
    }

    private Subscription paint(Layer.Phase phase, Painting painting) {
        return whileOpen(parts).frames.addLayer(new PaintingLayer(phase, painting), painting);
    }

    @Override
    public Subscription onInput(InputListener listener) {
        return whileOpen(parts).input.listeners().add(listener);
    }

    @Override
    public Subscription onUnclaimedInput(InputListener listener) {
        return whileOpen(parts).input.lateListeners().add(listener);
    }

    @Override
    public Subscription addListener(ViewListener listener) {
        return whileOpen(parts).listeners.add(listener);
    }

    @Override
    public Subscription every(Duration period, Runnable task) {
        Subscription timer = whileOpen(parts).timers.add(period, task);
        thread.wake();
        return timer;
    }

    @Override
    public void send(InputEvent event) {
        long nanos = System.nanoTime();
        edit(() -> parts.input.handle(event, nanos));
    }

    @Override
    public void sendLater(InputEvent event) {
        long nanos = System.nanoTime();
        later(() -> parts.input.handle(event, nanos));
    }

    @Override
    public List<Action> actions() {
        return query(parts.actions::all);
    }

    @Override
    public void perform(String action) {
        edit(() -> parts.actions.perform(action));
    }

    @Override
    public void post(Notice notice) {
        shared.notices().accept(notice);
        show(notice);
    }

    @Override
    public void requestFrame() {
        whileOpen(parts).redraw.request();
    }

    @Override
    public void requestOverlay() {
        whileOpen(parts).redraw.requestOverlay();
    }

    @Override
    public ViewStats stats() {
        return query(parts.frames::stats);
    }

    @Override
    public Map<String, String> driver() {
        return query(parts.frames::driver);
    }

    @Override
    public Optional<Handle> window() {
        return query(parts.display::nativeHandle);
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
            try {
                thread.run(() -> thread.betweenFrames(this::shutDown));
            } catch (RenderThread.Stuck e) {
                abandon();
            }
        }
    }

    private void closeLater() {
        closeWanted = true;
        thread.watchdog().hurry();
        later(this::close);
    }

    /** Lets a window go that the user has closed while the render thread is stuck. Any thread may call it. */
    void stuck() {
        if (closeWanted) {
            abandon();
        }
    }

    /** Ends the view for all who wait for it. What the GPU holds stays until the process ends. */
    private void abandon() {
        open = false;
        shared.views().remove(this);
        closed.countDown();
        parts.tell(ViewListener::closed);
    }

    private void shutDown() {
        if (!open) {
            return;
        }
        try {
            parts.detach();
        } finally {
            open = false;
            shared.views().remove(this);
            try {
                parts.frames.close();
                shared.guard().remove(parts.shown);
                parts.tell(ViewListener::closed);
            } finally {
                closed.countDown();
            }
        }
    }
}
