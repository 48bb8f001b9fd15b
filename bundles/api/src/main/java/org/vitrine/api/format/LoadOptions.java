package org.vitrine.api.format;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.Options;

/** What the user asks of one load. Immutable: each {@code with} method returns a changed copy. */
public final class LoadOptions {
    private static final Option<String> FORMAT =
            Option.text("format", "", "Read files in this format, whatever they look like.");
    private static final Option<String> FORMAT_OPTIONS =
            Option.text("format-options", "", "Options for the format, such as ForceSmooth for 3DS.");
    private static final Option<Optional<Integer>> SCENE_INDEX = Option.integer(
                    "scene-index", 0, 0, Integer.MAX_VALUE, "Which of a file's scenes to load, from 0.")
            .unset();
    /** With {@code all}, the files that are named together make one scene, and so do the models in an archive. */
    public static final Option<String> MULTI_FILE_MODE = Option.choice(
            "multi-file-mode", "single", List.of("single", "all"), "Show files one at a time, or all in one scene.");

    /** Which of a file's material variants to load. A view loads its file again when this changes. */
    public static final Option<String> VARIANT =
            Option.text("material-variant", "", "Which of a file's material variants to load.");

    private static final Option<Optional<String>> UNIT = Option.choice(
                    "unit", "m", Units.names(), "The unit of a file that states none.")
            .unset();
    private static final Option<Boolean> CONFINED =
            Option.flag("confine-side-files", false, "Refuse textures and buffers outside the model's folder.");
    private static final Option<Integer> ELEMENTS =
            limit("max-elements", Limits.DEFAULT.elements(), "The most vertices or faces in one list of a file.");
    private static final Option<Integer> NODES =
            limit("max-nodes", Limits.DEFAULT.nodes(), "The most nodes in a scene, counting every instance.");
    private static final Option<Integer> NESTING =
            limit("max-nesting", Limits.DEFAULT.nesting(), "The deepest nesting of JSON, XML or components.");
    private static final Option<Integer> MEGAPIXELS = limit(
            "max-image-megapixels",
            Limits.DEFAULT.imagePixels() >> 20,
            "The largest texture, in units of 1024 by 1024 pixels.");
    private static final Option<Integer> MEGABYTES = limit(
            "max-unpacked-megabytes",
            Limits.DEFAULT.unpackedBytes() >> 20,
            "The most that a download or compressed part may grow to.");
    private static final Option<Integer> TIMEOUT = limit(
            "load-timeout",
            Limits.DEFAULT.timeout().toSeconds(),
            "Seconds that a server or the Assimp process may stay silent.");
    private static final Pattern ENTRY = Pattern.compile("([^\\s=]+)(?:=(?:\"([^\"]*)\"|(\\S*)))?");
    private static final LoadOptions DEFAULTS = new LoadOptions();

    private String format = "";
    private String formatOptions = "";
    private int sceneIndex = -1;
    private String variant = "";
    private boolean confined;
    private boolean all;
    private OptionalDouble metersPerUnit = OptionalDouble.empty();
    private Limits limits = Limits.DEFAULT;
    private DoubleConsumer progress = fraction -> {};
    /** The names of what a format has asked for, where that is being tracked. */
    private @Nullable Set<String> asked;

    private LoadOptions() {}

    /** Returns options that choose the format by content and load the default scene within the default limits. */
    public static LoadOptions defaults() {
        return DEFAULTS;
    }

    /**
     * Takes the values of the {@link #definitions} from a table.
     *
     * @throws IllegalArgumentException naming an option whose value does not suit it
     */
    public static LoadOptions from(Options options) {
        return DEFAULTS.changed(load -> {
            load.format = options.get(FORMAT);
            load.formatOptions = options.get(FORMAT_OPTIONS);
            load.sceneIndex = options.get(SCENE_INDEX).orElse(-1);
            load.variant = options.get(VARIANT);
            load.confined = options.get(CONFINED);
            load.all = options.get(MULTI_FILE_MODE).equals("all");
            load.metersPerUnit =
                    options.get(UNIT).stream().mapToDouble(Units::meters).findAny();
            load.limits = new Limits(
                    options.get(ELEMENTS),
                    options.get(NODES),
                    options.get(NESTING),
                    (long) options.get(MEGAPIXELS) << 20,
                    (long) options.get(MEGABYTES) << 20,
                    Duration.ofSeconds(options.get(TIMEOUT)));
        });
    }

    /** Returns the options that {@link #from} reads. The loader publishes them. */
    public static List<Option<?>> definitions() {
        return List.of(
                FORMAT,
                FORMAT_OPTIONS,
                SCENE_INDEX,
                VARIANT,
                MULTI_FILE_MODE,
                UNIT,
                CONFINED,
                ELEMENTS,
                NODES,
                NESTING,
                MEGAPIXELS,
                MEGABYTES,
                TIMEOUT);
    }

    /** Returns the name of the format that is forced, if one is. */
    public Optional<String> format() {
        return format.isEmpty() ? Optional.empty() : Optional.of(format);
    }

    /** Forces a format, by its name or one of its suffixes. An empty name leaves the choice to the loader. */
    public LoadOptions withFormat(String name) {
        return changed(load -> load.format = name);
    }

    /** Returns the text that is passed to the format. A format that reads it so answers for all of it. */
    public String formatOptions() {
        note(FORMAT_OPTIONS);
        return formatOptions;
    }

    /**
     * Returns the value of one of a format's own options, or its default. The user gives them in the {@linkplain
     * #formatOptions text for the format}, as {@code name=value other="with spaces" switch}.
     *
     * @throws IOException if the value does not suit the option
     */
    public <T> T get(Option<T> option) throws IOException {
        note(option);
        try {
            return option.parse(entries().getOrDefault(option.name(), option.defaultText()));
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Returns a copy that remembers what is asked of it, for {@link #unasked}. The loader gives one to each load. */
    public LoadOptions tracked() {
        return changed(load -> load.asked = ConcurrentHashMap.newKeySet());
    }

    /** Returns the names of the options for a format that are set, but that nobody has asked a tracked copy for. */
    public List<String> unasked() {
        Set<String> known = asked == null ? Set.of() : asked;
        List<String> names = new ArrayList<>(
                known.contains(FORMAT_OPTIONS.name()) ? Set.of() : entries().keySet());
        if (sceneIndex > 0) {
            names.add(SCENE_INDEX.name());
        }
        if (!variant.isEmpty()) {
            names.add(VARIANT.name());
        }
        names.removeAll(known);
        return names;
    }

    private Map<String, String> entries() {
        Map<String, String> entries = new LinkedHashMap<>();
        for (Matcher entry = ENTRY.matcher(formatOptions); entry.find(); ) {
            String value = entry.group(2) == null ? entry.group(3) : entry.group(2);
            entries.put(entry.group(1), value == null ? "true" : value);
        }
        return entries;
    }

    private void note(Option<?> option) {
        if (asked != null) {
            asked.add(option.name());
        }
    }

    /** Passes text to the format, whose documentation says what it may hold. */
    public LoadOptions withFormatOptions(String text) {
        return changed(load -> load.formatOptions = text);
    }

    /** Returns which of a file's scenes is wanted, if not its default one. */
    public OptionalInt sceneIndex() {
        note(SCENE_INDEX);
        return sceneIndex < 0 ? OptionalInt.empty() : OptionalInt.of(sceneIndex);
    }

    /** Chooses one of a file's scenes, from 0. A negative index means the default one. */
    public LoadOptions withSceneIndex(int index) {
        return changed(load -> load.sceneIndex = index);
    }

    /** Returns the name of the material variant that is wanted, if one is. */
    public Optional<String> variant() {
        note(VARIANT);
        return variant.isEmpty() ? Optional.empty() : Optional.of(variant);
    }

    /** Chooses a material variant by name. An empty name means the default materials. */
    public LoadOptions withVariant(String name) {
        return changed(load -> load.variant = name);
    }

    /** Returns the unit that a scene gets if its file states none. The loader applies it. */
    public OptionalDouble metersPerUnit() {
        return metersPerUnit;
    }

    /** Sets that unit, by its length. */
    public LoadOptions withMetersPerUnit(double meters) {
        if (!(meters > 0 && Double.isFinite(meters))) {
            throw new IllegalArgumentException("a file cannot have a unit of " + meters + " metres");
        }
        return changed(load -> load.metersPerUnit = OptionalDouble.of(meters));
    }

    /** Tells whether every model in an archive is loaded, as one scene. */
    public boolean allModels() {
        return all;
    }

    public LoadOptions withAllModels(boolean every) {
        return changed(load -> load.all = every);
    }

    /** Tells whether side files must lie in or below the model's folder. */
    public boolean confined() {
        return confined;
    }

    /** Confines side files to the model's folder, after links and redirects. Servers should turn this on. */
    public LoadOptions withConfined(boolean confine) {
        return changed(load -> load.confined = confine);
    }

    /** Returns how much a file may ask for. */
    public Limits limits() {
        return limits;
    }

    /** Replaces the limits. */
    public LoadOptions withLimits(Limits newLimits) {
        return changed(load -> load.limits = newLimits);
    }

    /** Returns the listener for progress. Formats report through {@link SceneSource#progress} instead. */
    public DoubleConsumer progress() {
        return progress;
    }

    /** Reports progress, rising to 1, on the load's threads, one call at a time. The listener must not block. */
    public LoadOptions withProgress(DoubleConsumer listener) {
        return changed(load -> load.progress = listener);
    }

    private static Option<Integer> limit(String name, long initial, String help) {
        return Option.integer(name, (int) initial, 1, Integer.MAX_VALUE, help);
    }

    private LoadOptions changed(Consumer<LoadOptions> change) {
        LoadOptions copy = new LoadOptions();
        copy.format = format;
        copy.formatOptions = formatOptions;
        copy.sceneIndex = sceneIndex;
        copy.variant = variant;
        copy.confined = confined;
        copy.all = all;
        copy.metersPerUnit = metersPerUnit;
        copy.limits = limits;
        copy.progress = progress;
        copy.asked = asked;
        change.accept(copy);
        return copy;
    }
}
