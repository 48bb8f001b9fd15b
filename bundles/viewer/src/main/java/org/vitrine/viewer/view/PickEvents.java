package org.vitrine.viewer.view;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Subscription;
import org.vitrine.api.input.InputEvent.Pointer;
import org.vitrine.api.pick.Pick;
import org.vitrine.api.pick.PickEvent;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.view.Notice;

/** Tells nodes what the pointer does to them. The nearest listening node above a hit gets the events. */
final class PickEvents {
    private record Target(Node node, Consumer<PickEvent> listener) {}

    private final Callbacks<Target> targets;
    private @Nullable Node entered;
    private @Nullable Node pressed;
    private boolean captured;

    PickEvents(Consumer<Notice> notices) {
        targets = new Callbacks<>("a pick listener", notices);
    }

    Subscription add(Node node, Consumer<PickEvent> listener) {
        return targets.add(new Target(node, listener), listener);
    }

    void endAllFrom(ClassLoader stopped) {
        targets.endAllFrom(stopped);
    }

    /** Returns true if a node has taken the event. */
    boolean handle(Pointer pointer, Supplier<Optional<Pick>> picker) {
        if (targets.entries().isEmpty()) {
            captured = false;
            return false;
        }
        Optional<Pick> pick = pointer.kind() == Pointer.Kind.LEAVE ? Optional.empty() : picker.get();
        Node under = pick.map(this::listenerOf).orElse(null);
        hover(captured && under != pressed ? null : under, pointer, pick);
        switch (pointer.kind()) {
            case PRESS -> {
                pressed = under;
                captured = under != null;
                return fire(PickEvent.Kind.PRESS, under, pointer, pick);
            }
            case RELEASE -> {
                boolean taken = captured
                        && fire(PickEvent.Kind.RELEASE, pressed, pointer, under == pressed ? pick : Optional.empty());
                captured = false;
                hover(under, pointer, pick);
                return taken;
            }
            case CLICK, DOUBLE_CLICK -> {
                return under == pressed
                        && fire(
                                pointer.kind() == Pointer.Kind.CLICK
                                        ? PickEvent.Kind.CLICK
                                        : PickEvent.Kind.DOUBLE_CLICK,
                                under,
                                pointer,
                                pick);
            }
            default -> {
                return captured;
            }
        }
    }

    private void hover(@Nullable Node node, Pointer pointer, Optional<Pick> pick) {
        if (node != entered) {
            fire(PickEvent.Kind.LEAVE, entered, pointer, Optional.empty());
            entered = node;
            fire(PickEvent.Kind.ENTER, node, pointer, pick);
        }
    }

    private @Nullable Node listenerOf(Pick pick) {
        for (NodePath path = pick.path(); path != null; path = path.parent()) {
            Node node = path.node();
            if (targets.any(target -> target.node == node)) {
                return node;
            }
        }
        return null;
    }

    private boolean fire(PickEvent.Kind kind, @Nullable Node node, Pointer pointer, Optional<Pick> pick) {
        if (node != null) {
            PickEvent event = new PickEvent(kind, node, pointer, pick);
            targets.each(target -> {
                if (target.node == node) {
                    target.listener.accept(event);
                }
            });
        }
        return node != null;
    }
}
