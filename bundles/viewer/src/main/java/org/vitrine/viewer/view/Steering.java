package org.vitrine.viewer.view;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Size;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.navigation.Controller;
import org.vitrine.api.navigation.Navigation;
import org.vitrine.api.navigation.NavigationContext;
import org.vitrine.api.option.Options;
import org.vitrine.api.pick.Pick;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.viewer.plugins.Choice;
import org.vitrine.viewer.plugins.Registry;

/** Runs the chosen navigation's controller, and replaces it when the choice or the plugins change. Render thread only. */
final class Steering {
    private static final double LONGEST_STEP_SECONDS = 0.25;

    private record Running(Choice.Chosen<Navigation> chosen, Controller controller) {}

    private record Context(String name, View view, ShownScene shown, Supplier<Size> seen) implements NavigationContext {
        @Override
        public Camera camera() {
            return view.camera();
        }

        @Override
        public Options options() {
            return view.options();
        }

        @Override
        public Scene scene() {
            return view.scene();
        }

        @Override
        public Bounds bounds() {
            return shown.list().bounds();
        }

        @Override
        public Vector3fc up() {
            return view.up();
        }

        @Override
        public Size size() {
            return seen.get();
        }

        @Override
        public Optional<Vector3fc> pointAtPointer() {
            return view.pickAtPointer().map(Pick::point);
        }

        @Override
        public void post(Notice notice) {
            view.post(notice);
        }
    }

    private final View view;
    private final ShownScene shown;
    private final Supplier<Size> seen;
    private final long stepNanos;
    private final Choice<Navigation> choice;
    private @Nullable Running running;
    private boolean stale = true;
    private boolean due;
    private boolean moving;
    private long lastNanos;

    /** @param seen gives the size of the picture that one eye sees */
    Steering(View view, Registry<Navigation> registry, ShownScene shown, Supplier<Size> seen, long stepNanos) {
        this.shown = shown;
        this.seen = seen;
        this.stepNanos = stepNanos;
        this.view = view;
        choice = new Choice<>(registry, ViewOptions.NAVIGATION, view::post);
    }

    /** Looks at the choice again. A headless view starts no controller until one is asked for. */
    void invalidate(boolean wanted) {
        stale = true;
        if (wanted || running != null) {
            current();
            due = true;
        }
    }

    private @Nullable Running current() {
        while (stale) {
            Optional<Choice.Chosen<Navigation>> chosen = choice.resolve(view.options());
            if (running == null || !chosen.equals(Optional.of(running.chosen))) {
                running = chosen.flatMap(next -> next.plugin()
                                .attempt(navigation -> navigation.start(new Context(next.name(), view, shown, seen)))
                                .map(controller -> new Running(next, controller)))
                        .orElse(null);
            }
            stale = chosen.isPresent() && running == null;
        }
        return running;
    }

    boolean claims(InputEvent.Key key) {
        return ask(controller -> controller.claims(key));
    }

    void handle(InputEvent event) {
        ask(controller -> {
            controller.handle(event);
            return true;
        });
        due = true;
    }

    /** Advances a controller that is moving, and returns the nanoseconds until its next step. */
    long tick() {
        long now = System.nanoTime();
        if (due || (moving && now - lastNanos >= stepNanos)) {
            double seconds = moving ? Math.min(LONGEST_STEP_SECONDS, (now - lastNanos) / 1e9) : 0;
            due = false;
            lastNanos = now;
            moving = ask(controller -> controller.advance(seconds));
        }
        return moving ? lastNanos + stepNanos - now : Long.MAX_VALUE;
    }

    private boolean ask(Predicate<Controller> question) {
        Running now = current();
        return now != null
                && now.chosen.plugin().isUsable()
                && now.chosen
                        .plugin()
                        .attempt(navigation -> question.test(now.controller))
                        .orElse(false);
    }
}
