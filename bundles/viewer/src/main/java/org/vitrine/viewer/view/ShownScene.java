package org.vitrine.viewer.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Guarded;
import org.vitrine.api.effect.SectionPlane;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.viewer.draw.DrawList;

/** The scene of a view, and what is worked out from it. Render thread only, but for reading the scene and the selection. */
final class ShownScene implements EditGuard.Client {
    /** Hears what the view must do about its scene. */
    interface Listener {
        /** Gives the parts that the scene now draws with. */
        void partsChanged(Set<Object> parts);

        /** Reports, on any thread, that a buffer's generator has ended. */
        void generated(@Nullable Throwable failure);
    }

    private final Options options;
    private final Runnable redraw;
    private final Listener listener;
    private final Set<Guarded> edited = new HashSet<>();
    private volatile Scene scene = new Scene();
    private volatile List<NodePath> selection = List.of();
    private volatile List<CompletableFuture<Void>> generating = List.of();
    private Comparator<Placement> order = Placement.BY_STATE;
    private DrawList.Styling styling = DrawList.Styling.NONE;
    private @Nullable DrawList list;
    private boolean stale = true;

    /** The box of all that was shown before a part was hidden, so that hiding does not move the section. */
    private Bounds held = Bounds.EMPTY;

    ShownScene(Options options, Runnable redraw, Listener listener) {
        this.options = options;
        this.redraw = redraw;
        this.listener = listener;
    }

    @Override
    public Scene scene() {
        return scene;
    }

    /** Puts a scene on screen, or throws and leaves the old one there. */
    void set(Scene next, EditGuard guard) {
        Scene old = scene;
        List<NodePath> selected = selection;
        scene = next;
        selection = List.of();
        list = null;
        try {
            guard.protect(this);
            list();
        } catch (RuntimeException e) {
            scene = old;
            selection = selected;
            list = null;
            guard.protect(this);
            throw e;
        }
        held = Bounds.EMPTY;
    }

    DrawList list() {
        DrawList known = list;
        if (known != null && !stale && edited.isEmpty()) {
            return known;
        }
        Bounds before = known == null ? Bounds.EMPTY : known.bounds();
        if (known == null || stale || !known.follow(edited)) {
            held = known != null && known.hasOtherVisibility() ? held.union(before) : held;
            list = null;
            known = new DrawList(scene.root(), order, null, styling);
            list = known;
        }
        stale = false;
        edited.clear();
        return known;
    }

    /** Returns the direction that is shown pointing up. */
    Vector3fc up() {
        return options.get(ViewOptions.UP)
                .filter(up -> up.lengthSquared() > 0)
                .<Vector3fc>map(up -> new Vector3f().set(up).normalize())
                .orElse(scene.up());
    }

    Optional<SectionPlane> section() {
        return options.get(ViewOptions.SECTION_NORMAL)
                .filter(direction ->
                        direction.lengthSquared() > 0 && !list().bounds().isEmpty())
                .map(direction -> SectionPlane.across(
                        held.union(list().bounds()),
                        new Vector3f().set(direction),
                        options.get(ViewOptions.SECTION_POSITION).floatValue()));
    }

    List<NodePath> selection() {
        return selection;
    }

    void select(List<NodePath> branches) {
        selection = List.copyOf(branches);
    }

    Comparator<Placement> order() {
        return order;
    }

    void setOrder(Comparator<Placement> comparator) {
        order = comparator;
        invalidate();
    }

    void setStyling(DrawList.Styling styles) {
        styling = styles;
    }

    /** Has the list made anew when it is next needed. */
    void invalidate() {
        stale = true;
        redraw.run();
    }

    @Override
    public void edited(Guarded part) {
        edited.add(part);
        redraw.run();
    }

    @Override
    public void setParts(Set<Object> parts) {
        invalidate();
        edited.clear();
        listener.partsChanged(parts);
        List<CompletableFuture<Void>> pending = new ArrayList<>();
        for (Object part : parts) {
            if (part instanceof DataBuffer buffer && !buffer.isReadable() && !buffer.isReleased()) {
                pending.add(buffer.ready().whenComplete((unused, failure) -> listener.generated(failure)));
            }
        }
        generating = pending;
    }

    /** Waits for the scene's buffer generators, off the render thread, and tells whether there were any. */
    boolean awaitGenerators() {
        List<CompletableFuture<Void>> pending = generating;
        try {
            pending.forEach(CompletableFuture::join);
        } catch (CompletionException e) {
            throw new IllegalStateException("a buffer generator failed: " + e.getMessage(), e);
        }
        return !pending.isEmpty();
    }
}
