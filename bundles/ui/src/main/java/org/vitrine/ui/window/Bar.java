package org.vitrine.ui.window;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.vitrine.api.Color;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Icon;
import org.vitrine.ui.draw.Theme;

/** A panel of one line, whose items are laid out from left to right once all are known. */
final class Bar {
    static final float HEIGHT = 38;

    /** From one bar to the next above it. */
    static final float STEP = HEIGHT + 6;

    /** What most bars stay within. */
    static final float WIDEST = 470;

    private static final float INSET = 4;
    private static final float ICON = HEIGHT - 2 * INSET;

    private record Item(float width, float least, Consumer<Box> draw) {}

    private final Widgets widgets;
    private final List<Item> items = new ArrayList<>();

    Bar(Widgets widgets) {
        this.widgets = widgets;
    }

    /** Adds an item that shrinks as far as {@code least} where room is short. */
    Bar add(float width, float least, Consumer<Box> draw) {
        items.add(new Item(width, Math.min(width, least), draw));
        return this;
    }

    Bar label(String text, Font font, Color color) {
        float width = Math.min(280, font.width(text)) + 16;
        return add(width, 70, box -> widgets.canvas().text(box.inset(8, 0), text, font, color));
    }

    /** Adds a number in a place of its own width, so that the bar keeps still while it changes. */
    Bar reading(String text, float width) {
        return add(width, width, box -> widgets.canvas().centered(box, text, Font.BODY, Theme.TEXT));
    }

    Bar icon(Icon icon, boolean chosen, String hint, Runnable click) {
        return add(ICON + 2, 20, box -> widgets.iconButton(box.inset(1, 0), icon, chosen, hint, click));
    }

    Bar button(String label, Runnable click) {
        float width = Widgets.buttonWidth(label) + 4;
        return add(width, width - 14, box -> widgets.button(box.inset(2, 2), label, false, click));
    }

    Bar slider(float width, double value, DoubleConsumer change) {
        return add(width, 50, box -> widgets.slider(box, value, change));
    }

    Bar divider() {
        return add(9, 3, box -> widgets.canvas().fill(Box.around(box.centerX(), box.centerY(), 1, 18), 0, Theme.EDGE));
    }

    /** Draws the bar at the foot of a space, and returns the space above. A bar that cannot fit is left out. */
    Box drawAtFoot(Box room) {
        float wanted = 2 * INSET;
        float slack = 0;
        for (Item item : items) {
            wanted += item.width;
            slack += item.width - item.least;
        }
        float width = Math.min(wanted, room.width());
        if (wanted - width > slack || room.height() < HEIGHT) {
            return room;
        }
        Box panel = new Box(room.centerX() - width / 2, room.bottom() - HEIGHT, width, HEIGHT);
        widgets.panel(panel);
        float offset = 0;
        for (Item item : items) {
            float own = item.width - (wanted > width ? (item.width - item.least) * (wanted - width) / slack : 0);
            item.draw.accept(panel.inset(INSET, INSET).column(offset, own));
            offset += own;
        }
        return room.inset(0, 0, 0, STEP);
    }
}
