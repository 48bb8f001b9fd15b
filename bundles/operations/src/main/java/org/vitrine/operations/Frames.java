package org.vitrine.operations;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.view.View;
import org.vitrine.api.view.ViewOptions;

/** Renders a turntable or an animation as numbered pictures. */
public final class Frames {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{frame(?::([1-9]))?}");
    private static final int USUAL_DIGITS = 4;
    private static final int SIDES = 16;

    private final View view;
    private final Sink sink;

    /** Takes each frame, counting from 0, while the view shows it. */
    public interface Sink {
        void take(int frame) throws IOException;
    }

    public Frames(View view, Sink sink) {
        this.view = view;
        this.sink = sink;
    }

    /** Writes each frame to a picture of its own, which {@code files} names by its number from 0. */
    public static Frames toFiles(View view, IntFunction<Path> files) {
        return new Frames(view, frame -> view.snapshot(files.apply(frame)));
    }

    /** Tells whether a file name has {@code {frame}}, or {@code {frame:6}} with a count of digits. */
    public static boolean isNumbered(String pattern) {
        return PLACEHOLDER.matcher(pattern).find();
    }

    public static String number(String pattern, int frame) {
        return PLACEHOLDER.matcher(pattern).replaceAll(match -> {
            int digits = match.group(1) == null ? USUAL_DIGITS : Integer.parseInt(match.group(1));
            String number = Integer.toString(frame);
            return "0".repeat(Math.max(0, digits - number.length())) + number;
        });
    }

    /** Returns how many frames the chosen clip lasts; at least one. */
    public static int inClip(View view, double framesPerSecond) {
        return (int) Math.max(1, Math.round(clip(view).durationSeconds() * framesPerSecond));
    }

    /**
     * Renders frames that loop seamlessly: the one after the last would be the first. The view is left as it was.
     *
     * @param turn whether the camera goes once round the scene's up direction
     * @param animate whether the chosen clip plays once
     */
    public void render(int count, boolean turn, boolean animate) throws IOException {
        double duration = animate ? clip(view).durationSeconds() : 0;
        Camera start = view.camera().copy();
        Options options = view.options();
        String time = options.text(ViewOptions.ANIMATION_TIME);
        boolean playing = view.playback().isPlaying();
        view.playback().pause();
        try {
            for (int frame = 0; frame < count; frame++) {
                double fraction = frame / (double) count;
                if (Thread.interrupted()) {
                    throw new InterruptedIOException("cancelled at frame " + frame);
                }
                if (animate) {
                    view.playback().seek(fraction * duration);
                }
                if (turn) {
                    view.camera().set(turned(view, start, fraction));
                }
                sink.take(frame);
            }
        } finally {
            if (view.isOpen()) {
                view.camera().set(start);
                options.set(ViewOptions.ANIMATION_TIME.name(), time);
                if (playing) {
                    view.playback().play();
                }
            }
        }
    }

    /** Backs the camera away until the scene fits from every side of a turn. */
    public static void makeRoomToTurn(View view) {
        view.edit(() -> {
            Camera camera = view.camera();
            Camera start = camera.copy();
            Camera widest = start;
            for (int side = 0; side < SIDES; side++) {
                camera.set(turned(view, start, side / (double) SIDES));
                view.fit();
                if (height(camera) > height(widest)) {
                    widest = camera.copy();
                }
            }
            Vector3f back = start.forward().mul(start.distance() - widest.distance());
            camera.set(start.translateEye(back).setLens(widest.lens()));
        });
    }

    private static float height(Camera camera) {
        return camera.lens().halfExtent(1, camera.distance()).y;
    }

    private static Camera turned(View view, Camera start, double turns) {
        return start.copy().rotateAboutCenter(new Quaternionf().rotationAxis((float) (2 * Math.PI * turns), view.up()));
    }

    private static Clip clip(View view) {
        return view.playback().clip().orElseThrow(() -> new IllegalStateException("the scene has no such animation"));
    }
}
