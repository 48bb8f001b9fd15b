package org.vitrine.api.view;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.joml.Vector3fc;
import org.osgi.annotation.versioning.ProviderType;
import org.vitrine.api.Rect;
import org.vitrine.api.Size;
import org.vitrine.api.Subscription;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.effect.Layer;
import org.vitrine.api.effect.SectionPlane;
import org.vitrine.api.effect.ShaderException;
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
import org.vitrine.api.tool.Tools;

/**
 * A scene seen through a camera, in a window or headless. Frames are drawn only when something changes.
 *
 * <p>Any thread may call any method. Callbacks run on the render thread, where they may change the scene; other threads
 * use {@link #edit}. A callback that throws is reported once and removed. Once the view is closed, by the program or the
 * user, its operations throw {@link IllegalStateException}.
 */
@ProviderType
public interface View extends AutoCloseable {
    /** Returns the live options, which refuse unknown names, values and plugins. {@link ViewOptions} has the viewer's. */
    Options options();

    /** Returns the live camera. */
    Camera camera();

    /** Returns the scene on screen, which is empty at first. */
    Scene scene();

    /** Shows a scene, waits for its buffer generators, and {@linkplain #resetCamera resets the camera}. */
    void setScene(Scene scene);

    /** Shows a tree as a new scene. */
    default void show(Node root) {
        setScene(new Scene(root));
    }

    /**
     * Loads a path or URL and shows it, posting its warnings as notices. Call it off the render thread.
     *
     * @throws IOException naming the file and the cause; the old scene stays
     */
    void open(String location) throws IOException;

    /**
     * Starts to load a file while the view goes on drawing, and cancels any load before it. In a window, a file that no format takes is opened again when the formats change. A failure completes the result and reaches {@link ViewListener#loadEnded}.
     */
    CompletableFuture<Scene> openAsync(String location);

    /** Starts to load several files, and shows them {@linkplain Scene#combining as one scene} when all are there. */
    CompletableFuture<Scene> openAsync(List<String> locations);

    /** Starts to load a file beside the models that are shown or on their way. */
    CompletableFuture<Scene> addAsync(String location);

    /** Returns where each of the scene's models came from, as typed; an empty string for one that a program made. */
    List<String> locations();

    /** Takes away the model at an index of {@link #locations}, keeping the camera. */
    CompletableFuture<Scene> remove(int model);

    /** Loads one of the {@link #locations} again, keeping the camera. */
    CompletableFuture<Scene> reload(int model);

    /** Loads every model again, keeping the camera. */
    CompletableFuture<Scene> reload();

    /** Cancels the load in progress, if any. */
    void cancelLoad();

    /** Returns what was last asked to be opened, as typed; empty after {@link #setScene}. */
    Optional<String> location();

    /** Runs a change of the scene on the render thread, between two frames, and waits. What it throws is thrown here. */
    void edit(Runnable change);

    /** Reads from the scene on the render thread, between two frames, and waits for the answer. */
    <T> T query(Supplier<T> question);

    /** Frames the scene from the direction the camera looks in now. */
    void fit();

    /** Frames these branches from the direction the camera looks in now; with none, the whole scene. */
    void fit(List<NodePath> branches);

    /**
     * Leaves so many pixels at the sides of a window out of account when the scene is framed, as panels need. It takes
     * effect at the next fit, or at once while the camera is still at its first view or where a fit put it.
     */
    void setMargins(int left, int top, int right, int bottom);

    /** Returns the meshes as they are shown now, as {@link Frame#placements} does. */
    List<Placement> placements();

    /** Returns the plane that the options cut the scene with, if they do. */
    Optional<SectionPlane> section();

    /** Returns the tools that can be opened in this view. */
    Tools tools();

    /** Returns to the first view: a framed three-quarter view, or what the camera options ask for. */
    void resetCamera();

    /** Returns the unit vector that is shown pointing up: the {@code up} option, or else the scene's. */
    Vector3fc up();

    Playback playback();

    /** Returns the size of the whole picture in real pixels. */
    Size size();

    /** Returns the real pixels for each pixel of a screen of ordinary density; 1 when headless. */
    float density();

    /** Tells whether a person sees the view as it changes: in a window of its own, or in a {@link ViewHost}. */
    boolean isWindow();

    /** Tells whether there is nothing to look at: the scene is empty, and no painting was added behind or among it. */
    boolean isBlank();

    /**
     * Draws a frame and returns it. In a window it is what the window shows.
     *
     * @throws ShaderException if a shader of the scene's own effects cannot run. What the program's paintings throw is thrown here too; a plugin's failure is a notice instead.
     */
    Image render();

    /**
     * Renders to a {@code .png} or {@code .jpg} file, making its folder. The file appears whole or not at all.
     *
     * @throws IOException naming the file and the cause
     */
    void snapshot(Path file) throws IOException;

    /** Returns what lies under a pixel of the whole picture, whichever eye is shown there. */
    Optional<Pick> pick(float x, float y);

    /** Returns every mesh inside a rectangle of the whole picture, hidden behind others or not, nearest first. */
    List<RegionPick> pick(Rect rectangle);

    /** Returns what lies under the pointer, as of the latest event. */
    Optional<Pick> pickAtPointer();

    /** Returns the {@linkplain org.vitrine.api.paint.Painter#setPickId pick id} that is painted at a pixel of the whole picture. */
    OptionalInt pickId(float x, float y);

    /**
     * Reports what the pointer does to a node or anything below it, while the {@code picking} option is on. A press on
     * such a node captures the pointer, and does not move the camera.
     */
    Subscription onPick(Node node, Consumer<PickEvent> listener);

    /** Returns the selected branches, which a new scene clears. */
    List<NodePath> selection();

    void select(List<NodePath> branches);

    /** Returns the {@link #placements} at or below the selected branches or, with no selection, all. */
    default List<Placement> selectedPlacements() {
        List<NodePath> branches = selection();
        return branches.isEmpty()
                ? placements()
                : placements().stream()
                        .filter(placement -> branches.stream().anyMatch(placement.path()::startsWith))
                        .toList();
    }

    /** Replaces {@link Placement#BY_STATE} as the order of opaque surfaces. Blended ones stay last, far to near. */
    void setRenderOrder(Comparator<Placement> order);

    Subscription addLayer(Layer layer);

    /** Runs a callback once, at the start of the next frame, to fill textures and buffers. It stays registered until the result is closed. */
    Subscription onInitialize(Painting painting);

    /** Paints behind the scene in every frame. */
    Subscription onBackdrop(Painting painting);

    /** Paints among the scene in every frame. */
    Subscription onPaint(Painting painting);

    /** Adds a listener ahead of those already there. */
    Subscription onInput(InputListener listener);

    /** Adds a listener for the events that neither those of {@link #onInput} nor a tool has taken. */
    Subscription onUnclaimedInput(InputListener listener);

    Subscription addListener(ViewListener listener);

    /** Runs a task on the render thread, again and again. */
    Subscription every(Duration period, Runnable task);

    /** Handles an event as if it came from the window, with positions in the whole picture's pixels, and waits. */
    void send(InputEvent event);

    /** Queues an event as {@link #send} would handle it, and returns at once. A closed view ignores it. */
    void sendLater(InputEvent event);

    /** Returns every action with the keys that it is bound to now. */
    List<Action> actions();

    /**
     * Performs an action by name.
     *
     * @throws IllegalArgumentException listing the known ones
     */
    void perform(String action);

    /** Tells the user something in this view, and through {@link Viewer#onNotice}. */
    void post(Notice notice);

    /** Asks for a frame, after a change that the view cannot see, such as in a painting's own data. */
    void requestFrame();

    /** Asks for a frame in which only what is drawn in {@link Layer.Phase#OVERLAY} has changed. The scene is not drawn again. */
    void requestOverlay();

    ViewStats stats();

    boolean isOpen();

    /** Waits until the view is closed. Call it off the render thread. */
    void awaitClose() throws InterruptedException;

    /** Closes the window and frees the GPU's objects before it returns. Closing twice is harmless. */
    @Override
    void close();
}
