package org.vitrine.formats.gltf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.joml.Vector4f;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Track;

/** Writes one clip. glTF's times start at 0 or later and rise strictly, and each property has one channel. */
final class AnimationExport {
    private final Glb glb;
    private final Function<Node, List<Integer>> written;
    private final JsonObject animation = new JsonObject();

    /** @param written gives the numbers of the glTF nodes that a node became */
    AnimationExport(Glb glb, Function<Node, List<Integer>> written) {
        this.glb = glb;
        this.written = written;
    }

    void add(Clip clip) {
        Map<List<Object>, Track> last = new LinkedHashMap<>();
        for (Track track : clip.tracks()) {
            if (width(track) > 0 && !written.apply(track.node()).isEmpty()) {
                last.put(List.of(track.node(), track.property()), track);
            }
        }
        float delay = (float) -Math.min(
                0,
                last.values().stream()
                        .mapToDouble(track -> track.seconds()[0])
                        .min()
                        .orElse(0));
        last.values().forEach(track -> add(track, delay));
        if (!last.isEmpty()) {
            glb.root.append("animations", animation.named(clip.name()));
        }
    }

    private static int width(Track track) {
        Mesh mesh = track.node().mesh();
        return switch (track.property()) {
            case TRANSLATION, SCALE -> 3;
            case ROTATION -> 4;
            case MORPH_WEIGHTS ->
                mesh == null || mesh.primitiveCount() == 0
                        ? 0
                        : mesh.geometry().morphTargets().size();
        };
    }

    private void add(Track track, float delay) {
        float[] seconds = track.seconds();
        for (int key = 0; key < seconds.length; key++) {
            seconds[key] = Math.max(seconds[key] + delay, key == 0 ? 0 : Math.nextUp(seconds[key - 1]));
        }
        Track.Interpolation interpolation = seconds.length == 1 ? Track.Interpolation.STEP : track.interpolation();
        float[] values = values(track, seconds.length, interpolation == Track.Interpolation.CUBIC);
        int width = track.property() == Track.Property.MORPH_WEIGHTS ? 1 : width(track);
        int input =
                glb.accessor(ComponentType.FLOAT, 1, seconds.length, Glb.OTHER, true, (key, unused) -> seconds[key]);
        int output = glb.accessor(
                ComponentType.FLOAT,
                width,
                values.length / width,
                Glb.OTHER,
                false,
                (key, i) -> values[width * key + i]);
        String between = Objects.requireNonNull(Vocabulary.INTERPOLATIONS.get(interpolation));
        int sampler = animation.append(
                "samplers",
                new JsonObject().put("input", input).put("output", output).put("interpolation", between));
        String path = Objects.requireNonNull(Vocabulary.PATHS.get(track.property()));
        for (int node : written.apply(track.node())) {
            JsonObject moved = new JsonObject().put("node", node).put("path", path);
            animation.append(
                    "channels", new JsonObject().put("sampler", sampler).put("target", moved));
        }
    }

    /** Returns the values with a weight for each morph target, and with unit quaternions. */
    private static float[] values(Track track, int keys, boolean cubic) {
        float[] given = keys == 1 ? track.sample(0) : track.values();
        int slots = cubic ? 3 * keys : keys;
        int width = width(track);
        int givenWidth = given.length / slots;
        float[] values = new float[slots * width];
        for (int slot = 0; slot < slots; slot++) {
            int at = slot * width;
            System.arraycopy(given, slot * givenWidth, values, at, Math.min(width, givenWidth));
            if (track.property() == Track.Property.ROTATION && (!cubic || slot % 3 == 1)) {
                Vector4f unit = new Vector4f(values[at], values[at + 1], values[at + 2], values[at + 3]).normalize();
                for (int i = 0; i < 4; i++) {
                    values[at + i] = unit.isFinite() ? unit.get(i) : i == 3 ? 1 : 0;
                }
            }
        }
        return values;
    }
}
