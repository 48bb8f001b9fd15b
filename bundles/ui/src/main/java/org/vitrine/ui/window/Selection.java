package org.vitrine.ui.window;

import java.util.ArrayList;
import java.util.List;
import org.vitrine.api.input.InputEvent;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.operations.Visibility;
import org.vitrine.ui.UiOptions;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Icon;
import org.vitrine.ui.draw.Theme;

/** Selects by clicking, and acts on what is selected. */
final class Selection {
    private final View view;
    private List<NodePath> beforeClick = List.of();
    private boolean hasHidden;

    Selection(View view) {
        this.view = view;
    }

    void sceneChanged() {
        beforeClick = List.of();
        hasHidden = false;
    }

    /** Watches the pointer in the scene, after the tools. It takes no event, because a navigation may want it too. */
    void watch(InputEvent.Pointer event) {
        if (event.button() != InputEvent.Button.LEFT || !view.options().get(ViewOptions.PICKING)) {
            return;
        }
        if (event.kind() == InputEvent.Pointer.Kind.CLICK) {
            beforeClick = view.selection();
            boolean extending = !event.modifiers().isEmpty();
            view.pickAtPointer()
                    .ifPresentOrElse(
                            pick -> choose(Outline.part(pick.path()), extending),
                            () -> view.select(extending ? beforeClick : List.of()));
        } else if (event.kind() == InputEvent.Pointer.Kind.DOUBLE_CLICK) {
            // That sets the pivot, so its first half was not meant to select.
            view.select(beforeClick);
        }
    }

    /** Selects a part alone or with the others; choosing it again lets it go. */
    void choose(NodePath path, boolean extending) {
        List<NodePath> next = new ArrayList<>(view.selection());
        if (!extending && next.size() > 1) {
            next.clear();
        }
        if (!next.remove(path)) {
            next = extending ? next : new ArrayList<>();
            next.add(path);
        }
        view.select(next);
    }

    void hide() {
        hasHidden |= !view.selection().isEmpty();
        view.selection().forEach(NodePath::hide);
        view.select(List.of());
    }

    void isolate() {
        hasHidden |= !view.selection().isEmpty();
        Visibility.isolate(view.selection());
    }

    void showAll() {
        hasHidden = false;
        NodePath.showAll(view.scene().root());
    }

    /** Draws the bar for the selection. Without the tree, it is also the way back from hiding. */
    Box draw(Widgets widgets, Box room) {
        List<NodePath> selected = view.selection();
        boolean offerAll = hasHidden && !view.options().get(UiOptions.PARTS);
        if (selected.isEmpty() && !offerAll) {
            return room;
        }
        Bar bar = new Bar(widgets);
        if (selected.isEmpty()) {
            bar.label("Some parts are hidden", Font.BODY, Theme.MUTED);
        } else {
            bar.label(
                            selected.size() > 1 ? selected.size() + " parts" : name(selected.get(0)),
                            Font.STRONG,
                            Theme.ACCENT)
                    .button("Hide", this::hide)
                    .button("Isolate", this::isolate);
        }
        if (offerAll) {
            bar.button("Show all", this::showAll);
        }
        return bar.icon(Icon.CLOSE, false, "", () -> {
                    hasHidden &= !selected.isEmpty();
                    view.select(List.of());
                })
                .drawAtFoot(room);
    }

    /** A mesh without a name goes by the node that holds it. */
    private static String name(NodePath path) {
        NodePath parent = path.parent();
        String own = Outline.label(path.node());
        return path.node().name().isBlank()
                        && parent != null
                        && !parent.node().name().isBlank()
                ? parent.node().name() + " › " + own
                : own;
    }
}
