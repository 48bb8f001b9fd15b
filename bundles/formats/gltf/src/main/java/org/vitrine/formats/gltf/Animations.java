package org.vitrine.formats.gltf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix4f;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.Track;
import org.vitrine.api.scene.Transform;

/** Converts animations. One that is damaged is left out with a warning, since the model shows without it. */
final class Animations {
    private final SceneSource source;
    private final Accessors accessors;
    private final Hierarchy hierarchy;
    private final Map<Node, List<Node>> morphing;
    private final Map<Integer, float[]> times = new HashMap<>();

    Animations(SceneSource source, Accessors accessors, Hierarchy hierarchy, Map<Node, List<Node>> morphing) {
        this.source = source;
        this.accessors = accessors;
        this.hierarchy = hierarchy;
        this.morphing = morphing;
    }

    void addTo(Scene scene, Json root) throws IOException {
        Table<Clip> clips = new Table<>(root, "animations", (animation, index) -> clip(animation));
        for (int i = 0; i < clips.size(); i++) {
            try {
                scene.add(clips.get(i));
            } catch (Fault fault) {
                source.warn("animation left out: " + fault.getMessage());
            }
        }
    }

    private Clip clip(Json animation) throws IOException {
        Table<Json> samplers = new Table<>(animation, "samplers", (sampler, index) -> sampler);
        List<Track> tracks = new ArrayList<>();
        for (Json channel : animation.objects("channels")) {
            Json target = channel.object("target");
            Optional<Track.Property> property = Vocabulary.meaning(Vocabulary.PATHS, target.string("path", ""));
            if (property.isPresent() && target.has("node")) {
                addTracks(
                        hierarchy.node(target.index("node")),
                        property.get(),
                        samplers.get(channel.index("sampler")),
                        tracks);
            }
        }
        return new Clip(animation.name(), tracks);
    }

    private void addTracks(Node node, Track.Property property, Json sampler, List<Track> tracks) throws IOException {
        String word = sampler.string("interpolation", "LINEAR");
        Track.Interpolation interpolation = Vocabulary.meaning(Vocabulary.INTERPOLATIONS, word)
                .orElseThrow(() -> new Fault("the interpolation '" + word + "' is not known"));
        float[] seconds = times.get(sampler.index("input"));
        if (seconds == null) {
            seconds = accessors.floats(sampler.index("input"), 1);
            times.put(sampler.index("input"), seconds);
        }
        boolean weights = property == Track.Property.MORPH_WEIGHTS;
        float[] values =
                accessors.floats(sampler.index("output"), weights ? 1 : property == Track.Property.ROTATION ? 4 : 3);
        if (!weights && node.transforms().isEmpty()) {
            // Tracks replace parts of a transform, so a matrix has to be taken apart.
            node.setTransform(Transform.of(node.localMatrix())).setLocalMatrix(new Matrix4f());
        }
        for (Node moved : weights ? morphing.getOrDefault(node, List.of()) : List.of(node)) {
            tracks.add(new Track(moved, property, interpolation, seconds, values));
        }
    }
}
