package org.vitrine.ui.window;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.option.Option;
import org.vitrine.api.plugin.PluginInfo;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.api.view.Viewer;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Canvas;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Icon;
import org.vitrine.ui.draw.Theme;

/** Chooses the effect, stereo mode and navigation among the plugins that are there now, and flips their flags. */
final class Chooser {

    private static final float ROW = 28;
    private static final float INSET = 6;

    private record Choice(String title, PluginInfo.Kind kind, Option<String> option) {}

    private static final List<Choice> CHOICES = List.of(
            new Choice("Effect", PluginInfo.Kind.EFFECT, ViewOptions.EFFECT),
            new Choice("Stereo", PluginInfo.Kind.STEREO, ViewOptions.STEREO),
            new Choice("Navigation", PluginInfo.Kind.NAVIGATION, ViewOptions.NAVIGATION));

    /** The least height that it makes do with. */
    static final float LEAST_HEIGHT = 180;

    private final View view;
    private final Viewer viewer;
    private final Switches flags;
    private final Rows rows = new Rows();
    private @Nullable Choice listed;

    Chooser(View view, Viewer viewer, Switches flags) {
        this.flags = flags;
        this.view = view;
        this.viewer = viewer;
    }

    /** Draws at the bottom right of a space. */
    void draw(Widgets widgets, Box room) {
        Box column = room.end(Math.min(Theme.COLUMN, room.width()));
        if (listed == null) {
            drawSummary(widgets, column);
        } else {
            drawList(widgets, column, listed);
        }
    }

    private void drawSummary(Widgets widgets, Box column) {
        Canvas canvas = widgets.canvas();
        List<Option<?>> switches = flags.list();
        float head = CHOICES.size() * ROW + 9;
        Box inner = panel(widgets, column, head, switches.size());
        float offset = 0;
        for (Choice choice : CHOICES) {
            Box row = inner.row(offset, ROW);
            String value = view.options().get(choice.option);
            Color ink = widgets.plate(row, false, () -> {
                listed = choice;
                rows.reveal(Math.max(0, names(choice).indexOf(value)));
            });
            canvas.text(row.inset(6, 0), choice.title, Font.BODY, Theme.MUTED);
            Box place = row.inset(Font.BODY.width(choice.title) + 14, 0, 22, 0);
            canvas.flushRight(
                    place, title(choice, value), Font.BODY, names(choice).contains(value) ? Theme.TEXT : Theme.WARNING);
            Icon.FOLDED.draw(canvas, row.end(20), ink);
            offset += ROW;
        }
        canvas.fill(inner.row(offset + 4, 1).inset(6, 0), 0, Theme.EDGE);
        rows.draw(
                widgets,
                inner.inset(0, head, 0, 0),
                switches.size(),
                (index, row) -> drawSwitch(widgets, row, switches.get(index)));
    }

    private void drawSwitch(Widgets widgets, Box row, Option<?> flag) {
        boolean on = view.options().get(flag).equals(true);
        String label = flag.name().substring(0, 1).toUpperCase(Locale.ROOT)
                + flag.name().substring(1).replace('-', ' ');
        widgets.toggle(row, label, on, () -> view.options().set(flag.name(), Boolean.toString(!on)));
    }

    private String title(Choice choice, String name) {
        return viewer.plugins().stream()
                .filter(plugin -> plugin.kind() == choice.kind && plugin.name().equals(name))
                .map(PluginInfo::title)
                .findFirst()
                .orElse(name);
    }

    private void drawList(Widgets widgets, Box column, Choice choice) {
        Canvas canvas = widgets.canvas();
        List<String> names = names(choice);
        Box inner = panel(widgets, column, ROW + 4, names.size());
        Box title = inner.row(0, ROW);
        Icon.BACK.draw(canvas, title.column(0, 24), widgets.plate(title, false, () -> listed = null));
        canvas.text(title.inset(26, 0), choice.title, Font.STRONG, Theme.TEXT);
        String value = view.options().get(choice.option);
        rows.draw(widgets, inner.inset(0, ROW + 4, 0, 0), names.size(), (index, row) -> {
            String name = names.get(index);
            widgets.item(
                    row,
                    title(choice, name),
                    name.equals(value),
                    () -> view.options().set(choice.option, name));
        });
    }

    /** Draws a panel with a head and as many rows as fit, and returns its inside. */
    private static Box panel(Widgets widgets, Box column, float head, int count) {
        float least = head + Theme.ROW + 2 * INSET;
        float height = Math.min(head + count * Theme.ROW + 2 * INSET, Math.max(least, column.height()));
        Box panel = column.row(Math.max(0, column.height() - height), height);

        widgets.panel(panel);
        return panel.inset(INSET, INSET);
    }

    private List<String> names(Choice choice) {
        Stream<String> ready = viewer.plugins().stream()
                .filter(plugin -> plugin.kind() == choice.kind && plugin.state() == PluginInfo.State.READY)
                .sorted(Comparator.comparing(
                                (PluginInfo plugin) -> !plugin.name().equals(choice.option.defaultText()))
                        .thenComparing(PluginInfo::title))
                .map(PluginInfo::name);
        return Stream.concat(Stream.of(choice.option.defaultText()).filter(ViewOptions.NONE::equals), ready)
                .toList();
    }
}
