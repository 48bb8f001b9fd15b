package org.vitrine.operations;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vitrine.api.material.Image;

/** Chooses 255 colours for a picture by splitting the most varied box of its colours again and again (Heckbert, 1982). */
final class MedianCut {
    static final int TRANSPARENT = 255;

    /** Red, green and blue of each entry. */
    final byte[] table = new byte[3 * 256];

    private final ByteBuffer pixels;
    private final Map<Integer, Integer> counts = new HashMap<>();
    private final Map<Integer, Byte> entries = new HashMap<>();

    private record Box(List<Integer> colors, int channel, double spread) {}

    MedianCut(Image picture) {
        pixels = picture.pixels();
        for (int at = 0; at < pixels.limit(); at += 4) {
            counts.merge(pixels.getInt(at) & 0xFFFFFF, 1, Integer::sum);
        }
        PriorityQueue<Box> boxes = new PriorityQueue<>(Comparator.comparingDouble(box -> -box.spread));
        boxes.add(box(new ArrayList<>(counts.keySet())));
        while (boxes.size() < TRANSPARENT && boxes.element().colors.size() > 1) {
            Box widest = boxes.remove();
            double middle = mean(widest.colors, widest.channel);
            widest.colors.stream()
                    .collect(Collectors.partitioningBy(color -> value(color, widest.channel) <= middle))
                    .values()
                    .forEach(half -> boxes.add(box(half)));
        }
        int entry = 0;
        for (Box box : boxes) {
            for (int channel = 0; channel < 3; channel++) {
                table[3 * entry + channel] = (byte) Math.round(mean(box.colors, channel));
            }
            for (int color : box.colors) {
                entries.put(color, (byte) entry);
            }
            entry++;
        }
    }

    private Box box(List<Integer> colors) {
        return IntStream.range(0, 3)
                .mapToObj(channel -> {
                    double middle = mean(colors, channel);
                    return new Box(
                            colors,
                            channel,
                            colors.stream()
                                    .mapToDouble(color ->
                                            counts.getOrDefault(color, 0) * Math.pow(value(color, channel) - middle, 2))
                                    .sum());
                })
                .max(Comparator.comparingDouble(Box::spread))
                .orElseThrow();
    }

    private double mean(List<Integer> colors, int channel) {
        return colors.stream()
                        .mapToDouble(color -> (double) counts.getOrDefault(color, 0) * value(color, channel))
                        .sum()
                / colors.stream()
                        .mapToDouble(color -> counts.getOrDefault(color, 0))
                        .sum();
    }

    private static int value(int color, int channel) {
        return (color >> (8 * channel)) & 255;
    }

    /** Returns the entry of each pixel. */
    byte[] indices() {
        byte[] indices = new byte[pixels.limit() / 4];
        for (int i = 0; i < indices.length; i++) {
            int color = pixels.getInt(4 * i);
            indices[i] = color < 0 ? entries.getOrDefault(color & 0xFFFFFF, (byte) 0) : (byte) TRANSPARENT;
        }
        return indices;
    }
}
