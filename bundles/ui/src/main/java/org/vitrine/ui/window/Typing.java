package org.vitrine.ui.window;

import java.util.function.Consumer;
import org.vitrine.api.Color;
import org.vitrine.api.input.InputEvent;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Canvas;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Theme;

/** The one text field that has the keyboard, if any has. */
final class Typing {
    private String field = "";
    private String text = "";
    private Consumer<String> change = unused -> {};
    private boolean live;
    private boolean fresh;

    /** Gives a field the keyboard. What is typed first replaces its text; a {@code live} one reports every letter. */
    void begin(String name, String value, boolean everyLetter, Consumer<String> listener) {
        end();
        field = name;
        text = value;
        live = everyLetter;
        change = listener;
        fresh = !value.isEmpty();
    }

    /** Reports the text, and lets the keyboard go. */
    void end() {
        Consumer<String> listener = change;
        boolean edited = !field.isEmpty() && !fresh;
        cancel();
        if (edited) {
            listener.accept(text);
        }
    }

    void cancel() {
        field = "";
        change = unused -> {};
    }

    /** Takes keys and text while a field has the keyboard. */
    boolean handle(InputEvent event) {
        if (field.isEmpty()) {
            return false;
        } else if (event instanceof InputEvent.Text typed) {
            edit((fresh ? "" : text) + typed.text());
        } else if (event instanceof InputEvent.Key key && key.down()) {
            switch (key.name()) {
                case "Enter", "Tab" -> end();
                case "Escape" -> cancel();
                case "Backspace" ->
                    edit(fresh || text.isEmpty() ? "" : text.substring(0, text.offsetByCodePoints(text.length(), -1)));
                case "Right", "End" -> fresh = false;
                default -> {}
            }
        } else if (event instanceof InputEvent.Focus focus && !focus.gained()) {
            end();
        }
        return event instanceof InputEvent.Text || event instanceof InputEvent.Key;
    }

    private void edit(String next) {
        text = next;
        fresh = false;
        if (live) {
            change.accept(next);
        }
    }

    void draw(
            Widgets widgets,
            Box box,
            String name,
            String value,
            String hint,
            boolean everyLetter,
            Consumer<String> listener) {
        Canvas canvas = widgets.canvas();
        boolean mine = field.equals(name);
        boolean over = widgets.onClick(box, () -> begin(name, value, everyLetter, listener));
        canvas.fill(box, 5, Color.BLACK.withAlpha(0.3f));
        canvas.outline(box, 5, mine ? Theme.ACCENT : over ? Theme.FAINT : Theme.EDGE);
        Box inner = box.inset(6, 3);
        String shown = mine ? text : value;
        float end = Math.min(inner.width(), Font.BODY.width(shown));
        if (mine) {
            canvas.fill(fresh ? inner.column(0, end) : inner.column(end + 1, 1), 0, fresh ? Theme.CHOSEN : Theme.TEXT);
        }
        canvas.text(
                inner, shown.isEmpty() && !mine ? hint : shown, Font.BODY, shown.isEmpty() ? Theme.FAINT : Theme.TEXT);
    }
}
