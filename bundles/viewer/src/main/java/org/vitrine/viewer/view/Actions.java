package org.vitrine.viewer.view;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.view.Action;
import org.vitrine.api.view.ActionProvider;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.viewer.plugins.Fault;
import org.vitrine.viewer.plugins.Plugin;
import org.vitrine.viewer.plugins.Registry;

/** The viewer's own actions and the plugins', with their keys as the options rebind them. Render thread only. */
final class Actions {
    private static final float SEPARATION_STEP = 1.15f;

    private final View view;
    private final Supplier<List<Action>> ofTools;
    private final DoubleSupplier eyeSeparation;
    private final Registry<ActionProvider> providers;
    private @Nullable List<Action> known;

    Actions(
            View view,
            Registry<ActionProvider> providers,
            Supplier<List<Action>> ofTools,
            DoubleSupplier eyeSeparation) {
        this.ofTools = ofTools;
        this.eyeSeparation = eyeSeparation;
        this.view = view;
        this.providers = providers;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The view's listeners hear how a load ends.
    private List<Action> own() {
        return List.of(
                Action.of("fit", "F", "Fit the selection, or the model", unused -> view.fit(view.selection())),
                Action.of("reset", "Home", "Return to the first view", View::resetCamera),
                Action.of("front", "1", "Look from the front", unused -> lookFrom(0, 0)),
                Action.of("side", "2", "Look from the right", unused -> lookFrom(90, 0)),
                Action.of("top", "3", "Look from above", unused -> lookFrom(0, 90)),
                Action.of("back", "Shift+1", "Look from behind", unused -> lookFrom(180, 0)),
                Action.of("left", "Shift+2", "Look from the left", unused -> lookFrom(-90, 0)),
                Action.of("bottom", "Shift+3", "Look from below", unused -> lookFrom(0, -90)),
                Action.of(
                        "isometric",
                        "4",
                        "Look along the diagonal",
                        unused -> lookFrom(45, Math.toDegrees(Math.atan(Math.sqrt(0.5))))),
                Action.toggling(ViewOptions.CAMERA_ORTHOGRAPHIC, "5", "Orthographic or perspective"),
                Action.toggling(ViewOptions.ANIMATION_PLAY, "Space", "Play or pause the animation"),
                Action.of(
                        "narrow-eyes",
                        "Ctrl+Left",
                        "Less stereo depth",
                        unused -> scaleSeparation(1 / SEPARATION_STEP)),
                Action.of("widen-eyes", "Ctrl+Right", "More stereo depth", unused -> scaleSeparation(SEPARATION_STEP)),
                Action.of(
                        "reload",
                        "F5",
                        "Load the file again",
                        unused -> view.location().ifPresent(file -> view.reload())),
                Action.of(Action.CANCEL, "Escape", "Cancel loading", View::cancelLoad),
                Action.of("screenshot", "F12", "Save a screenshot", unused -> screenshot()),
                Action.of("quit", "Q", "Close the window", View::close));
    }

    /** Returns every action once by name; a plugin's replaces the viewer's. */
    List<Action> all() {
        List<Action> current = known;
        if (current == null) {
            current = gather();
            known = current;
        }
        return current;
    }

    /** Asks the plugins again, after a change of options or plugins. */
    void invalidate() {
        known = null;
    }

    private List<Action> gather() {
        Map<String, Action> byName = new LinkedHashMap<>();
        own().forEach(action -> byName.put(action.name(), action));
        ofTools.get().forEach(action -> byName.put(action.name(), action));
        List<Plugin<ActionProvider>> plugins = new ArrayList<>(providers.active());
        Collections.reverse(plugins);
        for (Plugin<ActionProvider> plugin : plugins) {
            plugin.attempt(provider -> List.copyOf(provider.actions()))
                    .ifPresent(actions -> actions.forEach(action -> byName.put(action.name(), action)));
        }
        Map<String, List<String>> rebound = rebound(view.options().get(ViewOptions.KEYS));
        List<String> taken = rebound.values().stream().flatMap(List::stream).toList();
        return byName.values().stream()
                .map(action -> {
                    List<String> kept = action.keys().stream()
                            .filter(key -> taken.stream().noneMatch(other -> InputEvent.Key.areSame(key, other)))
                            .toList();
                    return new Action(
                            action.name(), action.help(), rebound.getOrDefault(action.name(), kept), action.run());
                })
                .toList();
    }

    /** Reads text such as "fit=F quit=Ctrl+Q,Escape screenshot=". */
    static Map<String, List<String>> rebound(String text) {
        Map<String, List<String>> keys = new HashMap<>();
        for (String binding : text.isBlank() ? new String[0] : text.strip().split("\\s+", -1)) {
            int equals = binding.indexOf('=');
            if (equals < 1) {
                throw new IllegalArgumentException(
                        "'" + binding + "' is no value for keys: expected ACTION=KEY, such as fit=Ctrl+F");
            }
            keys.put(
                    binding.substring(0, equals),
                    Stream.of(binding.substring(equals + 1).split(",", -1))
                            .filter(key -> !key.isEmpty())
                            .toList());
        }
        return keys;
    }

    /** Performs what a key is bound to, and tells whether there was anything. */
    boolean press(InputEvent.Key key) {
        Optional<Action> bound = all().stream()
                .filter(action -> action.keys().stream().anyMatch(key::is))
                .reduce((first, last) -> last);
        bound.ifPresent(action -> Fault.contain(
                cause -> view.post(Notice.error(action.name() + " failed: "
                        + Objects.requireNonNullElse(cause.getMessage(), Fault.describe(cause)))),
                () -> action.run().accept(view)));
        return bound.isPresent();
    }

    void perform(String name) {
        List<Action> all = all();
        all.stream()
                .filter(action -> action.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no action '" + name + "'; known: "
                        + all.stream().map(Action::name).collect(Collectors.joining(", "))))
                .run()
                .accept(view);
    }

    private void lookFrom(double azimuthDegrees, double elevationDegrees) {
        Quaternionf turn = new Quaternionf()
                .rotationTo(new Vector3f(0, 1, 0), view.up())
                .rotateY((float) Math.toRadians(azimuthDegrees))
                .rotateX((float) Math.toRadians(-elevationDegrees));
        view.camera()
                .lookAt(turn.transform(new Vector3f(0, 0, 1)), new Vector3f(), turn.transform(new Vector3f(0, 1, 0)));
        view.fit();
    }

    private void scaleSeparation(float factor) {
        float now = (float) eyeSeparation.getAsDouble();
        double next = now > 0 ? now * factor : factor > 1 ? view.camera().distance() / 300 : 0;
        view.options().set(ViewOptions.EYE_SEPARATION, Optional.of(next));
        view.post(Notice.info(String.format(Locale.ROOT, "Eye separation %.3g", next)));
    }

    private void screenshot() {
        String name = view.scene().name().replaceFirst("\\.[^.]*$", "").replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_");
        try {
            Path folder =
                    Path.of(view.options().get(ViewOptions.SCREENSHOT_FOLDER).orElse(""));
            Path file = Pictures.writeNew(view.render(), folder, name.isEmpty() ? "vitrine" : name);
            view.post(Notice.info("Saved " + file.toAbsolutePath()));
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }
}
