package org.vitrine.ui.window;

import org.vitrine.api.Color;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Canvas;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Icon;
import org.vitrine.ui.draw.Theme;

/** What an empty window shows. */
final class Invitation {
    private Invitation() {}

    static void draw(Widgets widgets, View view, Box room, String keysKey) {
        Canvas canvas = widgets.canvas();
        Color ink = Theme.inkOn(view.options().get(ViewOptions.BACKGROUND_COLOR));
        Color soft = ink.withAlpha(0.6f);
        boolean roomy = room.height() > 280 && room.width() > 340;
        Box box = Box.around(room.centerX(), room.centerY(), room.width(), roomy ? 232 : 80);
        if (roomy) {
            Icon.CUBE.draw(
                    canvas, box.row(0, 64), 3.75f, ink.equals(Theme.TEXT) ? Theme.ACCENT : Theme.ACCENT.scaled(0.75f));
            canvas.centered(
                    box.row(114, 20), "An .hdr picture lights it, and a plugin .jar extends Vitrine.", Font.BODY, soft);
            canvas.centered(
                    box.row(206, 20), keysKey.isEmpty() ? "" : "Press " + keysKey + " for the keys", Font.SMALL, soft);
        }
        canvas.centered(box.row(roomy ? 82 : 0, 28), "Drop a model here", roomy ? Font.TITLE : Font.STRONG, ink);
        String label = "Open a file…";
        Box button = Box.around(box.centerX(), box.y() + (roomy ? 172 : 54), Widgets.buttonWidth(label) + 16, 32);
        widgets.button(button, label, true, () -> view.perform("open"));
    }
}
