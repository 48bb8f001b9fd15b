package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;

class IgesTest {
    /** A red disc of radius 2 in a subfigure, entity 9, which is shown twice. */
    static final String SAMPLE = file(
            "+108,0,0,1,0,0",
            "+100,0,0,0,2,0,2,0",
            "+142,0,1,0,3,2",
            "+144,1,1,0,5",
            "308,0,4HDisc,1,7",
            "408,9,0,0,0,1",
            "408,9,0,0,5,1");

    /** Writes entities, which get the numbers 1, 3, 5 and so on. A plus marks one that is part of another. */
    private static String file(String... entities) {
        StringBuilder directory = new StringBuilder();
        StringBuilder parameters = new StringBuilder();
        for (int i = 0; i < entities.length; i++) {
            String text = entities[i].replace("+", "");
            String type = text.substring(0, 3);
            directory.append(line(
                    "%8s%8d%48s%8s".formatted(type, i + 1, "", entities[i].startsWith("+") ? "00010000" : "0"),
                    'D',
                    2 * i + 1));
            directory.append(line("%8s%8d%8d%8d%8d".formatted(type, 0, 2, 1, 0), 'D', 2 * i + 2));
            parameters.append(line(text + ";", 'P', i + 1));
        }
        return line("", 'S', 1)
                + line("1H,,1H;,,,,,,,,,,,1.,6,1HM;", 'G', 1)
                + directory
                + parameters
                + line("", 'T', 1);
    }

    private static String line(String text, char section, int number) {
        return "%-72s%c%7d\n".formatted(text, section, number);
    }

    @Test
    void subfiguresShareATrimmedSurface() throws IOException {
        Scene scene = Formats.load("a.igs", SAMPLE);
        assertThat(Looks.bounds(scene)).containsExactly(new double[] {-2, -2, 0, 2, 2, 5}, within(1e-5));
        assertThat(Placement.meshes(scene.root()))
                .extracting(Placement::mesh)
                .containsOnly(Looks.first(scene).mesh());
        assertThat(scene.node("Disc")).isPresent();
        assertThat(scene.metersPerUnit()).hasValue(1);
        assertThat(Looks.hue(scene)).isEqualTo("red");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "+110,0,0,0,1,0,0 | +100,0,0,0,2,0,-2,0 | 120,1,3,0,6.283185307 | 50.27",
                "+110,0,0,0,2,0,0 | +110,0,3,0,2,3,0 | 118,1,3,0,0 | 6",
                "+110,0,0,0,1,0,0 | +104,1,0,1,0,0,-4,0,2,0,2,0 | 122,3,2,0,5 | 62.83",
                "+110,0,0,0,1,0,0 | +126,1,1,0,0,1,0,0,0,1,1,1,1,0,0,0,4,0,0,0,0.5 | 122,3,0,0,5 | 10"
            })
    void sweptSurfacesHaveTheirArea(String first, String second, String surface, double area) throws IOException {
        assertThat(SceneFacts.of(Formats.load("a.igs", file(first, second, surface)))
                        .area())
                .isCloseTo(area, within(area / 100));
    }

    @Test
    void aSolidIsWatertight() throws IOException {
        Scene dome = Formats.load(
                "a.igs",
                file(
                        "+116,0,0,0",
                        "+123,0,0,1",
                        "+190,1,3",
                        "+196,1,2",
                        "+100,0,0,0,2,0,2,0",
                        "+502,1,2,0,0",
                        "+504,1,9,11,1,11,1",
                        "+508,1,0,13,1,1,0",
                        "+510,5,1,1,15",
                        "+510,7,1,1,15",
                        "+514,2,17,0,19,1",
                        "186,21,1,0"));
        assertThat(StepTest.closedVolume(dome)).isCloseTo(16 * Math.PI / 3, within(0.2));
    }

    @Test
    void aSubfigureMayNotContainItself() {
        assertThatThrownBy(() -> Formats.load("a.igs", file("308,0,1HA,1,3", "+408,1,0,0,0,1", "408,1,0,0,0,1")))
                .hasMessage("a.igs: entity 1 contains itself");
    }
}
