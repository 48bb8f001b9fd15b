package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.vitrine.api.Color;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.Image;
import org.vitrine.api.scene.Node;
import org.vitrine.api.tool.Controls;

/** Fields, splats and volumes, drawn among meshes. */
class CapturedDrawingTest {
    @RegisterExtension
    static final Easel EASEL = new Easel();

    private static Node load(String name, byte[] bytes) throws IOException {
        return EASEL.vitrine
                .loader()
                .load(new ByteArrayInputStream(bytes), name, LoadOptions.defaults())
                .root();
    }

    /** A red splat behind a half-clear blue one, each with a deviation of ten pixels. The nearer comes first in the file. */
    private static Node splats() throws IOException {
        ByteBuffer out = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < 2; i++) {
            out.putFloat(0.01f)
                    .putFloat(-0.01f)
                    .putFloat(0.5f - i)
                    .putFloat(0.2f)
                    .putFloat(0.2f)
                    .putFloat(0.2f)
                    .putInt(i == 0 ? 0x80FF0000 : 0xFF0000FF)
                    .putInt(0x808080FF);
        }
        return load("a.splat", out.array());
    }

    @Test
    void splatsBlendFromFarToNearAndFallOffAsGaussians() throws IOException {
        EASEL.show(splats());
        // One deviation out, exp(-0.5) of each opacity is left.
        EASEL.assertPixels(50, 50, 0x7E0080, 60, 50, 0x6C004E, 95, 50, 0);
    }

    @Test
    void aMeshAndTheSectionPlaneHideTheSplatsBehindThem() throws IOException {
        EASEL.show(splats(), Easel.tile("", Easel.GREEN, 1));
        EASEL.assertPixels(50, 50, 0x007F80);
        EASEL.view.options().set("section-normal", "+Z").set("section-position", "0.25");
        EASEL.assertPixels(50, 50, 0xFC0000);
    }

    @Test
    void aVolumeShowsItsSlicesAndItsBrightestAndIsCutOpen() throws IOException {
        Node volume = load(
                "a.nrrd",
                "NRRD0004\ntype: uchar\nsizes: 2 2 5\nspacings: 0.5 0.5 0.2\nspace origin: (-0.25,-0.25,-0.4)\nencoding: text\n\n0 0 0 0 0 0 0 0 51 51 51 51 255 255 255 255 255 255 255 255"
                        .getBytes(StandardCharsets.UTF_8));
        EASEL.show(volume);
        assertThat(Controls.of(EASEL.view, "coloring").get("Field")).isEqualTo("value");
        EASEL.view.options().set("volume-mode", "slices");
        EASEL.assertPixels(40, 40, 0x333333, 10, 40, 0);
        EASEL.view.options().set("volume-mode", "maximum");
        EASEL.assertPixels(40, 40, 0xFFFFFF);
        EASEL.view.options().set("section-normal", "+Z").set("section-position", "0.2");
        EASEL.assertPixels(40, 40, 0);
    }

    @Test
    void aFieldOfAnyNameColoursItsFacesAndIsPicked() {
        String name = "gl_é 1;";
        Geometry square = Geometry.builder()
                .positions(-0.5f, -0.5f, 0, 0.5f, -0.5f, 0, 0.5f, 0.5f, 0, -0.5f, 0.5f, 0)
                .indices(0, 1, 2, 0, 2, 3)
                .field(Field.of(name, Field.Domain.PRIMITIVE, Attribute.of(1, 10, 20)))
                .build();
        EASEL.show(new Node("", Mesh.triangles(square)));
        EASEL.view
                .options()
                .set("coloring-array", name)
                .set("coloring-scalar-bar", "false")
                .set("effect", "flat-replace-texture");
        EASEL.assertPixels(65, 60, 0x440154, 35, 40, 0xFDE725);
        assertThat(EASEL.view.query(() -> EASEL.view.pick(35, 40).orElseThrow().fields()))
                .isEqualTo(Map.of(name, 20.0));
    }

    @Test
    void thePanelNamesTheFieldThatWasChosenByDefault() {
        Geometry three = Geometry.builder()
                .positions(0, 0, 0, 1, 0, 0, 0, 1, 0)
                .field(Field.of("class", Field.Domain.VERTEX, Attribute.of(1, 2, 2, 2)))
                .field(Field.of("intensity", Field.Domain.VERTEX, Attribute.of(1, 10, 20, 30)))
                .build();
        Controls panel = Controls.of(EASEL.view, "coloring");
        EASEL.show(new Node("", Mesh.of(three, Topology.POINTS)));
        assertThat(panel.get("Field")).isEqualTo("intensity");

        EASEL.show(new Node("", Mesh.triangles(three)));
        assertThat(panel.get("Field")).isEqualTo("none");
        EASEL.view.options().set("scalar-coloring", "true");
        assertThat(panel.get("Field")).isEqualTo("intensity");
        assertThat(panel.set("Field", "class").get("Field")).isEqualTo("class");
    }

    @Test
    void eachEyeSeesSplatsFromItsOwnSide() throws IOException {
        EASEL.show(splats());
        EASEL.view.camera().set(new Camera());
        EASEL.view.options().set("eye-separation", "4").set("stereo", "left");
        double left = blueColumn();
        EASEL.view.options().set("stereo", "right");
        // The blue splat is in front of the screen, so the left eye sees it further to the right.
        assertThat(left - blueColumn()).isGreaterThan(5);
    }

    private static double blueColumn() {
        Image picture = EASEL.view.render();
        return IntStream.range(0, 100)
                .filter(x -> (picture.argb(x, 50) & 255) > 60)
                .average()
                .orElseThrow();
    }

    @Test
    void theFirstViewOfSplatsIgnoresAFloater() throws IOException {
        ByteBuffer out = ByteBuffer.allocate(32 * 400).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < 400; i++) {
            out.putFloat(i == 0 ? 500 : i % 20 / 20f).putFloat(i / 400f).putFloat(0);
            out.putFloat(0.03f).putFloat(0.03f).putFloat(0.03f).putInt(-1).putInt(0x808080FF);
        }
        EASEL.view.show(load("a.splat", out.array()));
        assertThat(EASEL.litPixels()).isGreaterThan(1500);
    }

    @Test
    void aHugeCloudIsSiftedToThePictureThatAllItsPointsGive() {
        int count = 2_000_000;
        SplittableRandom random = new SplittableRandom(1);
        float[] xyz = new float[3 * count];
        float[] colors = new float[4 * count];
        for (int i = 0; i < count; i++) {
            // A red sheet lies before a green one, and both reach far out of sight.
            xyz[3 * i] = random.nextFloat(i % 2 == 0 ? -0.5f : -9, 9);
            xyz[3 * i + 1] = random.nextFloat(-0.5f, 9);
            xyz[3 * i + 2] = i % 2 == 0 ? 0.5f : -0.5f;
            colors[4 * i + i % 2] = 1;
            colors[4 * i + 3] = 1;
        }
        Geometry points = Geometry.builder()
                .positions(xyz)
                .attribute(Geometry.COLOR, Attribute.of(4, colors))
                .build();
        EASEL.show(new Node("", Mesh.of(points, Topology.POINTS).withWidth(3)).setMaterial(Easel.flat(Color.WHITE)));
        EASEL.assertPixels(30, 30, 0xFF0000, 19, 30, 0x00FF00, 30, 70, 0xFF0000, 30, 81, 0);
        assertThat(EASEL.view.stats().primitives()).isLessThan(50_000);
        EASEL.view.options().set("section-normal", "+Z");
        EASEL.assertPixels(30, 30, 0x00FF00);
    }
}
