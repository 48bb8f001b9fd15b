package org.vitrine.api.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.api.Size;
import org.vitrine.api.view.ViewOptions;

class OptionsTest {
    @Test
    void readsWhatPeopleType() {
        assertThat(ViewOptions.RESOLUTION.parse("640x480"))
                .isEqualTo(ViewOptions.RESOLUTION.parse("640, 480"))
                .isEqualTo(new Size(640, 480));
        assertThat(ViewOptions.BACKGROUND_COLOR.parse("#FF0000"))
                .isEqualTo(ViewOptions.BACKGROUND_COLOR.parse("1,0,0"));
        assertThat(ViewOptions.UP.parse("-z")).contains(new Vector3d(0, 0, -1));
        assertThat(ViewOptions.ANTI_ALIASING.parse("FXAA")).isEqualTo("fxaa");
        assertThat(ViewOptions.EYE_SEPARATION.parse("")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "resolution|0,5",
                "resolution|1.5,2",
                "background-color|255,0,0",
                "up|1,2",
                "point-size|NaN",
                "point-size|2f",
                "watch|maybe",
                "camera-index|-1"
            })
    void aBadValueNamesItselfAndItsOption(String name, String text) {
        Option<?> option = ViewOptions.ALL.stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow();
        assertThatThrownBy(() -> option.parse(text))
                .hasMessageStartingWith("'" + text + "' is no value for " + name + ": expected ");
    }

    @Test
    void everyDefaultSurvivesARoundTrip() {
        ViewOptions.ALL.forEach(OptionsTest::assertRoundTrip);
    }

    private static <T> void assertRoundTrip(Option<T> option) {
        T initial = new Options().get(option);
        assertThat(new Options().set(option, initial).get(option)).isEqualTo(initial);
    }
}
