package org.vitrine.viewer.gl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import org.lwjgl.system.MemoryUtil;
import org.vitrine.api.Color;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;

/**
 * Makes the mipmaps of 8-bit colour pictures, for software drivers, which take several times as long. As with a
 * driver's, each pixel is the mean of four, and sRGB is averaged in linear light.
 */
final class Mipmaps {
    private static final int ROWS_PER_TASK = 32;
    private static final int LINEAR_BITS = 14;
    private static final int EVEN_BYTES = 0x00FF00FF;

    private static final int[] TO_LINEAR = new int[256];

    /** By the sum of four linear values, which is divided by four. */
    private static final int[] TO_SRGB = new int[1 << LINEAR_BITS];

    static {
        Arrays.setAll(TO_LINEAR, level -> linear(level));
        for (int level = 0, from = 0; level < 256; level++) {
            int to = level == 255 ? TO_SRGB.length : linear(level + 0.5f);
            Arrays.fill(TO_SRGB, from, to, level);
            from = to;
        }
    }

    private Mipmaps() {}

    private static int linear(float level) {
        return Math.round(Color.decode(level / 255) * (TO_SRGB.length - 1));
    }

    private static boolean suits(Image image) {
        return (image.format() == PixelFormat.RGBA8 || image.format() == PixelFormat.SRGB8_ALPHA8)
                && image.width() % 2 == 0
                && image.height() % 2 == 0;
    }

    /**
     * Passes on a picture and its halves, for as long as both sides are even, and returns the last one's level. Each is
     * taken on this thread while others make the next, and may not be kept.
     */
    static int forEach(Image picture, ObjIntConsumer<Image> levels) {
        // On the heap they would lie as garbage, a third the size of all the textures.
        ByteBuffer room = MemoryUtil.memAlloc(suits(picture) ? picture.pixels().remaining() / 3 : 1);
        try {
            int level = 0;
            Image image = picture;
            for (; suits(image); level++) {
                int bytes = image.width() * image.height();
                ByteBuffer half = room.slice(room.position(), bytes).order(ByteOrder.LITTLE_ENDIAN);
                room.position(room.position() + bytes);
                image = halve(image, level, half, levels);
            }
            levels.accept(image, level);
            return level;
        } finally {
            MemoryUtil.memFree(room.clear());
        }
    }

    private static Image halve(Image image, int level, ByteBuffer half, ObjIntConsumer<Image> levels) {
        int height = image.height() / 2;
        AtomicInteger next = new AtomicInteger();
        Runnable work = () -> {
            for (int first; (first = next.getAndAdd(ROWS_PER_TASK)) < height; ) {
                halve(image, first, Math.min(height, first + ROWS_PER_TASK), half.asIntBuffer());
            }
        };
        List<ForkJoinTask<?>> helpers = new ArrayList<>();
        try {
            while (helpers.size() < Math.min(ForkJoinPool.getCommonPoolParallelism(), height / ROWS_PER_TASK)) {
                helpers.add(ForkJoinTask.adapt(work).fork());
            }
            levels.accept(image, level);
            work.run();
        } finally {
            // They write to native memory, which must outlast them all.
            helpers.forEach(ForkJoinTask::quietlyJoin);
        }
        helpers.forEach(ForkJoinTask::join);
        return Image.wrap(image.width() / 2, height, image.format(), half);
    }

    private static void halve(Image image, int fromRow, int toRow, IntBuffer half) {
        IntBuffer pixels = image.pixels().asIntBuffer();
        int[] two = new int[2 * image.width()];
        int[] one = new int[image.width() / 2];
        for (int row = fromRow; row < toRow; row++) {
            pixels.get(row * two.length, two);
            if (image.format() == PixelFormat.SRGB8_ALPHA8) {
                averageInLight(two, one);
            } else {
                average(two, one);
            }
            half.put(row * one.length, one);
        }
    }

    /** Adds two channels at a time, each in a half of an int. */
    private static void average(int[] two, int[] one) {
        for (int i = 0, upper = 0, lower = two.length / 2; i < one.length; i++) {
            int a = two[upper++];
            int b = two[upper++];
            int c = two[lower++];
            int d = two[lower++];
            one[i] = evenMeans(a, b, c, d) | evenMeans(a >> 8, b >> 8, c >> 8, d >> 8) << 8;
        }
    }

    private static int evenMeans(int a, int b, int c, int d) {
        return ((a & EVEN_BYTES) + (b & EVEN_BYTES) + (c & EVEN_BYTES) + (d & EVEN_BYTES) + 0x00020002) >> 2
                & EVEN_BYTES;
    }

    private static void averageInLight(int[] two, int[] one) {
        int[] in = TO_LINEAR;
        int[] out = TO_SRGB;
        for (int i = 0, upper = 0, lower = two.length / 2; i < one.length; i++) {
            int a = two[upper++];
            int b = two[upper++];
            int c = two[lower++];
            int d = two[lower++];
            int red = in[a & 255] + in[b & 255] + in[c & 255] + in[d & 255];
            int green = in[a >> 8 & 255] + in[b >> 8 & 255] + in[c >> 8 & 255] + in[d >> 8 & 255];
            int blue = in[a >> 16 & 255] + in[b >> 16 & 255] + in[c >> 16 & 255] + in[d >> 16 & 255];
            int alpha = (a >>> 24) + (b >>> 24) + (c >>> 24) + (d >>> 24) + 2;
            one[i] = out[red >> 2] | out[green >> 2] << 8 | out[blue >> 2] << 16 | alpha >> 2 << 24;
        }
    }
}
