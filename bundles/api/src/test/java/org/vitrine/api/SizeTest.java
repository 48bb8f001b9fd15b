package org.vitrine.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizeTest {
    private static final Size SIZE = new Size(10, 12);

    @ParameterizedTest
    @CsvSource({"IGNORE_ASPECT,60,60", "INSIDE,50,60", "OUTSIDE,60,72"})
    void fitsToATarget(Size.Fit fit, int width, int height) {
        assertThat(SIZE.fitted(new Size(60, 60), fit)).isEqualTo(new Size(width, height));
        assertThat(SIZE.transposed().fitted(new Size(60, 60), fit).transposed()).isEqualTo(new Size(width, height));
    }

    @Test
    void boundsExpandsGrowsAndShrinks() {
        assertThat(SIZE.boundedTo(new Size(11, 11))).isEqualTo(new Size(10, 11));
        assertThat(SIZE.expandedTo(new Size(11, 11))).isEqualTo(new Size(11, 12));
        assertThat(SIZE.grownBy(1, 2, 3, 4)).isEqualTo(new Size(14, 18));
        assertThat(SIZE.shrunkBy(1, 2, 3, 40)).isEqualTo(new Size(6, 0));
    }
}
