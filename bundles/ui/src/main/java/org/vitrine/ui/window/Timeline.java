package org.vitrine.ui.window;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.view.Playback;
import org.vitrine.api.view.View;
import org.vitrine.ui.draw.Box;
import org.vitrine.ui.draw.Font;
import org.vitrine.ui.draw.Icon;
import org.vitrine.ui.draw.Theme;

/** The bar that plays an animation, moves through it, and steps to the next clip. */
final class Timeline {
    private Timeline() {}

    static Box draw(Widgets widgets, View view, Box room) {
        Playback playback = view.playback();
        Optional<Clip> chosen = playback.clip();
        if (chosen.isEmpty()) {
            return room;
        }
        List<Clip> clips = view.scene().clips();
        int index = clips.indexOf(chosen.get());
        double duration = chosen.get().durationSeconds();
        boolean playing = playback.isPlaying();
        Bar bar = new Bar(widgets)
                .icon(playing ? Icon.PAUSE : Icon.PLAY, false, "", playing ? playback::pause : playback::play)
                .slider(220, duration > 0 ? playback.seconds() / duration : 0, share -> {
                    playback.pause();
                    playback.seek(share * duration);
                })
                .reading(
                        seconds(playback.seconds()) + " / " + seconds(duration) + " s",
                        36 + 15f * seconds(duration).length());
        if (clips.size() > 1) {
            String name = chosen.get().name().isBlank()
                    ? "Clip " + index
                    : chosen.get().name();
            bar.divider()
                    .icon(
                            Icon.BACK,
                            false,
                            "Previous clip",
                            () -> playback.select(Math.floorMod(index - 1, clips.size())))
                    .add(96, 30, box -> widgets.canvas().centered(box, name, Font.BODY, Theme.TEXT))
                    .icon(Icon.FOLDED, false, "Next clip", () -> playback.select((index + 1) % clips.size()));
        }
        return bar.drawAtFoot(room);
    }

    private static String seconds(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
