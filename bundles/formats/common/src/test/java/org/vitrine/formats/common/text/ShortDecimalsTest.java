package org.vitrine.formats.common.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortDecimalsTest {
    private final ShortDecimals decimals = new ShortDecimals();

    private double read(String text) {
        return decimals.read((text + " ").getBytes(StandardCharsets.US_ASCII), 0, '.');
    }

    @Test
    void readsWhatTheJdkReads() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 10_000; i++) {
            StringBuilder digits = new StringBuilder().append(random.nextLong(1L << random.nextInt(1, 50)));
            String text = (i % 2 == 0 ? "-" : "") + digits.insert(random.nextInt(digits.length() + 1), '.');

            assertThat(read(text)).as(text).isEqualTo(Double.parseDouble(text));
            assertThat(decimals.end()).isEqualTo(text.length());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "+1", "0.1234567890123456"})
    void leavesOtherTextsToTheCaller(String text) {
        assertThat(read(text)).isNaN();
    }
}
