package org.vitrine.operations;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import org.vitrine.api.material.Image;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.view.View;

/** Writes a turntable or an animation: as numbered pictures, or as one GIF, APNG, MP4 or WebM file. */
public final class Films {
    /** The rate of a clip's frames. */
    public static final int FRAMES_PER_SECOND = 30;

    public static final int TURN_FRAMES = 36;
    private static final double TURN_SECONDS = 3.6;

    /** Encodes frames of one size into a file. */
    interface Encoder extends Closeable {
        void add(Image frame) throws IOException;

        void finish() throws IOException;

        @Override
        default void close() {}
    }

    private Films() {}

    public static boolean isFilm(String name) {
        return name.matches("(?is).*\\.(gif|apng|mp4|webm)");
    }

    public static void turntable(View view, Path file) throws IOException {
        render(view, frame -> file, TURN_FRAMES, true, false);
    }

    /** Renders as {@link Frames#render} does. A film takes the name of frame 0, and appears whole or not at all. */
    public static void render(View view, IntFunction<Path> files, int count, boolean turn, boolean animate)
            throws IOException {
        Path file = files.apply(0);
        if (!isFilm(file.toString())) {
            Frames.toFiles(view, files).render(count, turn, animate);
            return;
        }
        double duration =
                animate ? view.playback().clip().map(Clip::durationSeconds).orElse(0.0) : 0;
        double seconds = (duration > 0 ? duration : TURN_SECONDS) / count;
        String suffix = file.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
        try (WholeFile whole = new WholeFile(file);
                Encoder encoder = switch (suffix) {
                    case "gif" -> new Gif(whole.stream(), seconds);
                    case "apng" -> new Apng(whole.stream(), count, seconds);
                    default -> new Ffmpeg(whole.draft(), suffix, view.size(), seconds);
                }) {
            new Frames(view, frame -> encoder.add(view.render())).render(count, turn, animate);
            encoder.finish();
            whole.commit();
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + Failures.explain(e), e);
        }
    }
}
