package org.vitrine.launcher.junit;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;
import org.vitrine.api.Size;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.option.Options;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.View;
import org.vitrine.launcher.Vitrine;

/**
 * Runs each test in a Vitrine of its own that has the plugin. Put it in a field marked {@code @RegisterExtension}.
 *
 * <p>A test fails if Vitrine gave a warning or an error that the test did not {@linkplain #takeProblems take}, or if the
 * plugin's classes are still held after it has been removed, as they are by a thread that it left running.
 */
public final class PluginTester implements BeforeEachCallback, AfterEachCallback {
    private static final int COLLECTIONS = 30;
    private static final Size PICTURE = new Size(320, 240);

    private final List<Path> files;
    private final List<String> problems = new CopyOnWriteArrayList<>();
    private final List<String> names = new ArrayList<>();
    private @Nullable Vitrine vitrine;
    private @Nullable View view;

    private PluginTester(List<Path> files) {
        this.files = files;
    }

    /** Tests a plugin's jar, lone shader or lone Java file. The bundles that it imports from go before it. */
    public static PluginTester of(String... files) {
        return new PluginTester(Stream.of(files).map(Path::of).toList());
    }

    /** Returns the Vitrine of the test that is running. */
    public Vitrine vitrine() {
        if (vitrine == null) {
            throw new IllegalStateException("no test is running; mark the field with @RegisterExtension");
        }
        return vitrine;
    }

    /** Returns a headless view of 320 by 240 pixels, which shows a sphere at first. A test that never asks needs no OpenGL. */
    public View view() {
        if (view == null) {
            view = vitrine()
                    .viewer()
                    .openHeadless(new Options().set("resolution", PICTURE.width() + "," + PICTURE.height()));
            view.show(Shapes.sphere(1));
        }
        return view;
    }

    /** Presses and releases the left button at a pixel of the view. */
    public void click(float x, float y) {
        view().send(new InputEvent.Pointer(InputEvent.Pointer.Kind.PRESS, x, y, InputEvent.Button.LEFT, Set.of()));
        view().send(new InputEvent.Pointer(InputEvent.Pointer.Kind.RELEASE, x, y, InputEvent.Button.LEFT, Set.of()));
    }

    /**
     * Compares the view with {@code src/test/pictures/NAME.png}. If they differ, or that file is missing, the view's
     * picture is written to {@code target/pictures/NAME.png} and the test fails.
     */
    public void assertPicture(String name) throws IOException {
        Path reference = Path.of("src/test/pictures", name + ".png");
        Path actual = Path.of("target/pictures", name + ".png");
        if (!Files.exists(reference)) {
            view().snapshot(actual);
            throw new AssertionError(reference + " is missing; if " + actual + " looks right, copy it there");
        }
        double share = Pictures.differingShare(vitrine().loader().loadImage(reference.toString()), view().render());
        if (share > Pictures.TOLERATED_SHARE) {
            view().snapshot(actual);
            throw new AssertionError(
                    String.format(Locale.ROOT, "%.1f%% of %s differs from %s", 100 * share, actual, reference));
        }
    }

    /** Returns the warnings and errors so far, which then no longer fail the test. */
    public List<String> takeProblems() {
        List<String> taken = List.copyOf(problems);
        taken.forEach(problems::remove);
        return taken;
    }

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        problems.clear();
        names.clear();
        vitrine = Vitrine.start();
        vitrine.viewer().onNotice(notice -> {
            if (notice.level() != Notice.Level.INFO) {
                problems.add(notice.text());
            }
        });
        for (Path file : files) {
            names.add(0, vitrine.deploy(file));
        }
    }

    @Override
    public void afterEach(ExtensionContext context) throws InterruptedException {
        if (vitrine == null) {
            return;
        }
        try (Vitrine running = vitrine) {
            List<String> untaken = takeProblems();
            if (!untaken.isEmpty()) {
                throw new AssertionError("Vitrine reported: " + String.join("\n", untaken));
            }
            if (context.getExecutionException().isEmpty()) {
                Map<String, WeakReference<ClassLoader>> loaders = loaders();
                loaders.keySet().forEach(running::undeploy);
                awaitCollection(loaders);
            }
        } finally {
            vitrine = null;
            view = null;
        }
    }

    private Map<String, WeakReference<ClassLoader>> loaders() {
        Map<String, WeakReference<ClassLoader>> loaders = new LinkedHashMap<>();
        for (String name : names) {
            for (Bundle bundle : vitrine().bundleContext().getBundles()) {
                if (name.equals(bundle.getSymbolicName())) {
                    loaders.put(
                            name,
                            new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader()));
                }
            }
        }
        return loaders;
    }

    private void awaitCollection(Map<String, WeakReference<ClassLoader>> loaders) throws InterruptedException {
        for (int round = 1; ; round++) {
            if (view != null && view.isOpen()) {
                // A view lets go of a plugin at its next frame.
                view.render();
            }
            System.gc();
            loaders.values().removeIf(loader -> loader.get() == null);
            if (loaders.isEmpty()) {
                return;
            } else if (round == COLLECTIONS) {
                throw new AssertionError(
                        "the classes of " + String.join(", ", loaders.keySet())
                                + " are still held after its removal; end its threads and undo its registrations in a @Deactivate method");
            }
            // Threads that were told to end get time to do so.
            Thread.sleep(2L * round);
        }
    }
}
