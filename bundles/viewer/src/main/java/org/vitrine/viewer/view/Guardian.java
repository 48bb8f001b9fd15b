package org.vitrine.viewer.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Guard;
import org.vitrine.api.Guarded;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.scene.Scene;

/** Keeps every scene on screen under the thread rule, and tells the views when one changes. Render thread only. */
final class Guardian {
    /** A view, as far as its scene goes. */
    interface Ward {
        Scene scene();

        /** Reports that something on screen is about to change. */
        void sceneTouched();

        /** Gives the scene's parts, whenever those may have changed. */
        void setParts(Set<Object> parts);
    }

    private final Thread owner;
    private final List<Ward> wards = new ArrayList<>();

    /** What each touched part referred to before. Most edits only move things, and so need no new walk. */
    private final Map<Guarded, List<Object>> touched = new HashMap<>();

    private @Nullable Guard guard;

    Guardian(Thread owner) {
        this.owner = owner;
    }

    void add(Ward ward) {
        wards.add(ward);
    }

    void remove(Ward ward) {
        wards.remove(ward);
        protect();
    }

    /** Guards the parts that edits have added, and frees those they have removed. */
    void settle() {
        if (touched.isEmpty()) {
            return;
        }
        boolean rewired = touched.entrySet().stream()
                .anyMatch(part -> part.getKey() instanceof DataBuffer buffer
                        ? !buffer.isReadable()
                        : !part.getValue().equals(SceneParts.referencesOf(part.getKey())));
        touched.clear();
        if (rewired) {
            protect();
        }
    }

    /**
     * Walks every scene afresh.
     *
     * @throws IllegalStateException if a part is on screen in another viewer
     */
    void protect() {
        Guard old = guard;
        Guard next = new Guard(owner, this::touch);
        guard = next;
        touched.clear();
        try {
            for (Ward ward : wards) {
                Set<Object> parts = SceneParts.of(ward.scene());
                for (Object part : parts) {
                    if (part instanceof Guarded guarded) {
                        next.protect(guarded);
                    }
                }
                ward.setParts(parts);
            }
        } finally {
            if (old != null) {
                old.close();
            }
        }
    }

    private void touch(Guarded part) {
        touched.computeIfAbsent(part, SceneParts::referencesOf);
        for (int i = 0; i < wards.size(); i++) {
            wards.get(i).sceneTouched();
        }
    }
}
