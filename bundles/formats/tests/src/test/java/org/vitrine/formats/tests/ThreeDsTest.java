package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.api.Color;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.scene.Scene;

class ThreeDsTest {
    private static Mesh load(byte[] object, String options) throws IOException {
        return Looks.first(Formats.load(
                        "a.3ds", ThreeDs.file(object), LoadOptions.defaults().withFormatOptions(options)))
                .mesh();
    }

    @ParameterizedTest
    @CsvSource({
        "1, 3, '', true",
        "1, 2, '', false",
        "0, 0, '', false",
        "1, 2, ForceSmooth, true",
        "1, 2, Hinge=ForceSmooth, true",
        "1, 2, Other=ForceSmooth, false",
        "1, 2, ForceFaceted Hinge=ForceSmooth, true",
        "1, 1, ForceFaceted, false",
        "1, 1, NativeIndices, false",
        "1, 1, CorrectAcute, false"
    })
    void groupsAndOptionsDecideWhetherAnEdgeIsSmooth(int first, int second, String options, boolean smooth)
            throws IOException {
        Mesh mesh = load(ThreeDs.hinge(first, second), options);
        float sideways = mesh.geometry().has(Geometry.NORMAL) ? Looks.at(mesh, Geometry.NORMAL, 0).x : 0;
        assertThat(sideways).isCloseTo(smooth ? 0.7071f : 0, within(1e-4f));
    }

    @Test
    void correctNormalsTurnsTheFaceThatOpposesItsNeighbours() throws IOException {
        byte[] strip = ThreeDs.chunk(
                0x4000,
                "Strip",
                ThreeDs.chunk(
                        0x4100,
                        ThreeDs.chunk(0x4110, (char) 5, 0f, 0f, 0f, 1f, 0f, 0f, 0f, 1f, 0f, 1f, 1f, 0f, 0f, 2f, 0f),
                        ThreeDs.chunk(
                                0x4120, (char) 3, (char) 0, (char) 2, (char) 1, (char) 0, (char) 2, (char) 1, (char) 3,
                                (char) 0, (char) 2, (char) 3, (char) 4, (char) 0)));
        assertThat(Looks.at(load(strip, "ForceSmooth"), Geometry.NORMAL, 0).z).isEqualTo(-1);
        Mesh corrected = load(strip, "ForceSmooth CorrectNormals");
        assertThat(IntStream.range(0, 9).mapToObj(i -> Looks.at(corrected, Geometry.NORMAL, i).z))
                .containsOnly(1f);
    }

    @Test
    void anUnknownOptionListsTheKnownOnes() throws IOException {
        assertThat(Formats.load(
                                "a.3ds",
                                ThreeDs.file(ThreeDs.hinge(0, 0)),
                                LoadOptions.defaults().withFormatOptions("Shiny"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("Shiny", "CorrectAcute");
    }

    @Test
    void readsHierarchyKeysMaterialsCamerasAndLights() throws IOException {
        Scene scene = Formats.load("a.3ds", ThreeDs.everything());
        assertThat(scene.root().find("Door::Hinge")).isPresent();
        assertThat(scene.material("paint").orElseThrow().baseColor()).isEqualTo(new Color(1, 0, 0, 0.75f));
        assertThat(scene.camera("Eye").orElseThrow().camera().lens().fieldOfViewDegrees())
                .isEqualTo(90);
        assertThat(scene.light("Lamp").orElseThrow().light().outerConeRadians())
                .isCloseTo((float) Math.PI / 6, within(1e-6f));
        assertThat(Looks.bounds(scene)).containsExactly(new double[] {10, 0, -1, 11, 1, 0}, within(1e-5));
        scene.clips().get(0).pose(1);
        assertThat(Looks.bounds(scene)[0]).isCloseTo(15, within(1e-5));
    }
}
