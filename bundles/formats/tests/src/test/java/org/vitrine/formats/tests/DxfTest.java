package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;

class DxfTest {
    private static final String TRIANGLE = " 11 1 12 0 22 1 ";

    private static Scene load(String text) throws IOException {
        return Formats.load("a.dxf", text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 LINE 10 1 20 2 30 3 11 4 21 5 31 6                          | 1 2 3 4 5 6
            0 ARC 10 1 40 2 50 270 51 90                                  | 1 -2 0 3 2 0
            0 CIRCLE 10 5 30 2 40 1 230 -1                                | -6 -1 -2 -4 1 -2
            0 CIRCLE 10 5 40 1 210 1 230 0                                | 0 4 -1 0 6 1
            0 CIRCLE 40 1 39 3                                            | -1 -1 0 1 1 3
            0 ELLIPSE 11 2 40 0.5 41 0 42 3.14159265 230 -1               | -2 -1 0 2 0 0
            0 LWPOLYLINE 38 7 10 0 20 0 42 1 10 2 20 0                    | 0 -1 7 2 0 7
            0 LWPOLYLINE 70 1 10 0 20 0 10 2 20 0 42 0.5                  | 0 0 0 2 0.5 0
            0 POLYLINE 30 1 0 VERTEX 42 -1 0 VERTEX 10 2 0 SEQEND         | 0 0 1 2 1 1
            0 POLYLINE 70 12 0 VERTEX 70 16 10 9 0 VERTEX 0 VERTEX 30 2   | 0 0 0 0 0 2
            0 SPLINE 71 2 10 0 20 0 10 1 20 2 10 2 20 0                   | 0 0 0 2 1 0
            0 SPLINE 71 2 41 1 41 3 41 1 10 0 20 0 10 1 20 2 10 2 20 0    | 0 0 0 2 1.5 0
            0 SPLINE 11 0 21 0 11 1 21 1 11 2 21 0                        | 0 0 0 2 1 0
            0 MLINE 11 0 23 1 74 1 41 1 74 1 41 -2 11 5 23 1 74 1 41 1    | 0 1 0 5 1 0
            0 HATCH 91 1 92 1 72 2 40 1 50 0 51 90 73 0 75 0 98 1 10 9    | 0 -1 0 1 0 0
            0 LINE 10 512000.001 20 5403000 11 512000.003 21 5403001      | 512000.001 5403000 0 512000.003 5403001 0
            """)
    void eachCurveLiesWhereItShould(String entity, String box) throws IOException {
        double[] expected =
                Stream.of(box.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
        assertThat(Looks.bounds(load(Dxf.of(entity)))).containsExactly(expected, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 3DFACE 11 2 12 2 22 1 13 2 23 1                                                          | 1 | 1
            0 3DFACE 10 2 11 0.5 21 0.5 22 2 13 0 23 0 33 0 12 0                                       | 2 | 1
            0 SOLID 11 2 12 0 22 1 13 2 23 1                                                           | 2 | 2
            0 SOLID 11 1 12 0 22 1 13 1 23 1 39 1                                                      | 12 | 6
            0 POLYLINE 70 16 71 2 72 2 0 VERTEX 0 VERTEX 20 3 0 VERTEX 10 1 0 VERTEX 10 1 20 3         | 2 | 3
            0 POLYLINE 70 64 0 VERTEX 70 192 0 VERTEX 70 192 10 2 0 VERTEX 70 192 20 2 0 VERTEX 70 128 71 1 72 -2 73 3 74 3 | 1 | 2
            0 MESH 92 3 10 0 20 0 10 4 20 0 10 0 20 1 93 4 90 3 90 0 90 1 90 2 94 1 90 0 90 1          | 1 | 2
            """)
    void facesCoverTheirArea(String entity, int triangles, double area) throws IOException {
        SceneFacts facts = SceneFacts.of(load(Dxf.of(entity)));
        assertThat(facts.triangles()).isEqualTo(triangles);
        assertThat(facts.area()).isCloseTo(area, within(1e-6));
    }

    @Test
    void insertsNestScaleTurnAndRepeat() throws IOException {
        String blocks = "0 BLOCK 2 Inner 10 1 0 LINE 10 1 11 2 0 ENDBLK 0 BLOCK 2 Outer 0 INSERT 2 inner 41 3 0 ENDBLK";
        Scene scene = load(Dxf.of("", blocks, "0 INSERT 2 Outer 10 10 50 90 70 2 44 5 71 2 45 4"));
        assertThat(Looks.counts(scene)).isEqualTo("0 triangles, 4 lines, 0 points");
        assertThat(Looks.bounds(scene)).containsExactly(new double[] {6, 0, 0, 10, 8, 0}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"8 0, green", "8 0 62 0, red", "8 Blue, blue", "62 10, red", "62 1 420 255, blue", "62 7, grey"})
    void coloursComeFromTheEntityItsLayerOrItsInsert(String groups, String hue) throws IOException {
        assertThat(Looks.hue(load(Dxf.of(
                        "0 LAYER 2 Green 62 3 0 LAYER 2 BLUE 62 5",
                        "0 BLOCK 2 B 0 3DFACE " + groups + TRIANGLE + "0 ENDBLK",
                        "0 INSERT 2 B 8 Green 62 1"))))
                .isEqualTo(hue);
    }

    @ParameterizedTest
    @ValueSource(strings = {"62 7", "62 250", "62 5", "420 0", "420 16777215"})
    void linesShowOnBlackAndOnWhite(String color) throws IOException {
        Vector4f linear = Looks.first(load(Dxf.of("0 LINE 11 1 " + color)))
                .material()
                .baseColor()
                .toLinear();
        assertThat(linear.dot(0.2126f, 0.7152f, 0.0722f, 0)).isBetween(0.12f, 0.4f);
    }

    @Test
    void layersAreNodesAndThoseThatAreOffAreHidden() throws IOException {
        Scene scene = load(Dxf.of(
                "0 LAYER 2 Off 62 -1 0 LAYER 2 Frozen 70 1",
                "0 BLOCK 2 B 0 LINE 11 9 0 LINE 8 Own 11 2 0 ENDBLK",
                "0 LINE 8 T\\U+00FCr 11 1 0 INSERT 2 B 8 Off 0 INSERT 2 B 8 Frozen 20 9 0 LINE 11 9 60 1"));
        assertThat(Looks.bounds(scene)).containsExactly(0, 0, 0, 2, 0, 0);
        assertThat(scene.root().find("T\u00FCr")).isPresent();
        assertThat(scene.root().find("0::Off").orElseThrow().is(Node.Flag.HIDDEN))
                .isTrue();
    }

    @Test
    void whatIsLeftOutIsNamed() throws IOException {
        assertThat(load(Dxf.of("0 LINE 11 1 0 TEXT 0 MTEXT 0 HATCH 0 3DSOLID 0 IMAGE 0 LINE 67 1 0 INSERT 2 Gone"))
                        .warnings())
                .containsExactlyInAnyOrder(
                        "texts are left out (2)",
                        "fills of hatches are left out (1)",
                        "ACIS solids, regions and surfaces are left out (1)",
                        "IMAGE entities are left out (1)",
                        "paper-space layouts are left out (1)",
                        "inserts of the missing block 'Gone' are left out (1)");
    }

    @Test
    void binaryAndEveryLineEndGiveTheSameScene() throws IOException {
        String text = Dxf.everything();
        Scene plain = load(text);
        for (byte[] bytes : List.of(
                Dxf.binary(text, false),
                Dxf.binary(text, true),
                Formats.utf8(text.replace("\n", "\r\n")),
                Formats.utf8(text.replace("\n", "\r").replace("0.5", "0,5")))) {
            Scene scene = Formats.load("download", bytes);
            assertThat(scene.format()).isEqualTo("dxf");
            assertThat(scene.up().z()).isEqualTo(1);
            assertThat(scene.metersPerUnit()).hasValue(0.001);
            assertThat(Looks.counts(scene)).isEqualTo(Looks.counts(plain));
            assertThat(Looks.bounds(scene)).isEqualTo(Looks.bounds(plain));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 INSERT 2 Loop                             | cycle
            0 INSERT 2 Dot 70 32000 71 32000            | max-elements
            0 POLYLINE 70 16 71 30000 72 30000 0 VERTEX | has 1 vertices
            0 MESH 10 0 93 4 90 3 90 0 90 0 90 7        | vertex 7 is used
            0 LINE 10 ten                               | expected a number
            0 3DSOLID                                   | ACIS
            """)
    void faultsAreRefusedWithTheirCause(String entities, String cause) {
        String blocks = "0 BLOCK 2 Loop 0 INSERT 2 Loop 0 ENDBLK 0 BLOCK 2 Dot 0 POINT 0 ENDBLK";
        assertThatThrownBy(() -> load(Dxf.of("", blocks, entities))).hasMessageContainingAll("a.dxf", cause);
    }

    @Test
    void facesWrittenBackToBackShowEachOnItsOwnSide() throws IOException {
        Scene scene =
                load(Dxf.of("0 3DFACE 62 1 11 1 12 0 22 1 13 0 23 1 0 3DFACE 8 Back 62 5 21 1 12 1 22 0 13 1 23 0"));
        assertThat(SceneFacts.of(scene).triangles()).isEqualTo(2);
        assertThat(Placement.meshes(scene.root()))
                .noneMatch(placement -> placement.material().isDoubleSided());
    }
}
