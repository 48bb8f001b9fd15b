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
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;

class VrmlTest {
    static final String VERSION_ONE = """
#VRML V1.0 ascii
Separator {
Separator { Translation { translation 0 0 7 } Material { diffuseColor [0 0 1, 1 0 0] }
MaterialBinding { value PER_FACE_INDEXED } Coordinate3 { point [0 0 0, 1 0 0, 0 1 0] }
IndexedFaceSet { coordIndex [0, 1, 2, -1] materialIndex 1 } }
Cylinder { parts (SIDES | TOP) } }
""";

    private static final String HEAD = "#VRML V2.0 utf8\n";
    static final String SAMPLE = HEAD + """
Transform { translation 10 0 0 children [
DEF Tile Shape {
appearance Appearance { material Material { diffuseColor 0 1 0 } }
geometry IndexedFaceSet { creaseAngle 1 coord Coordinate { point [0 0 0, 2 0 0, 2 1 0, 0 1 0] } coordIndex [0 1 2 3] } }
Transform { rotation 0 0 1 3.14159265 children USE Tile } # a comment
Viewpoint { description "Front" } PointLight { location 0 0 5 } ] }
""";

    @Test
    void aNodeThatIsUsedAgainIsShared() throws IOException {
        Scene scene = Formats.load("a.wrl", SAMPLE);
        assertThat(Looks.bounds(scene)).containsExactly(new double[] {8, -1, 0, 12, 1, 0}, within(1e-5));
        assertThat(Placement.meshes(scene.root()))
                .extracting(Placement::mesh)
                .containsExactly(Looks.first(scene).mesh(), Looks.first(scene).mesh());
        assertThat(Looks.hue(scene)).isEqualTo("green");
        assertThat(scene.camera("Front")).isPresent();
        assertThat(scene.lights()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "Box { size 1 2 3 }, 22",
        "Sphere { radius 2 }, 50.27",
        "Cylinder { top FALSE }, 15.71",
        "Cone {}, 10.17",
        "Extrusion {}, 16",
        "ElevationGrid { xDimension 3 zDimension 2 xSpacing 2 height [0 0 0 0 0 0] }, 4"
    })
    void shapesHaveTheirArea(String geometry, double area) throws IOException {
        assertThat(SceneFacts.of(Formats.load("a.wrl", HEAD + "Shape { geometry " + geometry + " }"))
                        .area())
                .isCloseTo(area, within(area / 100));
    }

    @Test
    void aPrototypeTakesItsInstancesValues() throws IOException {
        Scene scene = Formats.load(
                "a.wrl",
                HEAD
                        + "PROTO Brick [ field SFVec3f at 0 0 0 ] { Transform { translation IS at children Shape { geometry Box {} } } } Brick {} Brick { at 5 0 0 }");
        assertThat(Looks.bounds(scene)).containsExactly(-1, -1, -1, 6, 1, 1);
    }

    @Test
    void aPixelTextureColoursAShape() throws IOException {
        assertThat(
                        Looks.hue(
                                Formats.load(
                                        "a.wrl",
                                        HEAD
                                                + "Shape { appearance Appearance { texture PixelTexture { image 1 1 3 0x0000FF } } geometry Box {} }")))
                .isEqualTo("blue");
    }

    @Test
    void versionOneKeepsAStateWithinSeparators() throws IOException {
        Scene scene = Formats.load("a.wrl", VERSION_ONE);
        assertThat(Looks.bounds(scene)).containsExactly(-1, -1, -1, 1, 1, 7);
        assertThat(Looks.hue(scene)).isEqualTo("red");
    }

    @Test
    void whatIsLeftOutIsNamed() throws IOException {
        assertThat(Formats.load("a.wrl", SAMPLE + "Shape { geometry Text { string \"a\" } }")
                        .warnings())
                .containsExactly("Text nodes are left out (1)");
    }

    @Test
    void aWorldMayInlineAnotherButNotItself(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.wrl"), HEAD + "Inline { url \"b.wrl\" }");
        Files.writeString(folder.resolve("b.wrl"), SAMPLE);
        assertThat(SceneFacts.of(Formats.load(file)).triangles()).isEqualTo(4);
        Files.writeString(folder.resolve("b.wrl"), Files.readString(file));
        assertThatThrownBy(() -> Formats.load(file)).hasMessageContaining("b.wrl contains itself");
    }
}
