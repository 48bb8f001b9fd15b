package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.api.build.Shapes;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;

/** What is particular to OBJ, STL, PLY, OFF and XYZ, beyond the cases. */
class MeshFormatsTest {
    private static final String HINGE = "v 0 0 0\nv 0 1 0\nv -1 0 0\nv 0 0 -1\n%sf 1 2 3\n%sf 2 1 4\n";

    @Test
    void objNormalsAreMadeOnlyWhereASmoothingGroupAsks() throws IOException {
        assertThat(Looks.first(Formats.load("a.obj", HINGE.formatted("", "")))
                        .mesh()
                        .geometry()
                        .has(Geometry.NORMAL))
                .isFalse();
        Mesh smooth =
                Looks.first(Formats.load("a.obj", HINGE.formatted("s 1\n", ""))).mesh();
        assertThat(Looks.at(smooth, Geometry.NORMAL, 0).distance(new Vector3f(1, 0, 1).normalize()))
                .isLessThan(1e-6f);
        Mesh apart = Looks.first(Formats.load("a.obj", HINGE.formatted("s 1\n", "s 2\n")))
                .mesh();
        assertThat(Looks.at(apart, Geometry.NORMAL, 0).z).isEqualTo(1);
        assertThat(Looks.at(apart, Geometry.NORMAL, 3).x).isEqualTo(1);
    }

    @Test
    void objObjectsAndGroupsBecomeNodesAndMaterialsMayStandInTheFile() throws IOException {
        Scene scene = Formats.load(
                "a.obj", "newmtl m\nKd 0 0 1\nPm 0.5\no car\n" + HINGE.formatted("g door\n", "g roof\nusemtl m\n"));
        assertThat(scene.root().find("car::door").orElseThrow().material()).isNull();
        assertThat(scene.root()
                        .find("car::roof")
                        .orElseThrow()
                        .material()
                        .asPhysical()
                        .get(PhysicalMaterial.Factor.METALLIC))
                .isEqualTo(0.5f);
    }

    @Test
    void objAttributesFollowTheirCornersThroughAConcaveFace() throws IOException {
        String corners = "4 0 0\n%1$s 0 3 0\n%1$s 1 0 0\n%1$s 0 -3 0\n";
        Mesh mesh = Looks.first(Formats.load(
                        "a.obj",
                        "vt 9 9\nv " + corners.formatted("v") + "vt " + corners.formatted("vt")
                                + "f 2/3 3/4 4/5 1/2\n"))
                .mesh();
        for (int i = 0; i < 6; i++) {
            assertThat(Looks.at(mesh, Geometry.TEXCOORD_0, i)).isEqualTo(Looks.at(mesh, Geometry.POSITION, i));
        }
    }

    @Test
    void objHasZbrushPolypaint() throws IOException {
        assertThat(Looks.hue(
                        Formats.load("a.obj", "#MRGBs follow\n#MRGB " + "ff0010f0".repeat(4) + "\n" + Samples.OBJ)))
                .isEqualTo("blue");
    }

    @Test
    void objSaysWhatItSkips() throws IOException {
        assertThat(Formats.load("a.obj", Samples.OBJ + "surf 0 1\nwibble 3\nusemtl gone\nf 1/7 2/7 3/7\n")
                        .warnings())
                .satisfiesExactly(
                        text -> assertThat(text).contains("free-form"),
                        text -> assertThat(text).contains("line 12", "wibble"),
                        text -> assertThat(text).contains("texture coordinates"),
                        text -> assertThat(text).contains("'gone' is not defined"));
    }

    @Test
    void byteColoursAreNotMistakenForFractionsWhenTheFirstAreDark() throws IOException {
        Mesh mesh = Looks.first(Formats.load("a.obj", "v 0 0 0 1 0 0\nv 1 0 0 0 255 0\nv 0 1 0\nf 1 2 3\n"))
                .mesh();
        assertThat(IntStream.range(0, 3).mapToObj(i -> Looks.at(mesh, Geometry.COLOR, i)))
                .containsExactly(new Vector3f(1 / 255f, 0, 0), new Vector3f(0, 1, 0), new Vector3f(1, 1, 1));
    }

    @Test
    void stlSolidsAreNamedAndSharedCornersJoined() throws IOException {
        Scene scene = Formats.load("a.stl", Samples.STL.replace('\n', ' '));
        assertThat(scene.root().find("part").orElseThrow().mesh().geometry().vertexCount())
                .isEqualTo(4);
        assertThat(scene.up().z()).isEqualTo(1);
    }

    @Test
    void binaryStlIsWholeAcrossItsBlocks(@TempDir Path folder) throws IOException {
        Scene scene = new Scene(Shapes.torus(4, 1, 301, 151));
        Formats.LOADER.export(scene, folder.resolve("a.stl"));
        SceneFacts back = SceneFacts.of(Formats.load(folder.resolve("a.stl")));
        assertThat(back.area()).isEqualTo(SceneFacts.of(scene).area());
        assertThat(back.vertices()).isBetween(301L * 151, 301L * 157);
    }

    @Test
    void stlColoursWithoutAHeaderMarkHaveBlueInTheLowBits() throws IOException {
        byte[] bytes = Samples.ofCase("stl-colour-per-facet/painted.stl");
        bytes[0] = ' ';
        bytes[84 + 49] = (byte) 0x80;
        assertThat(Looks.hue(Formats.load("a.stl", bytes))).isEqualTo("blue");
    }

    @Test
    void plyHasFaceColoursEdgesAndRowsThatWrap() throws IOException {
        String ply = Samples.PLY.replace(
                "end_header",
                "property uchar red\nproperty uchar green\nproperty uchar blue\nelement edge 1\nproperty int vertex1\nproperty int vertex2\nend_header");
        Scene scene = Formats.load("a.ply", ply + "0 200 0\n0 2\n");
        assertThat(Looks.counts(scene)).isEqualTo("2 triangles, 1 lines, 0 points");
        assertThat(Looks.hue(Placement.meshes(scene.root()).get(1), 1)).isEqualTo("green");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ushort 250", "ushort 64000", "int 250", "float 0.98", "float 250", "char -6"})
    void plyColoursAreScaledByWhatTheyHold(String typeAndValue) throws IOException {
        String[] words = typeAndValue.split(" ", -1);
        String ply = Samples.PLY.replace(
                "end_header",
                "property %1$s red\nproperty %1$s green\nproperty %1$s blue\nend_header".formatted(words[0]));
        Mesh mesh = Looks.first(Formats.load("a.ply", ply + "0 0 " + words[1])).mesh();
        assertThat(Looks.at(mesh, Geometry.COLOR, 0).z).isCloseTo(0.98f, within(0.01f));
    }

    @Test
    void aMissingPlyValueDoesNotShiftTheRest() {
        assertThatThrownBy(() -> Formats.load("a.ply", Samples.PLY.replace("2.5 0 0", "2.5 0")))
                .hasMessageContainingAll("line 12", "too few values");
    }

    @Test
    void offHasFaceColoursAndNormals() throws IOException {
        Scene scene = Formats.load(
                "a.off", "NOFF 3 2 0\n0 0 0 0 0 2\n1 0 0 0 0 2\n0 1 0 0 0 2\n3 0 1 2\n3 0 2 1 0.0 0.0 1.0\n");
        assertThat(Looks.hue(Looks.first(scene), 0)).isEqualTo("grey");
        assertThat(Looks.hue(Looks.first(scene), 1)).isEqualTo("blue");
        assertThat(Looks.at(Looks.first(scene).mesh(), Geometry.NORMAL, 0).z).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.5 2 3                                 | grey  | false
            1.5,2,3                                 | grey  | false
            1.5, 2, 3, 0, 250, 0                    | green | false
            1,5;2;3;0;250;0                         | green | false
            1.5 2 3 -1200 250 0 0                   | red   | false
            1.5 2 3 3000 65535 9000                 | green | false
            1.5 2 3 0 0.6 0.8                       | grey  | true
            1.5 2 3 0 0 200 0 0.6 0.8               | blue  | true
            1.5 2 3 0 0.6 0.8 0 0 200               | blue  | true
            //Id,Z,Y,X,B,G,R~7,3,2,1.5,0,0,200      | red   | false
            Scan of the hall~~1~1.5 2 3 // the door | grey  | false
            """)
    void pointListsAreUnderstoodFromTheirValuesOrTitles(String text, String hue, boolean normals) throws IOException {
        Scene scene = Formats.load("a.xyz", text.replace('~', '\n'));
        assertThat(Looks.bounds(scene)).containsExactly(1.5, 2, 3, 1.5, 2, 3);
        assertThat(Looks.hue(scene)).isEqualTo(hue);
        assertThat(Looks.first(scene).mesh().geometry().has(Geometry.NORMAL)).isEqualTo(normals);
    }

    @Test
    void aDamagedFirstPointIsNotTakenForATitle() throws IOException {
        assertThat(Formats.load("a.xyz", "x y z\nn/a 2 3\n4 5 6\n").warnings())
                .singleElement()
                .asString()
                .contains("line 2", "'n/a'");
    }

    @Test
    void aPlyDeclarationIsNeverSkipped() {
        assertThatThrownBy(() -> Formats.load("a.ply", Samples.PLY.replace("element face", "?element face")))
                .hasMessageContaining("line 7");
    }

    @Test
    void ptsMayHoldSeveralScans() throws IOException {
        assertThat(SceneFacts.of(Formats.load("a.pts", Samples.PTS + Samples.PTS))
                        .points())
                .isEqualTo(8);
    }

    @Test
    void anOffFaceMayRunOverSeveralLines() throws IOException {
        assertThat(Looks.counts(Formats.load("a.off", Samples.OFF.replace("4 0 1 2 3", "4\n0 1\n2 3"))))
                .startsWith("2 triangles");
    }

    @Test
    void aPlyBodyMayHoldComments() throws IOException {
        Scene scene = Formats.load("a.ply", Samples.PLY.replace("2.5 0 0\n", "comment next\n2.5 0 0\n"));
        assertThat(Looks.bounds(scene)).containsExactly(Samples.BOUNDS);
    }
}
