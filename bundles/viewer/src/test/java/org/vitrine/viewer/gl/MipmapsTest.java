package org.vitrine.viewer.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vitrine.api.Color;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;

class MipmapsTest {
    @ParameterizedTest
    @EnumSource(names = {"RGBA8", "SRGB8_ALPHA8"})
    void eachPixelIsTheMeanOfFourInLight(PixelFormat format) {
        Image picture = Image.ofArgb(
                        6, 138, new SplittableRandom(1).ints(6 * 138).toArray())
                .as(format);

        int levels = Mipmaps.forEach(picture, (half, level) -> {
            for (int i = 0; level == 1 && i < 3 * 69 * 4; i++) {
                int shift = i % 4 * 8;
                int x = i / 4 % 3;
                int y = i / 12;
                boolean encoded = format == PixelFormat.SRGB8_ALPHA8 && shift < 24;
                float mean = 0;
                for (int corner = 0; corner < 4; corner++) {
                    float value = (picture.argb(2 * x + corner % 2, 2 * y + corner / 2) >> shift & 255) / 255f;
                    mean += (encoded ? Color.decode(value) : value) / 4;
                }
                assertThat((float) (half.argb(x, y) >> shift & 255))
                        .isCloseTo(255 * (encoded ? Color.encode(mean) : mean), within(0.7f));
            }
        });

        assertThat(levels).as("3 by 69 is left to the driver").isEqualTo(1);
    }

    @Test
    void aPlainColourStaysTheSameDownToOnePixel() {
        for (int grey = 0; grey < 256; grey++) {
            int[] pixels = new int[8 * 8];
            Arrays.fill(pixels, grey * 0x01010101);
            List<Integer> firsts = new ArrayList<>();

            Mipmaps.forEach(Image.ofArgb(8, 8, pixels), (image, level) -> firsts.add(image.argb(0, 0)));

            assertThat(firsts).containsExactly(pixels[0], pixels[0], pixels[0], pixels[0]);
        }
    }
}
