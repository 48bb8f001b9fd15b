package org.vitrine.api.scene;

import java.nio.FloatBuffer;
import java.util.List;

/** A named animation: tracks that play together. Posing changes the nodes, under the usual thread rule. */
public final class Clip {
    private record Rest(Node node, List<Transform> transforms, FloatBuffer morphWeights) {}

    private final String name;
    private final List<Track> tracks;
    private List<Rest> rest = List.of();

    public Clip(String name, List<Track> tracks) {
        this.name = name;
        this.tracks = List.copyOf(tracks);
    }

    public String name() {
        return name;
    }

    public List<Track> tracks() {
        return tracks;
    }

    /** Returns the time of the last key. */
    public double durationSeconds() {
        return tracks.stream().mapToDouble(Track::endSeconds).max().orElse(0);
    }

    /** Moves the nodes to where they are at that time. */
    public void pose(double seconds) {
        List<Rest> before = !rest.isEmpty()
                ? rest
                : tracks.stream()
                        .map(Track::node)
                        .distinct()
                        .map(node -> new Rest(node, node.transforms(), FloatBuffer.wrap(node.morphWeights())))
                        .toList();
        tracks.forEach(track -> track.apply(seconds));
        rest = before;
    }

    /** Puts the nodes back as they were before the first {@link #pose}. */
    public void reset() {
        rest.forEach(was -> was.node.setTransforms(was.transforms).setMorphWeights(was.morphWeights.array()));
        rest = List.of();
    }

    @Override
    public String toString() {
        return "clip '" + name + "'";
    }
}
