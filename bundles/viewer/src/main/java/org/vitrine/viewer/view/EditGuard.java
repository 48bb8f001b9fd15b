package org.vitrine.viewer.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.vitrine.api.Guard;
import org.vitrine.api.Guarded;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.scene.Scene;

/** Keeps every scene on screen under the thread rule, and tells a view when its own is edited. Render thread only. */
final class EditGuard {
    /** A view, as far as its scene goes. */
    interface Client {
        Scene scene();

        /** Reports that a part of its scene is about to change. */
        void edited(Guarded part);

        /** Gives the scene's parts, whenever those may have changed. */
        void setParts(Set<Object> parts);
    }

    private final Guard guard;
    private final Map<Client, Set<Object>> parts = new LinkedHashMap<>();

    /** What each edited part referred to before. Most edits only move things, and so need no new walk. */
    private final Map<Guarded, List<Object>> edited = new HashMap<>();

    EditGuard(Thread owner) {
        guard = new Guard(owner, this::edit);
    }

    void remove(Client client) {
        release(Objects.requireNonNullElse(parts.remove(client), Set.of()));
    }

    /** Guards the parts that edits have added, and frees those they have removed. */
    void settle() {
        if (edited.isEmpty()) {
            return;
        }
        List<Guarded> rewired = new ArrayList<>();
        edited.forEach((part, before) -> {
            if (part instanceof DataBuffer buffer
                    ? !buffer.isReadable()
                    : !before.equals(SceneParts.referencesOf(part))) {
                rewired.add(part);
            }
        });
        edited.clear();
        for (Map.Entry<Client, Set<Object>> client : List.copyOf(parts.entrySet())) {
            if (rewired.stream().anyMatch(client.getValue()::contains)) {
                protect(client.getKey());
            }
        }
    }

    /**
     * Walks one view's scene afresh.
     *
     * @throws IllegalStateException if a part is on screen in another viewer
     */
    void protect(Client client) {
        Set<Object> now = SceneParts.of(client.scene());
        release(Objects.requireNonNullElse(parts.put(client, now), Set.of()));
        for (Object part : now) {
            if (part instanceof Guarded guarded) {
                guard.protect(guarded);
            }
        }
        client.setParts(now);
    }

    private void release(Set<Object> former) {
        for (Object part : former) {
            if (part instanceof Guarded guarded && parts.values().stream().noneMatch(shown -> shown.contains(part))) {
                guard.release(guarded);
                edited.remove(guarded);
            }
        }
    }

    private void edit(Guarded part) {
        edited.computeIfAbsent(part, SceneParts::referencesOf);
        for (Map.Entry<Client, Set<Object>> client : parts.entrySet()) {
            if (client.getValue().contains(part)) {
                client.getKey().edited(part);
            }
        }
    }
}
