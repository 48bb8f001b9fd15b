package org.vitrine.ui.marks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.api.scene.Scene;

class UnitsTest {
    @ParameterizedTest
    @CsvSource({
        "0.31334, 0.31334, 0.3133",
        "120, 120, 120",
        "123456.7, 123456.7, 123457",
        "1e-9, 2, 0",
        "-0.5, 2, −0.5",
        "5400000.257, 30, 5400000.26",
        "0, 0, 0"
    })
    void numbersKeepFourDigitsOfTheirReference(double value, double reference, String text) {
        assertThat(Units.number(value, reference)).isEqualTo(text);
    }

    @Test
    void lengthsAreInTheUnitThatTheFileDeclares() {
        assertThat(Units.of(new Scene()).length(25)).isEqualTo("25");
        assertThat(Units.of(new Scene().setMetersPerUnit(0.001)).length(25)).isEqualTo("25 mm");
        assertThat(Units.of(new Scene().setMetersPerUnit(0.0254f)).length(25)).isEqualTo("25 in");
        assertThat(Units.of(new Scene().setMetersPerUnit(7)).length(25)).isEqualTo("25");
    }
}
