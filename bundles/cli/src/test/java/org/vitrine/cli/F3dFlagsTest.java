package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class F3dFlagsTest {
    private static final Set<String> WITH_VALUE =
            Set.of("-o", "--anti-aliasing", "--tone-mapping", "--background-color");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        -gxp a.stl                       | --grid --axis a.stl
        -ak                              | --anti-aliasing=fxaa --navigation=trackball
        --bg-color 1,1,1 --font-scale=2  | --background-color 1,1,1 --ui-scale=2
        --input a.stl --input=b.stl      | a.stl b.stl
        --tone-mapping a.stl             | --tone-mapping=neutral a.stl
        --tone-mapping aces --ssao       | --tone-mapping aces --ambient-occlusion
        a.stl --anti-aliasing            | a.stl --anti-aliasing=fxaa
        -o -g -- -x --tone-mapping       | -o -g -- -x --tone-mapping
        -gw                              | -gw
        """)
    void flagsAreTranslatedAndValuesAreNot(String typed, String meant) {
        assertThat(F3dFlags.translate(List.of(typed.split(" ", -1)), WITH_VALUE::contains, WITH_VALUE::contains))
                .containsExactly(meant.split(" ", -1));
    }
}
