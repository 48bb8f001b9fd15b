package org.vitrine.api.tool;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.option.Option;
import org.vitrine.api.view.View;

/** A tool's panel as plain values, for scripts and tests to read and work. Each call sees the panel as it is now. */
public final class Controls {
    private record Control(
            String label, String value, @Nullable Consumer<String> set) {}

    private final View view;
    private final String tool;

    private Controls(View view, String tool) {
        this.view = view;
        this.tool = tool;
    }

    /** Opens a tool, unless it is open, and returns its panel. */
    public static Controls of(View view, String tool) {
        view.tools().open(tool);
        return new Controls(view, tool);
    }

    /** Returns a line for each control: its label and then its value. */
    public List<String> lines() {
        return read().stream()
                .map(control -> (control.label + "  " + control.value).strip())
                .toList();
    }

    /**
     * Returns what a fact or a control shows. A list's rows are parted by line ends.
     *
     * @throws IllegalArgumentException listing the labels that there are
     */
    public String get(String label) {
        return find(label).value;
    }

    /** Gives a control a value, as it would be typed. For a list, that is a row's text. */
    public Controls set(String label, String value) {
        view.edit(() -> {
            Consumer<String> set = find(label).set;
            if (set == null) {
                throw new IllegalArgumentException("'" + label + "' is no control");
            }
            set.accept(value);
        });
        view.requestOverlay();
        return this;
    }

    public Controls press(String button) {
        return set(button, "");
    }

    private Control find(String label) {
        List<Control> all = read();
        return all.stream()
                .filter(control -> control.label.equalsIgnoreCase(label))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the panel of " + tool + " has no '" + label
                        + "'; it has " + all.stream().map(Control::label).collect(Collectors.joining(", "))));
    }

    private List<Control> read() {
        Recorder recorder = new Recorder();
        view.tools().describe(tool, recorder);
        return recorder.controls;
    }

    private final class Recorder implements Panel {
        final List<Control> controls = new ArrayList<>();

        private Panel add(String label, String value, @Nullable Consumer<String> set) {
            controls.add(new Control(label, value, set));
            return this;
        }

        private <T> Panel add(String label, Option<T> option, Consumer<T> change) {
            return add(label, option.defaultText(), text -> change.accept(option.parse(text)));
        }

        @Override
        public Panel heading(String text) {
            return label(text);
        }

        @Override
        public Panel label(String text) {
            return fact(text, "");
        }

        @Override
        public Panel fact(String name, String value) {
            return add(name, value, null);
        }

        @Override
        public Panel toggle(String label, boolean on, Consumer<Boolean> change) {
            return add(label, Option.flag("switch", on, ""), change);
        }

        @Override
        public Panel slider(String label, double value, double min, double max, DoubleConsumer change) {
            return add(label, Option.number("slider", value, min, max, ""), change::accept);
        }

        @Override
        public Panel color(String label, Color color, Consumer<Color> change) {
            return add(label, Option.color("colour", color, ""), change);
        }

        @Override
        public Panel choice(String label, List<String> choices, String chosen, Consumer<String> change) {
            return add(label, Option.choice("choice", chosen, choices, ""), change);
        }

        @Override
        public Panel text(String label, String text, Consumer<String> change) {
            return add(label, text, change);
        }

        @Override
        public Panel list(String label, List<String> rows, int chosen, IntConsumer choose) {
            return add(
                    label,
                    Option.choice("list", String.join("\n", rows), rows, ""),
                    (String row) -> choose.accept(rows.indexOf(row)));
        }

        @Override
        public Panel button(String label, Runnable press) {
            return add(label, "", unused -> press.run());
        }

        @Override
        public Panel option(String label, Option<?> option) {
            return add(
                    label, view.options().text(option), text -> view.options().set(option.name(), text));
        }
    }
}
