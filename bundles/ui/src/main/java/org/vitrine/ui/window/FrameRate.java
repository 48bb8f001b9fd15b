package org.vitrine.ui.window;

import java.util.Locale;
import org.vitrine.api.view.ViewStats;

/** Tells how fast frames come. A still window draws none, so there it gives the rate that the last one would allow. */
final class FrameRate {
    private static final double PAUSE_MILLIS = 100;

    private long frames = -1;
    private long lastNanos;
    private double intervalMillis;

    String text(ViewStats stats) {
        if (stats.frames() != frames) {
            long now = System.nanoTime();
            double gap = (now - lastNanos) / 1e6;
            boolean running =
                    stats.frames() == frames + 1 && gap < stats.frameMillis() + PAUSE_MILLIS && intervalMillis > 0;
            intervalMillis = running ? 0.7 * intervalMillis + 0.3 * gap : stats.frameMillis();
            frames = stats.frames();
            lastNanos = now;
        }
        return intervalMillis > 0
                ? String.format(
                        Locale.ROOT,
                        intervalMillis > 100 ? "%.1f fps  ·  %.0f ms" : "%.0f fps  ·  %.1f ms",
                        1000 / intervalMillis,
                        stats.frameMillis())
                : "– fps";
    }
}
