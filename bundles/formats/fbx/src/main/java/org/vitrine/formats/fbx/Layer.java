package org.vitrine.formats.fbx;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.vitrine.formats.common.scene.Curve;

/** One layer of a take: curves for properties of objects, and how they combine with the layers beneath. */
final class Layer {
    /** How a layer's value meets the value so far, listed as the file numbers them. */
    enum Blend {
        ADD,
        REPLACE,
        MIX
    }

    /** The curves of the one to three components of a property. A component without a curve keeps its default. */
    static final class Channel {
        final Vector3d defaults;
        final @Nullable Curve[] curves = new Curve[3];

        Channel(Vector3d defaults) {
            this.defaults = defaults;
        }

        Vector3d at(double time) {
            Vector3d value = new Vector3d(defaults);
            for (int i = 0; i < 3; i++) {
                Curve curve = curves[i];
                if (curve != null) {
                    value.setComponent(i, curve.at(time));
                }
            }
            return value;
        }

        List<Curve> present() {
            List<Curve> present = new ArrayList<>();
            for (Curve curve : curves) {
                if (curve != null) {
                    present.add(curve);
                }
            }
            return present;
        }

        /** Tells whether the first {@code width} components ever differ from a value. */
        boolean leaves(Vector3dc value, int width) {
            for (int i = 0; i < width; i++) {
                Curve curve = curves[i];
                if (curve == null ? Math.abs(defaults.get(i) - value.get(i)) > 1e-6 : curve.leaves(value.get(i))) {
                    return true;
                }
            }
            return false;
        }
    }

    final Blend blend;
    /** Whether rotations combine as rotations rather than angle by angle. */
    final boolean composesRotations;
    /** Whether scales multiply rather than add. */
    final boolean multipliesScales;

    final Map<FbxObject, Map<String, Channel>> channels = new LinkedHashMap<>();
    /** In per cent. */
    Channel weight;

    Layer(Properties properties) {
        int mode = (int) properties.number("BlendMode", 0);
        blend = mode == 1 ? Blend.REPLACE : mode == 2 ? Blend.MIX : Blend.ADD;
        composesRotations = !properties.flag("RotationAccumulationMode", false);
        multipliesScales = !properties.flag("ScaleAccumulationMode", false);
        weight = new Channel(properties.vector("Weight", 100));
    }

    void put(FbxObject object, String property, Channel channel) {
        channels.computeIfAbsent(object, unused -> new LinkedHashMap<>()).put(property, channel);
    }
}
