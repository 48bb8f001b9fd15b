package org.vitrine.viewer.draw;

import org.jspecify.annotations.Nullable;
import org.vitrine.api.scene.Placement;

/** One appearance of a node in a {@link DrawList}. It stays, and takes a new placement when the node moves. */
final class Slot {
    final @Nullable Slot parent;
    final int index;
    final boolean hidden;

    /** The index after the last slot below this one. */
    int end;

    /** The batch that draws it, if one does. */
    @Nullable
    Batch batch;

    int placeInBatch;

    /** Its place among the list's meshes, or -1. */
    int placeInMeshes = -1;

    /** As the scene has it. */
    Placement plain;

    /** As the styles show it. */
    Placement shown;

    Slot(@Nullable Slot parent, int index, Placement plain) {
        this.parent = parent;
        this.index = index;
        this.plain = plain;
        this.shown = plain;
        hidden = plain.path().isHidden();
        end = index + 1;
    }

    /** Tells whether there is something to look at, which a style may change. */
    boolean hasShape() {
        return !hidden && (plain.hasMesh() || plain.content() != null);
    }
}
