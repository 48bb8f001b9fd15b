package org.vitrine.navigation.fly;

import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.joml.Quaternionf;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.input.Modifier;
import org.vitrine.api.navigation.Controller;
import org.vitrine.api.navigation.NavigationContext;

/** Moves the eye while keys are held, and turns the head with a drag. The centre travels ahead of the eye. */
final class Flight implements Controller {
    /** To the side, along the scene's up direction, and forward. */
    private static final Map<String, Vector3fc> MOVES = Map.of(
            "W", new Vector3f(0, 0, 1),
            "S", new Vector3f(0, 0, -1),
            "A", new Vector3f(-1, 0, 0),
            "D", new Vector3f(1, 0, 0),
            "E", new Vector3f(0, 1, 0),
            "Q", new Vector3f(0, -1, 0));

    private static final float DEGREES_PER_SIDE = 60;
    private static final float DEGREES_PER_KEY = 3;
    private static final float HASTE = 4;
    private static final double SECONDS_PER_WHEEL_STEP = 0.15;
    private static final double SECONDS_PER_TAP = 0.02;
    private static final float FARTHEST_RADII = 40;

    private final NavigationContext context;
    private final Set<String> held = new HashSet<>();
    private final Vector2f pointer = new Vector2f();
    private boolean looking;
    private boolean hasty;

    Flight(NavigationContext context) {
        this.context = context;
    }

    @Override
    public boolean claims(InputEvent.Key key) {
        return MOVES.containsKey(key.name())
                && !key.modifiers().contains(Modifier.CTRL)
                && !key.modifiers().contains(Modifier.ALT);
    }

    @Override
    public void handle(InputEvent event) {
        if (event instanceof InputEvent.Key key) {
            hasty = key.modifiers().contains(Modifier.SHIFT);
            key(key);
        } else if (event instanceof InputEvent.Pointer moved) {
            hasty = moved.modifiers().contains(Modifier.SHIFT);
            pointer(moved);
        } else if (event instanceof InputEvent.Scroll scroll) {
            move(new Vector3f(0, 0, 1), scroll.steps() * SECONDS_PER_WHEEL_STEP);
        }
    }

    @Override
    public boolean advance(double seconds) {
        Vector3f heading = new Vector3f();
        held.forEach(name -> heading.add(MOVES.get(name)));
        move(heading, seconds);
        return !held.isEmpty();
    }

    private void key(InputEvent.Key key) {
        if (!key.down()) {
            held.remove(key.name());
        } else if (claims(key)) {
            // A tap may begin and end between two frames.
            if (held.add(key.name())) {
                move(Objects.requireNonNull(MOVES.get(key.name())), SECONDS_PER_TAP);
            }
        } else {
            switch (key.name()) {
                case "Left" -> look(-DEGREES_PER_KEY, 0);
                case "Right" -> look(DEGREES_PER_KEY, 0);
                case "Up" -> look(0, -DEGREES_PER_KEY);
                case "Down" -> look(0, DEGREES_PER_KEY);
                default -> {}
            }
        }
    }

    private void pointer(InputEvent.Pointer event) {
        if (event.kind() == InputEvent.Pointer.Kind.MOVE && looking) {
            float degrees = DEGREES_PER_SIDE
                    / Math.max(
                            1, Math.min(context.size().width(), context.size().height()));
            look((event.x() - pointer.x) * degrees, (event.y() - pointer.y) * degrees);
        }
        looking = event.kind() == InputEvent.Pointer.Kind.PRESS
                || (looking && event.kind() != InputEvent.Pointer.Kind.RELEASE);
        pointer.set(event.x(), event.y());
    }

    private void look(float rightDegrees, float downDegrees) {
        Camera camera = context.camera();
        Vector3fc up = context.up();
        camera.level(up, 3 * (float) Math.hypot(rightDegrees, downDegrees));
        camera.rotateAboutEye(new Quaternionf().fromAxisAngleDeg(up, -rightDegrees));
        // The head stops at straight up and straight down, unless another controller has left it beyond.
        float pitch = (float) Math.toDegrees(
                Math.atan2(camera.forward().dot(up), camera.offset(0, 1, 0).dot(up)));
        float room = Math.max(90, Math.abs(pitch));
        camera.rotateAboutEye(camera.tilt(Math.max(-room - pitch, Math.min(room - pitch, -downDegrees))));
    }

    private void move(Vector3fc heading, double seconds) {
        Camera camera = context.camera();
        Vector3f step = camera.offset(heading.x(), 0, heading.z()).fma(heading.y(), context.up());
        if (step.lengthSquared() < 1e-6f || seconds == 0) {
            return;
        }
        Bounds scene = context.bounds();
        float radius = scene.radius() > 0 ? scene.radius() : camera.distance();
        step.normalize((float) (seconds * radius * context.options().get(Fly.SPEED)) * (hasty ? HASTE : 1));
        float limit = Math.max(FARTHEST_RADII * radius, camera.eye().distance(scene.center()));
        if (camera.eye().add(step).distance(scene.center()) <= limit) {
            camera.translate(step);
        }
    }
}
