package org.vitrine.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Turns F3D's short flags, and its names where ours differ, into ours. */
final class F3dFlags {
    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("-g", "--grid"),
            Map.entry("-x", "--axis"),
            Map.entry("-e", "--edges"),
            Map.entry("-n", "--filename"),
            Map.entry("-m", "--metadata"),
            Map.entry("-z", "--fps"),
            Map.entry("-q", "--ambient-occlusion"),
            Map.entry("-j", "--hdri-skybox"),
            Map.entry("-a", "--anti-aliasing=fxaa"),
            Map.entry("-t", "--tone-mapping=neutral"),
            Map.entry("-u", "--hdri-blur=0.3"),
            Map.entry("--blur-background", "--hdri-blur=0.3"),
            Map.entry("-k", "--navigation=trackball"),
            Map.entry("--interaction-trackball", "--navigation=trackball"),
            Map.entry("--fxaa", "--anti-aliasing=fxaa"),
            Map.entry("--ssao", "--ambient-occlusion"),
            Map.entry("--input", ""),
            Map.entry("--force-reader", "--format"),
            Map.entry("--command-script", "--script"),
            Map.entry("--light-intensity", "--exposure"),
            Map.entry("--animation-autoplay", "--animation-play"),
            Map.entry("--animation-indices", "--animation-index"),
            Map.entry("--animation-speed-factor", "--animation-speed"),
            Map.entry("--recursive-dir-add", "--recursive"),
            Map.entry("--anti-aliasing-mode", "--anti-aliasing"),
            Map.entry("--bg-color", "--background-color"),
            Map.entry("--font-scale", "--ui-scale"),
            Map.entry("--scene-hierarchy", "--parts"),
            Map.entry("--no-render", "--info"));

    /** The flags for what Vitrine always does. */
    private static final Set<String> NEEDLESS =
            Set.of("-p", "--translucency-support", "--depth-peeling", "-f", "--hdri-ambient");

    /** F3D's switches that take a name here, with what they mean when none follows. */
    private static final Map<String, String> SWITCHES =
            Map.of("--anti-aliasing", "--anti-aliasing=fxaa", "--tone-mapping", "--tone-mapping=neutral");

    private F3dFlags() {}

    /**
     * Translates the words of a command line.
     *
     * @param takesValue tells the flags of ours that the next word is the value of
     */
    static List<String> translate(List<String> words, Predicate<String> isOurs, Predicate<String> takesValue) {
        List<String> ours = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            boolean value = ours.contains("--") || (!ours.isEmpty() && takesValue.test(ours.get(ours.size() - 1)));
            String name = word.replaceFirst("(?s)=.*", "");
            if (!value
                    && SWITCHES.containsKey(word)
                    && (i + 1 == words.size() || !words.get(i + 1).matches("\\w+"))) {
                ours.add(SWITCHES.get(word));
            } else if (value || isOurs.test(name)) {
                ours.add(word);
            } else if (word.matches("-[a-z]{2,}")
                    && word.substring(1).chars().allMatch(letter -> isKnown("-" + (char) letter))) {
                ours.addAll(translate(
                        word.substring(1)
                                .chars()
                                .mapToObj(letter -> "-" + (char) letter)
                                .toList(),
                        isOurs,
                        takesValue));
            } else if (!isKnown(name)) {
                ours.add(word);
            } else if (!NEEDLESS.contains(name)) {
                String own = NAMES.getOrDefault(name, "") + word.substring(name.length());
                ours.addAll(own.isEmpty() ? List.of() : List.of(own.replaceFirst("^=", "")));
            }
        }
        return ours;
    }

    /** Returns the flags that are taken for F3D's sake alone. */
    static Stream<String> known() {
        return Stream.concat(NAMES.keySet().stream(), NEEDLESS.stream());
    }

    private static boolean isKnown(String flag) {
        return NAMES.containsKey(flag) || NEEDLESS.contains(flag);
    }
}
