package org.vitrine.ui.window;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.vitrine.api.tool.Tools;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Icon;
import org.vitrine.ui.draw.Theme;

/** The panels of the open tools, one below the other at the right. They share the height, and each scrolls within its share. */
final class Dock {
    private static final float HEADER = 34;
    private static final float GAP = 6;
    private static final float FRAME = HEADER + 6 + GAP;
    private static final String MENU = "";

    private record Docked(String name, String title, List<Consumer<Box>> rows, Runnable close) {}

    private final View view;
    private final Viewer viewer;
    private final Map<String, Rows> scrolls = new HashMap<>();
    private final Set<String> unfolded = new HashSet<>();
    private boolean showsMenu;

    Dock(View view, Viewer viewer) {
        this.view = view;
        this.viewer = viewer;
    }

    boolean showsMenu() {
        return showsMenu;
    }

    void toggleMenu() {
        showsMenu = !showsMenu;
        view.requestOverlay();
    }

    /** Puts away the menu, or else the last tool, and tells whether there was either. */
    boolean closeLast() {
        Optional<Tools.Entry> last =
                view.tools().all().stream().filter(Tools.Entry::isOpen).reduce((first, second) -> second);
        boolean any = showsMenu || last.isPresent();
        if (showsMenu) {
            toggleMenu();
        } else {
            last.ifPresent(tool -> view.tools().close(tool.name()));
        }
        return any;
    }

    /** Draws the panels from the top of a column, and returns the height that they take. */
    float draw(Widgets widgets, Box column) {
        List<Docked> panels = describe(widgets);
        scrolls.keySet().retainAll(panels.stream().map(Docked::name).toList());
        int[] shown = new int[panels.size()];
        int left = (int) ((column.height() + GAP - FRAME * panels.size()) / Theme.ROW);
        for (boolean wanted = true; wanted; ) {
            wanted = false;
            for (int i = 0; i < shown.length && left > 0; i++) {
                if (shown[i] < panels.get(i).rows.size()) {
                    shown[i]++;
                    left--;
                    wanted = true;
                }
            }
        }
        float top = 0;
        for (int i = 0; i < shown.length && top + HEADER <= column.height(); i++) {
            Docked docked = panels.get(i);
            Box panel = column.row(top, FRAME - GAP + shown[i] * Theme.ROW);
            widgets.panel(panel);
            Box header = panel.row(0, HEADER).inset(Theme.PADDING, 6, 6, 4);
            widgets.canvas().text(header.inset(0, 0, 26, 0), docked.title, Font.STRONG, Theme.TEXT);
            widgets.iconButton(header.end(24), Icon.CLOSE, false, "", docked.close);
            scrolls.computeIfAbsent(docked.name, unused -> new Rows())
                    .draw(
                            widgets,
                            panel.inset(6, HEADER, 6, 6),
                            docked.rows.size(),
                            (index, row) -> docked.rows.get(index).accept(row));
            top += panel.height() + GAP;
        }
        return top;
    }

    private List<Docked> describe(Widgets widgets) {
        List<Docked> panels = new ArrayList<>();
        List<Tools.Entry> tools = view.tools().all();
        if (showsMenu) {
            List<Tools.Entry> listed = tools.stream()
                    .filter(tool -> tool.icon().isEmpty())
                    .sorted(Comparator.comparing(Tools.Entry::title))
                    .toList();
            PanelRows menu = new PanelRows(widgets, view, viewer, MENU, unfolded);
            listed.forEach(tool -> menu.list("", List.of(tool.title()), tool.isOpen() ? 0 : -1, unused -> {
                toggleMenu();
                view.perform(tool.name());
            }));
            panels.add(new Docked(MENU, "Tools", menu.rows, this::toggleMenu));
        }
        for (Tools.Entry tool : tools) {
            if (tool.isOpen()) {
                PanelRows rows = new PanelRows(widgets, view, viewer, tool.name(), unfolded);
                view.tools().describe(tool.name(), rows);
                panels.add(new Docked(
                        tool.name(), tool.title(), rows.rows, () -> view.tools().close(tool.name())));
            }
        }
        return panels;
    }
}
