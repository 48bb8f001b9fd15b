package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Compares pictures, allowing for what differs between OpenGL drivers. */
final class Pictures {
    /** Levels of 255 by which a channel may differ before its pixel counts as different. */
    private static final int CHANNEL_TOLERANCE = 12;

    /** The share of pixels that may differ: drivers place edges differently. */
    static final double SHARE_TOLERANCE = 0.01;

    private static final Path REFERENCES = Checkout.ROOT.resolve("itests/src/test/pictures");
    private static final Path RENDERED = Checkout.ROOT.resolve("itests/target/pictures");

    private Pictures() {}

    static BufferedImage read(Path file) throws IOException {
        return ImageIO.read(file.toFile());
    }

    /** Returns where a test should write the picture that it will pass to {@link #assertMatchesReference}. */
    static Path rendered(String name) throws IOException {
        return Files.createDirectories(RENDERED).resolve(name + ".png");
    }

    static void assertMatchesReference(String name) throws IOException {
        assertMatchesReference(rendered(name), name);
    }

    static void assertMatchesReference(Path picture, String name) throws IOException {
        Path reference = REFERENCES.resolve(name + ".png");
        String advice = "look at %s; if it is right, copy it to %s".formatted(picture, reference);
        assertThat(reference).as(advice).exists();
        assertThat(differingShare(read(picture), read(reference))).as(advice).isLessThan(SHARE_TOLERANCE);
    }

    static double differingShare(BufferedImage a, BufferedImage b) {
        if (a.getWidth() != b.getWidth() || a.getHeight() != b.getHeight()) {
            return 1;
        }
        int[] first = pixels(a);
        int[] second = pixels(b);
        return IntStream.range(0, first.length)
                        .filter(i -> differ(first[i], second[i]))
                        .count()
                / (double) first.length;
    }

    static int[] pixels(BufferedImage picture) {
        return picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
    }

    /** Returns the share of pixels that differ from the top left one, which is background. */
    static double coveredShare(BufferedImage picture) {
        int[] pixels = pixels(picture);
        return IntStream.of(pixels).filter(pixel -> differ(pixel, pixels[0])).count() / (double) pixels.length;
    }

    private static boolean differ(int a, int b) {
        return IntStream.of(0, 8, 16, 24)
                .anyMatch(shift -> Math.abs((a >> shift & 255) - (b >> shift & 255)) > CHANNEL_TOLERANCE);
    }
}
