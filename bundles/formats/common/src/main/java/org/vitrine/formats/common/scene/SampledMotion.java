package org.vitrine.formats.common.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.joml.Quaterniond;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Track;

/**
 * Something that curves drive, such as a node's pose, sampled densely enough for straight lines between the samples
 * to follow it. This is how Euler angles, pivots and layers become the API's tracks.
 */
public final class SampledMotion {
    /** Keys closer than this were baked frame by frame, and what lies between them was never meant to be seen. */
    private static final double BAKED_SECONDS = 0.05;

    private static final double SHORTEST_SECONDS = 1.0 / 120;
    private static final int DEEPEST = 9;
    /** The error allowed, as a share of the range that a value covers. */
    private static final double TOLERANCE = 1e-3;
    /** Where a span is tested. The places are uneven so that whole turns and S-curves cannot hide between them. */
    private static final double[] PROBES = {0.5, 0.211, 0.837};

    private static final int ROTATION = 3;
    private static final int SCALE = 7;

    private final DoubleFunction<double[]> function;
    private final boolean poses;
    private final double start;
    private final FloatArray seconds = new FloatArray();
    private final FloatArray values = new FloatArray();
    private double[] tolerances = {};

    private SampledMotion(DoubleFunction<double[]> function, boolean poses, double start) {
        this.function = function;
        this.poses = poses;
        this.start = start;
    }

    /** Samples a pose that depends on these curves, from {@code start}, which becomes time 0, to {@code end}. */
    public static SampledMotion ofPose(DoubleFunction<Pose> pose, Collection<Curve> curves, double start, double end) {
        return new SampledMotion(time -> pose.apply(time).values(), true, start).take(curves, end);
    }

    /** Samples morph weights as {@link #ofPose} does a pose. */
    public static SampledMotion ofWeights(
            DoubleFunction<double[]> weights, Collection<Curve> curves, double start, double end) {
        return new SampledMotion(weights, false, start).take(curves, end);
    }

    private SampledMotion take(Collection<Curve> curves, double end) {
        DoubleStream.Builder breaks = DoubleStream.builder().add(start).add(end);
        curves.forEach(curve -> curve.addBreaks(start, end, breaks));
        double[] all = breaks.build().toArray();
        Arrays.sort(all);
        List<double[]> keys = new ArrayList<>();
        int count = 0;
        for (double time : all) {
            if (count == 0 || time > all[count - 1]) {
                all[count++] = time;
                keys.add(evaluate(time));
            }
        }
        setTolerances(keys);
        add(all[0], keys.get(0));
        for (int key = 1; key < count; key++) {
            if (all[key] - all[key - 1] >= BAKED_SECONDS) {
                refine(all[key - 1], keys.get(key - 1), all[key], keys.get(key), 0);
            }
            add(all[key], keys.get(key));
        }
        return this;
    }

    private double[] evaluate(double time) {
        double[] sample = function.apply(time);
        for (int i = 0; i < sample.length; i++) {
            sample[i] = Float.isFinite((float) sample[i]) ? sample[i] : 0;
        }
        return sample;
    }

    private void setTolerances(List<double[]> keys) {
        double[] first = keys.get(0);
        tolerances = new double[first.length];
        for (double[] key : keys) {
            for (int i = 0; i < first.length; i++) {
                double allowed = TOLERANCE * Math.abs(key[i] - first[i]) + 1e-6 * (1 + Math.abs(key[i]));
                tolerances[i] = Math.max(tolerances[i], allowed);
            }
        }
        if (poses) {
            Arrays.fill(tolerances, 0, ROTATION, Math.max(tolerances[0], Math.max(tolerances[1], tolerances[2])));
            Arrays.fill(tolerances, ROTATION, SCALE, TOLERANCE / 2);
        }
    }

    private void refine(double from, double[] a, double to, double[] b, int depth) {
        if (to - from < SHORTEST_SECONDS || depth == DEEPEST) {
            return;
        }
        for (double share : PROBES) {
            if (strays(evaluate(from + share * (to - from)), a, b, share)) {
                double middle = (from + to) / 2;
                double[] sample = evaluate(middle);
                refine(from, a, middle, sample, depth + 1);
                add(middle, sample);
                refine(middle, sample, to, b, depth + 1);
                return;
            }
        }
    }

    private boolean strays(double[] actual, double[] a, double[] b, double share) {
        double[] expected = new double[actual.length];
        Arrays.setAll(expected, i -> a[i] + share * (b[i] - a[i]));
        if (poses) {
            Quaterniond turn = quaternion(a).slerp(quaternion(b), share);
            turn.mul(turn.dot(quaternion(actual)) < 0 ? -1.0 : 1.0);
            System.arraycopy(new double[] {turn.x, turn.y, turn.z, turn.w}, 0, expected, ROTATION, 4);
        }
        for (int i = 0; i < actual.length; i++) {
            if (Math.abs(actual[i] - expected[i]) > tolerances[i]) {
                return true;
            }
        }
        return false;
    }

    private static Quaterniond quaternion(double[] pose) {
        return new Quaterniond(pose[ROTATION], pose[ROTATION + 1], pose[ROTATION + 2], pose[ROTATION + 3]);
    }

    private void add(double time, double[] sample) {
        float relative = (float) Math.min(time - start, Float.MAX_VALUE);
        if (seconds.isEmpty() || relative > seconds.get(seconds.size() - 1)) {
            seconds.add(relative);
            for (double value : sample) {
                values.add((float) value);
            }
        }
    }

    /** Tells whether a pose's scale is at all times the same along every axis. */
    public boolean scalesEvenly() {
        float[] all = values.array();
        for (int at = SCALE; at < values.size(); at += tolerances.length) {
            if (Math.abs(all[at] - all[at + 1]) + Math.abs(all[at] - all[at + 2]) > 1e-4 * Math.abs(all[at])) {
                return false;
            }
        }
        return true;
    }

    /** Returns the tracks that play the samples on a node. For a pose, the node needs a first transform. */
    public List<Track> tracks(Node node) {
        return poses
                ? List.of(
                        track(node, Track.Property.TRANSLATION, 0, ROTATION),
                        track(node, Track.Property.ROTATION, ROTATION, SCALE - ROTATION),
                        track(node, Track.Property.SCALE, SCALE, 3))
                : List.of(track(node, Track.Property.MORPH_WEIGHTS, 0, tolerances.length));
    }

    /** Leaves out each sample that equals both its neighbours. */
    private Track track(Node node, Track.Property property, int column, int width) {
        FloatArray times = new FloatArray();
        FloatArray kept = new FloatArray();
        float[] all = values.array();
        int stride = tolerances.length;
        for (int key = 0, at = column; key < seconds.size(); key++, at += stride) {
            if (key == 0
                    || key == seconds.size() - 1
                    || !Arrays.equals(all, at, at + width, all, at - stride, at - stride + width)
                    || !Arrays.equals(all, at, at + width, all, at + stride, at + stride + width)) {
                times.add(seconds.get(key));
                kept.addAll(all, at, width);
            }
        }
        return new Track(node, property, Track.Interpolation.LINEAR, times.toArray(), kept.toArray());
    }
}
