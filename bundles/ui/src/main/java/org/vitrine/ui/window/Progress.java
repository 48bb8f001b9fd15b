package org.vitrine.ui.window;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Subscription;
import org.vitrine.api.view.View;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Theme;

/** The bar of a load in progress. It follows the clock, so a quick load never shows it and a long one costs few frames. */
final class Progress implements Subscription {
    private static final Duration PERIOD = Duration.ofMillis(200);

    private final View view;
    private @Nullable Subscription clock;
    private String name = "";
    private double reported;
    private double shown = -1;

    Progress(View view) {
        this.view = view;
    }

    boolean isLoading() {
        return clock != null;
    }

    void report(String location, double fraction) {
        name = location.replaceFirst("(?s).*[/\\\\](?=.)", "");
        reported = fraction;
        if (clock == null) {
            clock = view.every(PERIOD, () -> {
                if (shown != reported) {
                    shown = reported;
                    view.requestOverlay();
                }
            });
        }
    }

    Box draw(Widgets widgets, Box room) {
        return shown < 0
                ? room
                : new Bar(widgets)
                        .label(name, Font.BODY, Theme.TEXT)
                        .add(160, 30, box -> widgets.meter(box.inset(4, (box.height() - 4) / 2), shown))
                        .reading(Math.round(100 * shown) + "%", 46)
                        .button("Cancel", view::cancelLoad)
                        .drawAtFoot(room);
    }

    /** Takes the bar away. */
    @Override
    public void close() {
        if (clock != null) {
            clock.close();
        }
        clock = null;
        shown = -1;
    }
}
