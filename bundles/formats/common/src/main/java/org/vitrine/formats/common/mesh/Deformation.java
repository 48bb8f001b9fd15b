package org.vitrine.formats.common.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Geometry;

/** The skin weights and morph targets of a {@link CornerMesh}. Files give both by position, not by vertex. */
public final class Deformation {
    private final int positionCount;
    private final List<Map<String, CornerValues>> targets = new ArrayList<>();
    private final BitSet moved = new BitSet();
    private @Nullable Influences influences;
    private int idleJoint;

    /** Starts with no skin and no targets. */
    public Deformation(int positionCount) {
        this.positionCount = positionCount;
    }

    /** Gives the mesh a skin, in which a position that no joint moves follows {@code idle}. */
    public void startSkin(int idle) {
        idleJoint = idle;
        influences = new Influences(positionCount);
    }

    /** Lets a joint of the skin move a position. */
    public void addWeight(int position, int joint, float weight) {
        if (influences != null && weight > 0 && Float.isFinite(weight)) {
            influences.add(position, joint, weight);
            moved.set(position);
        }
    }

    /** Tells whether any position of a skin has no joint of its own. */
    public boolean needsIdleJoint() {
        return moved.cardinality() < positionCount;
    }

    /** Adds a morph target: three offsets for each position and, if known, for the normal there. */
    public void addTarget(float[] offsets, float @Nullable [] normalOffsets) {
        Map<String, CornerValues> target = new HashMap<>();
        target.put(Geometry.POSITION, new CornerValues(offsets, 3, null));
        if (normalOffsets != null) {
            target.put(Geometry.NORMAL, new CornerValues(normalOffsets, 3, null));
        }
        targets.add(target);
    }

    void addTo(Geometry.Builder geometry, int[] positionOfVertex, SceneSource source) {
        for (Map<String, CornerValues> target : targets) {
            Map<String, Attribute> offsets = new HashMap<>();
            target.forEach((name, values) -> offsets.put(name, Attribute.of(3, values.pick(positionOfVertex, 0))));
            geometry.morphTarget(offsets);
        }
        if (influences != null) {
            influences.warnOfLosses(source);
            influences
                    .attributes(idleJoint)
                    .forEach((name, byPosition) -> geometry.attribute(name, pick(byPosition, positionOfVertex)));
        }
    }

    private static Attribute pick(Attribute byPosition, int[] positionOfVertex) {
        float[] picked = new float[4 * positionOfVertex.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = byPosition.get(positionOfVertex[i / 4], i % 4);
        }
        return Attribute.of(4, picked);
    }
}
