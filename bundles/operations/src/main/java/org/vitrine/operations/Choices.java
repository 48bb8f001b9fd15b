package org.vitrine.operations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginInfo;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.api.view.Viewer;

/** The values that can be offered for an option. */
public final class Choices {
    private static final Map<String, PluginInfo.Kind> CHOOSERS = Map.of(
            ViewOptions.EFFECT.name(), PluginInfo.Kind.EFFECT,
            ViewOptions.STEREO.name(), PluginInfo.Kind.STEREO,
            ViewOptions.NAVIGATION.name(), PluginInfo.Kind.NAVIGATION);

    private Choices() {}

    /** Returns an option's values where they are few, and otherwise none. */
    public static List<String> of(Viewer viewer, String name) {
        List<String> values = new ArrayList<>(plugins(viewer, name));
        for (Option<?> option : viewer.options()) {
            if (option.name().equals(name)) {
                values.addAll(option.type() == Option.Type.FLAG ? List.of("true", "false") : option.choices());
            }
        }
        return values;
    }

    /** Returns the name that starts most like a mistyped one, if any shares three letters with it. Dashes in front do not count. */
    public static Optional<String> nearest(String word, Stream<String> names) {
        char[] typed = word.replaceFirst("^-+", "").toCharArray();
        ToIntFunction<String> shared =
                name -> Arrays.mismatch(typed, (name.replaceFirst("^-+", "") + "=").toCharArray());
        return names.filter(name -> shared.applyAsInt(name) >= 3).max(Comparator.comparingInt(shared));
    }

    /** Explains a value that names an effect, stereo mode or navigation which is not installed. */
    public static Optional<String> absence(Viewer viewer, String option, String value) {
        List<String> names = plugins(viewer, option);
        return names.isEmpty() || names.contains(value) ? Optional.empty() : Optional.of(unknown(option, value, names));
    }

    /** Names the chosen effect or stereo mode if it has failed and no other plugin has its name. */
    public static Optional<String> failed(Viewer viewer, Options options) {
        List<PluginInfo> plugins = viewer.plugins();
        for (Option<String> option : List.of(ViewOptions.EFFECT, ViewOptions.STEREO)) {
            List<PluginInfo.State> states = plugins.stream()
                    .filter(plugin -> plugin.kind() == CHOOSERS.get(option.name())
                            && plugin.name().equals(options.get(option)))
                    .map(PluginInfo::state)
                    .toList();
            if (!states.isEmpty() && !states.contains(PluginInfo.State.READY)) {
                return Optional.of(option.name() + " '" + options.get(option) + "'");
            }
        }
        return Optional.empty();
    }

    public static String unknown(String option, String value, List<String> known) {
        return "unknown %s '%s'; there are %s".formatted(option, value, String.join(", ", known));
    }

    /** Returns the names that an option can take now if it chooses a plugin, and otherwise none. */
    public static List<String> plugins(Viewer viewer, String name) {
        PluginInfo.Kind kind = CHOOSERS.get(name);
        if (kind == null) {
            return List.of();
        }
        Stream<String> names = viewer.plugins().stream()
                .filter(plugin -> plugin.kind() == kind)
                .map(PluginInfo::name)
                .distinct();
        return Stream.concat(kind == PluginInfo.Kind.EFFECT ? Stream.of() : Stream.of(ViewOptions.NONE), names)
                .toList();
    }
}
