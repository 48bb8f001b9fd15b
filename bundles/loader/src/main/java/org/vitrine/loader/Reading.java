package org.vitrine.loader;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.FormatInfo;
import org.vitrine.api.format.ImageFormat;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.format.UnknownFormatException;
import org.vitrine.api.format.UnsupportedSceneException;
import org.vitrine.api.material.Image;
import org.vitrine.api.scene.Scene;

/** Unpacks a file, chooses the format for it and has that read it. */
final class Reading {
    private static final int MOST_WRAPPINGS = 4;
    private static final int MOST_MODELS = 10_000;

    private interface Reader<T, R> {
        R read(T format, Plugin<T> plugin) throws IOException;
    }

    private Reading() {}

    static Scene scene(Source file, Registry<SceneFormat> formats, Load load) throws IOException {
        Source source = file;
        for (int wrappings = 0; wrappings <= MOST_WRAPPINGS; wrappings++) {
            Impostors.refuseEmpty(source);
            Impostors.refuse(source, "a model");
            if (source.isGzip()) {
                source = source.gunzip();
            } else if (source.isZip() && isPlainArchive(source, formats, load)) {
                List<String> models = modelsIn(source, formats);
                if (models.size() > 1 && load.options().allModels()) {
                    return all(source, models, formats, load);
                } else if (models.size() > 1) {
                    source.warn("the archive holds " + models.size() + " models; this is " + models.get(0)
                            + ", and --multi-file-mode all shows all");
                }
                source = source.entry(models.get(0));
            } else {
                return unpackedScene(source, formats, load);
            }
        }
        throw new MalformedSceneException(file.name(), "it is packed more than " + MOST_WRAPPINGS + " times over");
    }

    private static Scene all(Source zip, List<String> models, Registry<SceneFormat> formats, Load load)
            throws IOException {
        List<Scene> scenes = new ArrayList<>();
        for (String model : models.stream().sorted().toList()) {
            if (load.countModel() > MOST_MODELS) {
                throw new MalformedSceneException(zip.name(), "it holds more than " + MOST_MODELS + " models");
            }
            scenes.add(scene(zip.entry(model), formats, load));
        }
        return Scene.combining(scenes, true).setName(Messages.printable(zip.fileName()));
    }

    static Image image(Source source, Registry<ImageFormat> formats, Load load) throws IOException {
        Impostors.refuseEmpty(source);
        Impostors.refuse(source, "a picture");
        Plugin<ImageFormat> plugin = choose(source, formats, Set.of(), ImageFormat::recognizes, load)
                .orElseThrow(() -> new UnknownFormatException(source.name(), "no installed format reads this picture"));
        try {
            return use(plugin, source, load, (format, unused) -> format.read(source));
        } catch (OutOfMemoryError e) {
            // A picture too large to hold costs the texture, as a damaged one does.
            throw Failures.explain(source.name(), e);
        }
    }

    private static Scene unpackedScene(Source source, Registry<SceneFormat> formats, Load load) throws IOException {
        load.startFormat();
        Reader<SceneFormat, Scene> reader = (format, plugin) ->
                SceneFinish.apply(format.read(source), source, plugin.info().name(), load);
        Optional<String> forced = load.options().format();
        if (forced.isPresent()) {
            return use(named(forced.get(), source, formats), source, load, reader);
        }
        Set<Plugin<SceneFormat>> declined = new LinkedHashSet<>();
        @Nullable UnsupportedSceneException refusal = null;
        while (true) {
            Optional<Plugin<SceneFormat>> plugin = choose(source, formats, declined, SceneFormat::recognizes, load);
            if (plugin.isEmpty()) {
                throw refusal == null
                        ? unknown(source)
                        : new UnknownFormatException(String.valueOf(refusal.getMessage()));
            }
            try {
                return use(plugin.get(), source, load, reader);
            } catch (UnsupportedSceneException e) {
                refusal = refusal == null ? e : refusal;
                declined.add(plugin.get());
            }
        }
    }

    private static UnknownFormatException unknown(Source source) {
        String kind = source.suffix().isEmpty() ? "" : "reads ." + source.suffix() + " files or ";
        return new UnknownFormatException(
                source.name(), "unknown format: no installed one " + kind + "recognises the content");
    }

    private static Plugin<SceneFormat> named(String name, Source source, Registry<SceneFormat> formats)
            throws UnknownFormatException {
        String known = formats.describe().stream().map(FormatInfo::name).collect(Collectors.joining(", "));
        return formats.best().stream()
                .filter(plugin -> plugin.isNamed(name))
                .findFirst()
                .or(() ->
                        formats.forSuffix(Source.suffixOf("." + name)).stream().findFirst())
                .orElseThrow(() -> new UnknownFormatException(
                        source.name(), "there is no format named '" + name + "'; the formats are " + known));
    }

    private static <T> Optional<Plugin<T>> choose(
            Source source, Registry<T> registry, Set<Plugin<T>> skipped, BiPredicate<T, SceneSource> test, Load load) {
        List<Plugin<T>> bySuffix = new ArrayList<>(registry.forSuffix(source.suffix()));
        bySuffix.removeAll(skipped);
        Predicate<Plugin<T>> fits = plugin -> recognizes(plugin, source, test, load);
        return bySuffix.stream()
                .filter(fits)
                .findFirst()
                .or(() -> registry.best().stream()
                        .filter(plugin -> !skipped.contains(plugin) && !bySuffix.contains(plugin))
                        .filter(fits)
                        .findFirst())
                .or(() -> bySuffix.stream().findFirst());
    }

    private static <T> boolean recognizes(
            Plugin<T> plugin, Source source, BiPredicate<T, SceneSource> test, Load load) {
        try {
            return test.test(plugin.service(), source);
        } catch (IOException | RuntimeException | LinkageError e) {
            load.warn("the format " + plugin.info().name() + " was skipped because it failed: " + e);
            return false;
        }
    }

    private static <T, R> R use(Plugin<T> plugin, Source source, Load load, Reader<T, R> reader) throws IOException {
        String format = "the format " + plugin.info().name();
        Runnable onRemoval = () ->
                load.fail(new UnknownFormatException(source.name(), format + " was removed while it was reading"));
        plugin.hold(onRemoval);
        try {
            return reader.read(plugin.service(), plugin);
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw new IOException(
                    format + " of " + plugin.info().bundle() + " failed" + org.vitrine.operations.Failures.place(e)
                            + ": " + e,
                    e);
        } finally {
            plugin.release(onRemoval);
        }
    }

    /** Tells a zip that merely holds a model from a format that is a zip, such as 3MF. */
    private static boolean isPlainArchive(Source zip, Registry<SceneFormat> formats, Load load) {
        Optional<String> forced = load.options().format();
        Predicate<Plugin<SceneFormat>> reads = plugin -> (forced.isEmpty() || plugin.isNamed(forced.get()))
                && recognizes(plugin, zip, SceneFormat::recognizes, load);
        return formats.forSuffix(zip.suffix()).stream().noneMatch(reads)
                && formats.best().stream().noneMatch(reads);
    }

    /** Lists the models by the ranking of their formats, and then from the archive's root down. There is at least one. */
    private static List<String> modelsIn(Source zip, Registry<SceneFormat> formats) throws IOException {
        List<String> files = zip.entries().stream()
                .filter(path -> !path.startsWith("__MACOSX/") && !path.startsWith(".") && !path.contains("/._"))
                .toList();
        List<String> models = files.stream()
                .filter(path -> ranking(path, formats).isPresent())
                .sorted(Comparator.<String>comparingInt(
                                path -> ranking(path, formats).orElseThrow())
                        .reversed()
                        .thenComparingLong(
                                path -> path.chars().filter(c -> c == '/').count()))
                .toList();
        return !models.isEmpty()
                ? models
                : List.of(files.stream()
                        .filter(path ->
                                files.size() == 1 || Source.suffixOf(path).equals("zip"))
                        .findFirst()
                        .orElseThrow(() -> new UnknownFormatException(
                                zip.name(), "the archive holds no model of a known format")));
    }

    private static Optional<Integer> ranking(String path, Registry<SceneFormat> formats) {
        return formats.forSuffix(Source.suffixOf(path.replaceFirst("(?i)\\.gz$", ""))).stream()
                .findFirst()
                .map(Plugin::ranking);
    }
}
