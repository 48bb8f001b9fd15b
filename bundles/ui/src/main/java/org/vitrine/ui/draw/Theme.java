package org.vitrine.ui.draw;

import java.util.List;
import org.vitrine.api.Color;

/** The colours and measures that all panels share. Panels are dark, so that they read the same over any scene. */
public final class Theme {
    public static final Color PANEL = Color.rgb(0x17191e).withAlpha(0.95f);
    public static final Color EDGE = Color.WHITE.withAlpha(0.1f);
    public static final Color HOVER = Color.WHITE.withAlpha(0.08f);
    public static final Color TEXT = Color.rgb(0xe9ebef);
    public static final Color MUTED = Color.rgb(0x9ba2ae);
    public static final Color FAINT = Color.rgb(0x646b78);
    public static final Color ACCENT = Color.rgb(0x6cb6ff);
    public static final Color CHOSEN = ACCENT.withAlpha(0.18f);
    public static final Color WARNING = Color.rgb(0xffc555);
    public static final Color ERROR = Color.rgb(0xff7b72);

    /** For X, Y and Z. */
    public static final List<Color> AXES = List.of(Color.rgb(0xf2707a), Color.rgb(0x8fd16a), Color.rgb(0x62a5f7));

    /** Between a panel and the picture's edge. */
    public static final float MARGIN = 12;

    /** Between a panel's edge and its text. */
    public static final float PADDING = 12;

    public static final float ROW = 24;

    /** The width of the panels at the right. */
    public static final float COLUMN = 248;

    private Theme() {}

    /** Returns a colour that stands out when drawn straight on a background. */
    public static Color inkOn(Color background) {
        boolean light = 0.3f * background.red() + 0.59f * background.green() + 0.11f * background.blue() > 0.55f;
        return light ? PANEL.withAlpha(1) : TEXT;
    }
}
