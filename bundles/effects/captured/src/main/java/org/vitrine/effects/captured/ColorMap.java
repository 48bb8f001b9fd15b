package org.vitrine.effects.captured;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vitrine.api.Color;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.Texture;
import org.vitrine.api.tool.Lengths;
import org.vitrine.api.tool.Mark;

/** Colours for values from 0 to 1, in which equal steps look equal. Viridis and inferno are van der Walt and Smith's, cool to warm is Moreland's. */
enum ColorMap {
    VIRIDIS(0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725),
    INFERNO(0x000004, 0x210c4a, 0x57106e, 0x8a226a, 0xbc3754, 0xe45a31, 0xf98e09, 0xf9cb35, 0xfcffa4),
    COOL_TO_WARM(0x3b4cc0, 0x6282ea, 0x8db0fe, 0xb8d0f9, 0xdddddd, 0xf5c4ad, 0xf49a7b, 0xde604d, 0xb40426),
    TISSUE(0x5a2018, 0xc4705a, 0xe8bc98, 0xf6e6cc, 0xfffcf4),
    GREY(0x000000, 0xffffff);

    static final int STEPS = 256;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed.
    private final int[] argb = new int[STEPS];

    ColorMap(int... stops) {
        for (int i = 0; i < STEPS; i++) {
            float place = i * (stops.length - 1f) / (STEPS - 1);
            int low = Math.min((int) place, stops.length - 2);
            argb[i] = 0xFF000000;
            for (int shift = 0; shift < 24; shift += 8) {
                argb[i] |= Math.round(((stops[low] >> shift) & 255) * (low + 1 - place)
                                + ((stops[low + 1] >> shift) & 255) * (place - low))
                        << shift;
            }
        }
    }

    static List<String> names() {
        return Stream.of(values())
                .map(map -> map.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
    }

    static ColorMap named(String name) {
        return values()[names().indexOf(name)];
    }

    /** Returns {@code 0xAARRGGBB}, which is grey for NaN. */
    int argb(double share) {
        return Double.isNaN(share) ? 0xFF808080 : argb[(int) Math.round((STEPS - 1) * Math.max(0, Math.min(1, share)))];
    }

    Texture texture() {
        return Texture.of(Image.ofArgb(STEPS, 1, argb)).setSampler(Sampler.SMOOTH);
    }

    Mark legend(String title, Span span) {
        return Mark.legend(
                title,
                IntStream.range(0, 64)
                        .mapToObj(i -> Color.rgb(argb(i / 63.0) & 0xFFFFFF))
                        .toList(),
                Stream.of(span.min(), (span.min() + span.max()) / 2, span.max())
                        .map(value -> Lengths.digits(value, 4))
                        .toList());
    }
}
