package org.vitrine.viewer.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.view.Playback;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;

/** Poses the scene as the animation options say. Its state belongs to the render thread. */
final class Animator implements Playback {
    private final View view;
    private final Runnable posedAnew;
    private final Options options;
    private @Nullable Clip posed;
    private double posedSeconds = Double.NaN;
    private double startSeconds;
    private long startNanos;
    private double rate;

    Animator(View view, Options options, Runnable posedAnew) {
        this.posedAnew = posedAnew;
        this.view = view;
        this.options = options;
    }

    /** Refuses a scene that has clips, but not the one which the options ask for. */
    void check(Scene scene) {
        int index = options.get(ViewOptions.ANIMATION_INDEX);
        if (!scene.clips().isEmpty() && index >= scene.clips().size()) {
            throw new IllegalArgumentException(noSuchClip(scene, index));
        }
    }

    /** Starts the clock again, for a new scene. */
    void restart() {
        // A model stays when another is added, and would keep its pose.
        if (posed != null && view.scene().clips().contains(posed)) {
            posed.reset();
        }
        posed = null;
        wind(options.get(ViewOptions.ANIMATION_TIME).orElse(0.0));
    }

    void optionChanged(String name) {
        if (name.equals(ViewOptions.ANIMATION_TIME.name()) || name.equals(ViewOptions.ANIMATION_INDEX.name())) {
            check(view.scene());
            wind(options.get(ViewOptions.ANIMATION_TIME).orElse(0.0));
        } else if (name.equals(ViewOptions.ANIMATION_PLAY.name()) && !isPlaying() && rate != 0) {
            options.set(ViewOptions.ANIMATION_TIME, Optional.of(now()));
        } else if (name.equals(ViewOptions.ANIMATION_PLAY.name()) || name.equals(ViewOptions.ANIMATION_SPEED.name())) {
            wind(now());
        }
    }

    private void wind(double seconds) {
        startSeconds = seconds;
        startNanos = System.nanoTime();
        rate = isPlaying() ? options.get(ViewOptions.ANIMATION_SPEED) : 0;
        update();
    }

    private double now() {
        double duration = current().map(Clip::durationSeconds).orElse(0.0);
        double seconds = startSeconds + rate * (System.nanoTime() - startNanos) / 1e9;
        return rate != 0 && duration > 0 ? seconds - duration * Math.floor(seconds / duration) : seconds;
    }

    /** Tells whether the pose changes with time. */
    boolean isMoving() {
        return rate != 0 && posed != null;
    }

    /** Brings the pose up to the clock. */
    void update() {
        Clip clip = isPlaying() || options.get(ViewOptions.ANIMATION_TIME).isPresent()
                ? current().orElse(null)
                : null;
        double seconds = clip == null ? 0 : now();
        if (clip == posed && (clip == null || seconds == posedSeconds)) {
            return;
        }
        if (posed != null && posed != clip) {
            posed.reset();
        }
        if (clip != null) {
            clip.pose(seconds);
        }
        posed = clip;
        posedSeconds = seconds;
        posedAnew.run();
    }

    private Optional<Clip> current() {
        List<Clip> clips = view.scene().clips();
        int index = options.get(ViewOptions.ANIMATION_INDEX);
        return index < clips.size() ? Optional.of(clips.get(index)) : Optional.empty();
    }

    @Override
    public Optional<Clip> clip() {
        return view.query(this::current);
    }

    @Override
    public void select(int index) {
        view.edit(() -> {
            if (index < 0 || index >= view.scene().clips().size()) {
                throw new IndexOutOfBoundsException(noSuchClip(view.scene(), index));
            }
            options.set(ViewOptions.ANIMATION_INDEX, index);
        });
    }

    @Override
    public void play() {
        view.edit(() -> options.set(ViewOptions.ANIMATION_PLAY, true));
    }

    @Override
    public void pause() {
        view.edit(() -> options.set(ViewOptions.ANIMATION_PLAY, false));
    }

    @Override
    public boolean isPlaying() {
        return options.get(ViewOptions.ANIMATION_PLAY);
    }

    @Override
    public void seek(double seconds) {
        view.edit(() -> options.set(ViewOptions.ANIMATION_TIME, Optional.of(seconds)));
    }

    @Override
    public void stop() {
        view.edit(() -> options.set(ViewOptions.ANIMATION_PLAY, false).reset(ViewOptions.ANIMATION_TIME.name()));
    }

    @Override
    public double seconds() {
        return view.query(this::now);
    }

    @Override
    public void setSpeed(double factor) {
        view.edit(() -> options.set(ViewOptions.ANIMATION_SPEED, factor));
    }

    private static String noSuchClip(Scene scene, int index) {
        List<Clip> clips = scene.clips();
        String known = IntStream.range(0, clips.size())
                .mapToObj(i -> i + " " + clips.get(i).name())
                .collect(Collectors.joining(", "));
        return scene + " has no clip " + index + (clips.isEmpty() ? ": it is not animated" : "; it has " + known);
    }
}
