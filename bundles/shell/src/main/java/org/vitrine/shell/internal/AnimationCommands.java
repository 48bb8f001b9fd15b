package org.vitrine.shell.internal;

import java.util.List;
import org.apache.felix.service.command.Descriptor;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.view.Playback;
import org.vitrine.api.view.View;
import org.vitrine.operations.Description;

/** Commands that play the scene's clips. */
public final class AnimationCommands {
    private final View view;

    AnimationCommands(View view) {
        this.view = view;
    }

    @Descriptor("List the animation clips")
    public String clips() {
        Clip chosen = view.playback().clip().orElse(null);
        List<Clip> clips = view.scene().clips();
        Table table = new Table();
        for (int i = 0; i < clips.size(); i++) {
            Clip clip = clips.get(i);
            table.add(
                    (clip == chosen ? "* " : "  ") + i,
                    clip.name(),
                    Description.rounded(clip.durationSeconds()) + " s",
                    clip == chosen ? position() : "");
        }
        return table.toString();
    }

    @Descriptor("Choose a clip by name or number")
    public void clip(@Argument("CLIP") String name) {
        int index = view.scene().clips().stream().map(Clip::name).toList().indexOf(name);
        if (index < 0 && !name.matches("\\d{1,9}")) {
            throw new IllegalArgumentException("no clip is named '" + name + "'; 'clips' lists them");
        }
        view.playback().select(index < 0 ? Integer.parseInt(name) : index);
    }

    @Descriptor("Play the clip in a loop")
    public void play() {
        playback().play();
    }

    @Descriptor("Hold the present pose")
    public void pause() {
        playback().pause();
    }

    @Descriptor("Pose the scene at a time")
    public void seek(@Argument("SECONDS") double seconds) {
        playback().seek(seconds);
    }

    @Descriptor("Set the rate of play: 1 is real time, and a negative one plays backwards")
    public void speed(@Argument("FACTOR") double factor) {
        playback().setSpeed(factor);
    }

    @Descriptor("Stop playing, and return to the rest pose")
    public void rest() {
        view.playback().stop();
    }

    private String position() {
        Playback playback = view.playback();
        return (playback.isPlaying() ? "playing at " : "at ") + Description.rounded(playback.seconds()) + " s";
    }

    private Playback playback() {
        if (view.scene().clips().isEmpty()) {
            throw new IllegalStateException("the scene has no animation");
        }
        return view.playback();
    }
}
