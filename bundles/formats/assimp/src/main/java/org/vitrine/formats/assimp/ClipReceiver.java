package org.vitrine.formats.assimp;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.format.Messages;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Track;
import org.vitrine.api.scene.Transform;

/** Receives one animation, whose channels find their nodes by name. */
final class ClipReceiver {
    private static final double USUAL_TICKS_PER_SECOND = 25;

    private final Wire wire;
    private final Map<String, Node> nodes;
    private final List<Track> tracks = new ArrayList<>();
    private double ticksPerSecond;

    ClipReceiver(Wire wire, Map<String, Node> nodes) {
        this.wire = wire;
        this.nodes = nodes;
    }

    Clip receive() throws IOException {
        String name = Messages.printable(wire.text());
        ticksPerSecond = wire.in().readDouble();
        ticksPerSecond = ticksPerSecond > 0 ? ticksPerSecond : USUAL_TICKS_PER_SECOND;
        for (int left = wire.count(); left > 0; left--) {
            Node node = nodes.get(wire.text());
            keys(node, Track.Property.TRANSLATION);
            keys(node, Track.Property.ROTATION);
            keys(node, Track.Property.SCALE);
        }
        for (int left = wire.count(); left > 0; left--) {
            String target = wire.text();
            morphKeys(nodes.getOrDefault(target, nodes.get(target.replaceFirst("\\*\\d+$", ""))));
        }
        return new Clip(name, tracks);
    }

    private void keys(@Nullable Node node, Track.Property property) throws IOException {
        FloatArray seconds = new FloatArray();
        FloatArray values = new FloatArray();
        for (int left = wire.count(); left > 0; left--) {
            time(seconds);
            // Assimp's quaternions start with w.
            float w = property == Track.Property.ROTATION ? wire.in().readFloat() : 0;
            values.add(wire.in().readFloat(), wire.in().readFloat(), wire.in().readFloat());
            if (property == Track.Property.ROTATION) {
                values.add(w);
            }
        }
        if (node != null && !seconds.isEmpty()) {
            if (node.transforms().isEmpty()) {
                node.setTransform(Transform.of(node.localMatrix())).setLocalMatrix(new Matrix4f());
            }
            tracks.add(new Track(node, property, Track.Interpolation.LINEAR, seconds.toArray(), values.toArray()));
        }
    }

    private void morphKeys(@Nullable Node node) throws IOException {
        List<Node> carriers = node == null
                ? List.of()
                : Stream.concat(
                                Stream.of(node),
                                node.children().stream()
                                        .filter(child -> child.name().isEmpty()))
                        .filter(carrier -> carrier.morphWeights().length > 0)
                        .toList();
        int width = carriers.stream()
                .mapToInt(carrier -> carrier.morphWeights().length)
                .max()
                .orElse(0);
        FloatArray seconds = new FloatArray();
        FloatArray weights = new FloatArray();
        for (int left = wire.count(); left > 0; left--) {
            time(seconds);
            int first = weights.size();
            weights.resize(first + width, 0);
            ByteBuffer targets = wire.block();
            for (ByteBuffer values = wire.block(); targets.hasRemaining() && values.hasRemaining(); ) {
                int target = targets.getInt();
                double weight = values.getDouble();
                if (target >= 0 && target < width) {
                    weights.set(first + target, (float) weight);
                }
            }
        }
        for (Node carrier : seconds.isEmpty() ? List.<Node>of() : carriers) {
            tracks.add(new Track(
                    carrier,
                    Track.Property.MORPH_WEIGHTS,
                    Track.Interpolation.LINEAR,
                    seconds.toArray(),
                    weights.toArray()));
        }
    }

    /** Appends the next key's time, held back from falling. */
    private void time(FloatArray seconds) throws IOException {
        float time = (float) (wire.in().readDouble() / ticksPerSecond);
        float before = seconds.isEmpty() ? -Float.MAX_VALUE : seconds.get(seconds.size() - 1);
        seconds.add(Math.max(before, Float.isFinite(time) ? time : 0));
    }
}
