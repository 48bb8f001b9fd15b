package org.vitrine.operations;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.vitrine.api.Size;
import org.vitrine.api.material.Image;

/** A video, which an installed ffmpeg encodes from frames on its standard input. */
final class Ffmpeg implements Films.Encoder {
    private final Process process;
    private final CompletableFuture<String> complaints;

    Ffmpeg(Path file, String format, Size size, double seconds) throws IOException {
        // Players want 4:2:0 colour, which needs even sides.
        List<String> command = List.of(
                "ffmpeg",
                "-v",
                "error",
                "-y",
                "-f",
                "rawvideo",
                "-pix_fmt",
                "rgba",
                "-s",
                size.width() + "x" + size.height(),
                "-r",
                String.format(Locale.ROOT, "%.4f", 1 / seconds),
                "-i",
                "pipe:0",
                "-vf",
                "scale=ceil(iw/2)*2:ceil(ih/2)*2",
                "-pix_fmt",
                "yuv420p",
                "-f",
                format,
                "file:" + file);
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new IOException(
                    "." + format + " needs ffmpeg, which is not installed; .gif and .apng need nothing", e);
        }
        complaints = CompletableFuture.supplyAsync(
                () -> process.inputReader().lines().collect(Collectors.joining("; ")));
    }

    @Override
    public void add(Image frame) throws IOException {
        byte[] pixels = new byte[frame.pixels().remaining()];
        frame.pixels().get(pixels);
        try {
            process.getOutputStream().write(pixels);
        } catch (IOException e) {
            throw new IOException("ffmpeg failed: " + complaints.join(), e);
        }
    }

    @Override
    public void finish() throws IOException {
        process.getOutputStream().close();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("ffmpeg failed: " + complaints.join());
        }
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
