package org.vitrine.viewer.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.joml.Vector3fc;
import org.vitrine.api.effect.Style;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.tool.Mark;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.operations.Failures;
import org.vitrine.viewer.draw.DrawList;
import org.vitrine.viewer.plugins.Plugin;
import org.vitrine.viewer.plugins.Registry;

/** Applies the style plugins to one view's placements, and has that done again when what they asked for changes. Render thread only. */
final class Styles implements DrawList.Styling {
    private record Kept(Object version, Object value) {}

    private final Registry<Style> registry;
    private final Options options;
    private final ShownScene shown;
    private final Executor renderThread;
    private final Consumer<Notice> notices;
    private final Map<Plugin<Style>, Map<String, Kept>> kept = new HashMap<>();
    private final Set<String> askedOptions = new HashSet<>();
    private final Set<String> said = new HashSet<>();
    private final List<Mark> marks = new ArrayList<>();
    private final List<CompletableFuture<?>> awaited = new ArrayList<>();
    private final Set<String> failures = new LinkedHashSet<>();
    private List<Plugin<Style>> enabled = List.of();
    private boolean askedSelection;

    Styles(
            Registry<Style> registry,
            Options options,
            ShownScene shown,
            Executor renderThread,
            Consumer<Notice> notices) {
        this.registry = registry;
        this.options = options;
        this.shown = shown;
        this.renderThread = renderThread;
        this.notices = notices;
    }

    /** Looks again after an option has changed or, for an empty name, the plugins. */
    void update(String option) {
        List<Plugin<Style>> now = new ArrayList<>(registry.active());
        now.removeIf(
                plugin -> !plugin.attempt(style -> style.isEnabled(options)).orElse(false));
        if (!now.equals(enabled) || askedOptions.contains(option)) {
            enabled = now;
            kept.keySet().retainAll(now);
            shown.invalidate();
            // The old list holds the code of a style that may have left.
            if (option.isEmpty()) {
                shown.list();
            }
        }
    }

    void selectionChanged() {
        if (askedSelection) {
            shown.invalidate();
        }
    }

    /** Forgets what the styles have kept, before another scene is shown. */
    void reset() {
        kept.clear();
        said.clear();
    }

    List<Mark> marks() {
        return marks;
    }

    /** Returns the slow work that the present list still lacks. */
    List<CompletableFuture<?>> awaited() {
        return List.copyOf(awaited);
    }

    /** Says why the present list lacks some slow work for good, if it does. */
    Optional<String> failure() {
        return failures.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", failures));
    }

    @Override
    public UnaryOperator<Placement> begin(Supplier<List<Placement>> meshes) {
        askedOptions.clear();
        askedSelection = false;
        marks.clear();
        awaited.clear();
        failures.clear();
        UnaryOperator<Placement> all = UnaryOperator.identity();
        for (Plugin<Style> plugin : enabled) {
            UnaryOperator<Placement> before = all;
            Optional<UnaryOperator<Placement>> own = plugin.isUsable()
                    ? plugin.attempt(style -> style.begin(new Context(plugin, meshes)))
                    : Optional.empty();
            if (own.isPresent()) {
                all = placement -> {
                    Placement given = before.apply(placement);
                    return plugin.isUsable()
                            ? plugin.attempt(style -> own.get().apply(given)).orElse(given)
                            : given;
                };
            }
        }
        return all;
    }

    private final class Context implements Style.Context {
        private final Plugin<Style> plugin;
        private final Supplier<List<Placement>> meshes;

        Context(Plugin<Style> plugin, Supplier<List<Placement>> meshes) {
            this.plugin = plugin;
            this.meshes = meshes;
        }

        @Override
        public Scene scene() {
            return shown.scene();
        }

        @Override
        public List<Placement> placements() {
            return meshes.get();
        }

        @Override
        public <T> T get(Option<T> option) {
            askedOptions.add(option.name());
            return options.get(option);
        }

        @Override
        public List<NodePath> selection() {
            askedSelection = true;
            return shown.selection();
        }

        @Override
        public Vector3fc up() {
            askedOptions.add(ViewOptions.UP.name());
            return shown.up();
        }

        @Override
        public <T> T cached(String name, Object version, Class<T> type, Supplier<T> make) {
            Map<String, Kept> own = kept.computeIfAbsent(plugin, unused -> new HashMap<>());
            Kept known = own.get(name);
            if (known == null || !known.version.equals(version)) {
                known = new Kept(version, make.get());
                own.put(name, known);
            }
            return type.cast(known.value);
        }

        @Override
        public <T> Optional<T> await(CompletableFuture<T> work) {
            if (!work.isDone()) {
                awaited.add(work.handle((result, failure) -> {
                    renderThread.execute(shown::invalidate);
                    return failure == null;
                }));
                return Optional.empty();
            }
            try {
                return Optional.of(work.join());
            } catch (CompletionException | CancellationException e) {
                failures.add(Failures.explain(e));
                return Optional.empty();
            }
        }

        @Override
        public void add(Mark mark) {
            marks.add(mark);
        }

        @Override
        public void warn(String message) {
            if (said.add(message)) {
                notices.accept(Notice.warning(message));
            }
        }
    }
}
