package org.vitrine.api.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Quaternionf;
import org.joml.Vector3f;

/** Key frames for one property of one node. It keeps the arrays it is given. */
public final class Track {
    /** What moves: a part of the node's first {@link Transform}, or its morph weights. */
    public enum Property {
        TRANSLATION,
        /** Quaternions as x, y, z, w. */
        ROTATION,
        SCALE,
        MORPH_WEIGHTS
    }

    /** What lies between keys. */
    public enum Interpolation {
        STEP,
        /** Spherical for rotations. */
        LINEAR,
        /** Hermite splines: each key holds an in-tangent, a value and an out-tangent, as in glTF. */
        CUBIC
    }

    private final Node node;
    private final Property property;
    private final Interpolation interpolation;
    private final float[] seconds;
    private final float[] values;
    private final int width;

    /**
     * Creates a track with a value for each time.
     *
     * @throws IllegalArgumentException if the times fall, or the values do not match them in number
     */
    public Track(Node node, Property property, Interpolation interpolation, float[] seconds, float[] values) {
        this.node = node;
        this.property = property;
        this.interpolation = interpolation;
        this.seconds = seconds;
        this.values = values;
        int slots = seconds.length * (interpolation == Interpolation.CUBIC ? 3 : 1);
        width = switch (property) {
            case TRANSLATION, SCALE -> 3;
            case ROTATION -> 4;
            case MORPH_WEIGHTS -> values.length / Math.max(1, slots);
        };
        if (slots == 0 || (long) slots * width != values.length) {
            throw new IllegalArgumentException("the %s track of %s has %d keys but %d values"
                    .formatted(property, node, seconds.length, values.length));
        }
        for (int i = 0; i < seconds.length; i++) {
            if (!Float.isFinite(seconds[i]) || (i > 0 && seconds[i] < seconds[i - 1])) {
                throw new IllegalArgumentException("key %d of the %s track of %s has the time %s, out of order"
                        .formatted(i, property, node, seconds[i]));
            }
        }
    }

    public Node node() {
        return node;
    }

    public Property property() {
        return property;
    }

    public Interpolation interpolation() {
        return interpolation;
    }

    /** Returns a copy of the key times. */
    public float[] seconds() {
        return seconds.clone();
    }

    /** Returns a copy of the key values. */
    public float[] values() {
        return values.clone();
    }

    /** Returns the same keys for another node. */
    Track of(Node other) {
        return new Track(other, property, interpolation, seconds, values);
    }

    float endSeconds() {
        return seconds[seconds.length - 1];
    }

    /** Returns the value at a time; before the first key and after the last it holds still. */
    public float[] sample(double time) {
        int found = Arrays.binarySearch(seconds, (float) time);
        int key = Math.max(0, found >= 0 ? found : -found - 2);
        float[] from = value(key, 1);
        if (interpolation == Interpolation.STEP || key == seconds.length - 1 || (float) time <= seconds[key]) {
            return from;
        }
        float span = seconds[key + 1] - seconds[key];
        float t = ((float) time - seconds[key]) / span;
        float[] to = value(key + 1, 1);
        if (interpolation == Interpolation.CUBIC) {
            float[] leaving = value(key, 2);
            float[] arriving = value(key + 1, 0);
            float blend = t * t * (3 - 2 * t);
            for (int i = 0; i < width; i++) {
                from[i] += blend * (to[i] - from[i]) + span * t * (t - 1) * ((t - 1) * leaving[i] + t * arriving[i]);
            }
        } else if (property == Property.ROTATION) {
            Quaternionf turn = quaternion(from).slerp(quaternion(to), t);
            return new float[] {turn.x, turn.y, turn.z, turn.w};
        } else {
            for (int i = 0; i < width; i++) {
                from[i] += t * (to[i] - from[i]);
            }
        }
        return from;
    }

    void apply(double time) {
        float[] value = sample(time);
        if (property == Property.MORPH_WEIGHTS) {
            node.setMorphWeights(value);
            return;
        }
        List<Transform> all =
                new ArrayList<>(node.transforms().isEmpty() ? List.of(Transform.IDENTITY) : node.transforms());
        Transform first = all.get(0);
        all.set(
                0,
                switch (property) {
                    case ROTATION -> first.withRotation(quaternion(value));
                    case SCALE -> first.withScale(new Vector3f(value));
                    default -> first.withTranslation(new Vector3f(value));
                });
        node.setTransforms(all);
    }

    private float[] value(int key, int cubicSlot) {
        int start = (interpolation == Interpolation.CUBIC ? 3 * key + cubicSlot : key) * width;
        return Arrays.copyOfRange(values, start, start + width);
    }

    private static Quaternionf quaternion(float[] xyzw) {
        Quaternionf unit = new Quaternionf(xyzw[0], xyzw[1], xyzw[2], xyzw[3]).normalize();
        return unit.isFinite() ? unit : unit.identity();
    }
}
