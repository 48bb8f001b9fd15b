package org.vitrine.operations;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vitrine.api.format.FormatInfo;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;

/** Opens one model or several in a view. */
public final class Models {
    private Models() {}

    public static boolean areCombined(Options options) {
        return options.get(LoadOptions.MULTI_FILE_MODE).equals("all");
    }

    /** Tells whether a file's name has the suffix of one of some formats. */
    public static boolean isModel(String name, List<FormatInfo> formats) {
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return !name.startsWith(".")
                && formats.stream()
                        .flatMap(format -> format.suffixes().stream())
                        .anyMatch(suffix -> plain.endsWith("." + suffix));
    }

    /** Loads files one after another, as one scene that no view shows. */
    public static CompletableFuture<Scene> load(
            SceneLoader loader, List<String> locations, Function<String, Options> settings) {
        if (locations.size() == 1) {
            return loader.loadAsync(locations.get(0), LoadOptions.from(settings.apply(locations.get(0))));
        }
        List<Scene> scenes = new ArrayList<>();
        CompletableFuture<?> last = CompletableFuture.completedFuture(scenes);
        for (String location : locations) {
            last = last.thenCompose(unused -> loader.loadAsync(location, LoadOptions.from(settings.apply(location))))
                    .thenAccept(scenes::add);
        }
        return last.thenApply(unused -> Scene.combining(
                scenes, settings.apply(locations.get(0)).get(ViewOptions.UP).isEmpty()));
    }

    /** Waits for a view's load, and throws its failure. An interruption cancels it. */
    public static void await(CompletableFuture<Scene> load, String file) throws IOException {
        try {
            load.get();
        } catch (InterruptedException e) {
            load.cancel(true);
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(Messages.printable(file) + ": loading was interrupted");
        } catch (CancellationException e) {
            throw new InterruptedIOException(Messages.printable(file) + ": loading was cancelled");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException known
                    ? known
                    : new IOException(Messages.printable(file + ": " + e.getMessage()), e);
        }
    }

    /** Returns the number of the model that a word names: by that number, its location or its file's name. */
    public static int indexOf(View view, String word) {
        List<String> locations = view.locations();
        return IntStream.range(0, locations.size())
                .filter(i -> word.equals(Integer.toString(i))
                        || word.equals(locations.get(i))
                        || word.equals(new File(locations.get(i)).getName()))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("no model is called '" + word + "'; 'models' lists them"));
    }
}
