package org.vitrine.ui.window;

import java.util.List;
import org.vitrine.api.Color;
import org.vitrine.api.view.Action;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Canvas;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Icon;
import org.vitrine.ui.draw.Theme;

/** Lists the keys as they are bound now, in as many columns as fit. */
final class KeySheet {
    private static final float COLUMN = 308;
    private static final float HEADER = 48;
    private static final float PADDING = 18;
    private static final String POINTER =
            "Drag to turn  ·  Shift-drag to pan  ·  Wheel to zoom  ·  Double-click for the pivot";

    private final Rows rows = new Rows();

    void draw(Widgets widgets, List<Action> all, Runnable close) {
        Canvas canvas = widgets.canvas();
        List<Action> actions =
                all.stream().filter(action -> !action.keys().isEmpty()).toList();
        int columns = (int) Math.max(1, Math.min(3, (canvas.bounds().width() - 2 * (Theme.MARGIN + PADDING)) / COLUMN));
        int perColumn = (actions.size() + columns - 1) / columns;
        float footer = columns > 1 ? 46 : PADDING;
        Box panel = widgets.dialog(columns * COLUMN + 2 * PADDING, HEADER + perColumn * Theme.ROW + footer, close);
        Box header = panel.row(0, HEADER).inset(PADDING, 12, 12, 12);
        canvas.text(header, "Keys", Font.STRONG, Theme.TEXT);
        widgets.iconButton(header.end(24), Icon.CLOSE, false, "", close);
        rows.draw(widgets, panel.inset(PADDING, HEADER, PADDING - 10, footer), perColumn, (index, row) -> {
            float width = row.width() / columns;
            for (int column = 0; column < columns && column * perColumn + index < actions.size(); column++) {
                entry(canvas, row.column(column * width, width), actions.get(column * perColumn + index));
            }
        });
        if (columns > 1) {
            canvas.centered(panel.row(panel.height() - 38, 30), POINTER, Font.SMALL, Theme.MUTED);
        }
    }

    private static void entry(Canvas canvas, Box box, Action action) {
        float offset = 0;
        for (String key : action.keys()) {
            offset += cap(canvas, box.inset(offset, 0, 0, 0), key, Theme.TEXT) + 4;
        }
        canvas.text(box.inset(Math.max(80, offset + 4), 0, 6, 0), action.help(), Font.BODY, Theme.MUTED);
    }

    /** Draws a key at the left of a box, and returns its width. */
    private static float cap(Canvas canvas, Box box, String key, Color ink) {
        Box cap = box.column(0, Math.min(box.width(), Math.max(20, Font.LABEL.width(key) + 11)))
                .inset(0, 2.5f);
        canvas.fill(cap, 4, ink.withAlpha(0.1f));
        canvas.centered(cap, key, Font.LABEL, ink);
        return cap.width();
    }
}
