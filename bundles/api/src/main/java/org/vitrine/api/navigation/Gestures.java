package org.vitrine.api.navigation;

import java.util.Set;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.osgi.annotation.versioning.ConsumerType;
import org.vitrine.api.Size;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Lens;
import org.vitrine.api.geometry.Bounds;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.input.Modifier;
import org.vitrine.api.view.ViewOptions;

/**
 * The usual gestures of a controller that circles a pivot; a plugin supplies only the turning.
 *
 * <p>A drag or the arrow keys turn. Shift with either, or a middle or right drag, pans. The wheel zooms towards the
 * pointer; Ctrl-drag, Ctrl+Up, Ctrl+Down, + and - zoom too. A double click sets the pivot. The options {@link
 * ViewOptions#INERTIA} and {@link ViewOptions#ZOOM_BY_FIELD_OF_VIEW} apply.
 */
public final class Gestures implements Controller {
    /** Turns the camera for a drag. */
    @FunctionalInterface
    @ConsumerType
    public interface Turn {
        /** Takes the drag as a fraction of the picture's shorter side; x grows to the right and y downwards. */
        void by(float x, float y);
    }

    private static final float KEY_STEP = 1 / 36f;
    private static final float ZOOM_PER_STEP = 0.85f;
    private static final float ZOOM_STEPS_PER_SIDE = 12;
    private static final double COAST_HALF_LIFE_SECONDS = 0.25;
    private static final double STILL_SECONDS = 0.1;
    private static final float SLOWEST_COAST = 0.01f;

    private final NavigationContext context;
    private final Turn turn;
    private final Vector2f last = new Vector2f();
    private final Vector2f velocity = new Vector2f();
    private final Vector2f turnedSinceAdvance = new Vector2f();
    private double stillSeconds;
    private boolean dragging;

    public Gestures(NavigationContext context, Turn turn) {
        this.context = context;
        this.turn = turn;
    }

    @Override
    public void handle(InputEvent event) {
        if (event instanceof InputEvent.Pointer pointer) {
            pointer(pointer);
        } else if (event instanceof InputEvent.Scroll scroll) {
            zoom(scroll.steps(), scroll.x(), scroll.y());
        } else if (event instanceof InputEvent.Key key && key.down()) {
            key(key);
        }
    }

    @Override
    public boolean advance(double seconds) {
        if (!context.options().get(ViewOptions.INERTIA)) {
            velocity.zero();
        } else if (dragging) {
            stillSeconds += seconds;
            if (turnedSinceAdvance.lengthSquared() > 0 && stillSeconds > 0) {
                velocity.set(turnedSinceAdvance).div((float) stillSeconds);
                turnedSinceAdvance.zero();
                stillSeconds = 0;
            } else if (stillSeconds > STILL_SECONDS) {
                velocity.zero();
            }
        } else if (velocity.length() > SLOWEST_COAST) {
            turn.by(velocity.x * (float) seconds, velocity.y * (float) seconds);
            velocity.mul((float) Math.pow(0.5, seconds / COAST_HALF_LIFE_SECONDS));
        }
        return dragging ? context.options().get(ViewOptions.INERTIA) : velocity.length() > SLOWEST_COAST;
    }

    private void pointer(InputEvent.Pointer event) {
        float x = (event.x() - last.x) / shorterSide();
        float y = (event.y() - last.y) / shorterSide();
        last.set(event.x(), event.y());
        switch (event.kind()) {
            case PRESS -> {
                dragging = true;
                stillSeconds = 0;
                velocity.zero();
                turnedSinceAdvance.zero();
            }
            case RELEASE -> dragging = false;
            case DOUBLE_CLICK -> context.pointAtPointer().ifPresent(this::pivotOn);
            case MOVE -> {
                if (dragging) {
                    drag(x, y, event.modifiers(), event.button() != InputEvent.Button.LEFT);
                }
            }
            default -> {}
        }
    }

    private void key(InputEvent.Key key) {
        switch (key.name()) {
            case "Left" -> drag(-KEY_STEP, 0, key.modifiers(), false);
            case "Right" -> drag(KEY_STEP, 0, key.modifiers(), false);
            case "Up" -> drag(0, -KEY_STEP, key.modifiers(), false);
            case "Down" -> drag(0, KEY_STEP, key.modifiers(), false);
            case "+", "=" -> zoom(1);
            case "-" -> zoom(-1);
            default -> {}
        }
    }

    private void drag(float x, float y, Set<Modifier> modifiers, boolean panButton) {
        if (modifiers.contains(Modifier.CTRL)) {
            zoom(-y * ZOOM_STEPS_PER_SIDE);
        } else if (panButton || modifiers.contains(Modifier.SHIFT)) {
            shift(-x * shorterSide(), -y * shorterSide());
        } else {
            turn.by(x, y);
            turnedSinceAdvance.add(x, y);
        }
    }

    /** Moves the camera by so many pixels at the pivot's depth, keeping the pivot near the scene. */
    private void shift(float pixelsX, float pixelsY) {
        Camera camera = context.camera();
        Size size = context.size();
        Vector2f half = camera.lens().halfExtent(size.aspect(), camera.distance());
        Vector3f by = camera.offset(2 * half.x * pixelsX / size.width(), -2 * half.y * pixelsY / size.height(), 0);
        Bounds box = context.bounds();
        float before = camera.center().distance(box.center());
        float after = camera.center().add(by).distance(box.center());
        if (box.isEmpty() || after <= before || after <= box.radius() + half.length()) {
            camera.translate(by);
        }
    }

    private void zoom(float steps) {
        zoom(steps, context.size().width() / 2f, context.size().height() / 2f);
    }

    private void zoom(float steps, float x, float y) {
        Camera camera = context.camera();
        Lens lens = camera.lens();
        Size size = context.size();
        float span = lens.halfExtent(size.aspect(), camera.distance()).y;
        float radius = context.bounds().radius() > 0 ? context.bounds().radius() : span;
        // Stop before the model shrinks to a dot, or floats can no longer tell the eye from the pivot.
        float smallest = Math.min(span, 1e-4f * Math.max(radius, camera.center().length()));
        float wanted = span * (float) Math.pow(ZOOM_PER_STEP, steps);
        float factor = Math.max(smallest, Math.min(Math.max(span, 40 * radius), wanted)) / span;
        boolean byAngle = context.options().get(ViewOptions.ZOOM_BY_FIELD_OF_VIEW) && !lens.isOrthographic();
        double degrees = Math.toDegrees(2 * Math.atan(span * factor / camera.distance()));
        if (byAngle && (degrees < 0.1 || degrees > 150)) {
            return;
        }
        shift((x - size.width() / 2f) * (1 - factor), (y - size.height() / 2f) * (1 - factor));
        if (byAngle) {
            camera.setLens(lens.withFieldOfViewDegrees((float) degrees));
            return;
        }
        if (lens.isOrthographic()) {
            camera.setLens(lens.withViewSize(lens.viewWidth() * factor, lens.viewHeight() * factor));
        }
        camera.translateEye(camera.forward().mul(camera.distance() * (1 - factor)));
    }

    /** Slides the camera sideways until the point is in the middle, and makes it the centre. */
    private void pivotOn(Vector3fc point) {
        Camera camera = context.camera();
        float depth = point.sub(camera.eye(), new Vector3f()).dot(camera.forward());
        float distance = depth > 0 && !camera.lens().isOrthographic() ? depth : camera.distance();
        camera.lookAt(camera.forward().mul(-distance).add(point), point, camera.up());
    }

    private float shorterSide() {
        return Math.max(1, Math.min(context.size().width(), context.size().height()));
    }
}
