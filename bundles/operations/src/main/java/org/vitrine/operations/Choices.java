package org.vitrine.operations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.effect.EffectProvider;
import org.vitrine.api.navigation.Navigation;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.PluginInfo;
import org.vitrine.api.stereo.StereoMode;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.api.view.Viewer;

/** The values that can be offered for an option. */
public final class Choices {
    /** What an option chooses among. */
    private record Chooser(PluginInfo.Kind kind, Class<?> service) {}

    private static final Map<String, Chooser> CHOOSERS = Map.of(
            ViewOptions.EFFECT.name(), new Chooser(PluginInfo.Kind.EFFECT, EffectProvider.class),
            ViewOptions.STEREO.name(), new Chooser(PluginInfo.Kind.STEREO, StereoMode.class),
            ViewOptions.NAVIGATION.name(), new Chooser(PluginInfo.Kind.NAVIGATION, Navigation.class));

    private Choices() {}

    /** Returns the interface of the plugins that an option chooses among, if it chooses a plugin. */
    public static Optional<Class<?>> service(String option) {
        return Optional.ofNullable(CHOOSERS.get(option)).map(Chooser::service);
    }

    private static PluginInfo.@Nullable Kind kind(String option) {
        Chooser chooser = CHOOSERS.get(option);
        return chooser == null ? null : chooser.kind;
    }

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

    /** Returns the name that a mistyped one is a slip or two away from or, failing that, starts most like. Dashes in
     * front do not count. */
    public static Optional<String> nearest(String word, Stream<String> names) {
        String typed = word.replaceFirst("^-+", "").toLowerCase(Locale.ROOT).replace('_', '-');
        List<String> known = names.toList();
        ToIntFunction<String> slips = name -> slips(typed, name.replaceFirst("^-+", ""));
        ToIntFunction<String> shared =
                name -> Arrays.mismatch(typed.toCharArray(), (name.replaceFirst("^-+", "") + "=").toCharArray());
        return known.stream()
                .filter(name -> slips.applyAsInt(name) <= Math.min(2, typed.length() / 3))
                .min(Comparator.comparingInt(slips))
                .or(() -> known.stream()
                        .filter(name -> shared.applyAsInt(name) >= 3)
                        .max(Comparator.comparingInt(shared)));
    }

    /** Counts the letters that were added, dropped, changed or swapped (Damerau, 1964). */
    private static int slips(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], 1 + cost[i - 2][j - 2]);
                }
            }
        }
        return cost[a.length()][b.length()];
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
                    .filter(plugin -> plugin.kind() == kind(option.name())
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
        PluginInfo.Kind kind = kind(name);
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
