package org.vitrine.viewer.view;

import java.util.Optional;
import java.util.function.Predicate;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.input.InputEvent.Button;
import org.vitrine.api.input.InputEvent.Pointer;
import org.vitrine.api.input.InputListener;
import org.vitrine.api.pick.Pick;
import org.vitrine.api.stereo.EyeView;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;

/** Hands each event to the listeners, then the tools, then key bindings or picked nodes, then navigation. Render thread only. */
final class Input {
    private static final float CLICK_PIXELS = 4;
    private static final long DOUBLE_CLICK_NANOS = 400_000_000;

    private final View view;
    private final Predicate<InputEvent> tools;
    private final Picking picking;
    private final Actions actions;
    private final Steering steering;
    private final Callbacks<InputListener> listeners;
    private final Callbacks<InputListener> lateListeners;
    private final PickEvents pickEvents;
    private final Vector2f pointer = new Vector2f();
    private final Vector2f pressedAt = new Vector2f();
    private final Vector2f clickedAt = new Vector2f();
    private @Nullable EyeView eye;
    private Button held = Button.NONE;
    private boolean dragged;
    private boolean steeringHasPress;
    private long clickedNanos = System.nanoTime() - DOUBLE_CLICK_NANOS;

    Input(View view, Predicate<InputEvent> tools, Picking picking, Actions actions, Steering steering) {
        this.view = view;
        this.tools = tools;
        this.picking = picking;
        this.actions = actions;
        this.steering = steering;
        listeners = new Callbacks<>("an input listener", view::post);
        lateListeners = new Callbacks<>("an input listener", view::post);
        pickEvents = new PickEvents(view::post);
    }

    Callbacks<InputListener> listeners() {
        return listeners;
    }

    Callbacks<InputListener> lateListeners() {
        return lateListeners;
    }

    PickEvents pickEvents() {
        return pickEvents;
    }

    boolean isHeld() {
        return held != Button.NONE;
    }

    Optional<Pick> pickAtPointer() {
        return eye == null ? Optional.empty() : picking.pick(eye, pointer);
    }

    /** Handles an event whose position is in the whole picture, and that happened at that time. */
    void handle(InputEvent event, long nanos) {
        if (event instanceof Pointer raw) {
            track(raw.x(), raw.y());
            pointer(raw, nanos);
        } else if (event instanceof InputEvent.Scroll scroll) {
            track(scroll.x(), scroll.y());
            dispatch(new InputEvent.Scroll(pointer.x, pointer.y, scroll.steps(), scroll.modifiers()));
        } else {
            dispatch(event);
        }
    }

    /** A drag stays with the eye it began in, or it would jump at the border between two. */
    private void track(float x, float y) {
        EyeView current = eye != null && isHeld() ? eye : picking.eyeAt(x, y);
        eye = current;
        pointer.set(Picking.toEye(current, x, y));
    }

    private void pointer(Pointer raw, long nanos) {
        Pointer.Kind kind = raw.kind();
        float slack = CLICK_PIXELS * view.density();
        if (kind == Pointer.Kind.PRESS && !isHeld()) {
            held = raw.button();
            dragged = false;
            pressedAt.set(pointer);
        } else if (kind == Pointer.Kind.RELEASE && raw.button() == held) {
            held = Button.NONE;
        } else if (kind == Pointer.Kind.PRESS || kind == Pointer.Kind.RELEASE) {
            return;
        }
        dragged |= pointer.distance(pressedAt) > slack;
        dispatch(new Pointer(
                kind, pointer.x, pointer.y, kind == Pointer.Kind.MOVE ? held : raw.button(), raw.modifiers()));
        if (kind == Pointer.Kind.RELEASE && !dragged) {
            boolean second = nanos - clickedNanos < DOUBLE_CLICK_NANOS && pointer.distance(clickedAt) <= slack;
            clickedNanos = second ? nanos - DOUBLE_CLICK_NANOS : nanos;
            clickedAt.set(pointer);
            dispatch(new Pointer(
                    second ? Pointer.Kind.DOUBLE_CLICK : Pointer.Kind.CLICK,
                    pointer.x,
                    pointer.y,
                    raw.button(),
                    raw.modifiers()));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The view's listeners hear how a load ends.
    private void dispatch(InputEvent event) {
        boolean taken = listeners.any(listener -> listener.handle(event))
                || (view.isOpen() && tools.test(event))
                || (view.isOpen() && lateListeners.any(listener -> listener.handle(event)));
        if (!view.isOpen()) {
            return;
        }
        if (event instanceof Pointer moved) {
            taken = taken
                    || (!steeringHasPress
                            && view.options().get(ViewOptions.PICKING)
                            && pickEvents.handle(moved, this::pickAtPointer));
            // Whoever has seen a press must see its release, or a drag would never end.
            taken &= !(moved.kind() == Pointer.Kind.RELEASE && steeringHasPress);
            steeringHasPress = moved.kind() == Pointer.Kind.PRESS ? !taken : steeringHasPress && isHeld();
        } else if (event instanceof InputEvent.Key key) {
            taken = key.down() && (taken || (!steering.claims(key) && actions.press(key)));
        } else if (event instanceof InputEvent.Drop drop
                && !taken
                && !drop.files().isEmpty()) {
            view.openAsync(drop.files().get(0).toString());
        } else if (event instanceof InputEvent.AddingDrop drop && !taken) {
            drop.files().forEach(file -> view.addAsync(file.toString()));
        }
        if (!taken && view.isOpen()) {
            boolean inverted = view.options().get(ViewOptions.INVERT_ZOOM);
            steering.handle(
                    inverted && event instanceof InputEvent.Scroll wheel
                            ? new InputEvent.Scroll(wheel.x(), wheel.y(), -wheel.steps(), wheel.modifiers())
                            : event);
        }
    }
}
