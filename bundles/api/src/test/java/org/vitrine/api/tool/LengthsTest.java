package org.vitrine.api.tool;

import static org.assertj.core.api.Assertions.assertThat;

import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.scene.Scene;

class LengthsTest {
    @Test
    void aSurveyKeepsItsMillimetres() {
        Lengths lengths = Lengths.of(new Scene(Shapes.box(150)).setMetersPerUnit(1));
        assertThat(lengths.length(107.623)).isEqualTo("107.623 m");
        assertThat(lengths.point(new Vector3d(5403200.501, 2, 3e-6))).isEqualTo("5403200.501, 2, 0");
    }

    @Test
    void aTinyPartKeepsItsDigitsAndAnUnnamedUnitIsLeftOut() {
        assertThat(Lengths.of(new Scene(Shapes.box(0.002f)).setMetersPerUnit(0.37))
                        .length(0.00123456f))
                .isEqualTo("0.00123456");
        assertThat(Lengths.of(new Scene().setMetersPerUnit(0.001)).volume(5976.00001))
                .isEqualTo("5976 mm³");
    }
}
