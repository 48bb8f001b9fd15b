package org.vitrine.formats.fbx;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vitrine.formats.common.scene.Curve;
import org.vitrine.formats.common.scene.Omissions;

/** One animation of a file: a span of time, and layers from the lowest up. */
final class Take {
    /** Leaves every property as its object states it. */
    static final Take REST = new Take("", List.of(), 0, 0);

    private final String name;
    private final List<Layer> layers;
    private final Set<Layer.Channel> followed = new HashSet<>();
    private double start;
    private double end;

    /** Takes the span in seconds. If that is empty, the keys decide. */
    Take(String name, List<Layer> layers, double start, double end) {
        this.name = name;
        this.layers = layers;
        this.start = start;
        this.end = end;
        if (!(end > start)) {
            List<Curve> curves = layers.stream()
                    .flatMap(layer -> layer.channels.values().stream())
                    .flatMap(channels -> channels.values().stream())
                    .flatMap(channel -> channel.present().stream())
                    .toList();
            this.start =
                    curves.stream().mapToDouble(curve -> curve.seconds(0)).min().orElse(0);
            this.end = curves.stream()
                    .mapToDouble(curve -> curve.seconds(curve.size() - 1))
                    .max()
                    .orElse(0);
        }
    }

    String name() {
        return name;
    }

    double start() {
        return start;
    }

    double end() {
        return end;
    }

    /** Returns a property of an object over time. */
    AnimatedValue value(FbxObject object, String property, double fallback) {
        AnimatedValue value = new AnimatedValue(object.properties().vector(property, fallback));
        for (int i = 0; i < layers.size(); i++) {
            Layer.Channel channel =
                    layers.get(i).channels.getOrDefault(object, Map.of()).get(property);
            if (channel != null) {
                value.add(layers.get(i), channel, i == 0);
                followed.add(channel);
            }
        }
        return value;
    }

    /** Notes each property that changes during the take and that nobody has asked the {@link #value} of. */
    void noteUnfollowed(Omissions omissions) {
        for (Layer layer : layers) {
            layer.channels.forEach((object, channels) -> channels.forEach((property, channel) -> {
                boolean moves = channel.present().stream().anyMatch(curve -> curve.leaves(curve.value(0)));
                // A model's other properties are its rig's controls, whose effect is in the curves of the rest.
                boolean shows = !object.is("Model")
                        || property.equals("Visibility")
                        || property.endsWith("Rotation")
                        || property.startsWith("Geometric")
                        || object.subtype().equals("Camera")
                        || object.subtype().equals("Light");
                if (moves && shows && !followed.contains(channel) && !repeatsBlendShape(layer, object, property)) {
                    omissions.add("animations of " + property);
                }
            }));
        }
    }

    /** Blender animates a blend shape twice: on its channel, and as a property of the geometry for older readers. */
    private static boolean repeatsBlendShape(Layer layer, FbxObject object, String property) {
        return object.is("Geometry")
                && layer.channels.keySet().stream()
                        .anyMatch(other -> other.subtype().equals("BlendShapeChannel")
                                && other.name().endsWith(property));
    }
}
