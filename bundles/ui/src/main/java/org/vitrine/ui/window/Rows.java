package org.vitrine.ui.window;

import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Theme;

/** A list that scrolls by whole rows, and draws only those in sight. */
final class Rows {
    private static final int ROWS_PER_STEP = 3;
    private static final float BAR = 10;

    /** Draws one row. */
    interface Row {
        void draw(int index, Box box);
    }

    private double first;
    private int wanted = -1;

    /** Scrolls a row into sight at the next drawing. */
    void reveal(int index) {
        wanted = index;
    }

    void draw(Widgets widgets, Box box, int count, Row row) {
        int fitting = (int) (box.height() / Theme.ROW + 0.01f);
        int last = Math.max(0, count - fitting);
        if (wanted >= 0 && (wanted < first || wanted >= first + fitting)) {
            first = wanted - fitting / 2.0;
        }
        wanted = -1;
        scrollTo(first, last);
        widgets.onWheel(box, steps -> scrollTo(first - ROWS_PER_STEP * steps, last));
        int top = (int) first;
        for (int i = 0; i < Math.min(fitting, count); i++) {
            row.draw(top + i, box.inset(0, 0, last > 0 ? BAR : 0, 0).row(i * Theme.ROW, Theme.ROW));
        }
        if (last > 0 && fitting > 0) {
            Box track = box.end(BAR);
            float length = Math.max(20, track.height() * fitting / count);
            float travel = Math.max(1, track.height() - length);
            boolean over = widgets.onDrag(
                    track, at -> scrollTo(Math.rint((at.y() - track.y() - length / 2) / travel * last), last));
            widgets.canvas()
                    .fill(
                            track.row(travel * top / last, length).inset(4, 0, 2, 0),
                            2,
                            over ? Theme.MUTED : Theme.FAINT);
        }
    }

    private void scrollTo(double row, int last) {
        first = Math.max(0, Math.min(last, row));
    }
}
