package org.vitrine.formats.usd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.vitrine.api.format.Messages;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.Track;
import org.vitrine.formats.common.scene.Omissions;
import org.vitrine.formats.common.scene.Pose;
import org.vitrine.formats.common.scene.PreciseTree;

/** Turns time samples into the tracks of the stage's one clip. */
final class Timeline {
    private static final int MOST_STEPS_BETWEEN_SAMPLES = 32;
    private final PreciseTree tree;
    private final double start;
    private final double rate;
    private final List<Track> tracks = new ArrayList<>();

    Timeline(Layers.Layer root, PreciseTree tree) {
        this.tree = tree;
        this.start = root.root().number("startTimeCode", 0);
        this.rate = root.rate() > 0 ? root.rate() : 24;
    }

    /** Notes the properties of a prim that change in time, but that no track can move. */
    static void noteUnplayed(Prim prim, Omissions omissions) {
        for (String name : prim.propertyNames()) {
            Property property = prim.get(name);
            if (property.isSpline()) {
                omissions.add("animation splines");
            } else if (!name.startsWith("xformOp") && !name.startsWith("extent") && property.changes()) {
                omissions.add(Messages.printable("animations of " + name + " in " + prim.type() + " prims"));
            }
        }
    }

    double start() {
        return start;
    }

    /** Places a node by a matrix that depends on some properties, and animates it if they change. */
    void place(Node node, DoubleFunction<Matrix4d> matrix, List<Property> inputs) {
        double[] times = times(inputs);
        List<Pose> poses = Arrays.stream(times).mapToObj(matrix).map(Pose::of).toList();
        if (times.length < 2 || !poses.stream().allMatch(pose -> new Matrix4f(pose.matrix()).isFinite())) {
            tree.place(node, matrix.apply(start));
            return;
        }
        tree.animate(node, poses.get(0));
        add(
                node,
                Track.Property.TRANSLATION,
                times,
                i -> Arrays.copyOfRange(poses.get(i).values(), 0, 3));
        add(
                node,
                Track.Property.ROTATION,
                times,
                i -> Arrays.copyOfRange(poses.get(i).values(), 3, 7));
        add(
                node,
                Track.Property.SCALE,
                times,
                i -> Arrays.copyOfRange(poses.get(i).values(), 7, 10));
    }

    /** Sets a node's morph weights, and animates them if they change. */
    void morph(Node node, DoubleFunction<double[]> weights, Property input) {
        double[] times = times(List.of(input));
        node.setMorphWeights(Property.floats(weights.apply(start)));
        if (times.length > 1) {
            add(node, Track.Property.MORPH_WEIGHTS, times, i -> weights.apply(times[i]));
        }
    }

    /** Returns the start and the samples after it, with steps between distant ones so that angles may turn far. */
    private double[] times(List<Property> inputs) {
        DoubleStream.Builder times = DoubleStream.builder().add(start);
        double before = start;
        for (double time : inputs.stream()
                .flatMap(input -> input.times().stream())
                .sorted()
                .toList()) {
            if (Float.isFinite(seconds(time)) && seconds(time) > seconds(before) * (1 + 1e-4f) + 1e-6f) {
                long steps = Math.max(1, Math.min(MOST_STEPS_BETWEEN_SAMPLES, Math.round(time - before)));
                for (long step = steps - 1; step >= 0; step--) {
                    times.add(time - (time - before) * (double) step / (double) steps);
                }
                before = time;
            }
        }
        return times.build().toArray();
    }

    private float seconds(double time) {
        return (float) ((time - start) / rate);
    }

    private void add(Node node, Track.Property property, double[] times, IntFunction<double[]> value) {
        float[] seconds =
                Property.floats(Arrays.stream(times).map(this::seconds).toArray());
        tracks.add(new Track(
                node,
                property,
                Track.Interpolation.LINEAR,
                seconds,
                Property.floats(IntStream.range(0, times.length)
                        .mapToObj(value)
                        .flatMapToDouble(Arrays::stream)
                        .toArray())));
    }

    void addTo(Scene scene) {
        if (!tracks.isEmpty()) {
            scene.add(new Clip("Stage", tracks));
        }
    }
}
