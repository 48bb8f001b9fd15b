package org.vitrine.viewer.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.Notice;
import org.vitrine.viewer.draw.DrawList;
import org.vitrine.viewer.plugins.Fault;

/** The scene of a view, and what is worked out from it until it changes. Render thread only, but for reading the scene. */
final class Shown implements Guardian.Ward {
    private final LiveView view;
    private volatile Scene scene = new Scene();
    private volatile List<NodePath> selection = List.of();
    private volatile List<CompletableFuture<Void>> generating = List.of();
    private Comparator<Placement> order = Placement.BY_STATE;
    private @Nullable DrawList list;

    Shown(LiveView view) {
        this.view = view;
    }

    @Override
    public Scene scene() {
        return scene;
    }

    /** Puts a scene on screen, or throws and leaves the old one there. */
    void set(Scene next, Guardian guardian) {
        Scene old = scene;
        scene = next;
        sceneTouched();
        try {
            guardian.protect();
            list();
        } catch (RuntimeException e) {
            scene = old;
            sceneTouched();
            guardian.protect();
            throw e;
        }
        selection = List.of();
    }

    DrawList list() {
        DrawList known = list;
        if (known == null) {
            known = new DrawList(scene.root(), order, null);
            list = known;
        }
        return known;
    }

    List<NodePath> selection() {
        return selection;
    }

    void select(List<NodePath> branches) {
        selection = List.copyOf(branches);
    }

    void setOrder(Comparator<Placement> comparator) {
        order = comparator;
        sceneTouched();
    }

    @Override
    public void sceneTouched() {
        list = null;
        view.frames().request();
    }

    @Override
    public void setParts(Set<Object> parts) {
        view.frames().setSceneParts(parts);
        List<CompletableFuture<Void>> pending = new ArrayList<>();
        for (Object part : parts) {
            if (part instanceof DataBuffer buffer && !buffer.isReadable() && !buffer.isReleased()) {
                pending.add(buffer.ready()
                        .whenComplete((unused, failure) -> view.later(() -> {
                            sceneTouched();
                            if (failure != null && view.isWindow()) {
                                view.post(Notice.error("a buffer generator failed: "
                                        + Fault.describe(Objects.requireNonNullElse(failure.getCause(), failure))));
                            }
                        })));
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
