package org.vitrine.formats.usd;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.material.Image;

/**
 * One channel of a picture, on its way into a picture that a material can read.
 *
 * @param index from 0 for red to 3 for alpha
 * @param decodes whether the stored levels are sRGB
 * @param encodes whether the new levels are to be
 */
record Channel(Image image, int index, boolean decodes, double scale, double bias, boolean encodes) {
    /** Returns a picture of red, green, blue and alpha, as large as the first that is given. One that is not is full. */
    static @Nullable Image merge(List<@Nullable Channel> channels) {
        Channel first = channels.stream().filter(Objects::nonNull).findFirst().orElse(null);
        if (first == null) {
            return null;
        }
        int width = first.image.width();
        int height = first.image.height();
        int[] argb = new int[width * height];
        Arrays.fill(argb, -1);
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            if (channel != null) {
                channel.write(argb, width, i);
            }
        }
        return Image.ofArgb(width, height, argb);
    }

    /** Returns this channel with its values multiplied, and then raised. */
    Channel then(double factor, double offset) {
        return new Channel(image, index, decodes, scale * factor, bias * factor + offset, encodes);
    }

    /** Tells whether its levels can stay as they are, with its scale as a factor of the material. */
    boolean isPlain() {
        return decodes == encodes && bias == 0 && scale >= 0 && scale <= 1;
    }

    private void write(int[] argb, int width, int target) {
        int[] changes = new int[256];
        Arrays.setAll(changes, level -> Integer.rotateRight(255 - convert(level), 16 + 8 * target));
        int height = argb.length / width;
        for (int pixel = 0; pixel < argb.length; pixel++) {
            int stored = image.argb(pixel % width * image.width() / width, pixel / width * image.height() / height);
            argb[pixel] ^= changes[Integer.rotateLeft(stored, 16 + 8 * index) & 0xFF];
        }
    }

    private int convert(int level) {
        double value = (decodes ? Color.decode(level / 255f) : level / 255f) * scale + bias;
        float clamped = value > 0 ? (float) Math.min(value, 1) : 0;
        return Math.round(255 * (encodes ? Color.encode(clamped) : clamped));
    }
}
