package org.vitrine.formats.common.mesh;

import java.util.LinkedHashMap;
import java.util.Map;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Geometry;

/** Gathers the joints that move each vertex, in any order, and keeps the eight strongest. */
public final class Influences {
    private static final int MOST = 8;

    private final int vertexCount;
    private final float[] joints;
    private final float[] weights;
    private boolean overflowed;

    /** Starts with no joint on any vertex. */
    public Influences(int vertexCount) {
        this.vertexCount = vertexCount;
        joints = new float[Math.multiplyExact(MOST, vertexCount)];
        weights = new float[joints.length];
    }

    /** Lets a joint, by its place in the skin, move a vertex. A weight that is not above zero is ignored. */
    public void add(int vertex, int joint, float weight) {
        if (!(weight > 0 && Float.isFinite(weight))) {
            return;
        }
        int weakest = MOST * vertex;
        for (int slot = weakest; slot < MOST * (vertex + 1); slot++) {
            if (weights[slot] > 0 && joints[slot] == joint) {
                weights[slot] += weight;
                return;
            }
            weakest = weights[slot] < weights[weakest] ? slot : weakest;
        }
        overflowed |= weights[weakest] > 0;
        if (weight > weights[weakest]) {
            joints[weakest] = joint;
            weights[weakest] = weight;
        }
    }

    /** Warns if some vertex had more joints than are kept. */
    public void warnOfLosses(SceneSource source) {
        if (overflowed) {
            source.warn("vertices follow only the eight strongest of their joints");
        }
    }

    /**
     * Returns the attributes by name, with weights that add up to 1. The second four are there only if they are needed.
     *
     * @param fallback the joint of the vertices that have none
     */
    public Map<String, Attribute> attributes(int fallback) {
        boolean eight = false;
        for (int first = 0; first < weights.length; first += MOST) {
            if (weights[first] == 0) {
                joints[first] = fallback;
                weights[first] = 1;
            }
            double total = 0;
            for (int slot = first; slot < first + MOST; slot++) {
                total += weights[slot];
            }
            for (int slot = first; slot < first + MOST; slot++) {
                weights[slot] = (float) (weights[slot] / total);
            }
            eight |= weights[first + 4] > 0;
        }
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        attributes.put(Geometry.JOINTS, four(joints, 0));
        attributes.put(Geometry.WEIGHTS, four(weights, 0));
        if (eight) {
            attributes.put(Geometry.JOINTS_1, four(joints, 4));
            attributes.put(Geometry.WEIGHTS_1, four(weights, 4));
        }
        return attributes;
    }

    private Attribute four(float[] values, int from) {
        float[] picked = new float[4 * vertexCount];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            System.arraycopy(values, MOST * vertex + from, picked, 4 * vertex, 4);
        }
        return Attribute.of(4, picked);
    }
}
