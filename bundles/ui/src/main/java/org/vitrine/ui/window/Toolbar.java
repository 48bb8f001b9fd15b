package org.vitrine.ui.window;

import java.util.List;
import org.vitrine.api.option.Option;
import org.vitrine.api.tool.Tools;
import org.vitrine.api.view.Action;
import org.vitrine.api.view.View;
import org.vitrine.ui.UiOptions;
import org.vitrine.ui.draw.Icon;

/** The row of icons at the foot of the window. Each performs an action, and its hint names the key. */
final class Toolbar {
    private final View view;
    private final List<Action> actions;
    private final Bar bar;

    private Toolbar(Widgets widgets, View view) {
        this.view = view;
        actions = view.actions();
        bar = new Bar(widgets);
    }

    static Bar of(Widgets widgets, View view, boolean listing, boolean choosing) {
        Toolbar toolbar = new Toolbar(widgets, view);
        toolbar.add(Icon.OPEN, "Open", "open", false);
        toolbar.add(Icon.FIT, "Fit", "fit", false).divider();
        toolbar.add(Icon.TREE, "Parts", UiOptions.PARTS);
        toolbar.add(Icon.INFO, "Facts", UiOptions.METADATA);
        toolbar.add(Icon.GRID, "Grid", UiOptions.GRID);
        toolbar.add(Icon.AXES, "Axes", UiOptions.AXIS).divider();
        for (Tools.Entry tool : view.tools().all()) {
            if (!tool.icon().isEmpty()) {
                toolbar.bar.add(32, 20, box -> {
                    Icon.draw(
                            tool.icon(),
                            widgets.canvas(),
                            box,
                            widgets.plate(box.inset(1, 0), tool.isOpen(), () -> view.perform(tool.name())));
                    widgets.hint(box.inset(1, 0), toolbar.hint(tool.title(), tool.name()));
                });
            }
        }
        toolbar.add(Icon.MORE, "More tools", "tools", listing).divider();
        toolbar.add(Icon.SLIDERS, "Effect, stereo and navigation", "chooser", choosing);
        toolbar.add(Icon.CAMERA, "Screenshot", "screenshot", false);
        return toolbar.add(Icon.KEYS, "Keys", "keys", false);
    }

    /** Returns the first key of an action, or nothing if it has none. */
    static String keyOf(List<Action> actions, String name) {
        return actions.stream()
                .filter(action -> action.name().equals(name))
                .flatMap(action -> action.keys().stream())
                .findFirst()
                .orElse("");
    }

    private Bar add(Icon icon, String title, Option<Boolean> flag) {
        return add(icon, title, flag.name(), view.options().get(flag));
    }

    private Bar add(Icon icon, String title, String action, boolean on) {
        return bar.icon(icon, on, hint(title, action), () -> view.perform(action));
    }

    private String hint(String title, String action) {
        String key = keyOf(actions, action);
        return key.isEmpty() ? title : title + "  ·  " + key;
    }
}
