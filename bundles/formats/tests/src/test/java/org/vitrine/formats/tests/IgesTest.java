package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
        return fileIn("6,1HM", entities);
    }

    /** Takes the flag and name of the unit. A form other than 0 follows its entity after a slash. */
    private static String fileIn(String unit, String... entities) {
        StringBuilder directory = new StringBuilder();
        StringBuilder parameters = new StringBuilder();
        for (int i = 0; i < entities.length; i++) {
            String[] parts = entities[i].replace("+", "").split("/", -1);
            String text = parts[0] + ";";
            int lines = (text.length() + 63) / 64;
            int first = parameters.length() / 81 + 1;
            String type = text.substring(0, 3);
            directory.append(line(
                    "%8s%8d%48s%8s".formatted(type, first, "", entities[i].startsWith("+") ? "00010000" : "0"),
                    'D',
                    2 * i + 1));
            directory.append(line(
                    "%8s%8d%8d%8d%8s".formatted(type, 0, 2, lines, parts.length > 1 ? parts[1] : "0"), 'D', 2 * i + 2));
            for (int row = 0; row < lines; row++) {
                parameters.append(line(
                        text.substring(64 * row, Math.min(text.length(), 64 * row + 64)), 'P', first + row));
            }
        }
        return line("", 'S', 1)
                + line("1H,,1H;,,,,,,,,,,,1.," + unit + ";", 'G', 1)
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

    /**
     * The wall is untrimmed and has no seam. The floor faces inwards, and its rim starts elsewhere than the wall's. The lid's
     * rim is two arcs, and lies above the wall by a gap.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-5, 1e-3})
    void looseSurfacesAreSewnAndFaceOutwards(double gap) throws IOException {
        double lid = 5 + gap;
        Scene can = Formats.load(
                "a.igs",
                Formats.utf8(file(
                        "+100,0,0,0,2,0,2,0",
                        "122,1,2,0,5",
                        "+108,0,0,1,0,0",
                        "+100,0,0,0,0,2,0,2",
                        "+142,0,5,0,7,2",
                        "144,5,1,0,9",
                        "+108,0,0,1," + lid + ",0",
                        "+100," + lid + ",0,0,1.2,1.6,-2,0",
                        "+100," + lid + ",0,0,-2,0,1.2,1.6",
                        "+102,2,15,17",
                        "+142,0,13,0,19,2",
                        "144,13,1,0,21")));
        assertThat(StepTest.closedVolume(can)).isCloseTo(20 * Math.PI, within(0.3));
    }

    @Test
    void aHoleMayTouchTheOutlineOfItsFace() throws IOException {
        Scene plate = Formats.load(
                "a.igs",
                file(
                        "+108,0,0,1,0,0",
                        "+106,1,6,0,0,0,2,0,4,0,4,4,0,4,0,0",
                        "+142,0,1,0,3,2",
                        "+106,1,4,0,2,0,1,2,3,2,2,0",
                        "+142,0,1,0,7,2",
                        "144,1,1,1,5,9"));
        assertThat(SceneFacts.of(plate).area()).isCloseTo(14, within(1e-5));
    }

    /** Two patches side by side along v, with x = u, y = v and z = u in the first, and z = u + v - 1 in the second. */
    @Test
    void aSplineSurfaceOfPolynomialsIsRead() throws IOException {
        String rest = ",0".repeat(11);
        String first = ",0,1,0,0,0" + rest + ",0,0,0,0,1" + rest + ",0,1,0,0,0" + rest;
        String second = ",0,1,0,0,0" + rest + ",1,0,0,0,1" + rest + ",0,1,0,0,1" + rest;
        Scene scene = Formats.load("a.igs", file("114,3,1,1,2,0,2,0,1,3" + first + second + ",0".repeat(4 * 48)));
        assertThat(Looks.bounds(scene)).containsExactly(new double[] {0, 0, 0, 2, 3, 4}, within(1e-5));
        assertThat(SceneFacts.of(scene).area()).isCloseTo(2 * Math.sqrt(2) + 4 * Math.sqrt(3), within(0.02));
    }

    @Test
    void definitionsMayLieInOtherFiles(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("b.igs"),
                fileIn(
                        "10,2HCM",
                        "+110,0,0,0,100,0,0",
                        "122,1,0,200,0",
                        "308,0,1HA,1,3",
                        "402,1,4HWall,5/12",
                        "408,5,0,0,300,1"));
        Path top = Files.writeString(
                folder.resolve("a.igs"), file("416,5Hb.igs,4HWall", "408,1,7,0,0,1", "416,5Hb.igs/1", "416,5Hc.igs/1"));
        Scene scene = Formats.load(top);
        assertThat(Looks.bounds(scene)).containsExactly(new double[] {0, 0, 0, 8, 2, 3}, within(1e-5));
        assertThat(SceneFacts.of(scene).area()).isCloseTo(4, within(1e-5));
        assertThat(scene.warnings()).containsExactly("an external reference is left out: c.igs was not found");

        Files.writeString(folder.resolve("c.igs"), file("416,5Ha.igs/1"));
        assertThatThrownBy(() -> Formats.load(top)).hasMessageContaining("contains itself");
    }
}
