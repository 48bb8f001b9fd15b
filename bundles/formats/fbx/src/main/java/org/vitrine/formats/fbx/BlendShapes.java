package org.vitrine.formats.fbx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.mesh.Deformation;
import org.vitrine.formats.common.scene.Curve;
import org.vitrine.formats.common.scene.SampledMotion;

/**
 * The blend shapes of a mesh as morph targets. A channel has one percentage, and passes through its in-between shapes
 * on the way to its last; each of those shapes is a target of its own.
 */
final class BlendShapes {
    /** A channel: where its percentage is kept, and the percentage at which each of its shapes is whole. */
    private static final class Channel {
        final FbxObject owner;
        final String property;
        final double[] stops;

        Channel(FbxObject owner, String property, double[] stops) {
            this.owner = owner;
            this.property = property;
            this.stops = stops;
        }

        /** Blends the two shapes around a percentage. The mesh itself is the shape at 0, and the ends extrapolate. */
        void weigh(double percent, double[] dest, int first) {
            double[] all = DoubleStream.concat(DoubleStream.of(stops), DoubleStream.of(0))
                    .sorted()
                    .toArray();
            int above = 1;
            while (above < all.length - 1 && all[above] < percent) {
                above++;
            }
            double span = all[above] - all[above - 1];
            double share = span > 0 ? (percent - all[above - 1]) / span : 0;
            for (int i = 0; i < stops.length; i++) {
                dest[first + i] = stops[i] == all[above] ? share : stops[i] == all[above - 1] ? 1 - share : 0;
            }
        }
    }

    private final Document document;
    private final Deformation deformation;
    private final int positionCount;
    private final List<Channel> channels = new ArrayList<>();
    private int targetCount;

    /** Reads the shapes of a geometry, and gives their offsets to {@code deformation}. */
    BlendShapes(Document document, FbxObject geometry, Deformation deformation, int positionCount) throws IOException {
        this.document = document;
        this.deformation = deformation;
        this.positionCount = positionCount;
        for (Element shape : geometry.element().children("Shape")) {
            // Before version 7.2 a shape lies within its mesh, and its percentage is a property of the same name.
            FbxObject owner = geometry.properties().states(shape.text(0))
                            || geometry.is("Model")
                            || geometry.outputs().isEmpty()
                    ? geometry
                    : geometry.outputs().get(0).object();
            addTarget(shape);
            channels.add(new Channel(owner, shape.text(0), new double[] {100}));
        }
        for (FbxObject deformer : geometry.parts("Deformer")) {
            if (deformer.subtype().equals("BlendShape")) {
                for (FbxObject channel : deformer.parts("Deformer")) {
                    addChannel(channel);
                }
            }
        }
    }

    private void addChannel(FbxObject channel) throws IOException {
        List<FbxObject> shapes = channel.parts("Geometry");
        double[] stated = channel.element().child("FullWeights").array().doubles();
        double[] stops = new double[shapes.size()];
        // Blender fills "FullWeights" with a weight for each vertex instead.
        boolean usable = stated.length == stops.length
                && !document.creator().contains("Blender")
                && DoubleStream.of(stated).allMatch(stop -> stop != 0 && Double.isFinite(stop));
        for (int i = 0; i < stops.length; i++) {
            stops[i] = usable ? stated[i] : 100.0 * (i + 1) / stops.length;
            addTarget(shapes.get(i).element());
        }
        if (stops.length > 0) {
            channels.add(new Channel(channel, "DeformPercent", stops));
        }
    }

    private void addTarget(Element shape) throws IOException {
        SceneSource source = document.source();
        source.options().limits().checkElements(source.name(), ++targetCount * (long) positionCount, "shape vertices");
        int[] indices = shape.child("Indexes").array().ints();
        float[] normals = shape.child("Normals").array().floats();
        boolean turns = IntStream.range(0, normals.length).anyMatch(i -> normals[i] != 0);
        deformation.addTarget(
                spread(indices, shape.child("Vertices").array().floats()), turns ? spread(indices, normals) : null);
    }

    private float[] spread(int[] indices, float[] offsets) {
        float[] all = new float[3 * positionCount];
        for (int i = 0; i < Math.min(indices.length, offsets.length / 3); i++) {
            if (indices[i] >= 0 && indices[i] < positionCount) {
                System.arraycopy(offsets, 3 * i, all, 3 * indices[i], 3);
            } else {
                document.omissions().add("blend shape offsets of vertices that do not exist");
            }
        }
        return all;
    }

    float[] restWeights() {
        double[] weights = weights(percentages(Take.REST), 0);
        float[] narrow = new float[weights.length];
        for (int i = 0; i < weights.length; i++) {
            narrow[i] = (float) weights[i];
        }
        return narrow;
    }

    /** Returns the weights over a take, or null if it leaves them alone. */
    @Nullable
    SampledMotion motion(Take take) {
        List<AnimatedValue> percentages = percentages(take);
        List<Curve> curves = new ArrayList<>();
        percentages.forEach(percentage -> curves.addAll(percentage.curves()));
        return curves.isEmpty()
                ? null
                : SampledMotion.ofWeights(time -> weights(percentages, time), curves, take.start(), take.end());
    }

    private List<AnimatedValue> percentages(Take take) {
        List<AnimatedValue> percentages = new ArrayList<>();
        for (Channel channel : channels) {
            double older = channel.owner.element().child(channel.property).number(0, 0);
            percentages.add(take.value(channel.owner, channel.property, older));
        }
        return percentages;
    }

    private double[] weights(List<AnimatedValue> percentages, double time) {
        double[] weights = new double[targetCount];
        for (int i = 0, first = 0; i < channels.size(); first += channels.get(i++).stops.length) {
            Channel channel = channels.get(i);
            double percent = percentages.get(i).at(time).x;
            if (channel.stops.length == 1) {
                weights[first] = percent / channel.stops[0];
            } else {
                channel.weigh(percent, weights, first);
            }
        }
        return weights;
    }
}
