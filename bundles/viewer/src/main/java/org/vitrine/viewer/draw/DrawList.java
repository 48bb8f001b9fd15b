package org.vitrine.viewer.draw;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Guarded;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.Palette;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;

/** A tree's placements, sorted and batched for drawing. It follows moves, and is made again when the tree is rearranged. */
public final class DrawList {
    /** Takes the meshes as the scene has them, and gives what to show for each. */
    public interface Styling {
        Styling NONE = meshes -> UnaryOperator.identity();

        UnaryOperator<Placement> begin(Supplier<List<Placement>> meshes);
    }

    final List<Batch> opaque = new ArrayList<>();
    final List<Slot> blended = new ArrayList<>();
    final List<Slot> painted = new ArrayList<>();
    final List<Slot> contents = new ArrayList<>();
    final List<Slot> showingNormals = new ArrayList<>();

    /** The effects that nodes refer to by name. */
    final Set<Effect> references = new HashSet<>();

    private final List<Slot> slots = new ArrayList<>();
    private final List<Slot> meshes = new ArrayList<>();
    private final List<Slot> reporting = new ArrayList<>();
    private final @Nullable Material inherited;
    private final UnaryOperator<Placement> style;
    private final boolean followsMoves;
    private final BoundsTree bounds;
    private final byte[] roles;

    /** Whether there are lines, which may be the edges of surfaces and then must win over them. */
    final boolean hasLines;

    private @Nullable SlotIndex index;
    private final BitSet movedMeshes = new BitSet();
    private @Nullable Placements snapshot;
    private @Nullable Map<Material, Integer> materials;

    /** Lists a tree. Blending is decided by each placement's material, or by {@code inherited} where it has none. */
    public DrawList(Node root, Comparator<Placement> order, @Nullable Material inherited, Styling styling) {
        this(slotsOf(root), order, inherited, styling);
    }

    DrawList(List<Placement> placements) {
        this(
                IntStream.range(0, placements.size())
                        .mapToObj(i -> new Slot(null, i, placements.get(i)))
                        .toList(),
                Placement.BY_STATE,
                null,
                Styling.NONE);
    }

    private DrawList(List<Slot> all, Comparator<Placement> order, @Nullable Material inherited, Styling styling) {
        this.inherited = inherited;
        slots.addAll(all);
        followsMoves = order == Placement.BY_STATE;
        style = styling.begin(() -> all.stream()
                .filter(slot -> !slot.hidden && slot.plain.hasMesh())
                .map(slot -> slot.plain)
                .toList());
        roles = new byte[all.size()];
        List<Slot> solid = new ArrayList<>();
        List<List<Slot>> byRole = List.of(meshes, solid, blended, painted, contents, showingNormals, reporting);
        for (Slot slot : all) {
            slot.shown = slot.hasShape() ? style.apply(slot.plain) : slot.plain;
            roles[slot.index] = rolesOf(slot);
            slot.placeInMeshes = (roles[slot.index] & 1) == 0 ? -1 : meshes.size();
            for (int left = roles[slot.index]; left != 0; left &= left - 1) {
                byRole.get(Integer.numberOfTrailingZeros(left)).add(slot);
            }
            Effect effect = slot.shown.effect();
            if (effect != null && effect.isReference() && !slot.hidden) {
                references.add(effect);
            }
        }
        batch(solid, order);
        hasLines = opaque.stream()
                .anyMatch(batch -> batch.slots.get(0).shown.mesh().topology().corners() == 2);
        bounds = new BoundsTree(
                all.size(),
                i -> (roles[i] & 0b10001) == 0
                        ? Bounds.EMPTY
                        : slots.get(i).shown.bounds());
    }

    /** Lists a tree depth first. A hidden node has a slot, and what is below it has none. */
    private static List<Slot> slotsOf(Node root) {
        record Step(Slot parent, Iterator<Node> children) {}
        List<Slot> slots = new ArrayList<>(List.of(new Slot(null, 0, Placement.of(root))));
        Deque<Step> open = new ArrayDeque<>();
        if (!slots.get(0).hidden) {
            open.push(new Step(slots.get(0), root.children().iterator()));
        }
        while (!open.isEmpty()) {
            Step step = open.element();
            if (!step.children.hasNext()) {
                open.pop().parent.end = slots.size();
                continue;
            }
            Node child = step.children.next();
            Slot slot = new Slot(step.parent, slots.size(), step.parent.plain.to(child));
            slots.add(slot);
            if (!slot.hidden && !child.children().isEmpty()) {
                open.push(new Step(slot, child.children().iterator()));
            }
        }
        return slots;
    }

    /** Returns a bit for each list that a slot belongs in, in the order of the constructor's. */
    private byte rolesOf(Slot slot) {
        Placement placement = slot.shown;
        Node node = placement.node();
        boolean mesh = placement.hasMesh() && !isBeingGenerated(placement.mesh().geometry());
        boolean content = placement.content() != null;
        boolean ordinary = mesh && !content && node.painting() == null;
        boolean blends = isBlended(placement.material() != null ? placement.material() : inherited)
                || isBlended(placement.backMaterial());
        int bits = (mesh ? 1 : 0)
                | (ordinary ? blends ? 4 : 2 : 0)
                | (node.painting() != null ? 8 : 0)
                | (content ? 16 : 0)
                | (mesh && placement.showsNormals() ? 32 : 0)
                | (node.is(Node.Flag.REPORT_CULLING) ? 64 : 0);
        return (byte) (slot.hidden ? 0 : bits);
    }

    private static boolean isBeingGenerated(Geometry geometry) {
        return !geometry.isReadable()
                && geometry.buffers().stream().anyMatch(buffer -> !buffer.isReadable() && !buffer.isReleased());
    }

    private static boolean isBlended(@Nullable Material material) {
        return material != null && material.alphaMode() == AlphaMode.BLEND;
    }

    /** Batches only among placements that the order holds equal, so that a custom order is kept. */
    private void batch(List<Slot> solid, Comparator<Placement> order) {
        solid.sort((a, b) -> order.compare(a.shown, b.shown));
        Map<Batch.Key, Batch> open = new HashMap<>();
        for (int i = 0; i < solid.size(); i++) {
            Slot slot = solid.get(i);
            if (i > 0 && order.compare(solid.get(i - 1).shown, slot.shown) != 0) {
                open = new HashMap<>();
            }
            Batch batch = open.computeIfAbsent(Batch.Key.of(slot.shown, slot), key -> new Batch());
            if (batch.slots.isEmpty()) {
                opaque.add(batch);
            }
            batch.add(slot);
        }
    }

    /**
     * Follows edits of these parts, at a cost that depends on what hangs on them alone. Returns false if they need a new
     * list; this one is then of no more use.
     */
    public boolean follow(Collection<Guarded> edited) {
        if (!followsMoves) {
            return false;
        }
        SlotIndex users = index != null ? index : new SlotIndex(slots);
        index = users;
        List<Slot> stale = new ArrayList<>();
        for (Guarded part : edited) {
            if (part instanceof Palette) {
                return false;
            }
            stale.addAll(users.of(part));
        }
        if (stale.isEmpty() && !meshes.isEmpty()) {
            // Plugins tell a change by their list of placements no longer being equal.
            stale.add(meshes.get(meshes.size() - 1));
        }
        stale.sort(Comparator.comparingInt(slot -> slot.index));
        Set<Slot> skins = new HashSet<>(users.withOutsideJoints());
        int done = 0;
        for (Slot top : stale) {
            for (done = Math.max(done, top.index); done < top.end; done++) {
                Slot slot = slots.get(done);
                skins.addAll(users.bentBy(slot.plain.node()));
                if (!place(slot) || (!slot.hidden && !hasSameChildren(slot))) {
                    return false;
                }
            }
        }
        return skins.stream().allMatch(this::place);
    }

    private boolean hasSameChildren(Slot slot) {
        int next = slot.index + 1;
        for (Node child : slot.plain.node().children()) {
            if (next == slot.end || slots.get(next).plain.node() != child) {
                return false;
            }
            next = slots.get(next).end;
        }
        return next == slot.end;
    }

    /** Places a slot's node anew, and tells whether it still belongs where it is. */
    private boolean place(Slot slot) {
        Placement before = slot.plain;
        Placement shownBefore = slot.shown;
        slot.plain = slot.parent == null ? Placement.of(before.node()) : slot.parent.plain.to(before.node());
        if (slot.hidden != slot.plain.path().isHidden()
                || !isAlike(before, slot.plain)
                || !SlotIndex.hasSameSkin(index, slot)) {
            return false;
        }
        slot.shown = slot.hasShape() ? style.apply(slot.plain) : slot.plain;
        bounds.changed(slot.index);
        if (slot.batch != null) {
            slot.batch.moved(slot);
        }
        if (slot.placeInMeshes >= 0) {
            movedMeshes.set(slot.placeInMeshes);
        }
        return rolesOf(slot) == roles[slot.index]
                && isAlike(shownBefore, slot.shown)
                && (!slot.shown.hasMesh() || Batch.Key.of(shownBefore, slot).equals(Batch.Key.of(slot.shown, slot)));
    }

    private static boolean isAlike(Placement one, Placement other) {
        return one.hasMesh() == other.hasMesh()
                && (!one.hasMesh() || one.mesh() == other.mesh())
                && one.material() == other.material()
                && one.backMaterial() == other.backMaterial()
                && one.effect() == other.effect();
    }

    /** Tells whether any node has been hidden or shown since the list was made. */
    public boolean hasOtherVisibility() {
        return slots.stream().anyMatch(slot -> slot.hidden != slot.plain.path().isHidden());
    }

    /** Returns the shown meshes, in the order of the tree. The list is the same object until the next edit. */
    public List<Placement> meshes() {
        if (snapshot == null) {
            snapshot = Placements.of(meshes);
        } else if (!movedMeshes.isEmpty()) {
            snapshot = snapshot.following(meshes, movedMeshes);
        }
        movedMeshes.clear();
        return snapshot;
    }

    /** Returns the shown meshes' front materials, with how many have each. No edit that is followed changes them. */
    Map<Material, Integer> materials() {
        if (materials == null) {
            Map<Material, Integer> counts = new LinkedHashMap<>();
            for (Slot slot : meshes) {
                if (slot.shown.material() != null) {
                    counts.merge(slot.shown.material(), 1, Integer::sum);
                }
            }
            materials = Collections.unmodifiableMap(counts);
        }
        return materials;
    }

    /** Returns the placements whose culling is to be reported. */
    public List<Placement> reporting() {
        return placementsOf(reporting);
    }

    /** Tells whether the meshes are all there is to see. */
    public boolean hasOnlyMeshes() {
        return contents.stream().allMatch(slot -> slot.shown.hasMesh());
    }

    static List<Placement> placementsOf(List<Slot> some) {
        Placement[] placements = new Placement[some.size()];
        for (int i = 0; i < placements.length; i++) {
            placements[i] = some.get(i).shown;
        }
        return List.of(placements);
    }

    public Bounds bounds() {
        return bounds.union();
    }
}
