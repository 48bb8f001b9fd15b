package org.vitrine.ui.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vitrine.api.Color;
import org.vitrine.api.option.Option;
import org.vitrine.api.tool.Lengths;
import org.vitrine.api.tool.Panel;
import org.vitrine.api.view.View;
import org.vitrine.api.view.Viewer;
import org.vitrine.operations.Choices;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Canvas;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Icon;
import org.vitrine.ui.draw.Theme;

/** Turns the description of a panel into rows of one height, which the dock then draws as far as they fit. */
final class PanelRows implements Panel {
    private static final float WIDTH = Theme.COLUMN - 24;
    private static final float LABEL = 88;
    private static final float WIDEST_LABEL = 0.56f * WIDTH;
    private static final String UNSET = "not set";

    /** A range wider than this makes a slider too coarse. */
    private static final double WIDEST_SLIDER = 720;

    private record Button(String label, Runnable press) {}

    final List<Consumer<Box>> rows = new ArrayList<>();
    private final Widgets widgets;
    private final Canvas canvas;
    private final View view;
    private final Viewer viewer;
    private final String name;

    /** The choices and colours that are unfolded, by panel and label. */
    private final Set<String> unfolded;

    private List<Button> buttons = new ArrayList<>();
    private int buttonRow = -2;

    /** Where the panel's fields and sliders start, so that they line up. */
    private float column = LABEL;

    PanelRows(Widgets widgets, View view, Viewer viewer, String name, Set<String> unfolded) {
        this.widgets = widgets;
        this.canvas = widgets.canvas();
        this.view = view;
        this.viewer = viewer;
        this.name = name;
        this.unfolded = unfolded;
    }

    private Panel add(Consumer<Box> row) {
        rows.add(row);
        return this;
    }

    /** Adds a row with a label, and a control in what the label leaves. */
    private Panel add(String label, Consumer<Box> control) {
        return add(row -> {
            float width =
                    label.isEmpty() ? 0 : Math.min(Math.max(LABEL, Font.BODY.width(label) + 14), 0.6f * row.width());
            canvas.text(row.column(0, width).inset(6, 0, 2, 0), label, Font.BODY, Theme.MUTED);
            control.accept(row.inset(width, 0, 0, 0));
        });
    }

    /** Adds a control in the panel's column. A label that is too long for that gets a row of its own. */
    private Panel addAligned(String label, Consumer<Box> control) {
        float width = Font.BODY.width(label) + 14;
        if (width > WIDEST_LABEL) {
            add(row -> canvas.text(row.inset(6, 0), label, Font.BODY, Theme.MUTED));
        } else {
            column = Math.max(column, width);
        }
        return add(row -> {
            if (width <= WIDEST_LABEL) {
                canvas.text(row.inset(6, 0), label, Font.BODY, Theme.MUTED);
            }
            control.accept(row.inset(label.isEmpty() ? 0 : column, 0, 0, 0));
        });
    }

    @Override
    public Panel heading(String text) {
        return add(row -> canvas.text(row.inset(6, 6, 6, 0), text, Font.LABEL, Theme.TEXT));
    }

    @Override
    public Panel label(String text) {
        Font.SMALL
                .wrap(text, WIDTH - 22, 12)
                .forEach(line -> add(row -> canvas.text(row.inset(6, 0), line, Font.SMALL, Theme.MUTED)));
        return this;
    }

    @Override
    public Panel fact(String label, String value) {
        return add(row -> {
            float width = Math.min(
                    Font.BODY.width(label), Math.max(row.width() / 2, row.width() - 24 - Font.BODY.width(value)));
            canvas.text(row.column(6, width), label, Font.BODY, Theme.MUTED);
            canvas.flushRight(row.inset(width + 14, 0, 6, 0), value, Font.BODY, Theme.TEXT);
        });
    }

    @Override
    public Panel toggle(String label, boolean on, Consumer<Boolean> change) {
        return add(row -> widgets.toggle(row, label, on, () -> change.accept(!on)));
    }

    @Override
    public Panel slider(String label, double value, double min, double max, DoubleConsumer change) {
        return addAligned(label, box -> {
            widgets.slider(
                    box.inset(0, 0, 38, 0),
                    (value - min) / (max - min),
                    share -> change.accept(min + share * (max - min)));
            canvas.flushRight(
                    box.end(42).inset(0, 0, 6, 0),
                    Lengths.digits(Math.abs(value) < 1 ? Math.rint(100 * value) / 100 : value, 3),
                    Font.SMALL,
                    Theme.TEXT);
        });
    }

    @Override
    public Panel color(String label, Color color, Consumer<Color> change) {
        return color(label, color, true, change);
    }

    private Panel color(String label, Color color, boolean isSet, Consumer<Color> change) {
        add(label, box -> {
            Color ink = widgets.plate(box, false, () -> flip(label));
            if (isSet) {
                canvas.fill(box.end(44).inset(6, 5), 4, color.withAlpha(1));
                canvas.outline(box.end(44).inset(6, 5), 4, Theme.FAINT);
            } else {
                drawFolder(box, label, UNSET, ink);
            }
        });
        if (unfolded.contains(name + label)) {
            slider(
                    "   Red",
                    color.red(),
                    0,
                    1,
                    red -> change.accept(Color.of((float) red, color.green(), color.blue())));
            slider(
                    "   Green",
                    color.green(),
                    0,
                    1,
                    green -> change.accept(Color.of(color.red(), (float) green, color.blue())));
            slider(
                    "   Blue",
                    color.blue(),
                    0,
                    1,
                    blue -> change.accept(Color.of(color.red(), color.green(), (float) blue)));
        }
        return this;
    }

    /** Draws a value with the arrow that unfolds its control. */
    private void drawFolder(Box box, String label, String value, Color ink) {
        (unfolded.contains(name + label) ? Icon.UNFOLDED : Icon.FOLDED).draw(canvas, box.end(20), ink);
        canvas.flushRight(box.inset(0, 0, 22, 0), value, Font.BODY, value.equals(UNSET) ? Theme.MUTED : Theme.TEXT);
    }

    private void flip(String label) {
        if (!unfolded.remove(name + label)) {
            unfolded.add(name + label);
        }
    }

    @Override
    public Panel choice(String label, List<String> choices, String chosen, Consumer<String> change) {
        double widest = choices.stream().mapToDouble(Font.BODY::width).max().orElse(0) + 8;
        if (widest * choices.size() <= WIDTH - Math.max(LABEL, Font.BODY.width(label) + 14)) {
            return add(
                    label,
                    box -> IntStream.range(0, choices.size()).forEach(i -> {
                        Box cell = box.column(i * box.width() / choices.size(), box.width() / choices.size());
                        canvas.fill(cell.inset(1, 1), 6, Theme.HOVER.withAlpha(0.04f));
                        canvas.centered(
                                cell,
                                choices.get(i),
                                Font.BODY,
                                widgets.plate(
                                        cell.inset(1, 1),
                                        choices.get(i).equals(chosen),
                                        () -> change.accept(choices.get(i))));
                    }));
        }
        boolean open = unfolded.contains(name + label);
        add(
                label,
                box -> drawFolder(
                        box, label, chosen.isEmpty() ? UNSET : chosen, widgets.plate(box, false, () -> flip(label))));
        return !open
                ? this
                : list("", choices, choices.indexOf(chosen), index -> {
                    flip(label);
                    change.accept(choices.get(index));
                });
    }

    @Override
    public Panel text(String label, String text, Consumer<String> change) {
        return addAligned(
                label,
                box -> widgets.typing.draw(widgets, box.inset(2, 1, 4, 1), name + label, text, "", false, change));
    }

    @Override
    public Panel list(String label, List<String> items, int chosen, IntConsumer choose) {
        if (!label.isEmpty() && !items.isEmpty()) {
            heading(label);
        }
        IntStream.range(0, items.size())
                .forEach(i -> add(row -> widgets.item(row, items.get(i), i == chosen, () -> choose.accept(i))));
        return this;
    }

    @Override
    public Panel button(String label, Runnable press) {
        double used = buttons.stream()
                .mapToDouble(button -> Widgets.buttonWidth(button.label) + 4)
                .sum();
        if (buttonRow != rows.size() - 1 || used + Widgets.buttonWidth(label) > WIDTH - 10) {
            List<Button> shared = new ArrayList<>();
            buttons = shared;
            buttonRow = rows.size();
            add(row -> {
                float x = 4;
                for (Button button : shared) {
                    widgets.button(
                            row.column(x, Widgets.buttonWidth(button.label)).inset(0, 1),
                            button.label,
                            false,
                            button.press);
                    x += Widgets.buttonWidth(button.label) + 4;
                }
            });
        }
        buttons.add(new Button(label, press));
        return this;
    }

    @Override
    public Panel option(String label, Option<?> option) {
        String text = view.options().text(option);
        Consumer<String> set = value -> view.options().set(option.name(), value);
        Object given = view.options().get(option);
        Object value = given instanceof Optional<?> unset ? unset.orElse(null) : given;
        List<String> choices = option.choices().isEmpty() ? Choices.plugins(viewer, option.name()) : option.choices();
        if (value instanceof Boolean on) {
            return toggle(label, on, next -> set.accept(next.toString()));
        } else if (option.type() == Option.Type.COLOR) {
            return color(
                    label,
                    value instanceof Color color ? color : Color.WHITE,
                    value != null,
                    next -> set.accept(next.red() + "," + next.green() + "," + next.blue()));
        } else if (value instanceof Number number && option.max() - option.min() <= WIDEST_SLIDER) {
            boolean whole = option.type() == Option.Type.INTEGER;
            return slider(
                    label,
                    number.doubleValue(),
                    option.min(),
                    option.max(),
                    next -> set.accept(whole ? Long.toString(Math.round(next)) : Lengths.digits(next, 4)));
        }
        if (choices.isEmpty()) {
            return text(label, text, set);
        } else if (!(given instanceof Optional)) {
            return choice(label, choices, text, set);
        }
        return choice(
                label,
                Stream.concat(Stream.of(UNSET), choices.stream()).toList(),
                text.isEmpty() ? UNSET : text,
                next -> set.accept(next.equals(UNSET) ? "" : next));
    }
}
