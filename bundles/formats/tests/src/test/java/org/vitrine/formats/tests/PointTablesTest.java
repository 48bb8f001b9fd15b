package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.scene.Scene;

class PointTablesTest {
    private static final String SURVEY = "1,5403200.5,512300.1,310.2,FENCE\n2,5403201.5,512302.1,311.2,FENCE\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"x\",\"y\",\"z\"\n\"1\",\"2\",\"3\"\n\"4.5\",\"5\",\"6\"\n",
                "Site plan, March\n\nName;Northing;Easting;Height\n;m;m;m\n\"A; left\";2;1;3\nB;5;4,5;6\n",
                "id\tZ (m)\tY (m)\tX (m)\tcode\n7\t3\t2\t1\ttree\n8\t6\t5\t4.5\t\n",
                "//X Y Z\n1 2 3\n4.5 5 6\n"
            })
    void titlesSayWhichColumnIsWhich(String table) throws IOException {
        Scene scene = Formats.load("a.csv", table);
        assertThat(Looks.bounds(scene)).containsExactly(1, 2, 3, 4.5, 5, 6);
        assertThat(scene.warnings()).isEmpty();
    }

    @Test
    void columnsThatCannotBeToldAreAskedFor() {
        assertThatThrownBy(() -> Formats.load("a.csv", SURVEY))
                .hasMessageContainingAll("a.csv", "--format-options columns=");
    }

    @ParameterizedTest
    @ValueSource(strings = {"columns=-,y,x,z", "columns=PNEZD"})
    void anOptionNamesTheColumns(String options) throws IOException {
        Scene scene = Formats.load(
                "a.csv", Formats.utf8(SURVEY), LoadOptions.defaults().withFormatOptions(options));
        assertThat(Looks.bounds(scene))
                .containsExactly(new double[] {512300.1, 5403200.5, 310.2, 512302.1, 5403201.5, 311.2}, within(1e-4));
        assertThat(scene.warnings()).isEmpty();
    }

    @Test
    void anOptionThatTheFormatDoesNotKnowIsAWarning() throws IOException {
        Scene scene = Formats.load(
                "a.stl", Formats.utf8(Samples.STL), LoadOptions.defaults().withFormatOptions("columns=PNEZD"));
        assertThat(scene.warnings()).singleElement().asString().contains("columns");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            P0,n/a,9,9,post | ''                | line 2
            P0,,9,9,post    | ''                | line 2
            ''              | Total,5.5,7,9     | line 5
            ''              | Average:,2,3,4.5, | line 5
            """)
    void aDamagedFirstRowAndASumAreWarnedOf(String above, String below, String line) throws IOException {
        Scene scene = Formats.load("a.csv", "name,x,y,z,code\n" + above + "\nP1,1,2,3,tree\nP2,4.5,5,6,tree\n" + below);

        assertThat(Looks.counts(scene)).endsWith(" 2 points");
        assertThat(scene.warnings()).singleElement().asString().contains(line);
    }

    @Test
    void noBreakSpacesMayMarkThousands() throws IOException {
        Scene scene = Formats.load("a.csv", "x;y;z\n1\u00A0000,5;2\u202F000;3\n4\u00A0000;5\u202F000;6\n");

        assertThat(Looks.bounds(scene)).containsExactly(1000.5, 2000, 3, 4000, 5000, 6);
    }

    @Test
    void titlesAloneAreATableWithoutPoints() {
        assertThatThrownBy(() -> Formats.load("a.csv", "Name,Easting,Northing,Height\n"))
                .hasMessageContaining("three numbers");
    }
}
