package org.vitrine.viewer.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;

/** A tree's placements, sorted and batched for drawing. It is made again when the tree changes. */
public final class DrawList {
    final List<Batch> opaque = new ArrayList<>();
    final List<Placement> blended = new ArrayList<>();
    final List<Placement> painted = new ArrayList<>();
    final List<Placement> showingNormals = new ArrayList<>();

    /** The effects that nodes refer to by name. */
    final Set<Effect> references = new HashSet<>();

    private final List<Placement> meshes = new ArrayList<>();
    private final List<Placement> shownMeshes = Collections.unmodifiableList(meshes);
    private final List<Placement> reporting = new ArrayList<>();
    private Bounds bounds = Bounds.EMPTY;

    /** Lists a tree. Blending is decided by each placement's material, or by {@code inherited} where it has none. */
    public DrawList(Node root, Comparator<Placement> order, @Nullable Material inherited) {
        List<Placement> solid = new ArrayList<>();
        Placement.walk(root, placement -> add(placement, inherited, solid));
        batch(solid, order);
    }

    DrawList(List<Placement> placements) {
        List<Placement> solid = new ArrayList<>();
        placements.forEach(placement -> add(placement, null, solid));
        batch(solid, Placement.BY_STATE);
    }

    private void add(Placement placement, @Nullable Material inherited, List<Placement> solid) {
        Node node = placement.node();
        Effect effect = placement.effect();
        if (effect != null && effect.isReference()) {
            references.add(effect);
        }
        if (node.is(Node.Flag.REPORT_CULLING)) {
            reporting.add(placement);
        }
        if (node.painting() != null) {
            painted.add(placement);
        }
        if (!placement.hasMesh() || isBeingGenerated(placement.mesh().geometry())) {
            return;
        }
        meshes.add(placement);
        bounds = bounds.union(placement.bounds());
        if (placement.showsNormals()) {
            showingNormals.add(placement);
        }
        if (node.painting() == null) {
            boolean blends = isBlended(placement.material() != null ? placement.material() : inherited)
                    || isBlended(placement.backMaterial());
            (blends ? blended : solid).add(placement);
        }
    }

    private static boolean isBeingGenerated(Geometry geometry) {
        return !geometry.isReadable()
                && geometry.buffers().stream().anyMatch(buffer -> !buffer.isReadable() && !buffer.isReleased());
    }

    private static boolean isBlended(@Nullable Material material) {
        return material != null && material.alphaMode() == AlphaMode.BLEND;
    }

    /** Batches only among placements that the order holds equal, so that a custom order is kept. */
    private void batch(List<Placement> solid, Comparator<Placement> order) {
        solid.sort(order);
        Map<Batch.Key, Batch> open = new HashMap<>();
        for (int i = 0; i < solid.size(); i++) {
            Placement placement = solid.get(i);
            if (i > 0 && order.compare(solid.get(i - 1), placement) != 0) {
                open = new HashMap<>();
            }
            Batch batch = open.computeIfAbsent(Batch.Key.of(placement), key -> new Batch());
            if (batch.placements.isEmpty()) {
                opaque.add(batch);
            }
            batch.placements.add(placement);
        }
    }

    /** Returns the shown meshes, in the order of the tree. */
    public List<Placement> meshes() {
        return shownMeshes;
    }

    /** Returns the placements whose culling is to be reported. */
    public List<Placement> reporting() {
        return reporting;
    }

    public Bounds bounds() {
        return bounds;
    }
}
