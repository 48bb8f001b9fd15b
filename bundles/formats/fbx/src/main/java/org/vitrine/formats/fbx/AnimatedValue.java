package org.vitrine.formats.fbx;

import java.util.ArrayList;
import java.util.List;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.vitrine.formats.common.scene.Curve;

/** One property of one object during a take, with the take's layers combined. */
final class AnimatedValue {
    private final Vector3dc rest;
    private final List<Layer> layers = new ArrayList<>(0);
    private final List<Layer.Channel> channels = new ArrayList<>(0);
    private boolean startsFromRest = true;
    private @Nullable RotationOrder order;
    private boolean scale;

    AnimatedValue(Vector3dc rest) {
        this.rest = rest;
    }

    /** Adds the next layer upwards. The take's lowest replaces the rest value, whatever its blend mode. */
    void add(Layer layer, Layer.Channel channel, boolean lowest) {
        layers.add(layer);
        channels.add(channel);
        startsFromRest &= !lowest;
    }

    /** Has layers combine the value as Euler angles. */
    AnimatedValue asRotation(RotationOrder rotationOrder) {
        order = rotationOrder;
        return this;
    }

    /** Has layers combine the value as scale factors. */
    AnimatedValue asScale() {
        scale = true;
        return this;
    }

    /** Returns a new vector; a single number is its x. */
    Vector3d at(double time) {
        Vector3d value = startsFromRest ? new Vector3d(rest) : channels.get(0).at(time);
        for (int i = startsFromRest ? 0 : 1; i < layers.size(); i++) {
            Layer layer = layers.get(i);
            double weight = Math.max(0, Math.min(1, layer.weight.at(time).x / 100));
            value = combine(layer, value, channels.get(i).at(time), weight);
        }
        return value;
    }

    private Vector3d combine(Layer layer, Vector3d below, Vector3d own, double weight) {
        boolean adds = layer.blend == Layer.Blend.ADD;
        if (layer.blend == Layer.Blend.REPLACE) {
            return own;
        } else if (order != null && layer.composesRotations) {
            Quaterniond turn = order.rotation(below);
            return order.degrees(
                    adds
                            ? turn.mul(new Quaterniond().slerp(order.rotation(own), weight))
                            : turn.slerp(order.rotation(own), weight));
        } else if (scale && layer.multipliesScales) {
            return power(below, adds ? 1 : 1 - weight).mul(power(own, weight));
        }
        return adds ? below.fma(weight, own) : below.lerp(own, weight);
    }

    private static Vector3d power(Vector3d factors, double exponent) {
        for (int axis = 0; axis < 3; axis++) {
            double factor = factors.get(axis);
            factors.setComponent(axis, exponent == 0 ? 1 : Math.copySign(Math.pow(Math.abs(factor), exponent), factor));
        }
        return factors;
    }

    /** Returns every curve that the value depends on. */
    List<Curve> curves() {
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < layers.size(); i++) {
            curves.addAll(channels.get(i).present());
            curves.addAll(layers.get(i).weight.present());
        }
        return curves;
    }

    /** Tells whether the value may ever differ from its rest. */
    boolean changes() {
        return channels.stream().anyMatch(channel -> channel.leaves(rest, 3));
    }
}
