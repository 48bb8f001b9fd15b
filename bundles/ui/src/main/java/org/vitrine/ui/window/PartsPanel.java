package org.vitrine.ui.window;

import java.util.List;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.effect.Frame;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.view.View;
import org.vitrine.operations.Visibility;
import org.vitrine.ui.UiOptions;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Canvas;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Icon;
import org.vitrine.ui.draw.Theme;

/** The tree of parts, at the top left. A row selects its part; its two buttons isolate and hide it. */
final class PartsPanel {
    static final float WIDTH = 248;
    private static final float NARROWEST = 170;
    private static final float HEADER = 38;
    private static final float INDENT = 14;

    private final View view;
    private final Selection selection;
    private Rows rows = new Rows();
    private @Nullable Outline outline;
    private @Nullable List<Placement> shown;
    private @Nullable List<NodePath> revealed;

    PartsPanel(View view, Selection selection) {
        this.view = view;
        this.selection = selection;
    }

    void sceneChanged() {
        outline = null;
        shown = null;
        revealed = null;
        rows = new Rows();
    }

    @SuppressWarnings("ReferenceEquality") // Both lists stay the same object until they change.
    private Outline update(Frame frame) {
        if (outline == null) {
            outline = new Outline(frame.scene().root());
        }
        if (shown != frame.placements()) {
            shown = frame.placements();
            outline.refresh();
        }
        if (revealed != frame.selection()) {
            revealed = frame.selection();
            rows.reveal(revealed.isEmpty() ? -1 : outline.reveal(revealed.get(revealed.size() - 1)));
        }
        return outline;
    }

    void draw(Widgets widgets, Frame frame, Box room) {
        Outline tree = update(frame);
        List<Outline.Branch> branches = tree.rows();
        int count = (int) Math.max(0, Math.min(Math.max(1, branches.size()), (room.height() - HEADER - 6) / Theme.ROW));
        float width = Math.min(room.width(), Math.max(NARROWEST, Math.min(WIDTH, 0.4f * room.width())));
        Box panel = new Box(room.x(), room.y(), width, HEADER + count * Theme.ROW + 6);
        widgets.panel(panel);
        Box header = panel.row(0, HEADER).inset(Theme.PADDING, 7, 6, 7);
        widgets.typing.draw(
                widgets, header.inset(-4, 0, 90, 0), "parts", tree.search(), "Find a part", true, tree::search);
        widgets.iconButton(
                header.end(24), Icon.CLOSE, false, "", () -> view.options().set(UiOptions.PARTS, false));
        Box showAll = header.inset(0, 0, 26, 0).end(62);
        widgets.canvas().centered(showAll, "Show all", Font.SMALL, widgets.plate(showAll, false, selection::showAll));
        Box list = panel.inset(6, HEADER, 6, 6);
        if (branches.isEmpty()) {
            widgets.canvas().text(list.inset(6, 0), "No part matches.", Font.BODY, Theme.MUTED);
        }
        rows.draw(widgets, list, branches.size(), (index, box) -> row(widgets, tree, branches.get(index), box));
    }

    private void row(Widgets widgets, Outline tree, Outline.Branch branch, Box box) {
        Canvas canvas = widgets.canvas();
        Node node = branch.path.node();
        boolean chosen = view.selection().contains(branch.path);
        boolean over = widgets.isWithin(box);
        boolean hidden = branch.path.isHidden();
        widgets.onClick(box, () -> selection.choose(branch.path, widgets.isExtending()));
        if (chosen || over) {
            canvas.fill(box, 6, chosen ? Theme.CHOSEN : Theme.HOVER);
        }
        float indent = Math.min(INDENT * branch.depth, box.width() / 2);
        Box handle = box.column(indent, 20);
        if (Outline.shownChildren(node).isEmpty()) {
            canvas.disc(new Vector2f(handle.centerX(), handle.centerY()), 1.75f, Theme.FAINT);
        } else {
            Color ink = widgets.onClick(handle, () -> tree.toggle(branch)) ? Theme.TEXT : Theme.MUTED;
            (branch.isOpen() ? Icon.UNFOLDED : Icon.FOLDED).draw(canvas, handle, ink);
        }
        Box name = box.inset(indent + 22, 0, over ? 50 : hidden ? 26 : 6, 0);
        String label = Outline.label(node);
        Color ink =
                chosen ? Theme.ACCENT : node.name().isBlank() && node.children().size() != 1 ? Theme.MUTED : Theme.TEXT;
        canvas.text(name, label, Font.BODY, branch.isOutOfSight() ? Theme.FAINT : ink);
        widgets.hint(box, Font.BODY.width(label) > name.width() ? label : "");

        Box isolate = box.inset(0, 0, 24, 0).end(24);
        Runnable alone = () -> Visibility.isolate(List.of(branch.path));
        Runnable flip = hidden ? branch.path::show : branch.path::hide;
        // The areas are there before the buttons show, or a quick click would miss them.
        widgets.onClick(isolate, alone);
        widgets.onClick(box.end(24), flip);
        if (over) {
            widgets.iconButton(isolate, Icon.TARGET, false, "Isolate", alone);
        }
        if (over || hidden) {
            widgets.iconButton(box.end(24), hidden ? Icon.EYE_SHUT : Icon.EYE, false, hidden ? "Show" : "Hide", flip);
        }
    }
}
