package org.vitrine.viewer.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Guarded;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Skin;

/** Finds the slots that depend on a node, a material or a buffer. It is made at the first edit, so a still scene has none. */
final class SlotIndex {
    private final Map<Guarded, List<Slot>> users = new HashMap<>();
    private final Map<Node, List<Slot>> byJoint = new HashMap<>();
    private final Map<Slot, Skin> skins = new HashMap<>();
    private final List<Slot> withOutsideJoints = new ArrayList<>();

    SlotIndex(List<Slot> slots) {
        for (Slot slot : slots) {
            Placement placement = slot.plain;
            add(placement.node(), slot);
            if (placement.hasMesh()) {
                add(placement.material(), slot);
                add(placement.backMaterial(), slot);
                placement.mesh().geometry().buffers().forEach(buffer -> add(buffer, slot));
            }
            Skin skin = placement.node().skin();
            if (skin != null) {
                skins.put(slot, skin);
                skin.joints()
                        .forEach(joint -> byJoint.computeIfAbsent(joint, unused -> new ArrayList<>(1))
                                .add(slot));
            }
        }
        skins.forEach((slot, skin) -> {
            if (!users.keySet().containsAll(skin.joints())) {
                withOutsideJoints.add(slot);
            }
        });
    }

    private void add(@Nullable Guarded part, Slot slot) {
        if (part != null) {
            users.computeIfAbsent(part, unused -> new ArrayList<>(1)).add(slot);
        }
    }

    List<Slot> of(Guarded part) {
        return users.getOrDefault(part, List.of());
    }

    List<Slot> bentBy(Node joint) {
        return byJoint.getOrDefault(joint, List.of());
    }

    /** Returns the skins with joints that are hidden or elsewhere, which any edit may have moved. */
    List<Slot> withOutsideJoints() {
        return withOutsideJoints;
    }

    static boolean hasSameSkin(@Nullable SlotIndex index, Slot slot) {
        return index != null
                && Objects.equals(index.skins.get(slot), slot.plain.node().skin());
    }
}
