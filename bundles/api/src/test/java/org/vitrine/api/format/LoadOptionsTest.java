package org.vitrine.api.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class LoadOptionsTest {
    @Test
    void aUnitMustBeALength() {
        assertThat(LoadOptions.defaults().withMetersPerUnit(0.001).metersPerUnit())
                .hasValue(0.001);
        for (double meters : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> LoadOptions.defaults().withMetersPerUnit(meters));
        }
    }
}
