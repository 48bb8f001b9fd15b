package org.vitrine.ui.window;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector2f;
import org.vitrine.api.Color;
import org.vitrine.api.Subscription;
import org.vitrine.api.view.Notice;
import org.vitrine.api.view.View;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Canvas;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Theme;

/** The latest messages, at the top of the window. Each leaves by itself or at a click. */
final class Notices implements Subscription {
    private static final int MOST = 4;
    private static final float WIDEST = 440;
    private static final float LINE = 18;

    private final View view;
    private final Map<Notice, Subscription> shown = new LinkedHashMap<>();

    Notices(View view) {
        this.view = view;
    }

    void add(Notice notice) {
        // News replaces news, as when a key is held, and an error overtakes it. Problems queue up.
        List.copyOf(shown.keySet()).stream()
                .filter(old -> old.equals(notice)
                        || (old.level() == Notice.Level.INFO && notice.level() != Notice.Level.WARNING))
                .forEach(this::remove);
        if (shown.size() == MOST) {
            remove(shown.keySet().iterator().next());
        }
        int seconds = notice.level() == Notice.Level.INFO ? 3 : notice.level() == Notice.Level.WARNING ? 7 : 12;
        shown.put(notice, view.every(Duration.ofSeconds(seconds), () -> remove(notice)));
        view.requestOverlay();
    }

    void remove(Notice notice) {
        Subscription timer = shown.remove(notice);
        if (timer != null) {
            timer.close();
            view.requestOverlay();
        }
    }

    void draw(Widgets widgets, Box room) {
        Canvas canvas = widgets.canvas();
        float top = room.y();
        for (Notice notice : shown.keySet()) {
            List<String> lines = Font.BODY.wrap(notice.text(), Math.min(WIDEST, room.width()) - 42, 4);
            float width =
                    (float) lines.stream().mapToDouble(Font.BODY::width).max().orElse(0) + 42;
            Box box = new Box(room.centerX() - width / 2, top, width, lines.size() * LINE + 16);
            if (top > room.y() && box.bottom() > room.bottom()) {
                break;
            }
            canvas.panel(box);
            widgets.onClick(box, () -> remove(notice));
            Color mark = switch (notice.level()) {
                case INFO -> Theme.ACCENT;
                case WARNING -> Theme.WARNING;
                case ERROR -> Theme.ERROR;
            };
            canvas.disc(new Vector2f(box.x() + 16, box.y() + 8 + LINE / 2), 4, mark);
            for (int i = 0; i < lines.size(); i++) {
                canvas.text(box.inset(28, 8, 12, 8).row(i * LINE, LINE), lines.get(i), Font.BODY, Theme.TEXT);
            }
            top = box.bottom() + 6;
        }
    }

    @Override
    public void close() {
        shown.values().forEach(Subscription::close);
    }
}
