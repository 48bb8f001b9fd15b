package org.vitrine.formats.collada;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vitrine.api.format.Messages;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.Track;
import org.vitrine.formats.common.scene.Curve;
import org.vitrine.formats.common.scene.Omissions;

/** The channels that play together over a span of time, and the tracks that are made from them. */
final class Take {
    private final String name;
    private final Map<String, List<Channel>> byTarget = new LinkedHashMap<>();
    private final Set<String> followed = new HashSet<>();
    private final List<Track> tracks = new ArrayList<>();
    private final double start;
    private final double end;

    /** Takes the span from {@code clip}, where that exists and states one, and otherwise from the keys. */
    private Take(String name, Element clip, List<Channel> channels) {
        this.name = name;
        channels.forEach(channel -> byTarget.computeIfAbsent(channel.target(), unused -> new ArrayList<>())
                .add(channel));
        double first = 0;
        double last = 0;
        for (Curve curve : Channel.curves(channels)) {
            first = Math.min(first, curve.seconds(0));
            last = Math.max(last, curve.seconds(curve.size() - 1));
        }
        start = clip.number("start", first);
        end = clip.number("end", start) > start ? clip.number("end", last) : Math.max(start, last);
    }

    /** Returns a take for each clip of the file or, where it has none, one for all its animations. */
    static List<Take> read(Document document) throws IOException {
        Map<Element, Channel> parsed = new HashMap<>();
        List<Take> takes = new ArrayList<>();
        for (Element clip : document.library("library_animation_clips", "animation_clip")) {
            List<Channel> channels = new ArrayList<>();
            for (Element instance : clip.children("instance_animation")) {
                collect(document, document.follow("animation", instance.get("url")), parsed, channels);
            }
            if (!channels.isEmpty()) {
                takes.add(new Take(clip.label(), clip, channels));
            }
        }
        List<Element> animations = document.library("library_animations", "animation");
        if (takes.isEmpty() && !animations.isEmpty()) {
            List<Channel> channels = new ArrayList<>();
            for (Element animation : animations) {
                collect(document, animation, parsed, channels);
            }
            takes.add(new Take(animations.size() == 1 ? animations.get(0).label() : "", Element.ABSENT, channels));
        }
        return takes;
    }

    private static void collect(Document document, Element animation, Map<Element, Channel> parsed, List<Channel> dest)
            throws IOException {
        for (Element child : animation.children()) {
            if (child.is("animation")) {
                collect(document, child, parsed, dest);
            } else if (child.is("channel")) {
                Channel channel = parsed.get(child);
                channel = channel != null ? channel : new Channel(document, child);
                parsed.put(child, channel);
                dest.add(channel);
            }
        }
    }

    double start() {
        return start;
    }

    double end() {
        return end;
    }

    List<Channel> channels(String target) {
        List<Channel> channels = byTarget.getOrDefault(target, List.of());
        if (!channels.isEmpty()) {
            followed.add(target);
        }
        return channels;
    }

    void addTracks(List<Track> more) {
        tracks.addAll(more);
    }

    /** Adds the clip, and notes each target that changes and whose {@link #channels} nobody has asked for. */
    void addTo(Scene scene, Omissions omissions) {
        byTarget.forEach((target, channels) -> {
            if (!followed.contains(target)
                    && Channel.curves(channels).stream().anyMatch(curve -> curve.leaves(curve.value(0)))) {
                omissions.add("animations of " + target.substring(target.lastIndexOf('/') + 1));
            }
        });
        if (!tracks.isEmpty()) {
            scene.add(new Clip(Messages.printable(name), tracks));
        }
    }
}
